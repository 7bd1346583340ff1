---@meta
-- Text in the program. docs/guide/text.md has examples.

---How heavy a font is: a name, or a number as in CSS.
---@alias lilt.Weight "thin"|"light"|"regular"|"medium"|"semibold"|"bold"|"black"|number

---How a text is set.
---@class lilt.TextStyle
---@field size? number Pixels to the em; 16 by default.
---@field font? string An installed family's name, or a .ttf, .otf or .ttc file beside the script.
---@field weight? lilt.Weight How heavy it is. A number is as in CSS, from 1 to 1000.
---@field italic? boolean Takes the family's italic, if it has one.
---@field mono? boolean Without a `font`, JetBrains Mono in place of Inter.
---@field tracking? number Pixels added between characters.
---@field tabular? boolean Gives every digit the same width, for counters.
---@field ligatures? boolean Whether letters may join; true by default for a `font` without tracking.
---@field width? number Lines wrap to stay within this.
---@field line_height? number From one line to the next, as a multiple of the size; 1.3 by default.
---@field align? "left"|"center"|"right" Which part of each line lies at x.
---@field valign? "top"|"middle"|"bottom"|"baseline" Which part of the text lies at y.

---A glyph, a word or a line. The first six fields are for animating, and the rest tell where it was laid out.
---@class lilt.TextPiece
---@field x number How far it has moved right from its place in the layout; 0 at first.
---@field y number How far it has moved down; 0 at first.
---@field scale number Scales it about its centre; 1 at first.
---@field rotation number Turns it about its centre, in radians.
---@field opacity number Fades it, from 0 to 1.
---@field color lilt.Ink Painted over the text's colour; transparent at first.
---@field text string Its characters.
---@field left number Its left edge, from the point at which the text is drawn.
---@field top number Its top edge, from that point.
---@field width number Its width in pixels.
---@field height number The height of its line.

---A text that is laid out once. Its lists are in reading order.
---@class lilt.Text
---@field glyphs lilt.TextPiece[] Its glyphs, without spaces. A letter with its marks, or a ligature, is one.
---@field words lilt.TextPiece[] Its words.
---@field lines lilt.TextPiece[] Its lines.
---@field width number The width of the widest line.
---@field height number The height of all its lines.
local Text = {}

---Returns the outline of the text as it was laid out, where `g:text(text, 0, 0)` draws it.
---@return lilt.Path
function Text:path() end

---Returns where a caret stands at a place in the text.
---@param place integer How many bytes come before the caret.
---@return number x
---@return number top Of its line.
function Text:caret(place) end

---@class lilt
local lilt = {}

---Lays out a text once, so that its glyphs, words and lines can be animated. Only in the program.
---@param text string|number
---@param style? lilt.TextStyle|number
---@return lilt.Text
function lilt.text(text, style) end

---@class lilt.Graphics
local g = {}

---Draws a string, a number, or a text from `lilt.text`.
---@param text string|number|lilt.Text A string is UTF-8, in one line or several.
---@param x number
---@param y number
---@param color? lilt.Ink
---@param style? lilt.TextStyle|number A number is the size. A lilt.Text has its own.
function g:text(text, x, y, color, style) end

---Returns the size that `g:text` would give a text. It works outside `draw` too.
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
