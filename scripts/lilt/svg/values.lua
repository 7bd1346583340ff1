-- The values of SVG's attributes and properties. Each reader gives nil for what it cannot read, in linear time.
local core = require "lilt.core"

local values = {}

---No number, and no part of a matrix, is larger.
values.REACH = 1e15

local PIXELS = { [""] = 1, px = 1, pt = 96 / 72, pc = 16, ["in"] = 96, cm = 96 / 2.54, mm = 96 / 25.4, q = 96 / 101.6 }
local EMS, ROOT_EM = { em = 1, ex = 0.5, ch = 0.5 }, 16

---@param text string
---@return string
function values.trim(text)
  local first = text:find "%S"
  return first and text:match(".*%S", first) or ""
end

---@return number? number, string? unit, integer? next
local function scan(text, at)
  local first, after = text:match("^[%s,]*()[+-]?%d*%.?%d*()", at)
  after = text:match("^[eE][+-]?%d+()", after) or after
  local number = tonumber(text:sub(first, after - 1))
  if not number or math.abs(number + 0.0) > values.REACH then return nil end
  return number + 0.0, text:match("^([%a%%]*)()", after)
end

---@param text string?
---@return number[] numbers Up to the first fault.
---@return string[] units
---@return boolean is_whole
function values.list(text)
  local numbers, units, at = {}, {}, 1
  if not text then return numbers, units, true end
  while true do
    local number, unit, after = scan(text, at)
    if not number then return numbers, units, not text:find("[^%s,]", at) end
    numbers[#numbers + 1], units[#units + 1], at = number, unit:lower(), after
  end
end

local function single(text)
  local number, unit, after = scan(text or "", 1)
  if number and not text:find("%S", after) then return number, unit:lower() end
end

local function pixels(number, unit, whole, em)
  if unit == "%" then return number * whole / 100 end
  if unit == "rem" then return number * ROOT_EM end
  if EMS[unit] then return number * EMS[unit] * em end
  return PIXELS[unit] and number * PIXELS[unit]
end

---@param text string?
---@param whole number What 100% is.
---@param em number
---@return number? pixels
function values.length(text, whole, em)
  local number, unit = single(text)
  local length = number and pixels(number, unit, whole, em)
  return length and math.abs(length) <= values.REACH and length or nil
end

local AXES = {}
for name in ("x x1 x2 cx fx rx width"):gmatch "%S+" do AXES[name] = "width" end
for name in ("y y1 y2 cy fy ry height"):gmatch "%S+" do AXES[name] = "height" end

---@param context lilt.svg.Context
---@param name string Of an attribute or a property.
---@return number pixels What 100% is for it.
function values.whole(context, name)
  return context[AXES[name]] or math.sqrt((context.width ^ 2 + context.height ^ 2) / 2)
end

---@param context lilt.svg.Context
---@param name string
---@param text string?
---@return number? pixels
function values.measure(context, name, text)
  return text and values.length(text, values.whole(context, name), context.style["font-size"])
end

---@param text string
---@param whole number
---@param em number
---@return number[]? pixels
function values.lengths(text, whole, em)
  local numbers, units, is_whole = values.list(text)
  for i, number in ipairs(numbers) do
    numbers[i] = pixels(number, units[i], whole, em)
    if not numbers[i] then return nil end
  end
  return is_whole and numbers or nil
end

---@param text string?
---@return number? share From 0 to 1.
function values.share(text)
  local number, unit = single(text)
  if unit ~= "" and unit ~= "%" then return nil end
  return math.max(0, math.min(1, pixels(number, unit, 1, 0)))
end

---@param text string
---@return number[]|"currentColor"|nil
function values.color(text)
  text = text:lower()
  local profile = text:find("icc-color(", 1, true)
  if profile then text = values.trim(text:sub(1, profile - 1)) end
  if text == "currentcolor" then return "currentColor" end
  return core.color_channels(text) > 0 and core.color(text) or nil
end

---@param text string
---@return string? address Of `url(address)`.
---@return string? rest
function values.url(text)
  local inside, rest = text:match "^[uU][rR][lL]%(([^)]*)%)(.*)"
  if not inside then return nil end
  inside = values.trim(inside)
  return inside:match "^['\"](.*)['\"]$" or inside, values.trim(rest)
end

return values
