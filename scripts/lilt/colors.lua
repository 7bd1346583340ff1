-- Colours as hex text, and as hue, saturation and value.
local core = require "lilt.core"
local scalar = require "lilt.scalar"

local colors = {}

---@param color lilt.Color
---@return string hex With alpha only if that is below 1.
function colors.hex(color)
  local text = "#"
  for i, channel in ipairs(core.color(color)) do
    local byte = math.floor(255 * scalar.clamp(channel, 0, 1) + 0.5)
    if i < 4 or byte < 255 then text = text .. ("%02x"):format(byte) end
  end
  return text
end

---@param color lilt.Color
---@return number[] hsva Each from 0 to 1.
function colors.to_hsva(color)
  local r, g, b, alpha = table.unpack(core.color(color))
  local value = math.max(r, g, b)
  local chroma, sextant = value - math.min(r, g, b), 0
  if chroma > 0 and value == r then
    sextant = (g - b) / chroma % 6
  elseif chroma > 0 and value == g then
    sextant = (b - r) / chroma + 2
  elseif chroma > 0 then
    sextant = (r - g) / chroma + 4
  end
  return { sextant / 6, value > 0 and chroma / value or 0, value, alpha or 1 }
end

---@param hsva number[]
---@return number[] rgba
function colors.from_hsva(hsva)
  local hue, saturation, value, alpha = table.unpack(hsva)
  local function channel(offset)
    local place = (offset + 6 * hue) % 6
    return value * (1 - saturation * scalar.clamp(math.min(place, 4 - place), 0, 1))
  end
  return { channel(5), channel(3), channel(1), alpha }
end

return colors
