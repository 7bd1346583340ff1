---@meta
-- The `g` that the program passes to `draw`. docs/guide/scripts.md has examples.

---CSS text such as `"#rrggbb"` or `"teal"`, or sRGB `{ r, g, b[, a] }` in 0..1. White where it is left out.
---@alias lilt.Ink string|number[]

---`{ x1, y1, x2, y2, ... }`, or a buffer whose first two components are x and y.
---@alias lilt.Points number[]|lilt.Buffer

---Draws in pixels from the top left. All but `measure` and `project` work only while `draw` runs.
---@class lilt.Graphics
---@field width integer
---@field height integer
---@field density number Device pixels to a pixel: 2 on most high-DPI screens.
local g = {}

---Replaces all that lies inside the clip.
---@param color lilt.Ink
function g:clear(color) end

---@param x number
---@param y number
---@param width number
---@param height number
---@param color? lilt.Ink
---@param radius? number Of the corners.
function g:rect(x, y, width, height, color, radius) end

---An outline, inside the rectangle's edge.
---@param x number
---@param y number
---@param width number
---@param height number
---@param color? lilt.Ink
---@param radius? number Of the corners.
---@param thickness? number 1 by default.
function g:stroke_rect(x, y, width, height, color, radius, thickness) end

---A rectangle with a linear gradient.
---@param x number
---@param y number
---@param width number
---@param height number
---@param from lilt.Ink
---@param to lilt.Ink
---@param radius? number Of the corners.
---@param angle? number 0 runs to the right, and the default, π/2, downwards.
function g:gradient(x, y, width, height, from, to, radius, angle) end

---A blurred rectangle.
---@param x number
---@param y number
---@param width number
---@param height number
---@param color lilt.Ink
---@param radius? number Of the corners.
---@param blur? number How far the edge fades on either side; 16 by default.
function g:shadow(x, y, width, height, color, radius, blur) end

---@param x number
---@param y number
---@param radius number
---@param color? lilt.Ink
function g:circle(x, y, radius, color) end

---A ring, inside the circle's edge.
---@param x number
---@param y number
---@param radius number
---@param color? lilt.Ink
---@param thickness? number 1 by default.
function g:stroke_circle(x, y, radius, color, thickness) end

---A disc that fades from its centre to nothing at `radius`.
---@param x number
---@param y number
---@param radius number
---@param color? lilt.Ink
function g:glow(x, y, radius, color) end

---With round caps.
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param color? lilt.Ink
---@param thickness? number 1 by default.
function g:line(x1, y1, x2, y2, color, thickness) end

---With round caps and joins. A path that ends where it began is closed.
---@param points lilt.Points
---@param color? lilt.Ink
---@param thickness? number 1 by default.
function g:polyline(points, color, thickness) end

---Fills any outline, by the non-zero rule.
---@param points lilt.Points
---@param color? lilt.Ink
function g:polygon(points, color) end

---An easing's curve: time runs across the rectangle, and progress from its bottom to its top.
---@param easing lilt.EaseSpec
---@param x number
---@param y number
---@param width number
---@param height number
---@param color? lilt.Ink
---@param thickness? number 2 by default.
function g:plot(easing, x, y, width, height, color, thickness) end

---A disc at the x and y of every element.
---@param points lilt.Buffer Of width 2 or more.
---@param radius? number|lilt.Buffer 1 by default. A buffer gives each point its own, and has width 1.
---@param color? lilt.Ink|lilt.Buffer A buffer gives each point its own colour, and has width 3 or 4.
function g:points(points, radius, color) end

---Saves the transform, opacity, blend mode and clip.
function g:push() end

---Brings back what the matching `push` saved.
function g:pop() end

---@param x number
---@param y number
function g:translate(x, y) end

---@param angle number Radians, clockwise.
function g:rotate(angle) end

---@param x number
---@param y? number The same as x by default.
function g:scale(x, y) end

---Multiplies the opacity of each later shape.
---@param opacity number 0..1
function g:opacity(opacity) end

---@param mode "normal"|"add"
function g:blend(mode) end

---Narrows drawing to a rectangle.
---@param x number
---@param y number
---@param width number
---@param height number
function g:clip(x, y, width, height) end

---How many OpenGL draw calls this frame has needed so far.
---@return integer
function g:draw_calls() end

---Draws a tree as it was last posed: lit, and over all that was drawn before.
---@param subject lilt.Node|lilt.Model
---@param camera? lilt.Camera|lilt.PlainCamera Without one, the subject is framed.
---@param options? lilt.SceneOptions
function g:scene(subject, camera, options) end

---Where the last scene's camera shows a point; nil if that is behind it. Works outside `draw` too.
---@param x number
---@param y number
---@param z number
---@return number? x
---@return number? y
---@return number? depth How far the point lies ahead of the camera.
function g:project(x, y, z) end

---A track's way through the last scene, drawn over it.
---@param track lilt.Track Of three numbers.
---@param options? lilt.PathOptions
function g:path(track, options) end
