---@meta
-- SVG files in the program. docs/guide/svg.md has examples.

---One outline of a drawing. It is a plain table, so its fields can be set and animated.
---@class lilt.SvgShape
---@field id? string Its id in the file.
---@field path lilt.Path Its outline in the drawing's coordinates, with every transform of the file applied.
---@field fill lilt.Paint|"currentColor"|false What it is filled with, or false for nothing.
---@field fill_opacity number The opacity of the fill.
---@field rule "nonzero"|"evenodd" What counts as its inside.
---@field stroke lilt.Paint|"currentColor"|false What it is stroked with, or false for nothing.
---@field stroke_opacity number The opacity of the stroke.
---@field thickness number The width of the stroke.
---@field cap "round"|"butt"|"square" The shape of the stroke's ends.
---@field join "round"|"miter"|"bevel" The shape of the stroke's corners.
---@field miter_limit number The longest miter, in thicknesses.
---@field dash number[]|false The lengths of dashes and gaps in turn, or false for none.
---@field dash_offset number How far into the pattern of dashes the stroke starts.
---@field from number The stroke starts at this share of the length; 0 at first.
---@field to number The stroke ends at this share of the length; 1 at first.
---@field opacity number The opacity of the fill and the stroke as one.
---@field x number How far it has moved right from its place; 0 at first.
---@field y number How far it has moved down; 0 at first.
---@field scale number Scales it about `center`.
---@field rotation number Turns it about `center`, in radians.
---@field center number[] The middle of the path's bounds, at first.

---How `g:svg` draws a drawing.
---@class lilt.SvgOptions
---@field color? lilt.Paint What `currentColor` is; black by default.
---@field clip? boolean False shows what the file has beyond its edges.

---A drawing from `lilt.svg`, whose shapes can be animated.
---@class lilt.Svg
---@field width number Its width in pixels, at 96 to the inch.
---@field height number Its height in pixels.
---@field shapes lilt.SvgShape[] Its shapes, from back to front.
---@field warnings string[] What was left out.
local Svg = {}

---Finds the shape with that id, or the first shape of the group with it.
---@param id string
---@return lilt.SvgShape?
function Svg:find(id) end

---Lists every shape that has that id, or lies in a group that has it.
---@param id string
---@return lilt.SvgShape[]
function Svg:find_all(id) end

---@class lilt
local lilt = {}

---Reads an SVG file from beside the script, and again whenever it is saved. Only in the program.
---@param file string
---@return lilt.Svg
function lilt.svg(file) end

---@class lilt.Graphics
local g = {}

---Draws an SVG drawing into a box. With one side given, the other keeps the proportions; with neither, it has its own
---size.
---@param drawing lilt.Svg
---@param x? number
---@param y? number
---@param width? number
---@param height? number
---@param options? lilt.SvgOptions
---@overload fun(self: lilt.Graphics, drawing: lilt.Svg, x: number, y: number, options: lilt.SvgOptions)
---@overload fun(self: lilt.Graphics, drawing: lilt.Svg, x: number, y: number, width: number, options: lilt.SvgOptions)
function g:svg(drawing, x, y, width, height, options) end
