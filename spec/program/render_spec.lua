local program = require "spec.support.program"

describe("lilt render", function()
  local folder
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)

  it("steps a fixed clock up to --at", function()
    folder:save("a.lua", "return { update = function(_, dt) io.write(('%.2f '):format(dt)) end }")
    local _, output = folder:lilt("render", "a.lua", "-o", "a.png", "--at", 0.25, "--fps", 10)
    assert.equal("0.00 0.10 0.10 0.05 ", output)
  end)

  it("gives the same random numbers every time", function()
    folder:save("a.lua", "print(math.random()) return { update = function() print(math.random()) end }")
    local _, first = folder:lilt("render", "a.lua", "-o", "a.png", "--at", 0.1)
    local _, second = folder:lilt("render", "a.lua", "-o", "a.png", "--at", 0.1)
    assert.matches("^0%.%d+", first)
    assert.equal(first, second)
  end)

  it("gives pairs an order, and keeps its other rules", function()
    folder:save("a.lua", [[local t = { "x", "y", c = 1, a = false, b = 3, d = 4, [true] = 5 }
      for key in pairs(t) do io.write(tostring(key), " "); t.c = nil end
      for _, value in pairs(setmetatable({ z = 1 }, { __pairs = function() return ipairs { "own" } end })) do
        io.write(value)
      end
      return {}]])
    assert.same({ 0, "1 2 a b d true own" }, { folder:lilt("render", "a.lua", "-o", "a.png") })
  end)

  it("takes the script's size, times --density, and keeps transparency", function()
    folder:save("a.lua", [[return { size = { 7, 3 },
      draw = function(_, g) g:clear "#0000"; g:rect(0, 0, 1, 1, "#ff000080") end }]])
    assert.equal(0, (folder:lilt("render", "a.lua", "-o", "a.PNG", "--density", 2)))
    local picture = folder:picture "a.PNG"
    assert.same({ 14, 6 }, { picture.width, picture.height })
    assert.same({ { 255, 0, 0, 128 }, { 0, 0, 0, 0 } }, { picture:at(1, 1), picture:at(2, 1) })
  end)

  it("clears an opaque frame of a GIF away before a transparent one", function()
    folder:save("a.lua", [[local lilt = require "lilt"
      return { size = { 8, 1 }, draw = function(_, g)
        local frame = math.floor(lilt.clock.time * 10 + 0.5)
        g:clear(frame % 3 == 2 and "#0000" or "#00f") g:rect(frame, 0, 1, 1, "#f00")
      end }]])
    assert.same({ 0, "" }, { folder:lilt("render", "a.lua", "-o", "a.gif", "--duration", 0.7, "--fps", 10) })
    folder:spawn("ffmpeg", "-nostdin", "-v", "error", "-i", "a.gif", "-f", "rawvideo", "-pix_fmt", "rgba", "raw"):wait()
    local names = { ["\255\0\0\255"] = "r", ["\0\0\255\255"] = "b" }
    local shown = folder:read("raw"):gsub("....", function(pixel) return pixel:byte(4) == 0 and "." or names[pixel] end)
    assert.equal("rbbbbbbb" .. "brbbbbbb" .. "..r....." .. "bbbrbbbb" .. "bbbbrbbb" .. ".....r.." .. "bbbbbbrb", shown)
  end)

  describe("with --shutter", function()
    -- At 10 frames a second, a pixel that moves 8 in a frame.
    local function save(background, ink)
      folder:save("a.lua", ([[return { size = { 32, 1 },
        setup = function(s) s.x = 0 end, update = function(s, dt) s.x = s.x + 80 * dt end,
        draw = function(s, g) g:clear "%s" g:rect(s.x, 0, 1, 1, "%s") end }]]):format(background, ink))
    end

    local function render(...) assert.same({ 0, "" }, { folder:lilt("render", "a.lua", "--fps", 10, ...) }) end

    it("averages in linear light, over the share of a frame that the angle gives", function()
      save("#000", "#fff")
      render("-o", "a.png", "--at", 0.1, "--shutter", 180, "--samples", 4)
      local picture = folder:picture "a.png"
      for x = 0, 31 do assert.equal(x >= 8 and x < 12 and 137 or 0, picture:at(x, 0)[1]) end
    end)

    it("keeps the colour of what moves over transparency", function()
      save("#0000", "#ff8000")
      render("-o", "a.png", "--shutter", 360, "--samples", 8)
      assert.same({ 255, 128, 0, 32 }, folder:picture("a.png"):at(7, 0))
    end)

    it("leaves what stands still as it is", function()
      folder:save("a.lua", [[return { size = { 256, 2 }, draw = function(_, g) g:clear "#0000"
        for x = 0, 255 do g:rect(x, 0, 1, 1, { x / 255, 0, 1 }) g:rect(x, 1, 1, 1, { 1, 0.3, 0, x / 255 }) end end }]])
      render("-o", "a.png")
      render("-o", "b.png", "--shutter", 360, "--samples", 255)
      assert.is_true(folder:read "a.png" == folder:read "b.png")
    end)

    it("gives the same frame in a sequence, in a range and alone", function()
      save("#000", "#fff")
      render("-o", "a%d.png", "--duration", 0.3, "--shutter", 360)
      render("-o", "b%d.png", "--range", "2:3", "--shutter", 360)
      render("-o", "c.png", "--at", 0.2, "--shutter", 360)
      assert.is_true(folder:picture("c.png"):at(20, 0)[1] > 0)
      assert.is_true(folder:read "a2.png" == folder:read "b2.png" and folder:read "a2.png" == folder:read "c.png")
    end)

    it("refuses --samples without it", function()
      local status, output = folder:lilt("render", "a.lua", "-o", "a.png", "--samples", 4)
      assert.equal(2, status)
      assert.matches("--samples needs --shutter", output, 1, true)
    end)
  end)

  it("leaves a former file as it was when it fails", function()
    folder:save("a.png", "former")
    folder:save("a.lua", "return { draw = function(_, g)\n g:rect(0, 0, 'wide', 1) end }")
    local status, output = folder:lilt("render", "a.lua", "-o", "a.png")
    assert.equal(1, status)
    assert.matches("a.lua:2: width", output, 1, true)
    assert.equal("former", folder:read "a.png")
  end)

  it("names an output that it cannot write", function()
    folder:save("a.lua", "return {}")
    assert.same({ 1, "lilt: cannot write no/a.png: No such file or directory\n" },
      { folder:lilt("render", "a.lua", "-o", "no/a.png") })
  end)

  for name, loop in pairs {
    ["a plain loop"] = "while true do end",
    ["a loop that swallows errors"] = "while true do pcall(function() while true do end end) end",
    ["a wrapped coroutine"] = "coroutine.wrap(function() while true do end end)()",
    ["a loop of coroutines"] = "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
    ["a spawned coroutine"] = "lilt.spawn(function() lilt.wait(0.1) while true do end end)",
    ["callbacks"] = "for _ = 1, 9 do lilt.to({ x = 0 }, { x = 1 }, { on_complete = function() repeat until false end })"
      .. " end",
    ["a curve"] = "lilt.define.ease('stuck', function() while true do end end)",
  } do
    it("interrupts " .. name, function()
      folder:save("a.lua", "local lilt = require 'lilt'\nreturn { setup = function() " .. loop .. " end }")
      local status, output = folder:lilt("render", "a.lua", "-o", "a.png", "--at", 1, "--timeout", 0.25)
      assert.matches("a.lua:2: .*endless loop", output)
      assert.equal(1, status)
    end)
  end
end)
