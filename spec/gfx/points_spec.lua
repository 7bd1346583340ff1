local Canvas = require "spec.support.canvas"

-- Draws discs of { x, y, radius }, and then others that are out of sight, whose number and size choose the path.
local PRELUDE = [[local lilt = require "lilt" local function discs(g, list, count, radius) ]]
  .. [[local positions, radii = lilt.buffer(count, 2), lilt.buffer(count, 1) ]]
  .. [[for i = 1, count do local disc = list[i] or { -99, -99, radius } ]]
  .. [[positions:set(i, disc[1], disc[2]) radii:set(i, disc[3]) end g:points(positions, radii) end]]

describe("g:points", function()
  local canvas
  before_each(function() canvas = Canvas.new(PRELUDE) end)
  after_each(function() canvas.folder:remove() end)

  for path, others in pairs { sprites = "9, 1", ["a crowd"] = "9000, 1", circles = "9, 20" } do
    local function ink(list) return canvas:draw(("discs(g, %s, %s)"):format(list, others)):ink() end

    it("gives each point its radius, as " .. path, function()
      assert.near(math.pi * (4 + 64), ink "{ { 20, 20, 2 }, { 50, 50, 8 }, { 70, 70, 0 }, { 80, 80, -3 } }", 1)
      assert.near(math.pi * 0.09, ink "{ { 20.2, 20.4, 0.3 } }", 0.05)
    end)

    it("shows a disc whose centre is outside, as " .. path, function()
      local segment = 49 * math.acos(2 / 7) - 2 * math.sqrt(45)
      assert.near(4 * segment, ink "{ { -2, 50, 7 }, { 102, 50, 7 }, { 50, -2, 7 }, { 50, 102, 7 } }", 2)
    end)
  end

  it("refuses radii that do not match", function()
    assert.matches("a.lua:2: a buffer of radii needs 2 elements of width 1, not 3 of width 1",
      canvas:refusal "g:points(lilt.buffer(2, 2), lilt.buffer(3, 1))", 1, true)
  end)
end)
