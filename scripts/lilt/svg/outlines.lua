-- The basic shapes as path data, each starting where SVG says that its dashes do.
local values = require "lilt.svg.values"

---@alias lilt.svg.Measure fun(name: string): number? An attribute of the element, in pixels.

---Each gives nil if there is nothing to draw.
---@type table<string, fun(measure: lilt.svg.Measure, attributes: table<string, string>): string?>
local outlines = {}

local function data(...)
  local words = { ... }
  for i, word in ipairs(words) do
    if type(word) == "number" then words[i] = ("%.17g"):format(word) end
  end
  return table.concat(words, " ")
end

local function radii(measure)
  local rx, ry = measure "rx", measure "ry"
  if rx and rx < 0 then rx = nil end
  if ry and ry < 0 then ry = nil end
  return rx or ry or 0, ry or rx or 0
end

local function ellipse(measure, rx, ry)
  if rx <= 0 or ry <= 0 then return nil end
  local x, y, arc = measure "cx" or 0, measure "cy" or 0, data("A", rx, ry, "0 0 1")
  return data("M", x + rx, y, arc, x, y + ry, arc, x - rx, y, arc, x, y - ry, arc, x + rx, y, "Z")
end

function outlines.circle(measure) return ellipse(measure, measure "r" or 0, measure "r" or 0) end

function outlines.ellipse(measure) return ellipse(measure, radii(measure)) end

function outlines.rect(measure)
  local left, top, width, height = measure "x" or 0, measure "y" or 0, measure "width" or 0, measure "height" or 0
  if width <= 0 or height <= 0 then return nil end
  local right, bottom, rx, ry = left + width, top + height, radii(measure)
  if rx == 0 or ry == 0 then return data("M", left, top, "H", right, "V", bottom, "H", left, "Z") end
  rx, ry = math.min(rx, width / 2), math.min(ry, height / 2)
  local arc = data("A", rx, ry, "0 0 1")
  return data("M", left + rx, top, "H", right - rx, arc, right, top + ry, "V", bottom - ry, arc, right - rx, bottom,
    "H", left + rx, arc, left, bottom - ry, "V", top + ry, arc, left + rx, top, "Z")
end

function outlines.line(measure)
  return data("M", measure "x1" or 0, measure "y1" or 0, "L", measure "x2" or 0, measure "y2" or 0)
end

function outlines.polyline(_, attributes)
  local numbers, words = values.list(attributes.points), { "M" }
  for i = 1, #numbers // 2 * 2 do words[i + 1] = ("%.17g"):format(numbers[i]) end
  return #numbers >= 4 and table.concat(words, " ") or nil
end

function outlines.polygon(measure, attributes)
  local open = outlines.polyline(measure, attributes)
  return open and open .. "Z"
end

function outlines.path(_, attributes) return attributes.d ~= "none" and attributes.d or nil end

return outlines
