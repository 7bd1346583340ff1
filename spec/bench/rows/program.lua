-- The program, in a real window on a virtual display.
local bare = require "bare"
local measure = require "spec.bench.measure"
local program = require "spec.support.program"
local report = require "spec.bench.report"

local SAVES, STARTS = 61, 15

local folder <close> = measure.folder()
folder:open_display()

local function versioned(version)
  return ([[
    local lilt, told = require "lilt", false
    lilt.define.ease("wobble", function(t) return 1 - (1 - t) ^ 3 * math.cos(%d * t / 10) end)
    return { draw = function(_, g)
      g:clear "#000"
      g:plot("wobble", 10, 10, 100, 100)
      told = told or not print "version %d drawn"
    end }]]):format(version, version)
end

folder:save("live.lua", versioned(0))
local live, delays = folder:start("run", "live.lua"), {}
live:expect "version 0 drawn"
for version = 1, SAVES do
  -- Saves fall at any point of a frame.
  os.execute(("sleep %.4f"):format(0.02 + math.random() * measure.DT))
  local start = bare.now()
  folder:save("live.lua", versioned(version))
  live:expect(("version %d drawn"):format(version))
  delays[version] = (bare.now() - start) / measure.DT
end
live:stop()
report.amount("From a save to the new code's `draw`, median", measure.median(delays), " frames", 2)

local function milliseconds(...)
  local start = bare.now()
  local status, output = folder:spawn(...):wait()
  assert(status == 0, output)
  return 1000 * (bare.now() - start)
end

folder:save("hello.lua", [[return { draw = function(_, g) g:circle(99, 99, 20); g:text("lilt", 9, 9) end }]])
local ours, triangle, empty, window = {}, {}, {}, measure.absolute(measure.BUILD .. "/bench/window")
for i = 1, STARTS do
  ours[i] = milliseconds(program.executable, "run", "hello.lua", "--frames", 1)
  triangle[i], empty[i] = milliseconds(window), milliseconds(window, "empty")
end
report.limit("Start, a frame with a shape and text, and exit", measure.median(ours),
  "bare SDL/GL triangle", measure.median(triangle), 1.5, " ms")
report.limit("", measure.median(ours), "an empty window, with no shader", measure.median(empty), nil, " ms")

local function drawing(work, body)
  folder:save("load.lua", ([[
    local lilt, now = require "lilt", require("lilt.host").now
    local points = lilt.buffer(100000, 2):fill(function(i) return i * 7919 %% 960, i * 104729 %% 541 end)
    local frames, inside, whole, last = 0, math.huge, math.huge, -math.huge
    return { draw = function(_, g)
      local start = now()
      g:clear "#000"
      %s
      frames, inside, whole, last = frames + 1, math.min(inside, now() - start), math.min(whole, start - last), start
      if frames == 60 then print(g:draw_calls(), 1000 * inside, 1000 * whole) end
    end }]]):format(body))
  local _, output = folder:lilt("run", "load.lua", "--frames", 60)
  local calls, inside, whole = assert(output:match "(%d+)\t(%S+)\t(%S+)")
  report.amount(work .. ": draw calls", math.tointeger(calls), "", 5)
  report.limit("Our time in `draw`", tonumber(inside), "a frame with the rasteriser", tonumber(whole), nil, " ms")
end
drawing("100,000 points", [[g:points(points, 1, "#ffb454")]])
drawing("10,000 `g:circle` calls", [[for i = 1, 10000 do g:circle(i * 7919 % 960, i * 104729 % 541, 3, "#ffb454") end]])
