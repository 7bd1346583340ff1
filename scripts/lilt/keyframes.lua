-- A track's keys, as interpolators and `track:keys()` get them.
local arguments = require "lilt.arguments"
local core = require "lilt.core"

local keyframes = {}

-- A key counts as reached within a nanosecond, as in the built-in interpolators.
local MOST_NUMBERS, SLACK = core.track.max_width, 0.99e-9

local HOLDS_NUMBERS = { in_tangent = true, out_tangent = true, in_cp = true, out_cp = true }

---@param value any
---@param has_words boolean
---@return any value A colour or a rotation as plain numbers, and any other table as a copy.
local function plain(value, has_words)
  local kind = type(value)
  if kind == "string" and core.color_channels(value) > 0 and (not has_words or value:find "^#") then
    return core.color(value)
  end
  if kind ~= "table" then return value end
  local length = #value
  if math.type(length) ~= "integer" or length < 0 or length > MOST_NUMBERS then
    core.fail(("a key's value has at most %d numbers"):format(MOST_NUMBERS))
  end
  if getmetatable(value) == core.color_mark then return setmetatable({ table.unpack(value) }, core.color_mark) end
  if getmetatable(value) then return value end
  if value.euler or value.axis and value.angle then return core.quat.new(value) end
  -- Made at its size, as growing would be most of the cost of a long track.
  local copy = length <= 4 and { table.unpack(value) } or {}
  for name, part in next, value do copy[name] = part end
  return copy
end

---A colour in text keeps its alpha only if some value has one.
local function drop_alphas(keys, copies)
  for i, key in ipairs(keys) do
    local value = copies[i].value
    if type(value) == "table" and #value == 4 and core.color_channels(key.value) ~= 3 then return end
  end
  for _, copy in ipairs(copies) do
    if type(copy.value) == "table" and #copy.value == 4 then copy.value[4] = nil end
  end
end

---Among text that is no colour, "tan" is a word like the others.
---@param keys lilt.Key[]
---@return boolean has_text, boolean has_words
local function survey(keys)
  local has_text = false
  for i = 1, #keys do
    local value = keys[i].value
    if type(value) == "string" then
      if core.color_channels(value) == 0 then return true, true end
      has_text = true
    end
  end
  return has_text, false
end

---@param keys lilt.Key[]
---@return lilt.Key[]
function keyframes.copy(keys)
  local copies, has_text, has_words = {}, survey(keys)
  for i = 1, #keys do
    local key = keys[i]
    local copy = { time = key.time, value = plain(key.value, has_words) }
    for name, field in pairs(key) do
      if copy[name] == nil then copy[name] = HOLDS_NUMBERS[name] and plain(field, has_words) or field end
    end
    copies[i] = copy
  end
  if has_text then drop_alphas(keys, copies) end
  return copies
end

---Whether all values are arrays within 0..1, and one was given as a colour.
---@param keys lilt.Key[] copies
---@return boolean
function keyframes.are_colors(keys)
  local has_color = false
  for _, key in ipairs(keys) do
    local value = key.value
    if type(value) ~= "table" or #value < 3 or #value > 4 then return false end
    for c = 1, #value do
      if type(value[c]) ~= "number" or value[c] < 0 or value[c] > 1 then return false end
    end
    has_color = has_color or getmetatable(value) == core.color_mark
  end
  return has_color
end

---Values that are neither numbers nor arrays are the interpolator's own affair.
---@param keys lilt.Key[]
function keyframes.check_widths(keys)
  local width
  for _, key in ipairs(keys) do
    local count = type(key.value) == "number" and 1 or type(key.value) == "table" and #key.value or width
    if width and count ~= width then
      core.fail(("the value at time %g has %d numbers, but the track's width is %d"):format(key.time, count, width))
    end
    width = count
  end
end

---For interpolators that work on numbers: a key's value as an array of them.
---@param key lilt.Key
---@return number[]
function keyframes.numbers(key)
  local numbers = type(key.value) == "table" and key.value or { key.value }
  for c = 1, math.max(1, #numbers) do
    if not arguments.is_finite(numbers[c]) then
      core.fail(("the value at time %g must be a finite number, or an array of them"):format(key.time))
    end
  end
  return numbers
end

local function time_of(key)
  local time = type(key) == "table" and key.time
  if type(time) ~= "number" then core.fail "each of the keys must be a table with a time" end
  return time
end

---@param keys lilt.Key[] in time order
---@param t number
---@return lilt.Key before, lilt.Key after, number fraction, integer index
function keyframes.segment(keys, t)
  local low, high = 1, type(keys) == "table" and #keys
  if type(high) ~= "number" or high < 1 then core.fail "keys must be an array of at least one key" end
  if type(t) ~= "number" or t ~= t then arguments.number(t, "t") end
  while high - low > 1 do
    local middle = low + (high - low) // 2
    if time_of(keys[middle]) <= t + SLACK then low = middle else high = middle end
  end
  local before, after = keys[low], keys[high]
  local from, to = time_of(before), time_of(after)
  local fraction = t + SLACK >= to and 1 or t <= from and 0 or (t - from) / (to - from)
  return before, after, fraction, low
end

return keyframes
