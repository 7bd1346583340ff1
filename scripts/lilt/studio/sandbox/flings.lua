-- The curve of a fling. It depends on where the field starts, so it is measured on a copy, in a world of its own.
local core = require "lilt.core"

---What decides the course of a fling's fastest field.
---@class lilt.studio.Throw
---@field from number
---@field velocity number
---@field options lilt.FlingOptions For a field `x`.
---@field is_staggered boolean

local flings = {}

local LIMITS, MOST_LEVELS, ANY_VELOCITY = { "min", "max", "snap" }, 8, 1000

-- Taken before the recorder wraps it.
local fling = core.classes["lilt.World"].fling

---@return any[]? path, number velocity
local function fastest(velocities, level)
  if type(velocities) == "number" then return {}, velocities end
  local best, best_velocity = nil, 0
  for key, value in next, type(velocities) == "table" and level < MOST_LEVELS and velocities or {} do
    local path, velocity = fastest(value, level + 1)
    if path and (not best or math.abs(velocity) > math.abs(best_velocity)) then
      table.insert(path, 1, key)
      best, best_velocity = path, velocity
    end
  end
  return best, best_velocity
end

local function follow(value, path)
  for _, key in ipairs(path) do
    if type(value) ~= "table" and type(value) ~= "userdata" then break end
    value = value[key]
  end
  return value
end

---A value that a function gives is left out: to call it again could change the run.
---@param target? table Of a group, its first member.
---@param velocities table
---@param options lilt.FlingOptions
---@param is_staggered boolean
---@return lilt.studio.Throw
function flings.capture(target, velocities, options, is_staggered)
  local path, velocity = fastest(velocities, 1)
  local from = path and follow(target, path)
  local throw = { from = 0, velocity = path and velocity or ANY_VELOCITY, is_staggered = is_staggered,
    options = { time_constant = options.time_constant, spring = options.spring } }
  if type(from) ~= "number" then return throw end
  throw.from = from
  for _, name in ipairs(LIMITS) do
    local limit = follow(options[name], path)
    if type(limit) == "number" or type(limit) == "table" then throw.options[name] = { x = limit } end
  end
  return throw
end

---@param throw lilt.studio.Throw
---@param count integer Of steps in time.
---@return number[] progress 1 is where it rests; or, if that is where it began, the farthest that it gets.
---@return number seconds
function flings.sample(throw, count)
  local world, copy, velocities = core.world(), { x = throw.from }, { x = throw.velocity }
  local seconds, offsets, farthest = 0, {}, 0
  throw.options.paused = true
  local animation = fling(world, copy, velocities, throw.options)
  -- A group leaves its members the time that a fling takes at most, as this one has until it begins.
  if throw.is_staggered then seconds = animation:duration() end
  seconds = math.max(seconds, animation:seek(0):duration())
  for i = 0, count do
    animation:seek(seconds * i / count)
    offsets[i + 1] = copy.x - throw.from
    if math.abs(offsets[i + 1]) > math.abs(farthest) then farthest = offsets[i + 1] end
  end
  local unit = math.abs(offsets[#offsets]) > 0.01 * math.abs(farthest) and offsets[#offsets] or farthest
  for i, offset in ipairs(offsets) do offsets[i] = unit ~= 0 and offset / unit or 0 end
  return offsets, seconds
end

return flings
