local check = require "spec.support.check"
local lilt = require "lilt"

describe("a spring interpolator", function()
  local world
  before_each(function() world = lilt.world() end)

  local function rising(options) return world:spring_interpolator(options):set_final_position(true) end

  -- The same motion in closed form, over model seconds.
  local function exact(stiffness, dampening)
    return lilt.spring { stiffness = stiffness + 2, damping = dampening + 0.2 }
  end

  -- The largest error of a rise, over some model seconds.
  local function worst_error(stiffness, dampening, seconds)
    local spring = rising { stiffness = stiffness, dampening = dampening, duration = 5 }
    local closed, worst = exact(stiffness, dampening), 0
    for i = 1, 500 do
      world:update(seconds / 500)
      if spring:settled() then break end
      worst = math.max(worst, math.abs(spring:value() - closed:at(i * seconds / 500)))
    end
    return worst
  end

  it("rests at the bottom until it is sent to the top", function()
    local spring = world:spring_interpolator():set_final_position(false)
    assert.same({ 4.25, 1, 1 }, { spring:stiffness(), spring:dampening(), spring:duration() })
    assert.same({ 0, true, false, 0 }, { spring:value(), spring:settled(), spring:final_position(), world:count() })
    spring:set_final_position(true):set_final_position(true)
    assert.same({ 0, false, true, 1 }, { spring:value(), spring:settled(), spring:final_position(), world:count() })
  end)

  it("plays five model seconds in its duration", function()
    local spring = rising { duration = 2 }
    world:update(0.333)
    local value, velocity = exact(4.25, 1):at(0.333 * 2.5)
    check.near({ value, velocity * 2.5 }, { spring:value(), spring:velocity() }, 1e-6)
  end)

  it("converges to the closed form at fourth order", function()
    -- Slowing the model down at one damping ratio is the same as shortening its step.
    local function error_at(frequency) return worst_error(frequency ^ 2 - 2, 0.4 * frequency - 0.2, 8 / frequency) end
    for _, slower in ipairs { 3.2, 2.4, 1.6 } do
      check.near(4, math.log(error_at(4.8) / error_at(slower), 4.8 / slower), 0.05, "order")
    end
  end)

  it("stays accurate and settles at the limits of its settings", function()
    for _, case in ipairs { { 0, 0, 1e-6 }, { 20, 0, 2e-5 }, { 1e4, 0, 4e-4 }, { 0, 1e3, 1e-6 }, { 1e4, 1e3, 1e-5 } } do
      check.near(0, worst_error(case[1], case[2], 20), case[3])
      assert.is_false(world:update(3600))
    end
  end)

  it("keeps its velocity when it is reversed", function()
    local spring, closed = rising(), exact(4.25, 1)
    world:update(0.15)
    spring:set_final_position(false)
    world:update(0.2)
    local value, velocity = closed:at(0.75)
    check.near(closed:at(1, value, 0, velocity), spring:value(), 1e-6)
  end)

  it("takes new settings in mid-flight with no jump", function()
    local spring = rising()
    world:update(0.123)
    local value, velocity = spring:value(), spring:velocity() / 5
    spring:set_stiffness(15):set_dampening(3):set_duration(2.5)
    assert.same({ value, 15, 3, 2.5 }, { spring:value(), spring:stiffness(), spring:dampening(), spring:duration() })
    world:update(0.25)
    check.near(exact(15, 3):at(0.5, value, 1, velocity), spring:value(), 1e-5)
  end)

  it("settles two model seconds after it last strays, though it is tuned all along", function()
    local closed, strayed, settled = exact(4.25, 1), 0, nil
    for i = 1, 20000 do strayed = math.abs(closed:at(i / 1000) - 1) > 0.01 and i / 1000 or strayed end
    local spring = rising { duration = 5, on_final = function() settled = world:time() end }
    while world:update(0.013) do spring:set_stiffness(4.25) end
    check.near(strayed + 2, settled, 0.02)
    assert.same({ 1, 0, true }, { spring:value(), spring:velocity(), spring:settled() })
  end)

  it("is the same however time is cut", function()
    local function run(updates)
      world = lilt.world()
      local log, spring = {}, nil
      spring = rising { on_final = function(_, top)
        log[#log + 1] = world:time()
        spring:set_final_position(not top)
      end }
      world:after(0.217, function() spring:set_final_position(false) end)
      world:after(2.5, function() spring:set_stiffness(9) end)
      for _ = 1, updates do
        world:update(8 / updates)
        assert.is_false(spring:settled())
      end
      return { spring:value(), table.unpack(log) }
    end
    assert.is_true(#run(1) > 3)
    for _, updates in ipairs { 7, 480, 9973 } do check.near(run(1), run(updates), 1e-12) end
  end)

  it("reports each update, its exact goal and then its end, in time order with other events", function()
    local events, note = check.journal()
    local function record(...) events[#events + 1] = { ... } end
    world:after(3, note "late")
    local spring = rising { on_update = record, on_final = record }
    world:after(1, note "early")
    world:update(0.1)
    local first = spring:value()
    world:update(3600)
    world:update(1)
    assert.same({ { first }, "early", { 1 }, { 1, true }, "late" }, events)
  end)

  it("tells where it arrived, though the last on_update sends it off again", function()
    local spring, final
    spring = rising {
      on_update = function() if spring:settled() then spring:set_final_position(false) end end,
      on_final = function(...) final = { ... } end,
    }
    world:update(2.5)
    assert.same({ { 1, true }, false, 1 }, { final, spring:settled(), world:count() })
  end)

  it("goes instantly, with no callbacks", function()
    local spring = rising { on_update = error, on_final = error }
    spring:set_final_position(true, true)
    assert.is_false(world:update(5))
    assert.same({ 1, true }, { spring:value(), spring:settled() })
    assert.equal(0, spring:set_final_position(false, true):value())
  end)

  it("stops where it is when the world is cleared, and can go on", function()
    local spring = rising { on_final = error }
    world:after(0.1, function() world:clear() end)
    assert.is_false(world:update(5))
    local value = spring:set_dampening(2):value()
    check.near(exact(4.25, 1):at(0.5), value, 1e-6)
    assert.same({ 0, false, 0 }, { spring:velocity(), spring:settled(), world:count() })
    spring:set_final_position(true)
    world:update(0.1)
    check.near(exact(4.25, 2):at(0.5, value, 1), spring:value(), 1e-6)
  end)

  it("survives callbacks that raise or re-enter", function()
    local spring
    spring = rising { on_update = function() error "in update" end, on_final = function() world:update(1) end }
    check.raises("in update", world.update, world, 0.1)
    check.raises("in update", world.update, world, 5)
    assert.is_true(spring:settled())
    spring = rising { on_update = function()
      spring:set_final_position(false, true):set_final_position(true)
      world:clear()
      spring:set_duration(2):set_final_position(true)
      collectgarbage()
    end }
    for _ = 1, 5 do world:update(0.1) end
    assert.same({ 0, 1 }, { spring:value(), world:count() })
  end)

  it("stays finite when it is pumped, and settles on a very late clock", function()
    local spring = rising { dampening = 0, duration = 5 }
    for _ = 1, 200000 do
      spring:set_stiffness((spring:value() - 1) * spring:velocity() < 0 and 1e4 or 0)
      world:update(0.004)
    end
    assert.is_true(math.abs(spring:value()) < 1e10)
    assert.is_false(world:update(1e14))
    spring:set_duration(0.01):set_final_position(false)
    assert.is_false(world:update(1))
  end)

  it("is kept alive while it moves, and no longer", function()
    local weak = setmetatable({}, { __mode = "v" })
    weak[1] = rising { on_final = function() end }
    check.collect()
    assert.is_not_nil(weak[1])
    world:update(5)
    check.collect()
    assert.is_nil(weak[1])
  end)

  it("makes no garbage", function()
    local spring = rising { on_update = function() end }
    assert.equal(0, check.garbage(function()
      for frame = 1, 100 do
        world:update(0.01)
        spring:set_stiffness(frame):set_final_position(spring:value() < 0.5)
      end
    end))
  end)

  it("is also made on the default world", function()
    local spring = lilt.spring_interpolator():set_final_position(true)
    lilt.default_world:update(5)
    assert.equal(1, spring:value())
  end)

  it("refuses bad input, and changes nothing", function()
    check.raises("dampening", rising, { damping = 1 })
    check.raises("stiffness must be from 0 to 10000, not -1", rising, { stiffness = -1 })
    check.raises("on_final must be a function", rising, { on_final = 1 })
    check.raises("table", rising, 5)
    local spring = world:spring_interpolator()
    check.raises("top must be a boolean", spring.set_final_position, spring, 1)
    check.raises("instantly must be a boolean", spring.set_final_position, spring, true, "yes")
    check.raises("duration must be from 0.01", spring.set_duration, spring, 0)
    check.raises("dampening must be from 0 to 1000", spring.set_dampening, spring, 1e9)
    check.raises("stiffness", spring.set_stiffness, spring, 0 / 0)
    assert.same({ 4.25, 1, 1, 0 }, { spring:stiffness(), spring:dampening(), spring:duration(), world:count() })
  end)
end)
