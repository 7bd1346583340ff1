-- Affine matrices as lists of six numbers, from transform lists and view boxes.
local values = require "lilt.svg.values"

local matrix = {}

---@alias lilt.svg.Matrix number[]
---@alias lilt.svg.Box number[] x, y, width and height.

matrix.IDENTITY = { 1, 0, 0, 1, 0, 0 }

---@param m lilt.svg.Matrix
---@param n lilt.svg.Matrix Applied first.
---@return lilt.svg.Matrix
function matrix.multiply(m, n)
  return {
    m[1] * n[1] + m[3] * n[2], m[2] * n[1] + m[4] * n[2],
    m[1] * n[3] + m[3] * n[4], m[2] * n[3] + m[4] * n[4],
    m[1] * n[5] + m[3] * n[6] + m[5], m[2] * n[5] + m[4] * n[6] + m[6],
  }
end

local function determinant(m) return m[1] * m[4] - m[2] * m[3] end

---@param m lilt.svg.Matrix
---@return number factor By which it scales lengths, on average.
function matrix.zoom(m) return math.sqrt(math.abs(determinant(m))) end

---@param m lilt.svg.Matrix
---@return boolean # False if it flattens all, or is beyond reach. SVG draws nothing then.
function matrix.is_usable(m)
  for i = 1, 6 do
    if m[i] ~= m[i] or math.abs(m[i]) > values.REACH then return false end
  end
  return matrix.zoom(m) > 1 / values.REACH
end

---@param m lilt.svg.Matrix
---@return boolean # Whether circles stay circles.
function matrix.is_similarity(m)
  local turned = math.abs(m[1] - m[4]) + math.abs(m[2] + m[3])
  local mirrored = math.abs(m[1] + m[4]) + math.abs(m[2] - m[3])
  return math.min(turned, mirrored) <= 1e-4 * matrix.zoom(m)
end

---@param m lilt.svg.Matrix A usable one.
---@return lilt.svg.Matrix
function matrix.inverse(m)
  local d = determinant(m)
  return { m[4] / d, -m[2] / d, -m[3] / d, m[1] / d, (m[3] * m[6] - m[4] * m[5]) / d, (m[2] * m[5] - m[1] * m[6]) / d }
end

---@param x number
---@param y number
---@return lilt.svg.Matrix
function matrix.translation(x, y) return { 1, 0, 0, 1, x, y } end

---@param m lilt.svg.Matrix
---@param x number
---@param y number
---@return lilt.svg.Matrix # The same about that point.
function matrix.about(m, x, y)
  return matrix.multiply(matrix.translation(x, y), matrix.multiply(m, matrix.translation(-x, -y)))
end

---@param box lilt.svg.Box
---@return lilt.svg.Matrix # From the unit square.
function matrix.onto(box) return { box[3], 0, 0, box[4], box[1], box[2] } end

local function rotation(degrees)
  local cos, sin = math.cos(math.rad(degrees)), math.sin(math.rad(degrees))
  return { cos, sin, -sin, cos, 0, 0 }
end

-- By name and number of arguments.
local STEPS = {
  matrix6 = function(...) return { ... } end,
  translate1 = function(x) return matrix.translation(x, 0) end,
  translate2 = matrix.translation,
  translatex1 = function(x) return matrix.translation(x, 0) end,
  translatey1 = function(y) return matrix.translation(0, y) end,
  scale1 = function(factor) return { factor, 0, 0, factor, 0, 0 } end,
  scale2 = function(x, y) return { x, 0, 0, y, 0, 0 } end,
  scalex1 = function(x) return { x, 0, 0, 1, 0, 0 } end,
  scaley1 = function(y) return { 1, 0, 0, y, 0, 0 } end,
  rotate1 = rotation,
  rotate3 = function(degrees, x, y) return matrix.about(rotation(degrees), x, y) end,
  skewx1 = function(degrees) return { 1, 0, math.tan(math.rad(degrees)), 1, 0, 0 } end,
  skewy1 = function(degrees) return { 1, math.tan(math.rad(degrees)), 0, 1, 0, 0 } end,
}
local UNITS = { [""] = 1, px = 1, deg = 1, rad = 180 / math.pi, grad = 0.9, turn = 360 }

---@param text string A transform list.
---@return lilt.svg.Matrix?
function matrix.parse(text)
  local result, at = matrix.IDENTITY, 1
  while text ~= "none" and text:find("[^%s,]", at) do
    local name, inside, after = text:match("^[%s,]*(%a+)%s*%(([^)]*)%)()", at)
    local numbers, units, is_whole = values.list(inside)
    local step = name and is_whole and STEPS[name:lower() .. #numbers]
    if not step then return nil end
    for i, unit in ipairs(units) do
      if not UNITS[unit] then return nil end
      numbers[i] = numbers[i] * UNITS[unit]
    end
    result, at = matrix.multiply(result, step(table.unpack(numbers))), after
  end
  return result
end

local ALIGNMENTS = { Min = 0, Mid = 0.5, Max = 1 }

---@param view lilt.svg.Box
---@param port lilt.svg.Box
---@param aspect string? A `preserveAspectRatio`.
---@return lilt.svg.Matrix
function matrix.fit(view, port, aspect)
  aspect = aspect or ""
  local x, y = port[3] / view[3], port[4] / view[4]
  if not aspect:find "none" then
    x = (aspect:find "slice" and math.max or math.min)(x, y)
    y = x
  end
  local across, down = aspect:match "x(M..)Y(M..)"
  return {
    x, 0, 0, y,
    port[1] - view[1] * x + (port[3] - view[3] * x) * (ALIGNMENTS[across] or 0.5),
    port[2] - view[2] * y + (port[4] - view[4] * y) * (ALIGNMENTS[down] or 0.5),
  }
end

return matrix
