-- The values that the lab and the studio give to a script's params. One holds until the script gives another default.
local params = require "lilt.params"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"

---@alias lilt.lab.Tuning { name: string, default: string, value: number|string }

local tuning = {}

---@param tunings lilt.lab.Tuning[]
---@param param lilt.Param
---@param value number|string
---@return lilt.lab.Tuning[] changed A copy.
function tuning.with(tunings, param, value)
  local changed = {}
  for _, other in ipairs(tunings) do changed[#changed + 1] = other.name ~= param.name and other or nil end
  if value ~= param.default then
    changed[#changed + 1] = { name = param.name, default = plain.lua(param.default), value = value }
  end
  return changed
end

---@param tunings lilt.lab.Tuning[]
---@param param lilt.Param
---@return number|string
function tuning.value_of(tunings, param)
  for _, set in ipairs(tunings) do
    if set.name == param.name and set.default == plain.lua(param.default) then
      return param.min and scalar.clamp(set.value, param.min, param.max) or set.value
    end
  end
  return param.default
end

---@param tunings lilt.lab.Tuning[]
---@return boolean changed Whether the script must run again.
function tuning.apply(tunings)
  local changed = false
  for _, param in ipairs(params.list()) do
    local value = tuning.value_of(tunings, param)
    if value ~= param.value then
      params.set(param.name, value)
      changed = true
    end
  end
  return changed
end

return tuning
