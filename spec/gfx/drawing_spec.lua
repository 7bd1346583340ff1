local Canvas = require "spec.support.canvas"
local check = require "spec.support.check"

local PRELUDE = [[local lilt = require "lilt"; local path = lilt.path; ]]
  .. [[local ring = path "M20 50a30 30 0 1 0 60 0a30 30 0 1 0-60 0z"]]

describe("g", function()
  local canvas
  before_each(function() canvas = Canvas.new(PRELUDE) end)
  after_each(function() canvas.folder:remove() end)

  local function draw(body) return canvas:draw(body) end

  for body, area in pairs {
    ["g:fill(ring)"] = 900 * math.pi,
    ["g:fill(path 'M10 10H90V90H10Z M30 30H70V70H30Z')"] = 6400,
    ["g:fill(path 'M10 10H90V90H10Z M30 30H70V70H30Z', nil, { rule = 'evenodd' })"] = 4800,
    ["g:fill(path 'M10.5 10.5h9v9h-9z M10.5 10.5h9v9h-9z')"] = 81,
    ["g:scale(1e4) g:fill(path 'M0 .005a.005 .005 0 0 0 .01 0z')"] = 1250 * math.pi,
    ["g:fill(path 'M-1e9 -1e9H50V1e9H-1e9Z')"] = 5000,
    ["g:transform(1, 0, 0.25, 0.5, 0, 0) g:fill(ring)"] = 450 * math.pi,
    ["g:stroke(ring, nil, 10)"] = 600 * math.pi,
    ["g:translate(25, 25) g:scale(0.5) g:stroke(ring, nil, 80)"] = 35 ^ 2 * math.pi,
    ["g:stroke(ring, nil, 10, { from = 0.75, to = 0.25, cap = 'butt' })"] = 300 * math.pi,
    ["g:stroke(ring, nil, 10, { to = 0 }) g:rect(0, 0, 1, 1)"] = 1,
    ["g:stroke(path 'M20 20H80', nil, 10)"] = 600 + 25 * math.pi,
    ["g:stroke(path 'M20 20H80', nil, 10, { cap = 'square' })"] = 700,
    ["g:stroke(path 'M20 20H80H20', '#ffffff80', 9, { cap = 'butt', join = 'bevel' })"] = 540 * 128 / 255,
    ["g:stroke(path 'M20 20H80V80H20Z', nil, 20, { join = 'miter' })"] = 4800,
    ["g:stroke(path 'M20 20H80V80H20Z', nil, 20, { join = 'bevel' })"] = 4600,
    ["g:stroke(path 'M20 20H80V80H20Z', nil, 20)"] = 4400 + 100 * math.pi,
    ["g:stroke(path 'M0 20H100', nil, 4, { dash = { 20, 10 }, dash_offset = 5, cap = 'butt' })"] = 280,
    ["g:stroke(path 'M10 20H90', nil, 8, { dash = { 0, 20 } })"] = 80 * math.pi,
    ["g:stroke(path 'M50 50Z', nil, 20)"] = 100 * math.pi,
    ["g:fill(path 'M0 0H100V10H0Z', { from = { 0, 0 }, to = { 50, 0 }, colors = { '#000', '#fff' } })"] = 750,
    ["g:fill(ring, { center = { 50, 50 }, radius = 30, colors = { '#fff', '#fff0' } })"] = 300 * math.pi,
    ["g:layer({ blur = 1.5 }, function() g:rect(40, 40, 20, 20) end)"] = 400,
    ["g:layer({ blur = 9 }, function() g:rect(40, 40, 20, 20) end)"] = 400,
    ["g:layer({ blur = 30 }, function() g:clear '#fff' end)"] = 10000,
    ["g:layer({ mask = ring }, function() g:clear '#fff' end) g:rect(0, 0, 9, 9)"] = 900 * math.pi + 81,
    ["g:layer({ mask = function() g:rect(0, 0, 10, 10, '#666') end, mask_mode = 'luminance' }, function() "
      .. "g:points(lilt.buffer(1, 2), 90) end)"] = 40,
    ["g:opacity(0.5) g:layer({}, function() g:rect(0, 0, 10, 10) g:rect(0, 0, 10, 10) end)"] = 50,
    ["g:translate(50, 50) g:rotate(0.7) g:clip(-20, -10, 40, 20) g:rect(-90, -90, 180, 180)"] = 800,
    ["g:push() g:rotate(0.1) g:clip(9, 9, 0, 0) g:clear '#fff' g:pop() g:rect(0, 0, 9, 9)"] = 81,
  } do
    it("covers the true area with " .. body, function() assert.near(area, draw(body):ink(), area * 0.01) end)
  end

  it("blurs by a Gaussian of that deviation, at any width", function()
    for _, blur in ipairs { 2, 3.1, 7, 12 } do
      local picture = draw(("g:layer({ blur = %g }, function() g:rect(0, 0, 49.5 - %g, 100) end)"):format(blur, blur))
      assert.near(255 * 0.1587, picture:at(49, 50)[1], 4)
    end
  end)

  it("repeats and reflects a gradient, and keeps a hard stop", function()
    local function red_at(fields)
      local paint = "{ from = { 0, 0 }, to = { 40, 0 }, " .. fields .. " }"
      return draw("g:fill(path 'M0 0H100V10H0Z', " .. paint .. ")"):at(49, 5)[1]
    end
    check.near({ 61, 194, 0 }, {
      red_at "colors = { 'black', 'red' }, spread = 'repeat'", red_at "colors = { 'black', 'red' }, spread = 'reflect'",
      red_at "colors = { 'red', 'black' }, stops = { 0.23, 0.23 }, spread = 'repeat'",
    }, 1)
  end)

  it("rasterises an unchanged shape once, and in one draw call with boxes and text", function()
    local _, output = draw [[
      for _ = 1, 50 do g:fill(ring) g:rect(0, 0, 9, 9) g:stroke(ring, "red", 2) g:text("a", 0, 0) end
      print(require("lilt.host").rasterized(g), g:draw_calls())]]
    assert.matches("2\t1", output)
  end)

  it("draws a path alike after the atlas has overflowed", function()
    local flood = "g:stroke(ring, nil, 3) for i = 1, 900 do g:stroke(ring, nil, i / 50) end g:clear '#000' "
    assert.equal(draw("g:stroke(ring, nil, 3)").bytes, draw(flood .. "g:stroke(ring, nil, 3)").bytes)
  end)

  for body, message in pairs {
    ["g:fill('M0 0')"] = "path must be a lilt.Path",
    ["g:fill(ring, { colors = { 'red' }, from = { 0, 0 } })"] = "needs from and to, or center and radius",
    ["g:stroke(ring, nil, 1, { dash = 1e-9 })"] = "at most 262144 dashes",
    ["g:layer({}, function() g:push() end)"] = "must pair up within a layer",
    ["local function f() g:layer({ opacity = 0.5 }, f) end f()"] = "nest at most 16 deep",
    ["g:region(nil, 0, 0, 9, 9)"] = "a region needs an id",
  } do
    it("refuses " .. body, function() assert.matches(message, canvas:refusal(body), 1, true) end)
  end

  it("tells the pointer's regions under transforms and clips, in a take", function()
    canvas.folder:save("a.lua", [[return {
      pointer = function(_, e)
        local x = e.pressed_x or e.region_x
        print(e.type, e.region, e.pressed, x and math.floor(x + 0.5))
      end,
      draw = function(_, g)
        g:region("back", 0, 0, 100, 90)
        g:clip(0, 0, 100, 70) g:translate(50, 50) g:rotate(math.pi / 2) g:scale(2) g:region("card", 0, -2, 20, 4)
      end }]])
    local events = {}
    for i, event in ipairs { { "move", 60, 50 }, { "down", 50, 60 }, { "up", 50, 80 }, { "move", 50, 95 } } do
      events[i] = ('{"time": %d, "handler": "pointer", "type": "%s", "x": %d, "y": %d}'):format(i, table.unpack(event))
    end
    canvas.folder:save("take.json", '{ "version": 1, "events": [' .. table.concat(events, ",") .. "] }")
    local _, output = canvas.folder:lilt("render", "a.lua", "-o", "a.png", "--take", "take.json", "--at", 5)
    assert.equal(table.concat({
      "enter back nil 60", "move back nil 60", "leave back nil nil", "enter card nil 5", "down card card 5",
      "leave card card 15", "enter back card 15", "up back card 15", "leave back nil nil", "move nil nil nil", "",
    }, "\n"), (output:gsub("\t", " ")))
  end)
end)
