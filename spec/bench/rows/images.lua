-- Sprites from one sheet, and a photo that is read again, as the studio does at each seek backwards.
local measure = require "spec.bench.measure"
local report = require "spec.bench.report"

local folder <close> = measure.folder()

local function run(script, ...)
  folder:save("a.lua", script)
  local status, output = folder:lilt(...)
  assert(status == 0, output)
  return output
end

local function paint(name, size)
  run("return { draw = function(_, g) g:gradient(0, 0, g.width, g.height, '#f80', '#08f') end }",
    "render", "a.lua", "-o", name, "--size", size)
end

paint("sheet.png", "128x16")
local calls, sprites, circles, loop = run([[
  local lilt, now = require "lilt", require("lilt.host").now
  local sheet, cells = lilt.image "sheet.png", {}
  for i = 0, 7 do cells[i] = { source = { 16 * i, 0, 16, 16 } } end
  local frames, sprites, circles, loop, idle = 0, math.huge, math.huge, math.huge, rawequal
  return { draw = function(_, g)
    local start = now()
    for i = 1, 10000 do idle(g, sheet, i * 7919 % 960, i * 104729 % 541, 6, 6, cells[i % 8]) end
    loop = math.min(loop, now() - start)
    start = now()
    for i = 1, 10000 do g:circle(i * 7919 % 960, i * 104729 % 541, 3, "#ffb454") end
    circles = math.min(circles, now() - start)
    g:clear "#000"
    start = now()
    for i = 1, 10000 do g:image(sheet, i * 7919 % 960, i * 104729 % 541, 6, 6, cells[i % 8]) end
    frames, sprites = frames + 1, math.min(sprites, now() - start)
    if frames == 60 then print(g:draw_calls(), 1000 * sprites, 1000 * circles, 1000 * loop) end
  end }]], "run", "a.lua", "--headless", "--frames", 60):match "(%d+)\t(%S+)\t(%S+)\t(%S+)"
report.amount("10,000 sprites from one sheet: draw calls", math.tointeger(calls), "", 5)
report.amount("Our time in `draw`, less the script's own loop", sprites - loop, " ms", 2)
report.limit("With the loop", tonumber(sprites), "10,000 `g:circle` calls", tonumber(circles), nil, " ms")

paint("photo.png", "4000x3000")
local first, again = run([[
  local lilt, now = require "lilt", require("lilt.host").now
  local function time(g)
    collectgarbage() collectgarbage()
    local start = now()
    g:image(lilt.image "photo.png", 0, 0, 9, 9)
    return 1000 * (now() - start)
  end
  return { draw = function(_, g) print(time(g), (time(g))) end }]],
  "render", "a.lua", "-o", "a.png"):match "(%S+)\t(%S+)"
report.limit("Reading and drawing a 12-megapixel PNG again", tonumber(again), "the first time", tonumber(first), 0.1,
  " ms")
