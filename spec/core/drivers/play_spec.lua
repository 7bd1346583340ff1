local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises = check.near, check.raises

local function line(from, to, seconds)
  return lilt.track { { time = 0, value = from }, { time = seconds or 1, value = to } }
end

describe("world:play", function()
  local world
  before_each(function() world = lilt.world() end)

  it("drives numbers, arrays, named components, colours and nested fields", function()
    local box = { x = 9, list = { 0, 0 }, at = { x = 0, y = 0 }, tint = { r = 0, g = 0, b = 0 },
      fill = "#000", size = { w = 0 } }
    local pair, grey = line({ 0, 0 }, { 2, 4 }), line("#000", "#fff")
    world:play(box, { x = line(0, 4, 2), list = pair, at = pair, tint = grey, fill = grey, size = { w = line(1, 2) } })
    local vector = { 0, 0 }
    world:play(vector, pair)
    world:update(0.5)
    assert.same({ x = 1, list = { 1, 2 }, at = { x = 1, y = 2 }, tint = { r = 0.5, g = 0.5, b = 0.5 },
      fill = { 0.5, 0.5, 0.5 }, size = { w = 1.5 } }, box)
    assert.same({ 1, 2 }, vector)
    assert.is_true(world:update(1))
    assert.is_false(world:update(0.5))
    assert.equal(4, box.x)
  end)

  it("delays, loops, turns back and calls back as any animation does", function()
    local box, events, note = { x = 7 }, check.journal()
    world:play(box, { x = line(0, 1) },
      { delay = 1, loops = 2, yoyo = true, on_loop = note "loop", on_complete = note "end" })
    world:update(0.5)
    assert.equal(7, box.x)
    world:update(1.75)
    near(0.75, box.x)
    world:update(5)
    assert.same({ 0, "loop", "end" }, { box.x, table.unpack(events) })
  end)

  it("hands its velocity to a spring", function()
    local box, points, spring = { x = 0 }, lilt.buffer(2, 1), lilt.spring { stiffness = 100, damping = 8 }
    world:play(box, { x = line(0, 10) })
    world:play(points, line(0, 10))
    world:update(0.5)
    world:to(box, { x = 0 }, { spring = spring })
    world:to(points, lilt.buffer(2, 1), { spring = spring })
    world:update(0.1)
    local want = spring:at(0.1, 5, 0, 10)
    near({ want, want }, { box.x, points:get(2) }, 1e-3)
  end)

  it("is a step of a timeline, which can be sought in any order", function()
    local box, points = { x = 7 }, check.filled(2, 7)
    local timeline = world:timeline():play(box, { x = line(0, 1) }, { at = 1 }):play(points, line(2, 4))
    assert.equal(3, timeline:duration())
    for _, case in ipairs { { 2.5, 1, 3 }, { 0.5, 7, 7 }, { 3, 1, 4 }, { 1.5, 0.5, 7 } } do
      timeline:seek(case[1])
      near({ case[2], case[3] }, { box.x, points:get(1) }, 1e-6)
    end
  end)

  for _, interpolator in ipairs { "step", "linear", "catmull_rom", "spline", "arc", "oklab", "hop", "monotone" } do
    it("leads a buffer along a " .. interpolator .. " track to 1e-4 of its range", function()
      local track = lilt.track { interpolator = interpolator, height = interpolator == "hop" and 0.3 or nil,
        { time = 0.2, value = { 0, 0.5, 1 } }, { time = 1, value = { 1, 0.2, 0 }, ease = "bounce_out" },
        { time = 1.3, value = { 0.3, 1, 0.1 } }, { time = 2, value = { 0.9, 0, 0.7 } } }
      local points, stagger = lilt.buffer(997, 3), 0.00137
      local animation = world:play(points, track, { stagger = stagger })
      for _, time in ipairs { 0.1, 1.7, 0.9, 2.6, 3.3 } do
        animation:seek(time)
        for i = 1, #points do near({ track:at(time - (i - 1) * stagger) }, { points:get(i) }, 1e-4) end
      end
      assert.is_false(world:update(1))
      near({ 0.9, 0, 0.7 }, { points:get(997) }, 1e-7)
    end)
  end

  it("makes no garbage", function()
    world:play({ at = { 0, 0 } }, { at = line({ 0, 0 }, { 1, 1 }):set_interpolator "hop" }, { loops = math.huge })
    assert.equal(0, check.garbage(function() for _ = 1, 100 do world:update(0.03) end end))
  end)

  it("names what is wrong, and starts nothing", function()
    raises("did you mean 'width'", world.play, world, { width = 0 }, { widht = line(0, 1) })
    raises("needs a track", world.play, world, { x = 0 }, { x = 1 })
    raises("one number, but its track has 2", world.play, world, { x = 0 }, { x = line({ 0, 0 }, { 1, 1 }) })
    raises("width 1, but the buffer has width 2", world.play, world, lilt.buffer(1, 2), line(0, 1))
    raises("'duration' does not apply", world.play, world, { x = 0 }, { x = line(0, 1) }, { duration = 1 })
    assert.equal(0, world:count())
  end)
end)
