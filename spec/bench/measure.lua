-- Times pieces of work against each other.
local bare = require "bare"
local lfs = require "lfs"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

local measure = { DT = 1 / 60, BUILD = os.getenv "BUILD" or "build" }

local ROUNDS = 9

--- Each contender makes its work afresh, and returns the function that does a frame. They take turns, so that a
--- slow spell of the machine hits all alike. Returns the best of each, in nanoseconds per item and frame.
function measure.race(items, frames, ...)
  local contenders, best = { ... }, {}
  for _ = 1, ROUNDS do
    for i, prepare in ipairs(contenders) do
      collectgarbage()
      local frame = prepare()
      frame(measure.DT)
      local start = bare.now()
      for _ = 2, frames do frame(measure.DT) end
      best[i] = math.min(best[i] or math.huge, (bare.now() - start) * 1e9 / ((frames - 1) * items))
    end
  end
  return table.unpack(best)
end

--- The least of each number that the body returns. Peers run in processes of their own, and take turns so.
function measure.best_of(rounds, body)
  local best = {}
  for _ = 1, rounds do
    for i, time in ipairs { body() } do best[i] = math.min(best[i] or math.huge, time) end
  end
  return table.unpack(best)
end

function measure.updating(world) return function(dt) world:update(dt) end end

function measure.bare_blend(floats) return function() return bare.blender(floats) end end

function measure.boxes(count)
  local list = {}
  for i = 1, count do list[i] = { x = 0, y = 0 } end
  return list
end

function measure.bare_writes(count)
  return function()
    local list = measure.boxes(count)
    return function(dt) bare.write_fields(list, dt) end
  end
end

function measure.absolute(path) return path:find "^/" and path or lfs.currentdir() .. "/" .. path end

--- A temporary folder, in which `lilt` is the build that is measured.
function measure.folder()
  program.executable = measure.absolute(measure.BUILD .. "/lilt")
  return program.folder()
end

--- Runs a peer, which prints its nanoseconds per item and then some of the values that it computed.
function measure.peer(values, tolerance, ...)
  local numbers = {}
  for word in shell.must(...):gmatch "%S+" do numbers[#numbers + 1] = assert(tonumber(word), word) end
  assert(#numbers == #values + 1, "the peer gave another number of values")
  for i, value in ipairs(values) do
    local theirs = numbers[i + 1]
    assert(math.abs(value - theirs) <= tolerance,
      ("value %d is %g, but %s has %g"):format(i, value, select(2, ...), theirs))
  end
  return numbers[1]
end

function measure.node_peer(name, values, tolerance, ...)
  return measure.peer(values, tolerance, "node", ("%s/bench/%s.mjs"):format(measure.BUILD, name), ...)
end

function measure.median(numbers)
  table.sort(numbers)
  return numbers[(#numbers + 1) // 2]
end

return measure
