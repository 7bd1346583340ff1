---@meta
-- The `g` that the program passes to `draw`. docs/guide/drawing.md has examples.

---A colour to draw with: CSS text such as `"#rrggbb"` or `"teal"`, or sRGB `{ r, g, b[, a] }` in 0..1. It is white
---where it is left out.
---@alias lilt.Ink string|number[]

---A list of points: `{ x1, y1, x2, y2, ... }`, or a buffer whose first two components are x and y.
---@alias lilt.Points number[]|lilt.Buffer

---The `g` that a script's `draw` gets, which draws in pixels from the top left. All but `measure` and `project` work
---only while `draw` runs.
---@class lilt.Graphics
---@field width integer The width of the picture, in pixels.
---@field height integer The height of the picture, in pixels.
---@field density number Device pixels to a pixel: 2 on most high-DPI screens.
local g = {}

---Replaces all that lies inside the clip with a colour.
---@param color lilt.Ink
function g:clear(color) end

---Fills a rectangle, with round corners if it has a radius.
---@param x number
---@param y number
---@param width number
---@param height number
---@param color? lilt.Ink
---@param radius? number Of the corners.
function g:rect(x, y, width, height, color, radius) end

---Draws the outline of a rectangle, inside its edge.
---@param x number
---@param y number
---@param width number
---@param height number
---@param color? lilt.Ink
---@param radius? number Of the corners.
---@param thickness? number 1 by default.
function g:stroke_rect(x, y, width, height, color, radius, thickness) end

---Fills a rectangle with a linear gradient between two colours.
---@param x number
---@param y number
---@param width number
---@param height number
---@param from lilt.Ink
---@param to lilt.Ink
---@param radius? number Of the corners.
---@param angle? number 0 runs to the right, and the default, π/2, downwards.
function g:gradient(x, y, width, height, from, to, radius, angle) end

---Draws a blurred rectangle, as a shadow.
---@param x number
---@param y number
---@param width number
---@param height number
---@param color lilt.Ink
---@param radius? number Of the corners.
---@param blur? number How far the edge fades on either side; 16 by default.
function g:shadow(x, y, width, height, color, radius, blur) end

---Fills a circle.
---@param x number
---@param y number
---@param radius number
---@param color? lilt.Ink
function g:circle(x, y, radius, color) end

---Draws a ring, inside the circle's edge.
---@param x number
---@param y number
---@param radius number
---@param color? lilt.Ink
---@param thickness? number 1 by default.
function g:stroke_circle(x, y, radius, color, thickness) end

---Draws a disc that fades from its centre to nothing at `radius`.
---@param x number
---@param y number
---@param radius number
---@param color? lilt.Ink
function g:glow(x, y, radius, color) end

---Draws a straight line with round caps.
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param color? lilt.Ink
---@param thickness? number 1 by default.
function g:line(x1, y1, x2, y2, color, thickness) end

---Draws a line through some points, with round caps and joins. One that ends where it began is closed.
---@param points lilt.Points
---@param color? lilt.Ink
---@param thickness? number 1 by default.
function g:polyline(points, color, thickness) end

---Fills the outline through some points, by the non-zero rule.
---@param points lilt.Points
---@param color? lilt.Ink
function g:polygon(points, color) end

---Draws an easing's curve. Time runs across the rectangle, and progress from its bottom to its top.
---@param easing lilt.EaseSpec
---@param x number
---@param y number
---@param width number
---@param height number
---@param color? lilt.Ink
---@param thickness? number 2 by default.
function g:plot(easing, x, y, width, height, color, thickness) end

-- docs/guide/crowds.md has examples.

---Draws a disc at the x and y of every element of a buffer.
---@param points lilt.Buffer Of width 2 or more.
---@param radius? number|lilt.Buffer 1 by default. A buffer gives each point its own, and has width 1.
---@param color? lilt.Ink|lilt.Buffer A buffer gives each point its own colour, and has width 3 or 4.
function g:points(points, radius, color) end

-- docs/guide/drawing.md has examples.

---Saves the transform, opacity, blend mode and clip.
function g:push() end

---Brings back what the matching `push` saved.
function g:pop() end

---Moves all that is drawn afterwards.
---@param x number
---@param y number
function g:translate(x, y) end

---Turns all that is drawn afterwards about the present origin.
---@param angle number Radians, clockwise.
function g:rotate(angle) end

---Scales all that is drawn afterwards about the present origin.
---@param x number
---@param y? number The same as x by default.
function g:scale(x, y) end

---Multiplies the opacity of each later shape.
---@param opacity number 0..1
function g:opacity(opacity) end

---Sets whether later shapes cover what is under them, or add their light to it.
---@param mode "normal"|"add"
function g:blend(mode) end

---Narrows drawing to a rectangle.
---@param x number
---@param y number
---@param width number
---@param height number
function g:clip(x, y, width, height) end

---Counts the OpenGL draw calls that this frame has needed so far.
---@return integer
function g:draw_calls() end

-- docs/3d/drawing.md has examples.

---Draws a 3D scene as it was last posed: lit, and over all that was drawn before.
---@param subject lilt.Node|lilt.Model
---@param camera? lilt.Camera|lilt.PlainCamera Without one, the subject is framed.
---@param options? lilt.SceneOptions
function g:scene(subject, camera, options) end

---Returns where the last scene's camera shows a 3D point, or nil if that is behind it. It works outside `draw` too.
---@param x number
---@param y number
---@param z number
---@return number? x
---@return number? y
---@return number? depth How far the point lies ahead of the camera.
function g:project(x, y, z) end

---Draws the way that a track takes through the last scene, over that scene.
---@param track lilt.Track Of three numbers.
---@param options? lilt.PathOptions
function g:path(track, options) end
