local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises, even = check.near, check.raises, check.even

describe("a world", function()
  local world, box, events, note
  before_each(function()
    world, box = lilt.world(), { x = 0, y = 0 }
    events, note = check.journal()
  end)

  describe("makes values a function of time:", function()
    it("a callback's animation starts at the instant of its event", function()
      world:after(0.25, function()
        events[1] = world:time()
        world:to(box, { x = 4 }, even(1))
      end)
      world:update(0.75)
      near({ 0.25, 2 }, { events[1], box.x })
    end)

    it("sixty sixtieths are one second, an hour in too", function()
      for _ = 1, 216000 do world:update(1 / 60) end
      world:to(box, { x = 1 }, even(1))
      for _ = 1, 59 do assert.is_true(world:update(1 / 60)) end
      assert.is_false(world:update(1 / 60))
    end)

    it("an animation that a callback stops is left at that instant", function()
      local first, second = world:to(box, { x = 1 }, even(1)), world:to(box, { y = 1 }, even(1))
      world:after(0.25, function() first:cancel(); second:pause() end)
      world:update(0.9)
      near({ 0.25, 0.25 }, { box.x, box.y })
    end)
  end)

  describe("ends each animation once:", function()
    it("on its goal, whatever the curve does", function()
      world:to(box, { x = 0.1 }, {
        ease = function(t) return t / 2 end, on_start = note "start", on_complete = note "complete",
        on_cancel = note "cancel", on_update = function() events[#events + 1] = box.x end,
      })
      world:update(1)
      world:update(1)
      assert.same({ "start", 0.1, "complete" }, events)
    end)

    it("by completing, if it is displaced at the very instant that it arrives", function()
      world:to(box, { x = 0 }, even(1, { delay = 1 }))
      world:to(box, { x = 8 }, even(1, { on_complete = note "complete", on_cancel = note "cancel" }))
      world:update(1.5)
      assert.same({ { "complete" }, 4 }, { events, box.x })
    end)
  end)

  describe("hands fields over:", function()
    it("one by one, when the delay ends", function()
      local first = world:to(box, { x = 10, y = 10 }, even(1, { on_cancel = note "cancel" }))
      world:to(box, { x = 0 }, even(1, { delay = 0.2 }))
      world:to(box, { y = 0 }, even(1, { delay = 0.4 }))
      world:update(0.3)
      assert.is_false(first:done())
      world:update(0.2)
      near({ 1.4, 3.6 }, { box.x, box.y })
      assert.same({ "cancel" }, events)
    end)

    it("from a value that the user has just set, in a callback too", function()
      world:to(box, { x = 10 }, even(10))
      world:after(1, function()
        box.x = -8
        world:to(box, { x = 0 }, even(1))
      end)
      world:update(1.5)
      near(-4, box.x)
    end)

    it("from an instant animation's goal", function()
      world:to(box, { x = 6 }, { duration = 0 })
      world:to(box, { x = 8 }, even(1))
      world:update(0.5)
      near(7, box.x)
    end)

    it("among thousands of keys of one table", function()
      local heights = {}
      for i = 1, 5000 do heights["bar" .. i], heights[i] = 0, 0 end
      for goal = 1, 2 do
        for key in pairs(heights) do world:to(heights, { [key] = goal }, even(1)) end
        assert.equal(10000, world:count())
        world:update(0.5)
      end
      for _, height in pairs(heights) do near(1.25, height) end
    end)
  end)

  describe("survives callbacks:", function()
    it("that raise, and loses no time", function()
      local problem = {}
      world:after(0.1, function() error(problem) end)
      world:after(0.2, note "later")
      world:to(box, { x = 1 }, even(1))
      assert.same({ false, problem }, { pcall(world.update, world, 0.5) })
      assert.same({ { "later" }, 0.5 }, { events, box.x })
    end)

    it("that update it, or yield", function()
      world:after(0, function() world:update(1) end)
      raises("its own callbacks", world.update, world, 0)
      world:after(0, coroutine.yield)
      raises("yield", coroutine.wrap(world.update), world, 0)
    end)

    it("that chain instant animations for ever", function()
      local function again() world:to(box, { x = 1 }, { duration = 0, on_complete = again }) end
      again()
      raises("endless chain", world.update, world, 0)
      assert.is_false(world:update(0))
    end)

    it("that listen to every loop of an absurd stall", function()
      world:to(box, { x = 1 }, even(1, { loops = math.huge, yoyo = true, on_loop = note "loop" }))
      world:update(1e12 + 1.25)
      near(0.75, box.x)
      assert.is_true(#events < 10)
    end)

    it("and setters that raise or finish other animations", function()
      local other
      local function set() other:finish(); error "setter" end
      local proxy = setmetatable({}, { __index = { x = 0 }, __newindex = set })
      world:to(proxy, { x = 1 }, even(1))
      other = world:to(box, { x = 1 }, even(1))
      world:to(box, { y = 1 }, even(1))
      raises("setter", world.update, world, 0.5)
      assert.same({ x = 1, y = 0.5 }, box)
    end)

    it("and a field that is gone when the delay ends", function()
      world:to(box, { x = 1 }, even(1, { delay = 1, on_cancel = note "cancel" }))
      box.x = nil
      raises("'x'", world.update, world, 2)
      assert.same({ { "cancel" }, 0 }, { events, world:count() })
    end)
  end)

  describe("holds what it animates:", function()
    it("until the end, even if the handle lives on", function()
      local seen = setmetatable({}, { __mode = "v" })
      local function start(options)
        local target = { size = { w = 0 }, x = 0 }
        seen[#seen + 1] = target.size
        return world:to(target, { size = { w = 1 }, x = 1 }, options)
      end
      local handles = { start(even(1)), start(even(9, { on_cancel = note "cancel" })) }
      check.collect()
      assert.is_true(seen[1] ~= nil and seen[2] ~= nil)
      world:update(1)
      handles[2]:cancel()
      check.collect()
      assert.is_nil(next(seen))
    end)

    it("and makes no garbage in a frame", function()
      world:to(box, { x = 1 }, { spring = { damping = 0 }, on_update = function() end })
      world:to({ c = { 0, 0, 0 } }, { c = "#ff8800" }, { space = "oklab", loops = math.huge, on_loop = function() end })
      world:to(lilt.buffer(99, 2), check.filled(99, 1, 2), { transition = "cascade", loops = math.huge })
      world:timeline { loops = math.huge, yoyo = true }:to(box, { y = 1 }):call(function() end)
      assert.equal(0, check.garbage(function() for _ = 1, 300 do world:update(0.01) end end))
    end)

    it("until it is cleared, which runs no callbacks", function()
      world:to(box, { x = 1 }, even(1, { on_cancel = note "cancel" }))
      world:timeline():to(box, { y = 1 })
      world:clear()
      assert.is_false(world:update(1))
      assert.same({ {}, { x = 0, y = 0 } }, { events, box })
    end)
  end)
end)
