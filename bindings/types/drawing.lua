---@meta
-- Paths and layers on `g`. docs/guide/drawing.md has examples.

---A linear gradient, with `from` and `to`, or a radial one, with `center` and `radius`. It is a plain table, so its
---fields can be animated.
---@class lilt.Gradient
---@field colors lilt.Ink[] Its colours in order, up to 64.
---@field stops? number[] Where each colour lies, from 0 to 1; evenly by default.
---@field from? number[] The point where a linear one starts.
---@field to? number[] The point where a linear one ends.
---@field center? number[] The centre of a radial one.
---@field radius? number The radius at which a radial one ends.
---@field focus? number[] Where a radial one starts; its centre by default.
---@field spread? "pad"|"repeat"|"reflect" What lies beyond its ends.
---@field transform? number[] Six numbers, as in `g:transform`.

---What a path is filled or stroked with: a colour or a gradient.
---@alias lilt.Paint lilt.Ink|lilt.Gradient

---Which part of a path `g:stroke` draws, and how.
---@class lilt.StrokeOptions
---@field from? number The share of the length at which it starts; 0 by default.
---@field to? number The share of the length at which it ends; 1 by default.
---@field cap? "round"|"butt"|"square" The shape of its ends; "round" by default.
---@field join? "round"|"miter"|"bevel" The shape of its corners; "round" by default.
---@field miter_limit? number The longest miter, in thicknesses; 4 by default.
---@field dash? number|number[] The lengths of dashes and gaps, in turn.
---@field dash_offset? number How far into the pattern of dashes it starts.

---What `g:layer` does to the group that it draws.
---@class lilt.LayerOptions
---@field opacity? number Fades the group as one, from 0 to 1.
---@field blur? number Blurs it by a Gaussian of this standard deviation, as in CSS.
---@field mask? lilt.Path|fun(g: lilt.Graphics) A path, or a function that draws. The layer shows only there.
---@field mask_mode? "alpha"|"luminance" What counts of all that a mask function draws; "alpha" by default.

---@class lilt.Graphics
local g = {}

---Fills a path with a colour or a gradient.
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

---Draws all that a function draws as one group, to fade, blur or mask it.
---@param options lilt.LayerOptions
---@param draw fun(g: lilt.Graphics)
function g:layer(options, draw) end

-- docs/guide/gestures.md has examples.

---Marks a rectangle for the pointer, under the present transform and clip. It draws nothing.
---@param id any What pointer events then carry as `region`.
---@param x number
---@param y number
---@param width number
---@param height number
function g:region(id, x, y, width, height) end

-- docs/guide/drawing.md has examples.

---Applies a matrix, as SVG's `matrix()` does: x becomes a·x + c·y + e, and y becomes b·x + d·y + f.
---@param a number
---@param b number
---@param c number
---@param d number
---@param e number
---@param f number
function g:transform(a, b, c, d, e, f) end
