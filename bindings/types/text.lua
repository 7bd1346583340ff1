---@meta
-- Text in the program. docs/guide/text.md has examples.

---@alias lilt.Weight "thin"|"light"|"regular"|"medium"|"semibold"|"bold"|"black"|number

---@class lilt.TextStyle
---@field size? number Pixels to the em; 16 by default.
---@field font? string An installed family's name, or a .ttf, .otf or .ttc file beside the script.
---@field weight? lilt.Weight A number is as in CSS, from 1 to 1000.
---@field italic? boolean
---@field mono? boolean Without a `font`, JetBrains Mono in place of Inter.
---@field tracking? number Pixels added between characters.
---@field ligatures? boolean True by default for a `font` without tracking.
---@field width? number Lines wrap to stay within this.
---@field line_height? number In sizes; 1.3 by default.
---@field align? "left"|"center"|"right" Which part of each line lies at x.
---@field valign? "top"|"middle"|"bottom"|"baseline" Which part of the text lies at y.

---A glyph, a word or a line. The first six fields are for animating, and the rest tell where it was laid out.
---@class lilt.TextPiece
---@field x number From its place in the layout; 0 at first.
---@field y number
---@field scale number About its centre; 1 at first.
---@field rotation number In radians, about its centre.
---@field opacity number
---@field color lilt.Ink Painted over the text's colour; transparent at first.
---@field text string
---@field left number From the point at which the text is drawn.
---@field top number
---@field width number
---@field height number The line's.

---A text that is laid out once. Its lists are in reading order.
---@class lilt.Text
---@field glyphs lilt.TextPiece[] Without spaces. A letter with its marks, or a ligature, is one.
---@field words lilt.TextPiece[]
---@field lines lilt.TextPiece[]
---@field width number Of the widest line.
---@field height number
local Text = {}

---The outline as it was laid out, where `g:text(text, 0, 0)` draws it.
---@return lilt.Path
function Text:path() end

---@param place integer How many bytes come before the caret.
---@return number x
---@return number top Of its line.
function Text:caret(place) end

---@class lilt
local lilt = {}

---@param text string|number
---@param style? lilt.TextStyle|number
---@return lilt.Text
function lilt.text(text, style) end

---@class lilt.Graphics
local g = {}

---@param text string|number|lilt.Text A string is UTF-8, in one line or several.
---@param x number
---@param y number
---@param color? lilt.Ink
---@param style? lilt.TextStyle|number A number is the size. A lilt.Text has its own.
function g:text(text, x, y, color, style) end

---@param text string|number|lilt.Text
---@param style? lilt.TextStyle|number
---@return number width
---@return number height
function g:measure(text, style) end

---A font file's faces.
---@class lilt.program.Font

---@class lilt.program.Host
---@field new_text fun(text: string|number, style?: lilt.TextStyle|number): lilt.Text
---@field new_font fun(): lilt.program.Font
---@field decode_font fun(font: lilt.program.Font, bytes: string): string? Gives the reason if they are damaged.
---@field snap_text fun(snaps: boolean): boolean Keeps text on whole rows for this frame; gives the former setting.
---@field layouts_made fun(): integer How many texts have been shaped.
