-- The nearest cubic Bézier or spring to an easing.
local lilt = require "lilt"
local decimal = require "lilt.export.decimal"
local minimize = require "lilt.export.minimize"
local scalar = require "lilt.scalar"

local BEZIER_PROBES, SPRING_PROBES, ERROR_PROBES, PEAKS = 48, 128, 2000, 8
local BEZIER_STARTS = { { 0.33, 0.33, 0.67, 0.67 }, { 0.1, 0.9, 0.3, 1 }, { 0.7, 0, 0.9, 0.1 }, { 0.8, 0, 0.2, 1 } }
local BEZIER_PLACES, MAX_HANDLE = 4, 1e6
local MIN_RATIO, MAX_RATIO, RATIOS, SPRING_DIGITS = 0.01, 10, 240, 6

local fit = {}

---A high norm is close to the largest error, but still cares for the rest where a jump decides that.
---@param easing lilt.Easing
---@param count integer
---@return fun(other: lilt.Easing): number
local function distance_from(easing, count)
  local times, values = {}, {}
  for i = 1, count do
    -- Denser at the ends, where curves tend to be steep.
    times[i] = (1 - math.cos(math.pi * (i - 0.5) / count)) / 2
    values[i] = easing(times[i])
  end
  return function(other)
    local sum = 0
    for i = 1, count do
      local gap = other(times[i]) - values[i]
      local fourth = gap * gap * gap * gap
      sum = sum + fourth * fourth * fourth * fourth
    end
    return math.min(sum, 1e300) ^ (1 / 16)
  end
end

---Closes in on the highest gap within a step of `time`, which finds the edge of a jump.
---@return number
local function peak(gap, time, step)
  local highest = gap(time)
  for _ = 1, 12 do
    step = step / 4
    local center = time
    for i = -3, 3 do
      local t = center + i * step
      local height = gap(t)
      if height > highest then highest, time = height, t end
    end
  end
  return highest
end

---@return number
local function largest_error(easing, other)
  local function gap(t) return math.abs(easing(t) - other(t)) end
  local gaps, peaks = { [-1] = 0, [ERROR_PROBES + 1] = 0 }, {}
  for i = 0, ERROR_PROBES do gaps[i] = gap(i / ERROR_PROBES) end
  for i = 0, ERROR_PROBES do
    if gaps[i] > gaps[i - 1] and gaps[i] >= gaps[i + 1] then peaks[#peaks + 1] = i end
  end
  table.sort(peaks, function(a, b) return gaps[a] > gaps[b] end)
  -- A vertical tangent at an end can hide a peak from the probes.
  local largest = math.max(peak(gap, 0, 1 / ERROR_PROBES), peak(gap, 1, 1 / ERROR_PROBES))
  for rank = 1, math.min(#peaks, PEAKS) do
    largest = math.max(largest, peak(gap, peaks[rank] / ERROR_PROBES, 1 / ERROR_PROBES))
  end
  return largest
end

local function finished(result, easing, fitted)
  result.error = largest_error(easing, fitted)
  function result.at(t) return fitted(t) end
  return result
end

local function handles(point)
  return scalar.clamp(point[1], 0, 1), scalar.clamp(point[2], -MAX_HANDLE, MAX_HANDLE),
    scalar.clamp(point[3], 0, 1), scalar.clamp(point[4], -MAX_HANDLE, MAX_HANDLE)
end

---@return number[]? handles if the easing is a Bézier already
local function exact_handles(easing)
  local list = easing:to_css(1):match "^cubic%-bezier%((.*)%)$"
  if not list then return nil end
  local point = {}
  for word in list:gmatch "[^,]+" do point[#point + 1] = tonumber(word) end
  return point
end

---@return number[]
local function nearest_handles(easing)
  local distance = distance_from(easing, BEZIER_PROBES)
  local function cost(point)
    local x1, y1, x2, y2 = handles(point)
    -- Without a slope back, a search that leaves the range of x would stay outside it.
    local outside = math.abs(point[1] - x1) + math.abs(point[3] - x2)
    return distance(lilt.ease.bezier(x1, y1, x2, y2)) * (1 + outside)
  end
  local best
  for _, start in ipairs(BEZIER_STARTS) do
    local found = minimize(cost, start, 0.2, 50)
    if not best or found.cost < best.cost then best = found end
  end
  for _, step in ipairs { 0.1, 0.02 } do best = minimize(cost, best, step, 200) end
  return best
end

---@param easing lilt.Easing
---@return lilt.BezierFit
function fit.bezier(easing)
  local words = { handles(exact_handles(easing) or nearest_handles(easing)) }
  for i, value in ipairs(words) do words[i] = decimal.fixed(value, BEZIER_PLACES) end
  local result = { text = ("cubic-bezier(%s)"):format(table.concat(words, ", ")) }
  for i, key in ipairs { "x1", "y1", "x2", "y2" } do result[key] = tonumber(words[i]) end
  return finished(result, easing, lilt.ease(result.text))
end

local function unit_spring(ratio) return lilt.spring { stiffness = 1, damping = 2 * ratio } end

---Scans, since the time to rest, and so the shape, jumps with each swing that a ratio adds.
---@return number
local function nearest_ratio(easing)
  local distance = distance_from(easing, SPRING_PROBES)
  local best, least = 1, math.huge
  local function scan(low, high, count)
    for i = 0, count do
      local ratio = scalar.clamp(low * (high / low) ^ (i / count), MIN_RATIO, MAX_RATIO)
      local cost = distance(lilt.ease.spring(unit_spring(ratio)))
      if cost < least then best, least = ratio, cost end
    end
    return (high / low) ^ (1 / count)
  end
  local step = scan(MIN_RATIO, MAX_RATIO, RATIOS)
  step = scan(best / step ^ 3, best * step ^ 3, 60)
  for _ = 1, 4 do step = scan(best / step, best * step, 16) end
  return best
end

---As an easing, a spring's shape depends on its damping ratio alone. Its stiffness sets the time to rest.
---@param easing lilt.Easing
---@param seconds number? to rest; 1 by default
---@return lilt.SpringFit
function fit.spring(easing, seconds)
  local ratio = nearest_ratio(easing)
  local frequency = unit_spring(ratio):duration() / (seconds and seconds > 0 and seconds or 1)
  local stiffness = decimal.brief(frequency ^ 2, SPRING_DIGITS)
  local result
  -- Rounding can carry the ratio over a jump in the shape, so both sides are tried.
  for _, nudge in ipairs { 1, 1 - 2e-5, 1 + 2e-5 } do
    local damping = decimal.brief(2 * ratio * frequency * nudge, SPRING_DIGITS)
    local spring = lilt.spring { stiffness = tonumber(stiffness), damping = tonumber(damping) }
    local trial = finished({
      text = ("spring(stiffness=%s, damping=%s)"):format(stiffness, damping),
      stiffness = tonumber(stiffness),
      damping = tonumber(damping),
      duration = 2 * math.pi / frequency,
      bounce = ratio <= 1 and 1 - ratio or 1 / ratio - 1,
    }, easing, lilt.ease.spring(spring))
    if not result or trial.error < result.error - 1e-3 then result = trial end
  end
  return result
end

return fit
