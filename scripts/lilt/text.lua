-- lilt.text, and the font files that styles name. bindings/types/text.lua describes it.
local assets = require "lilt.program.assets"
local host = require "lilt.host"

local text = { new = host.new_text }

---The binding calls this when a style first names a file.
---@param name string
---@return lilt.program.Font
function text.open_font(name) return assets.open(host.new_font(), "font", name, host.decode_font) end

return text
