-- Paths in the program: at rest they come from the cache, and in motion they are rasterised anew.
local measure = require "spec.bench.measure"
local report = require "spec.bench.report"

local folder <close> = measure.folder()

folder:save("icons.lua", [[
  local lilt, host = require "lilt", require "lilt.host"
  local heart, drift = lilt.path "M16 29C-8 13 6-4 16 8C26-4 40 13 16 29Z", tonumber(arg[1])
  local frames, best, rasterized, garbage = 0, math.huge, 0, 0
  return { draw = function(_, g)
    local start = host.now()
    for i = 0, 299 do
      g:push()
      g:translate(i % 25 * 38 + drift * frames, i // 25 * 44)
      g:fill(heart, "#ff5d8f")
      g:stroke(heart, "#fff", 2)
      g:pop()
    end
    frames, best = frames + 1, math.min(best, host.now() - start)
    if frames == 1 then collectgarbage "stop" end
    if frames == 10 then rasterized, garbage = host.rasterized(g), collectgarbage "count" end
    if frames < 60 then return end
    print(1000 * best, host.rasterized(g) - rasterized, 1024 * (collectgarbage "count" - garbage))
  end }]])

local function run(drift)
  local _, output = folder:lilt("run", "icons.lua", "--headless", "--frames", 60, "--", drift)
  local time, rasterized, garbage = output:match "(%S+)\t(%d+)\t(%S+)"
  return tonumber((assert(time, output))), math.tointeger(rasterized), tonumber(garbage)
end

local still, rasterized, garbage = run(0)
report.limit("300 filled and stroked icons at rest: our time", still, "all moving", run(0.1), nil, " ms")
report.amount("Shapes rasterised in 50 frames at rest", rasterized, "", 0)
report.amount("Lua's garbage in those", garbage, " bytes", 0)
