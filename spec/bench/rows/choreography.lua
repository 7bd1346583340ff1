local bare = require "bare"
local check = require "spec.support.check"
local lilt = require "lilt"
local measure = require "spec.bench.measure"
local report = require "spec.bench.report"

local function wobble(t) return 1 - (1 - t) ^ 3 * math.cos(9 * t) end

local function scattered(count)
  return lilt.buffer(count, 3):fill(function(i) return i * 7919 % 1000 / 1000, i * 104729 % 997 / 997, i % 7 / 7 end)
end

local function ripples(count, name)
  local frames, rest, goal = 5000000 // count + 2, scattered(count), check.filled(count, 0.9, 0.3, 0.1)
  local ripple = { duration = 3, ease = wobble, stagger = { from = { 0.3, 0.6 }, amount = 1 } }
  local function frames_of(options)
    return function()
      local world = lilt.world()
      world:to(rest:copy(), goal, options)
      world:update(1)
      return measure.updating(world)
    end
  end
  local function starts()
    local world, points = lilt.world(), rest:copy()
    return function() world:to(points, goal, ripple):cancel() end
  end
  local frame, start, limit = measure.race(count, frames, frames_of(ripple), starts, measure.bare_blend(3 * count))
  report.limit(name .. " xyz points: a frame of a ripple on a Lua curve", frame, "bare loop", limit, 4)
  report.limit("Starting that ripple", start, "bare loop", limit, 30)
  for _, space in ipairs { "oklab", "lab", "hsv", "xyz" } do
    frame, limit = measure.race(count, frames, frames_of { duration = 3, space = space }, measure.bare_blend(3 * count))
    report.limit(("A frame of as many colours in `%s`"):format(space), frame, "bare loop", limit, 15)
  end
end

ripples(100000, "100,000")
ripples(1000000, "A million")

local COUNT, GOAL = 10000, { x = 1, y = 2 }

local function as_group(world, list)
  world:to(lilt.group(list), GOAL, { duration = 3, ease = "cubic_in_out", stagger = 1e-5 })
end

local function one_by_one(world, list)
  local options = { duration = 3, ease = "cubic_in_out" }
  for i, box in ipairs(list) do
    options.delay = (i - 1) * 1e-5
    world:to(box, GOAL, options)
  end
end

local function frames_of(start)
  return function()
    local world = lilt.world()
    start(world, measure.boxes(COUNT))
    world:update(0.2)
    return measure.updating(world)
  end
end

local function start_time(start)
  local world, list = lilt.world(), measure.boxes(COUNT)
  collectgarbage()
  local before = bare.now()
  start(world, list)
  world:update(0.2)
  return (bare.now() - before) * 1e9 / COUNT
end

local member, tween = measure.race(COUNT, 40, frames_of(as_group), frames_of(one_by_one))
report.limit("A frame of a staggered group of 10,000", member, "as many tweens", tween, 1)
member, tween = measure.best_of(9, function() return start_time(as_group), start_time(one_by_one) end)
report.limit("Starting that group", member, "as many tweens", tween, 1)
