local lilt = require "lilt"
local measure = require "spec.bench.measure"
local report = require "spec.bench.report"

-- Every point is in flight in every frame that is timed.
local COUNT, DURATION, STAGGER, FIRST_TIME, FRAMES = 100000, 2, 1e-5, 1, 50

local function wobble(t) return 1 - (1 - t) ^ 3 * math.cos(9 * t) end

local goals, points = lilt.buffer(COUNT, 3):fill(function(i) return i % 100, 1, -2 end), nil
local ours, limit = measure.race(COUNT, FRAMES, function()
  local world = lilt.world()
  points = lilt.buffer(COUNT, 3)
  world:to(points, goals, { duration = DURATION, ease = wobble, stagger = STAGGER })
  world:update(FIRST_TIME)
  return measure.updating(world)
end, measure.bare_blend(3 * COUNT))

local values = { points:get(99), points:get(50099), (points:get(COUNT - 1)) }
report.limit("100,000 staggered xyz points on a Lua curve", ours, "bare loop", limit, 3)
report.peer(ours, "LuaJIT FFI", measure.peer(values, 1e-2, "luajit", "spec/bench/peers/points.lua",
  COUNT, DURATION, STAGGER, FIRST_TIME, measure.DT, FRAMES), 10)
