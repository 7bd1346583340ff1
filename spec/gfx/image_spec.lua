local Canvas = require "spec.support.canvas"
local png = require "spec.support.png"

local RED, GREEN, BLUE, WHITE = { 255, 0, 0, 255 }, { 0, 255, 0, 255 }, { 0, 0, 255, 255 }, { 255, 255, 255, 255 }
local QUARTERS = [[g:rect(0, 0, 32, 16, "#f00") g:rect(32, 0, 32, 16, "#0f0")
  g:rect(0, 16, 32, 16, "#00f") g:rect(32, 16, 32, 16, "#fff")]]

describe("an image", function()
  local canvas, folder
  before_each(function()
    canvas = Canvas.new "local lilt = require 'lilt' local image = lilt.image 'in.png'"
    folder = canvas.folder
  end)
  after_each(function() folder:remove() end)

  local function paint(size, body)
    folder:save("in.lua", "return { draw = function(_, g) g:clear '#0000' " .. body .. " end }")
    assert.same({ 0, "" }, { folder:lilt("render", "in.lua", "-o", "in.png", "--size", size) })
  end

  it("is copied exactly at its own size", function()
    paint("100x100", "g:clear '#000' for i = 1, 300 do g:circle(i * 37 % 100, i * 59 % 101, 2, { i / 300, 1, 0 }) end")
    assert.is_true(folder:picture("in.png").bytes == canvas:draw("g:image(image, 0, 0)").bytes)
  end)

  for body, area in pairs {
    ["g:image(image, 3.3, 4.6)"] = 800,
    ["g:image(image, 0, 0, 20)"] = 200,
    ["g:image(image, 0, 0, nil, 40)"] = 3200,
    ["g:image(image, 0, 0, { color = '#ffffff80' })"] = 400,
    ["g:image(image, 0, 0, 40, 40, { radius = 99 })"] = 400 * math.pi,
    ["g:image(image, 0, 0, { source = { 30, -5, 20, 15 } })"] = 100,
    ["g:image(image, 0, 0, setmetatable({}, { __index = { source = { 0.5, 0, 10, 10 } } }))"] = 100,
    ["g:image(image, 0, 10.4, 100, 0.25)"] = 25,
    ["g:translate(50, 50) g:rotate(1) g:scale(2, 0.5) g:image(image, -20, -10)"] = 800,
    ["g:blend 'add' g:opacity(0.4) g:image(image, 0, 0) g:image(image, 0, 0)"] = 640,
    ["g:layer({ opacity = 0.5 }, function() g:image(image, 0, 0) g:image(image, 0, 0) end)"] = 400,
  } do
    it("covers the true area with " .. body, function()
      paint("40x20", "g:clear '#fff'")
      assert.near(area, canvas:draw(body):ink(), area * 0.01)
    end)
  end

  it("is mirrored by a negative side", function()
    paint("64x32", QUARTERS)
    local picture = canvas:draw "g:image(image, 64, 0, -64, 32) g:image(image, 0, 72, 64, -32)"
    assert.same({ GREEN, BLUE }, { picture:at(0, 0), picture:at(0, 40) })
  end)

  it("shows no colour of a transparent pixel", function()
    folder:save("in.png", png.bytes("\255\255\255\0", { color_type = 6 }))
    assert.equal(0, canvas:draw("g:image(image, 0, 0, 50, 50)"):ink())
  end)

  it("averages fine detail when it is small", function()
    paint("601x601", "g:clear '#000' for x = 0, 600, 2 do g:rect(x, 0, 1, 601) end")
    for _, side in ipairs { 13, 47, 100 } do
      local picture = canvas:draw(("g:image(image, 0, 0, %d)"):format(side))
      for x = 0, side - 1 do assert.near(128, picture:at(x, 5)[1], 2) end
    end
  end)

  it("keeps the neighbours out of a cell, at any size and angle", function()
    paint("203x151", "g:clear '#f00' g:rect(37, 21, 91, 77, '#00f') g:rect(171, 120, 32, 31, '#00f')")
    local picture = canvas:draw [[for i = 0, 399 do
      g:push() g:translate(i % 20 * 5.03, i // 20 * 5.07) g:rotate(i % 3 * i)
      local side = 200 * 0.98 ^ i
      g:image(image, 0, 0, side, side, { source = i % 2 == 0 and { 37, 21, 91, 77 } or { 171, 120, 32, 31 } })
      g:pop() end]]
    for i = 1, #picture.bytes, 4 do assert.equal(0, picture.bytes:byte(i)) end
    assert.same(BLUE, picture:at(50, 50))
  end)

  it("takes one draw call for 10,000 sprites", function()
    paint("64x32", QUARTERS)
    local _, output = canvas:draw [[for i = 1, 10000 do
      g:image(image, i % 100, i // 100, 1, 1, { source = { i % 8 * 8, 0, 8, 8 } }) end io.write(g:draw_calls())]]
    assert.equal("1", output)
  end)

  it("may be collected while it is batched", function()
    paint("64x32", QUARTERS)
    folder:save("b.png", png.bytes("\0\0\255", {}))
    local picture = canvas:draw [[g:image(lilt.image "b.png", 0, 50, 9, 9)
      collectgarbage() collectgarbage() g:image(image, 0, 0)]]
    assert.same({ BLUE, RED }, { picture:at(4, 54), picture:at(4, 4) })
  end)

  it("follows its file, and outlasts a damaged save", function()
    paint("64x32", QUARTERS)
    folder:save("a.lua", [[return { setup = function(s) s.image = require("lilt").image "in.png" end,
      draw = function(s, g)
        g:image(s.image, 0, 0)
        if s.width ~= s.image.width then print("width " .. s.image.width) end
        s.width = s.image.width
      end }]])
    local process = folder:start("run", "a.lua", "--headless", "--size", "32x32")
    process:expect "width 64"
    folder:save("in.png", "\x89PNG")
    process:expect "cannot read the image 'in.png'"
    folder:save("in.png", png.bytes("\0\0\255", {}))
    process:expect "width 1"
    process:stop()
  end)

  describe("from a JPEG", function()
    local function save_with(segment)
      local jpeg = folder:read "in.jpg"
      folder:save("in.png", jpeg:sub(1, 2) .. "\xff\xe1" .. string.pack(">I2", #segment + 2) .. segment .. jpeg:sub(3))
    end

    local function exif(order, orientation)
      return "Exif\0\0" .. (order == "<" and "II" or "MM")
        .. string.pack(order .. "I2I4I2 I2I2I4I4 I2I2I4I2xx I4", 42, 8, 2, 0x100, 4, 1, 64, 0x112, 3, 1, orientation, 0)
    end

    local function corners()
      local picture, size = canvas:draw "g:image(image, 0, 0, 100, 100) io.write(image.width, 'x', image.height)"
      local found = { size }
      for _, x in ipairs { 10, 90 } do
        local pixel = picture:at(x, 10)
        for c = 1, 3 do pixel[c] = pixel[c] // 128 * 255 end
        found[#found + 1] = pixel
      end
      return found
    end

    before_each(function()
      paint("64x32", QUARTERS)
      assert.equal(0, (folder:spawn("ffmpeg", "-nostdin", "-v", "error", "-i", "in.png", "in.jpg"):wait()))
    end)

    it("stands upright in each orientation", function()
      for orientation, expected in ipairs {
        { "64x32", RED, GREEN }, { "64x32", GREEN, RED }, { "64x32", WHITE, BLUE }, { "64x32", BLUE, WHITE },
        { "32x64", RED, BLUE }, { "32x64", BLUE, RED }, { "32x64", WHITE, GREEN }, { "32x64", GREEN, WHITE },
      } do
        save_with(exif(orientation % 2 == 0 and "<" or ">", orientation))
        assert.same(expected, corners())
      end
    end)

    it("stays as it is stored if its EXIF is damaged", function()
      for _, segment in ipairs { exif("<", 9), exif(">", 6):sub(1, 37), "Exif\0\0MM\0*\255\255\255\255", "Exif" } do
        save_with(segment)
        assert.same({ "64x32", RED, GREEN }, corners())
      end
    end)
  end)

  it("takes a save of a file whose image has just been collected", function()
    paint("64x32", QUARTERS)
    folder:save("dropped.lua", [[local lilt = require "lilt"
      collectgarbage "stop"
      return { draw = function() end, reload = function() print "lilt: reloaded" end,
        setup = function() lilt.image "in.png" collectgarbage() print "dropped" end }]])
    local process = folder:start("run", "dropped.lua", "--headless")
    process:expect "dropped"
    folder:save("in.png", folder:read "in.png" .. " ", true)
    assert.equal("lilt: reloaded", process:expect "lilt:")
  end)

  it("takes a save of a file that the running script opens first", function()
    paint("8x8", "")
    folder:save("next.png", folder:read "in.png")
    paint("64x32", QUARTERS)
    folder:save("race.lua", [[local lilt = require "lilt"
      return { setup = function(s) s.image = lilt.image "in.png" end,
        update = function(s) if os.rename("next.png", "in.png") then s.other = lilt.image "in.png" end end,
        reload = function(s) print("widths", s.image.width, s.other.width) end }]])
    local _, output = folder:lilt("run", "race.lua", "--headless", "--frames", 60)
    assert.matches("widths\t8\t8", output, 1, true)
  end)

  it("survives extreme numbers", function()
    paint("64x32", QUARTERS)
    local picture = canvas:draw [[local values = { 0, -1, 1e-300, 3, 1e5, 1e300, -1.7e308, 1.7e308 }
      for _, a in ipairs(values) do for _, b in ipairs(values) do
        g:image(image, a, b, b, a, { radius = a }) g:image(image, 0, 0, a, { source = { a, 0, b, b } })
        g:push() g:scale(a, b) g:image(image, 0, 0) g:pop()
      end end
      g:clear "#000" g:image(image, 0, 0, 2, 2, { source = { 32, 16, 32, 16 } })]]
    assert.equal(4, picture:ink())
  end)

  for body, message in pairs {
    ["lilt.image 'none.png'"] = "cannot read the image 'none.png': No such file",
    ["lilt.image 'a.lua'"] = "'a.lua': the image is damaged: it is neither a PNG nor a JPEG",
    ["lilt.image 'huge.png'"] = "'huge.png': the image has 9000x9000 pixels",
    ["g:image('in.png', 0, 0)"] = "image must be a lilt.Image, not string",
    ["g:image(image, 0, 0, { colour = 'red' })"] = "did you mean 'color'",
    ["g:image(image, 0, 0, { source = { 1, 2 } })"] = "source must be an array of 4 numbers",
  } do
    it("refuses " .. body, function()
      folder:save("in.png", png.bytes("\0\0\0", {}))
      folder:save("huge.png", png.bytes("\0\0\0", { side = 9000 }))
      local output = canvas:refusal(body)
      assert.matches("^lilt: a.lua:2: ", output)
      assert.matches(message, output, 1, true)
    end)
  end
end)
