local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises, even = check.near, check.raises, check.even

describe("a timeline", function()
  local world, box, events, note
  before_each(function()
    world, box = lilt.world(), { x = 0, y = 0 }
    events, note = check.journal()
  end)

  it("places steps at the end, at a time or at a label", function()
    local timeline = world:timeline():to(box, { x = 10 }, even(1)):label "turn"
    timeline:to(box, { x = 0 }, even(2, { delay = 1 })):to(box, { y = 4 }, even(2, { at = "turn" })):label("early", 0.5)
    assert.same({ 4, { turn = 1, early = 0.5 }, 1 }, { timeline:duration(), timeline:labels(), world:count() })
    world:update(2.5)
    near({ 7.5, 3 }, { box.x, box.y })
    timeline:seek "early"
    near({ 5, 0 }, { box.x, box.y })
    raises("did you mean 'turn'", timeline.call, timeline, print, "trun")
  end)

  it("delivers its steps' events in order, on each pass", function()
    world:timeline { loops = 2, on_loop = note "loop", on_complete = note "end" }
      :call(note "call")
      :to(box, { x = 1 }, even(1, { on_start = note "start", on_complete = note "step" }))
    world:update(5)
    assert.same({ "call", "start", "step", "loop", "call", "start", "step", "end" }, events)
  end)

  it("lends a field to a later step, and takes it back in reverse", function()
    local timeline = world:timeline():to(box, { x = 40 }, even(4)):to(box, { x = 0 }, even(1, { at = 1 }))
    world:update(3)
    assert.equal(0, box.x)
    timeline:reverse()
    world:update(1.5)
    near(5, box.x)
    world:update(1)
    near(5, box.x)
    assert.is_false(world:update(1))
    assert.equal(0, box.x)
  end)

  it("nests another with its loops, yoyo and speed", function()
    local inner = world:timeline { loops = 3, yoyo = true, on_complete = note "inner" }:to(box, { y = 8 }, even(2))
    local outer = world:timeline():to(box, { x = 1 }, even(1)):add(inner:set_speed(2)):call(note "after")
    assert.same({ 4, 1 }, { outer:duration(), world:count() })
    check.collect()
    world:update(2.25)
    near(6, box.y)
    world:update(9)
    assert.same({ 8, { "inner", "after" } }, { box.y, events })
    raises("step of a timeline", inner.pause, inner)
    raises("itself", outer.add, outer, outer)
    raises("endless", outer.add, outer, world:timeline { loops = math.huge }:to(box, { x = 2 }))
    raises("another world", outer.add, outer, lilt.world():timeline())
  end)

  it("can be sought, reversed and added to after it has ended", function()
    local timeline = world:timeline():to(box, { x = 10 }, even(1))
    world:update(5)
    check.collect()
    timeline:seek(0.5)
    assert.same({ 5, true }, { box.x, timeline:done() })
    timeline:resume()
    world:update(5)
    timeline:to(box, { x = 20 }, even(1))
    world:update(0.5)
    near(15, box.x)
    timeline:reverse()
    world:update(5)
    assert.same({ 0, true }, { box.x, timeline:done() })
  end)

  it("takes a step behind its playhead", function()
    local timeline = world:timeline():to(box, { x = 4 }, even(4))
    world:update(2)
    timeline:to(box, { y = 4 }, even(4, { at = 1 }))
    world:update(1)
    near({ 3, 2 }, { box.x, box.y })
  end)

  it("plays out its calls when it is finished, and cancels its running steps with it", function()
    world:timeline():to(box, { x = 1 }):call(note "call"):finish()
    local timeline = world:timeline { on_cancel = note "timeline" }
    timeline:to(box, { y = 1 }, even(1, { on_cancel = note "step" }))
    world:update(0.5)
    timeline:cancel()
    world:update(1)
    assert.same({ { "call", "step", "timeline" }, { x = 1, y = 0.5 } }, { events, box })
  end)

  it("may be paused by its own call, at that instant", function()
    local timeline = world:timeline():to(box, { x = 4 }, even(4))
    timeline:call(function() timeline:pause() end, 1)
    world:update(3)
    near(1, box.x)
  end)

  it("is collected with its target once it has ended, though they hold each other", function()
    local seen = setmetatable({}, { __mode = "v" })
    do
      local target = { x = 0 }
      target.timeline, seen[1] = world:timeline():to(target, { x = 1 }), target
    end
    check.collect()
    assert.is_table(seen[1])
    world:update(1)
    check.collect()
    assert.is_nil(seen[1])
  end)

  it("refuses a place that is given after the options", function()
    local timeline = lilt.world():timeline()
    check.raises("as 'at'", timeline.to, timeline, { x = 0 }, { x = 1 }, {}, 0.5)
  end)
end)
