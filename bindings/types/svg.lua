---@meta
-- SVG files in the program. docs/guide/svg.md has examples.

---One outline of a drawing. It is a plain table, so its fields can be set and animated.
---@class lilt.SvgShape
---@field id? string
---@field path lilt.Path In the drawing's coordinates, with every transform of the file applied.
---@field fill lilt.Paint|"currentColor"|false
---@field fill_opacity number
---@field rule "nonzero"|"evenodd"
---@field stroke lilt.Paint|"currentColor"|false
---@field stroke_opacity number
---@field thickness number
---@field cap "round"|"butt"|"square"
---@field join "round"|"miter"|"bevel"
---@field miter_limit number
---@field dash number[]|false
---@field dash_offset number
---@field from number The stroke starts at this share of the length; 0 at first.
---@field to number 1 at first.
---@field opacity number Of the fill and the stroke as one.
---@field x number How far it has moved from its place; 0 at first.
---@field y number
---@field scale number About `center`.
---@field rotation number In radians, about `center`.
---@field center number[] The middle of the path's bounds, at first.

---@class lilt.SvgOptions
---@field color? lilt.Paint What `currentColor` is; black by default.
---@field clip? boolean False shows what the file has beyond its edges.

---@class lilt.Svg
---@field width number In pixels, at 96 to the inch.
---@field height number
---@field shapes lilt.SvgShape[] From back to front.
---@field warnings string[] What was left out.
local Svg = {}

---The shape with that id, or the first shape of the group with it.
---@param id string
---@return lilt.SvgShape?
function Svg:find(id) end

---Every shape that has that id, or lies in a group that has it.
---@param id string
---@return lilt.SvgShape[]
function Svg:find_all(id) end

---@class lilt
local lilt = {}

---Reads an SVG file from beside the script, and again whenever it is saved.
---@param file string
---@return lilt.Svg
function lilt.svg(file) end

---@class lilt.Graphics
local g = {}

---Draws it into a box. With one side given, the other keeps the proportions; with neither, it has its own size.
---@param drawing lilt.Svg
---@param x? number
---@param y? number
---@param width? number
---@param height? number
---@param options? lilt.SvgOptions
---@overload fun(self: lilt.Graphics, drawing: lilt.Svg, x: number, y: number, options: lilt.SvgOptions)
---@overload fun(self: lilt.Graphics, drawing: lilt.Svg, x: number, y: number, width: number, options: lilt.SvgOptions)
function g:svg(drawing, x, y, width, height, options) end
