-- Traces a curve with keys, which can be edited where the curve cannot.
local lilt = require "lilt"
local scalar = require "lilt.scalar"

local PROBES, MOST_KEYS, CLOSE = 200, 24, 0.008

---@return number distance, number time
local function farthest(easing, track)
  local most, where = 0, 0
  for i = 0, PROBES do
    local distance = math.abs(easing(i / PROBES) - track:at(i / PROBES))
    if distance > most then most, where = distance, i / PROBES end
  end
  return most, where
end

---Adds keys where the fit is worst.
---@param easing lilt.Easing
---@return lilt.lab.Recipe
return function(easing)
  local function key(time) return { time = time, value = scalar.round(easing(time), 0.001) } end
  local keys = { interpolator = "monotone", key(0), key(1) }
  while #keys < MOST_KEYS do
    local distance, time = farthest(easing, lilt.track(keys))
    if distance < CLOSE then break end
    table.insert(keys, select(4, lilt.segment(keys, time)) + 1, key(time))
  end
  keys.interpolator = nil
  return { form = "keys", interpolator = "monotone", width = 1, options = {}, keys = keys }
end
