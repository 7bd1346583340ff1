---@meta
-- Paths and layers on `g`. docs/guide/drawing.md has examples.

---It needs `from` and `to`, or `center` and `radius`. It is a plain table, so its fields can be animated.
---@class lilt.Gradient
---@field colors lilt.Ink[] Up to 64.
---@field stops? number[] Where each colour lies, from 0 to 1; evenly by default.
---@field from? number[]
---@field to? number[]
---@field center? number[]
---@field radius? number
---@field focus? number[] Where a radial one starts; its centre by default.
---@field spread? "pad"|"repeat"|"reflect" What lies beyond its ends.
---@field transform? number[] Six numbers, as in `g:transform`.

---@alias lilt.Paint lilt.Ink|lilt.Gradient

---@class lilt.StrokeOptions
---@field from? number A share of the length; 0 by default.
---@field to? number 1 by default.
---@field cap? "round"|"butt"|"square"
---@field join? "round"|"miter"|"bevel"
---@field miter_limit? number The longest miter, in thicknesses; 4 by default.
---@field dash? number|number[] The lengths of dashes and gaps, in turn.
---@field dash_offset? number

---@class lilt.LayerOptions
---@field opacity? number
---@field blur? number A Gaussian's standard deviation, as in CSS.
---@field mask? lilt.Path|fun(g: lilt.Graphics) The layer shows only there.
---@field mask_mode? "alpha"|"luminance" What counts of all that a function draws.

---@class lilt.Graphics
local g = {}

---Fills a path.
---@param path lilt.Path
---@param color? lilt.Paint
---@param options? { rule: ("nonzero"|"evenodd")? }
function g:fill(path, color, options) end

---Draws a line along a path, or along a part of it.
---@param path lilt.Path
---@param color? lilt.Paint
---@param thickness? number 1 by default.
---@param options? lilt.StrokeOptions
function g:stroke(path, color, thickness, options) end

---Draws a group as one, to fade, blur or mask it.
---@param options lilt.LayerOptions
---@param draw fun(g: lilt.Graphics)
function g:layer(options, draw) end

---Marks a rectangle for the pointer, under the present transform and clip. It draws nothing.
---@param id any What pointer events then carry as `region`.
---@param x number
---@param y number
---@param width number
---@param height number
function g:region(id, x, y, width, height) end

---Applies a matrix, as SVG's `matrix()` does: x becomes a·x + c·y + e, and y becomes b·x + d·y + f.
---@param a number
---@param b number
---@param c number
---@param d number
---@param e number
---@param f number
function g:transform(a, b, c, d, e, f) end
