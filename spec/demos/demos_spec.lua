-- Every demo runs with no display, and draws something that moves.
local lfs = require "lfs"
local lilt = require "lilt"
local program = require "spec.support.program"

describe("the demo", function()
  local folder
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)

  for name in lfs.dir "demos" do
    if name:find "%.lua$" then
      it(name .. " runs and moves", function()
        local path = lfs.currentdir() .. "/demos/" .. name
        assert.same({ 0, "" }, { folder:lilt("run", path, "--headless", "--frames", 3, "--size", "320x180") })
        for _, time in ipairs { 1.3, 5.9 } do
          local status, output = folder:lilt("render", path, "-o", time .. ".png", "--at", time, "--size", "320x180")
          assert.same({ 0, "" }, { status, output })
        end
        assert.not_equal(folder:picture "1.3.png".bytes, folder:picture "5.9.png".bytes)
      end)
    end
  end
end)

describe("the spline demo's interpolator", function()
  it("equals the built-in hermite", function()
    local keys = dofile("demos/spline.lua").keys
    local scripted, built_in = lilt.track(keys), lilt.track { interpolator = "hermite", table.unpack(keys) }
    assert.equal("cubic_spline", scripted:interpolator())
    for t = -0.5, 4.5, 1 / 64 do
      local expected, got = { built_in:at(t) }, { scripted:at(t) }
      for i = 1, 3 do assert.near(expected[i], got[i], 1e-9) end
    end
  end)
end)

describe("the carousel demo", function()
  local demo, state
  before_each(function() demo, state = dofile "demos/carousel.lua", { rail = { x = 0 } } end)
  after_each(function() lilt.default_world:clear() end)

  local function drag(distance, velocity)
    demo.pointer(state, { type = "down" })
    for _ = 1, 20 do demo.pointer(state, { type = "move", dx = distance / 20 }) end
    demo.pointer(state, { type = "up", vx = velocity })
  end

  it("coasts to a card", function()
    drag(-100, -1400)
    lilt.default_world:update(10)
    assert.equal(500, state.rail.x)
  end)

  it("resists a drag past its end, and springs back", function()
    drag(400, 0)
    assert.near(-110, state.rail.x, 30)
    lilt.default_world:update(10)
    assert.equal(0, state.rail.x)
  end)
end)
