-- What scripts usually ask of tables. Each animation has a time of its own, so that none can share work.
local bare = require "bare"
local lilt = require "lilt"
local measure = require "spec.bench.measure"
local report = require "spec.bench.report"

local COUNT, FRAMES, BATCHES = 10000, 40, 100
local POP = lilt.transition("pop", 1)

local function duration_of(i) return 2 + i * 7919 % 1000 / 500 end
local function nothing() end

local function frames_of(options_for)
  return function()
    local world, list = lilt.world(), measure.boxes(COUNT)
    for i, box in ipairs(list) do
      world:to(box, { x = i, y = -100 }, options_for(i))
      if i % (COUNT // BATCHES) == 0 then world:update(0.001) end
    end
    return function(dt)
      world:update(dt)
      assert(world:count() == COUNT)
    end
  end
end

local function steps()
  local world = lilt.world()
  local timeline = world:timeline()
  for i, box in ipairs(measure.boxes(COUNT)) do
    timeline:to(box, { x = i, y = -100 }, { duration = duration_of(i), ease = "cubic_in_out", at = i * 1e-6 })
  end
  return measure.updating(world)
end

local FRAME_CASES = {
  { "with `on_complete`", frames_of(function(i)
    return { duration = duration_of(i), ease = "cubic_in_out", on_complete = nothing }
  end) },
  { "with loops and yoyo", frames_of(function(i)
    return { duration = duration_of(i) / 10, ease = "cubic_in_out", loops = math.huge, yoyo = true }
  end) },
  { "on a CSS Bézier", frames_of(function(i)
    return { duration = duration_of(i), ease = "cubic-bezier(0.2, 0, 0, 1)" }
  end) },
  { "on a spring", frames_of(function(i) return { spring = { duration = 1, bounce = 0.3 }, delay = i * 1e-7 } end) },
  { "on a preset", frames_of(function(i) return { transition = POP, delay = i * 1e-7 } end) },
  { "as steps of a timeline", steps },
}
for _, case in ipairs(FRAME_CASES) do
  local ours, limit = measure.race(COUNT, FRAMES, case[2], measure.bare_writes(COUNT))
  report.limit("The same, " .. case[1], ours, "bare C loop", limit, 2)
end

-- The two tables of each call, and collecting them, are part of the cost. Ending the tweens is not.
local function time_starts(world)
  local list, write_fields = measure.boxes(COUNT), measure.bare_writes(COUNT)()
  return measure.best_of(30, function()
    local start = bare.now()
    for i, box in ipairs(list) do world:to(box, { x = i, y = -100 }, { duration = 0.5, ease = "cubic_in_out" }) end
    local ours = bare.now() - start
    world:update(1)
    start = bare.now()
    for _ = 1, FRAMES do write_fields(measure.DT) end
    local limit = (bare.now() - start) / FRAMES
    return ours * 1e9 / COUNT, limit * 1e9 / COUNT
  end)
end

local starting, writing = time_starts(lilt.world())
report.limit("Starting a tween", starting, "bare C loop", writing, 30)
-- `rawequal` stands for a call that does nothing, which leaves what Lua spends on the arguments.
starting, writing = time_starts { to = rawequal, update = rawequal }
report.limit("Of that, Lua's making of the call's two tables", starting, "bare C loop", writing)

local function new_goals()
  local world, list = lilt.world(), measure.boxes(COUNT)
  return function(dt)
    local goal = 100 * math.sin(5 * world:time())
    for i, box in ipairs(list) do world:to(box, { x = goal + i, y = goal }, { spring = "bouncy" }) end
    world:update(dt)
  end
end

local retarget, limit = measure.race(COUNT, 8, new_goals, measure.bare_writes(COUNT))
report.limit("Sending a spring a new goal, and its frame", retarget, "bare C loop", limit, 50)
