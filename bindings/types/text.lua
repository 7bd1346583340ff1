---@meta
-- Text in the program. docs/text.md has examples.

---@class lilt.TextStyle
---@field size? number Pixels to the em; 16 by default. Lines are 1.3 times this apart.
---@field weight? "regular"|"medium"|"bold"
---@field mono? boolean
---@field align? "left"|"center"|"right" Which part of each line lies at x.
---@field valign? "top"|"middle"|"bottom"|"baseline" Which part of the text lies at y.

---@class lilt.Graphics
local g = {}

---@param text string|number UTF-8, in one line or several.
---@param x number
---@param y number
---@param color? lilt.Ink
---@param style? lilt.TextStyle|number A number is the size.
function g:text(text, x, y, color, style) end

---@param text string|number
---@param style? lilt.TextStyle|number
---@return number width
---@return number height
function g:measure(text, style) end
