-- Text in the program: what a frame costs us, and that it shapes and allocates nothing.
local measure = require "spec.bench.measure"
local report = require "spec.bench.report"

local folder <close> = measure.folder()

-- The world is the script's own, so that its update is timed too.
local SCRIPT = [[
  local lilt, host = require "lilt", require "lilt.host"
  local world, frames, times, layouts, garbage = lilt.world(), 0, {}, 0, 0
  local text = lilt.text(("Sphinx of black quartz, judg "):rep(42):sub(1, -11), { size = 18, width = 900 })
  assert(#text.glyphs == 1000)
  for i = 1, 100 do times[i] = 0.0 end
  %s
  return { draw = function(_, g)
    g:clear "#000"
    local start = host.now()
    world:update(1 / 60)
    %s
    frames = frames + 1
    if frames > 20 then times[frames - 20] = host.now() - start end
    if frames == 1 then collectgarbage "stop" end
    if frames == 20 then layouts, garbage = host.layouts_made(), collectgarbage "count" end
    if frames < 120 then return end
    layouts, garbage = host.layouts_made() - layouts, collectgarbage "count" - garbage
    table.sort(times)
    print(g:draw_calls(), 1000 * times[50], layouts, 1024 * garbage)
  end }]]

local function row(work, prelude, body)
  folder:save("text.lua", SCRIPT:format(prelude, body))
  local _, output = folder:lilt("run", "text.lua", "--headless", "--frames", 120)
  local calls, time, layouts, garbage = output:match "(%d+)\t(%S+)\t(%d+)\t(%S+)"
  assert(calls, output)
  report.amount(work .. ": our time, median", tonumber(time), " ms", 2)
  report.amount("Draw calls", math.tointeger(calls), "", 5)
  report.amount("Texts shaped in 100 frames", math.tointeger(layouts), "", 0)
  report.amount("Lua's garbage in 100 frames", tonumber(garbage), " bytes", 0)
end

row("1,000 glyphs that move, turn, grow and fade", [[
  world:to(lilt.group(text.glyphs), { y = 20, rotation = 1, scale = 2, opacity = 0.5, color = "#ffb454" },
    { duration = 3, stagger = 1e-4 })]], "g:text(text, 20, 20)")
row("500 plain strings", [[
  local labels, style = {}, { size = 12, weight = "medium" }
  for i = 1, 500 do labels[i] = "Label " .. i end]],
  [[for i = 1, 500 do g:text(labels[i], i % 12 * 80, i // 12 * 12, "#fff", style) end]])
