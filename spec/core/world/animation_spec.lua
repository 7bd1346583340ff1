local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises, even = check.near, check.raises, check.even

describe("an animation", function()
  local world, box, events, note
  before_each(function()
    world, box = lilt.world(), { x = 0 }
    events, note = check.journal()
  end)

  it("pauses, in its delay too, and says how it stands", function()
    local animation = world:to(box, { x = 8 }, even(2, { delay = 1, paused = true, loops = 3 }))
    world:update(9)
    assert.is_true(animation:paused())
    animation:resume():set_speed(2)
    world:update(1)
    near({ 4, 1, 2, 3, 2 }, { box.x, animation:time(), animation:duration(), animation:loops(), animation:speed() })
    raises("speed", animation.set_speed, animation, -1)
  end)

  it("reverses through its loops, and completes on its start", function()
    local animation = world:to(box, { x = 8 }, even(1, { loops = 3, on_loop = note "loop", on_complete = note "end" }))
    world:update(1.25)
    assert.is_true(animation:reverse():reversed())
    world:update(0.5)
    near(6, box.x)
    world:update(1)
    assert.same({ 0, { "loop", "loop", "end" } }, { box.x, events })
  end)

  it("finishes and cancels at once, and only once", function()
    local callbacks = { delay = 1, on_start = note "start", on_complete = note "end", on_cancel = note "cancel" }
    world:to(box, { x = 3 }, callbacks):finish():cancel():finish():seek(0)
    world:to(box, { x = 9 }, callbacks):cancel():finish()
    assert.same({ 3, { "start", "end", "cancel" }, 0 }, { box.x, events, world:count() })
  end)

  it("seeks silently, and restarts", function()
    local animation = world:to(box, { x = 8 }, even(1, { loops = 4, on_loop = note "loop" }))
    animation:seek(2.5)
    assert.same({ 4, {} }, { box.x, events })
    animation:restart()
    world:update(0.25)
    near(2, box.x)
  end)

  it("keeps its outcome while its record is wanted by others", function()
    local cancelled, completed = world:to(box, { x = 1 }):cancel(), world:to(box, { x = 1 }):finish()
    for _ = 1, 1000 do world:to(box, { x = 2 }) end
    check.collect()
    assert.same({ false, true, 1 }, { cancelled:wait(), completed:wait(), world:count() })
  end)
end)

describe("a coroutine", function()
  it("runs at once, and carries the remainder through its waits", function()
    local world, box, times = lilt.world(), { x = 0 }, {}
    world:spawn(function(pause)
      for _ = 1, 2 do
        times[#times + 1] = world:time()
        lilt.wait(pause)
        world:timeline():to(box, { x = box.x + 1 }, even(1)):wait()
      end
    end, 0.5)
    assert.same({ 0 }, times)
    world:update(2.25)
    near({ 0, 1.5 }, times)
    near(1.25, box.x)
  end)

  it("raises from the update that resumed it, and others still wake", function()
    local world, woke = lilt.world(), false
    local timer = world:after(1, function() end)
    world:spawn(function() timer:wait(); error "in the coroutine" end)
    world:spawn(function() woke = timer:wait() end)
    raises("in the coroutine", world.update, world, 1)
    assert.is_true(woke)
  end)

  it("is the only place to wait in", function()
    raises("lilt.spawn", lilt.wait, 1)
    local timer = lilt.world():after(1, print)
    raises("coroutine", table.sort, { 1, 2 }, function() return timer:wait() end)
  end)
end)
