local check = require "spec.support.check"
local lilt = require "lilt"

local even, near = check.even, check.near

local function shake(t) return math.sin(2 * math.pi * t) end

local function boxes(count)
  local list = {}
  for i = 1, count do list[i] = { x = 0, y = i } end
  return list
end

local function each(list, key)
  local values = {}
  for i, box in ipairs(list) do values[i] = box[key] end
  return values
end

describe("choreography:", function()
  local world, box
  before_each(function() world, box = lilt.world(), { x = 10, y = 0 } end)

  describe("from", function()
    it("shows its start during the delay, and ends where the field was", function()
      world:from(box, { x = 0 }, even(1, { delay = 1 }))
      assert.equal(0, box.x)
      world:update(1.5)
      near(5, box.x)
      world:update(1)
      assert.equal(10, box.x)
    end)

    it("leaves a field to an earlier step until its own time", function()
      local timeline = world:timeline():to(box, { x = 20 }, even(1)):to(box, { x = 0 }, even(1, { from = { x = 50 } }))
      for _, want in ipairs { { 1.5, 25 }, { 0.5, 15 }, { 2, 0 }, { 0, 10 } } do
        timeline:seek(want[1])
        near(want[2], box.x)
      end
    end)
  end)

  it("set takes the field, and leaves no velocity", function()
    local spring = world:to(box, { x = 100 }, { spring = "bouncy" })
    world:update(0.1)
    world:set(box, { x = 3 })
    assert.same({ 3, 0, true }, { box.x, world:velocity(box, "x"), spring:cancelled() })
  end)

  describe("by", function()
    it("adds to a tween, and a curve that ends on 0 leaves nothing", function()
      world:to(box, { x = 20 }, even(2))
      world:by(box, { x = 4 }, { duration = 1, ease = shake })
      world:update(0.25)
      near(11.25 + 4, box.x, 1e-3)
      world:update(2)
      near(20, box.x, 1e-3)
    end)

    it("is undone when its timeline is rewound", function()
      local timeline = world:timeline():by(box, { x = 4 }, even(1)):by(box, { x = 2 }, even(1, { at = 0.5 }))
      for _, want in ipairs { { 1.5, 16 }, { 0.75, 13.5 }, { 0, 10 }, { 1.25, 15.5 } } do
        timeline:seek(want[1])
        near(want[2], box.x)
      end
    end)

    it("adds to a buffer's tween, element by element", function()
      local points = check.filled(3, 1)
      world:to(points, check.filled(3, 5), even(2))
      world:by(points, check.filled(3, 10), even(1, { stagger = 0.5 }))
      world:update(1)
      near({ 13, 8, 3 }, { points:get(1), points:get(2), points:get(3) }, 1e-5)
      world:update(5)
      near(15, points:get(3), 1e-5)
    end)
  end)

  describe("fling", function()
    it("coasts in closed form", function()
      world:fling(box, { x = 400 }, { time_constant = 0.5 })
      world:update(0.3)
      near(10 + 200 * (1 - math.exp(-0.6)), box.x, 1e-6)
      near(400 * math.exp(-0.6), world:velocity(box, "x"), 1e-2)
    end)

    it("leaves at its velocity, and rests on the nearest point or the bound", function()
      for _, case in ipairs {
        { { snap = { x = 100 } }, 100 }, { { snap = { x = { -5, 170, 900 } } }, 170 }, { { max = { x = 50 } }, 50 },
      } do
        box.x = 10
        world:fling(box, { x = 400 }, case[1])
        near(400, world:velocity(box, "x"), 1e-2)
        world:update(20)
        assert.equal(case[2], box.x)
      end
    end)

    it("goes all the way to its stop by a spring that is given", function()
      world:fling(box, { x = 400 }, { snap = { x = 100 }, spring = "bouncy" })
      world:update(0.2)
      near(lilt.spring("bouncy"):at(0.2, 10, 100, 400), box.x, 1e-9)
      check.raises("not a function", world.fling, world, box, { x = 1 }, { snap = { x = math.floor } })
      check.raises("snap names its fields", world.fling, world, box, { x = 1 }, { snap = { 0, 100 } })
    end)

    it("hands its velocity to a spring", function()
      world:fling(box, { x = 400 })
      world:update(0.2)
      local x, velocity = box.x, world:velocity(box, "x")
      world:to(box, { x = 0 }, { spring = "bouncy" })
      world:update(0.1)
      near(lilt.spring("bouncy"):at(0.1, x, 0, velocity), box.x, 1e-6)
    end)
  end)

  it("cancel takes the fields that it names, and what waits for them", function()
    local both, waiting = world:to(box, { x = 20, y = 10 }, even(1)), world:to(box, { x = 0 }, { delay = 0.7 })
    world:update(0.5)
    world:cancel(box, "x")
    world:update(2)
    assert.same({ 15, 10, false, true }, { box.x, box.y, both:cancelled(), waiting:cancelled() })
  end)

  it("a seek with events runs the callbacks that it crosses", function()
    local events, note = check.journal()
    local timeline = world:timeline { paused = true }:call(note "a", 0.2):call(note "b", 0.6):call(note "c", 1)
    timeline:seek(0.3)
    timeline:seek(0.7, { events = true })
    assert.same({ "b" }, events)
  end)

  it("loop_delay rests between passes, and not after the last", function()
    local animation = world:to(box, { x = 20 }, even(1, { loops = 2, loop_delay = 0.5 }))
    world:update(1.25)
    assert.equal(20, box.x)
    world:update(0.5)
    near(12.5, box.x)
    world:update(0.75)
    assert.is_true(animation:done())
  end)

  it("a timeline's defaults give way to a step's own motion", function()
    local timeline = world:timeline { defaults = even(2) }:to(box, { x = 20 }):to(box, { y = 8 }, { duration = 1 })
    timeline:seek(2.25)
    near({ 3, 2 }, { timeline:duration(), box.y })
    near(3 + lilt.spring("bouncy"):duration(20, 0), timeline:to(box, { x = 0 }, { spring = "bouncy" }):duration(), 0.05)
  end)

  it("places are counted from the end, the last step or a label", function()
    for place, want in pairs { ["+=1"] = 4, ["-=1"] = 2, ["<"] = 0.5, [">"] = 1.5, ["<0.25"] = 0.75, ["a+=1"] = 3 } do
      local timeline = world:timeline():to(box, { x = 1 }, even(3)):label("a", 2)
      timeline:to(box, { y = 1 }, even(1, { at = 0.5 })):label("here", place)
      near(want, timeline:labels().here, 1e-9, place)
    end
  end)

  describe("a group", function()
    it("gives each member its goal and its delay", function()
      local list = boxes(5)
      local goal = { x = function(index, member) return index + member.y end }
      world:to(lilt.group(list), goal, even(1, { stagger = { each = 0.25, from = "center" } }))
      world:update(0.75)
      near({ 0.5, 2, 4.5, 4, 2.5 }, each(list, "x"))
    end)

    it("staggers from a point by where its members are", function()
      local list = boxes(3)
      world:to(lilt.group(list), { x = 1 }, even(1, { stagger = { from = { 0, 3 }, speed = 4 } }))
      world:update(0.75)
      near({ 0.25, 0.5, 0.75 }, each(list, "x"), 1e-6)
    end)

    it("gives up only the member that is taken over", function()
      local list = boxes(2)
      local all = world:to(lilt.group(list), { x = 8 }, even(1))
      world:set(list[1], { x = -1 })
      world:update(1)
      assert.same({ { -1, 8 }, false }, { each(list, "x"), all:cancelled() })
    end)

    it("follows a preset whose stagger is redefined", function()
      local function define(from)
        lilt.define.transition("choreography_wave", function()
          return { phases = { even(1) }, stagger = { each = 0.25, from = from } }
        end)
      end
      define "start"
      for _, want in ipairs { { 0.5, 0.25, 0 }, { 0, 0.25, 0.5 } } do
        local list = boxes(3)
        world:to(lilt.group(list), { x = 1 }, { transition = "choreography_wave" })
        world:update(0.5)
        near(want, each(list, "x"))
        define "end"
      end
    end)
  end)

  describe("a ripple through a buffer", function()
    local COUNT, PROBES = 3000, { 1, 17, 1024, 1025, 2222, 3000 }
    local MOTIONS = {
      ["a Lua curve"] = { duration = 0.6, ease = function(t) return 1 - (1 - t) ^ 3 * math.cos(9 * t) end },
      ["steps"] = { duration = 0.6, ease = "steps(5)" },
      ["a spring"] = { spring = { duration = 0.5, bounce = 0.3 } },
      ["a preset"] = { transition = "pop" },
      ["oklab"] = { duration = 0.6, space = "oklab" },
      ["hsv"] = { duration = 0.6, space = "hsv" },
    }

    local function with(options, key, value)
      local copy = { [key] = value }
      for name, option in pairs(options) do copy[name] = option end
      return copy
    end

    -- Three goals overlap, and each element is held against a table that is given them with its own delays.
    local function compare(motion)
      local points, tables = check.filled(COUNT, 0.2, 0.4, 0.6), {}
      for _, index in ipairs(PROBES) do tables[index] = { at = { 0.2, 0.4, 0.6 } } end
      for wave, goal in ipairs { { 0.9, 0.1, 0.3 }, { 0.1, 0.8, 0.2 }, { 0.3, 0.3, 0.9 } } do
        local delays = lilt.buffer(COUNT):fill(function(i) return i * 7919 % 97 / 331 + wave / 100 end)
        world:to(points, check.filled(COUNT, table.unpack(goal)), with(motion, "stagger", delays))
        for index, target in pairs(tables) do
          world:to(target, { at = goal }, with(motion, "delay", delays:get(index)))
        end
        for _ = 1, wave == 3 and 30 or 3 do
          world:update(0.0473)
          for index, target in pairs(tables) do near(target.at, { points:get(index) }, 3e-3, "element " .. index) end
        end
      end
    end

    for name, motion in pairs(MOTIONS) do
      it("moves each element as a table would, on " .. name, function()
        local best = lilt.simd()
        finally(function() lilt.simd(best) end)
        for _, kernels in ipairs { "scalar", "baseline", best } do
          lilt.simd(kernels)
          compare(motion)
        end
      end)
    end

    it("moves its last element too, when it gets a goal each frame", function()
      local points = check.filled(100, 0)
      for _ = 1, 120 do
        world:to(points, check.filled(100, 1), { spring = { duration = 0.3 }, stagger = 0.005 })
        world:update(1 / 60)
      end
      near(1, points:get(100), 1e-3)
    end)
  end)

  it("a buffer takes one value for all its elements", function()
    local radii, colors = lilt.buffer(3):fill(2), lilt.buffer(3, 4):fill "red"
    world:by(radii, 4, even(1))
    world:to(colors, lilt.color "blue", even(1))
    world:update(0.5)
    near({ 4, 0.5, 0, 0.5, 1 }, { radii:get(3), colors:get(3) }, 1e-6)
    check.raises("one value of width 4", world.to, world, colors, { 1, 2 })
  end)

  it("set leaves an integer an integer", function()
    world:set(box, { x = 7, y = 0.5 })
    assert.equal("7 0.5", box.x .. " " .. box.y)
  end)

  it("slips are answered", function()
    check.raises("pass lilt.group(list)", world.to, world, boxes(2), { x = 1 })
    check.raises("did you mean 'loops'", world.to, world, box, { x = 1 }, { ["repeat"] = -1 })
    check.raises("as 'at'", function() lilt.world():timeline():to(box, { x = 1 }, "<") end)
    check.raises("options", world.to, world, box, { x = 1, duration = 2 })
    check.raises("`by` moves", world.to, world, box, { x = "+=10" })
    check.raises("lilt.group(list)", world.to, world, box, { x = 1 }, { stagger = 0.1 })
    check.raises("is for fling", world.to, world, box, { x = 1 }, { snap = { x = 1 } })
    check.raises("one of each, amount and speed", world.to, world, lilt.group { box }, { x = 1 }, { stagger = {} })
    assert.equal(0, world:count())
  end)
end)
