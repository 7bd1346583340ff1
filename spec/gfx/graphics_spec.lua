local Canvas = require "spec.support.canvas"

local BLACK, WHITE = { 0, 0, 0, 255 }, { 255, 255, 255, 255 }

describe("g", function()
  local canvas
  before_each(function() canvas = Canvas.new("local lilt = require 'lilt'") end)
  after_each(function() canvas.folder:remove() end)

  local function draw(body) return canvas:draw(body) end

  it("fills whole pixels between whole edges", function()
    local picture = draw "g:rect(10, 20, 30, 5) g:stroke_rect(50, 50, 10, 10)"
    assert.equal(150 + 36, picture:ink())
    assert.same({ WHITE, BLACK, WHITE, BLACK },
      { picture:at(10, 20), picture:at(9, 20), picture:at(39, 24), picture:at(39, 25) })
  end)

  for body, area in pairs {
    ["g:circle(50.3, 50, 20)"] = 400 * math.pi,
    ["g:stroke_circle(50, 50, 20, nil, 4)"] = (400 - 256) * math.pi,
    ["g:translate(50, 50) g:rotate(1) g:scale(4, 0.5) g:circle(0, 0, 10)"] = 200 * math.pi,
    ["g:line(10, 10, 70, 90, nil, 6)"] = 600 + 9 * math.pi,
    ["g:line(10, 10, 70, 90, nil, 0.25)"] = 25,
    ["g:polygon { 10, 10, 90, 90, 90, 10, 10, 90 }"] = 3200,
    ["g:plot('linear', 10, 10, 60, 80)"] = 200 + math.pi,
    ["g:shadow(30, 30, 40, 40, '#fff', 0, 4)"] = 1600,
    ["g:gradient(0, 0, 100, 50, '#000', '#fff')"] = 2500,
    ["g:push() g:clip(0, 0, 10, 10) g:clip(5, 0, 50, 50) g:clear '#fff' g:pop() g:rect(50, 50, 5, 5)"] = 75,
    ["g:opacity(0.5) g:opacity(0.8) g:rect(0, 0, 10, 10)"] = 40,
    ["g:blend 'add' g:rect(0, 0, 10, 10, '#666') g:rect(0, 0, 10, 10, '#666')"] = 80,
  } do
    it("covers the true area with " .. body, function() assert.near(area, draw(body):ink(), area * 0.015) end)
  end

  it("does not darken the joins of a translucent line", function()
    local picture = draw "g:polyline({ 20, 20, 80, 20, 50, 80, 20, 20 }, '#ffffff80', 10)"
    assert.same({ 128, 128, 128 }, { picture:at(20, 20)[1], picture:at(79, 21)[1], picture:at(50, 79)[1] })
  end)

  it("aligns text by its measure", function()
    local picture, output = draw [[g:text("Hé", 100, 0, nil, { size = 30, align = "right" })
      print(g:measure("ab\ncdé", { size = 10, mono = true }))]]
    assert.is_true(picture:ink() > 100)
    assert.is_true(picture.bytes == draw([[g:text("Hé", 100 - g:measure("Hé", 30), 0, nil, 30)]]).bytes)
    local width, height = output:match "(%S+)\t(%S+)"
    assert.near(18, tonumber(width), 0.1)
    assert.near(26, tonumber(height), 1e-9)
  end)

  it("gives tabular digits one width", function()
    local _, output = draw [[local style = { tabular = true }
      print(g:measure("111", style) == g:measure("000", style), g:measure "111" == g:measure "000")]]
    assert.matches("true\tfalse", output)
  end)

  it("draws text alike after the atlas has overflowed", function()
    local text = "g:text('Ag', 5, 5, nil, 40)"
    assert.equal(draw(text).bytes,
      draw(text .. " for size = 80, 192 do for y = 0, 3 do"
        .. " g:text(('WMB@&%QG\\n'):rep(2), y / 4, y / 4, '#f00', { size = size / 4, tracking = -size / 5.3 })"
        .. " g:text('W@', 0, y, '#f00', size * 3) end end g:clear '#000' " .. text).bytes)
  end)

  local SCATTER = [[local function scatter(first, count)
      local points, colors = lilt.buffer(count, 3), lilt.buffer(count, 4)
      points:fill(function(i) return (first + i) * 0.7548776 % 1 * 90 + 5, (first + i) * 0.5698402 % 1 * 90 + 5, 9 end)
      colors:fill(function(i) return 1, (first + i) % 2, 0, 0.5 end)
      return points, colors
    end ]]

  it("fades points smaller than a pixel by their area", function()
    for _, radius in ipairs { 0.3, 0.6, 2 } do
      local area = 200 * math.pi * radius ^ 2
      assert.near(area, draw(SCATTER .. ("g:points(scatter(0, 200), %s)"):format(radius)):ink(), area * 0.05)
    end
  end)

  it("draws a crowd of points as it draws its parts", function()
    local prefix = SCATTER .. "g:clip(20, 0, 70, 80) "
    local whole = draw(prefix .. "local p, c = scatter(0, 10000) g:points(p, 0.6, c)")
    local parts = draw(prefix .. "for i = 0, 9 do local p, c = scatter(i * 1000, 1000) g:points(p, 0.6, c) end")
    local worst = 0
    for i = 1, #whole.bytes do worst = math.max(worst, math.abs(whole.bytes:byte(i) - parts.bytes:byte(i))) end
    assert.is_true(whole:ink() > 1000)
    assert.near(0, worst, 4)
  end)

  it("needs one draw call for 10,000 circles with text, and one for 100,000 points", function()
    local _, output = draw [[for i = 1, 10000 do g:circle(i % 100, i // 100, 1) end g:text("a", 0, 0)
      io.write(g:draw_calls()) g:points(lilt.buffer(100000, 2)) io.write(" ", g:draw_calls())]]
    assert.equal("1 2", output)
  end)

  it("survives extreme numbers and bad UTF-8", function()
    local picture = draw [[local values = { 0, -1, 1e-300, 3, 1e5, 1e300, -1.7e308, 1.7e308 }
      local few, many = lilt.buffer(3, 2), lilt.buffer(9000, 2)
      many:set(1, 3e38, -3e38)
      for _, a in ipairs(values) do for _, b in ipairs(values) do
        for _, scale in ipairs { 1, a } do
          g:push() g:scale(scale) g:scale(scale, 1) g:translate(scale, 0)
          g:rect(a, b, b, a, nil, a) g:shadow(a, a, b, b, "#fff", a, b) g:gradient(a, b, b, a, "#000", "#fff", b, a)
          g:line(a, b, b, a, nil, b) g:polygon { a, b, b, a, 0, 50 } g:plot("elastic_out", 0, 0, a, b)
          g:text("\xff\xc3\0\xf4\x90\x80\x80\xe2\x82", a, 0, nil, b) g:points(few, b) g:points(many, math.min(b, 1))
          g:clip(a, b, b, a) g:glow(a, a, b) g:pop()
        end
      end end
      g:clear "#000" g:rect(0, 0, 2, 2)]]
    assert.equal(4, picture:ink())
  end)

  for body, message in pairs {
    ["g:circle(0 / 0, 0, 1)"] = "x must be",
    ["g:cirle(0, 0, 1)"] = "did you mean 'circle'",
    ["g.rect(0, 0, 1, 1)"] = "with a colon",
    ["g:pop()"] = "no g:push()",
    ["g:push()"] = "no g:pop()",
    ["while true do g:push() end"] = "nested more than",
    ["g:text('a', 0, 0, nil, { wieght = 'bold' })"] = "did you mean 'weight'",
    ["g:polyline { 1, 2, 3 }"] = "points must be",
    ["g:points(lilt.buffer(2, 2), 1, lilt.buffer(1, 3))"] = "needs 2 elements",
  } do
    it("refuses " .. body, function()
      local output = canvas:refusal(body)
      assert.matches("^lilt: a.lua:2: ", output)
      assert.matches(message, output, 1, true)
    end)
  end

  it("refuses to draw outside draw", function()
    canvas.folder:save("a.lua", [[return { draw = function(s, g) s.g = g end,
      update = function(s) if s.g then s.g:circle(0, 0, 1) end end }]])
    local _, output = canvas.folder:lilt("run", "a.lua", "--headless", "--frames", 2)
    assert.matches("a.lua:2: g can draw only while draw", output, 1, true)
  end)

  it("makes no garbage in a steady frame", function()
    canvas.folder:save("a.lua", [[local lilt = require "lilt"
      local points, style, frame, before = lilt.buffer(9, 2), { size = 12 }, 0, nil
      lilt.to({ x = 0 }, { x = 1 }, { loops = math.huge })
      return { draw = function(_, g)
        g:text("steady", 0, 0, "#fff", style) g:plot("back_out", 0, 0, 9, 9) g:points(points) g:polyline(points)
        frame = frame + 1
        if frame == 1 then collectgarbage "stop" elseif frame == 10 then before = collectgarbage "count" end
        if frame == 30 then io.write(collectgarbage "count" - before) end
      end }]])
    local _, output = canvas.folder:lilt("run", "a.lua", "--headless", "--frames", 30, "--size", "32x32")
    assert.equal(0, tonumber(output))
  end)
end)
