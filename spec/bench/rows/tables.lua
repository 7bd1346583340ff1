local lilt = require "lilt"
local measure = require "spec.bench.measure"
local report = require "spec.bench.report"

local COUNT, FRAMES = 10000, 100

local last

local function tweens()
  local world = lilt.world()
  last = measure.boxes(COUNT)
  for i, box in ipairs(last) do
    world:to(box, { x = i, y = -100 }, { duration = 2 + i * 7919 % 1000 / 500, ease = "cubic_in_out" })
  end
  return measure.updating(world)
end

local ours, limit, tween, gsap = measure.best_of(5, function()
  local ours, limit = measure.race(COUNT, FRAMES, tweens, measure.bare_writes(COUNT))
  local values = { last[1].x, last[777].y, last[COUNT].x }
  return ours, limit, measure.node_peer("tween", values, 1e-3, COUNT, FRAMES),
    measure.node_peer("gsap", values, 1e-2, COUNT, FRAMES)
end)
report.limit("10,000 tables, x and y, `cubic_in_out`, mixed durations", ours, "bare C loop", limit, 1.3)
report.peer(ours, "tween.js", tween, 3)
report.peer(ours, "GSAP", gsap)
