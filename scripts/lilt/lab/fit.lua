-- Finds an editable approximation of a curve that has no recipe.
local lilt = require "lilt"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"

local PROBES, MOST_KEYS, CLOSE = 200, 24, 0.008

local fit = {}

---@return number distance, number time
local function farthest(a, b, probes)
  local most, where = 0, 0
  for i = 0, probes do
    local distance = math.abs(a(i / probes) - b(i / probes))
    if distance > most then most, where = distance, i / probes end
  end
  return most, where
end

local function misfit(easing, points)
  local bezier, sum = lilt.ease.bezier(table.unpack(points)), 0
  for i = 1, 31 do sum = sum + (bezier(i / 32) - easing(i / 32)) ^ 2 end
  return sum
end

-- One step of a pattern search. A handle may have to move on a slant, along the curve's tangent.
local function improve(easing, points, step, least)
  for move = 0, 17 do
    local trial, x = plain.copy(points), move < 9 and 1 or 3
    trial[x] = scalar.clamp(trial[x] + (move % 3 - 1) * step, 0, 1)
    trial[x + 1] = trial[x + 1] + (move // 3 % 3 - 1) * step
    local distance = misfit(easing, trial)
    if distance < least then points, least = trial, distance end
  end
  return points, least
end

---@param easing lilt.Easing
---@return lilt.lab.Recipe? bezier If one follows the curve closely.
function fit.bezier(easing)
  local points, least = { form = "bezier", is_approximate = true, 0.32, 0.32, 0.68, 0.68 }, math.huge
  for _, step in ipairs { 0.16, 0.04, 0.01 } do
    for _ = 1, 24 do
      local before = least
      points, least = improve(easing, points, step, least)
      if least == before then break end
    end
  end
  for i = 1, 4 do points[i] = scalar.round(points[i], 0.01) end
  if farthest(easing, lilt.ease.bezier(table.unpack(points)), 32) < 0.04 then return points end
end

---Adds keys where the fit is worst.
---@param easing lilt.Easing
---@return lilt.lab.Recipe
function fit.keys(easing)
  local function key(time) return { time = time, value = scalar.round(easing(time), 0.001) } end
  local keys = { interpolator = "monotone", key(0), key(1) }
  while #keys < MOST_KEYS do
    local track = lilt.track(keys)
    local distance, time = farthest(easing, function(t) return track:at(t) end, PROBES)
    if distance < CLOSE then break end
    table.insert(keys, select(4, lilt.segment(keys, time)) + 1, key(time))
  end
  keys.interpolator = nil
  return { form = "keys", interpolator = "monotone", width = 1, options = {}, keys = keys }
end

return fit
