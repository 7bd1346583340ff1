local bare = require "bare"
local check = require "spec.support.check"
local lilt = require "lilt"
local peptide = require "spec.support.peptide"
local report = require "spec.bench.report"

local function growth(body)
  check.collect()
  local before = bare.bytes_in_use()
  body()
  check.collect()
  return bare.bytes_in_use() - before
end

-- Arrays grow in steps, so the worst of several counts is taken.
local worst = 0
for count = 10000, 100000, 9000 do
  local world, boxes = lilt.world(), {}
  for i = 1, count do boxes[i] = { x = 0, y = 0 } end
  worst = math.max(worst, growth(function()
    for _, box in ipairs(boxes) do world:to(box, { x = 1, y = 2 }, { duration = 1, ease = "cubic_in_out" }) end
  end) / count)
  assert(world:count() == count)
end
report.amount("Memory of a table animation of two fields", worst, " bytes")

local world, points = lilt.world(), lilt.buffer(100000, 3)
local spring = { spring = { stiffness = 5, damping = 1 }, stagger = 1e-6 }
report.amount("Memory of a buffer's staggered spring that has taken over", growth(function()
  world:to(points, check.filled(#points, 1, 1, 1), spring)
  world:update(0.1)
  world:to(points, points, spring)
end) / (#points * 3 * 4), "× the buffer")

local hop = lilt.track { interpolator = "hop", { time = 0, value = { 0, 0, 0 } }, { time = 1, value = { 1, 0, 0 } } }
local node, animator = lilt.node { position = hop }, world:animator()
world:to({ x = 0 }, { x = 1 }, { loops = math.huge, on_update = function() end, on_loop = function() end })
world:play({ at = { 0, 0, 0 } }, { at = hop }, { loops = math.huge })
world:timeline { loops = math.huge }:to({ x = 0 }, { x = 1 }):play(lilt.buffer(100, 3), hop)
animator:animate(1, peptide(0, 1))
animator:animate(1, peptide(1, 1), lilt.transition("cascade", 60, 1))
local function frames()
  for frame = 1, 200 do
    world:update(1 / 60)
    node:pose(frame / 200)
  end
end
report.amount("Lua garbage in 200 steady frames of every kind of animation",
  math.floor(check.garbage(frames)), " bytes", 0)
report.amount("Allocations in C in the same",
  bare.count_allocations(package.searchpath("lilt.core", package.cpath), frames), "", 0)
