local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises = check.near, check.raises

local function ramp(interpolator)
  return lilt.track { interpolator = interpolator, { time = 0, value = 0 }, { time = 2, value = 2 } }
end

local function scaled(factor)
  return function() return function(t) return factor * t end end
end

describe("a custom interpolator", function()
  it("gets sorted copies of the keys, with their own fields, and the options", function()
    local given, settings
    local key = { time = 1, value = "#ff0000", note = "kept" }
    local subject = lilt.track { key, { time = 0, value = "#00f" }, dial = 7, interpolator = function(keys, options)
      given, settings = keys, options
      return function(t) return { t, 2 * t } end
    end }
    assert.same({ { time = 0, value = { 0, 0, 1 } }, { time = 1, value = { 1, 0, 0 }, note = "kept" } }, given)
    assert.equal(7, settings.dial)
    assert.equal("#ff0000", key.value)
    near({ 1, 2 }, { subject:at(9) })
  end)

  it("sees time eased by the key's easing", function()
    near(0.5, lilt.track { interpolator = scaled(1), { time = 0, ease = "quad_in" }, { time = 2 } }:at(1))
  end)

  it("is blamed by file and line", function()
    local source = [[return function()
      return function(t)
        if t > 1.5 then error "late" end
        return t > 1 and 0 / 0 or t
      end
    end]]
    local subject = ramp(load(source, "@curves.lua")())
    assert.equal("curves.lua:3: late", raises("late", subject.at, subject, 2))
    raises("curves.lua:2: the interpolator gave NaN at t = 1.25", subject.at, subject, 1.25)
    raises("curves.lua:1: an interpolator must return a function", ramp, load("return function() end", "@curves.lua")())
    local world = lilt.world()
    raises("curves.lua:", world.play, world, lilt.buffer(4, 1), subject)
    local box, other = { x = 0 }, { x = 0 }
    world:play(box, { x = subject })
    world:to(other, { x = 4 }, check.even(4))
    raises("curves.lua:3: late", world.update, world, 1.75)
    near(1.75, other.x)
  end)

  it("cannot change its width, yield or call itself for ever", function()
    local subject = ramp(function() return function(t) return 1, table.unpack { t > 0 and 2 or nil } end end)
    raises("2 numbers at t = 1.0, but 1", subject.at, subject, 1)
    subject = ramp(function() return function(t) return t > 0 and coroutine.yield() or 0 end end)
    raises("yield", coroutine.wrap(subject.at), subject, 1)
    subject = ramp(function() return function(t) return t > 0 and subject:at(t) or 0 end end)
    raises("deep", subject.at, subject, 1)
    subject = ramp(function() return function(t) return t > 0 and subject:set_interpolator "step" or 0 end end)
    raises("its own interpolator", subject.at, subject, 1)
  end)

  it("is followed by running animations when redefined, without a jump", function()
    lilt.define.interpolator("dial", scaled(1))
    local world, box, points = lilt.world(), { x = 0 }, lilt.buffer(3, 1)
    world:play(box, { x = ramp "dial" })
    world:play(points, ramp "dial")
    check.collect()
    world:update(1)
    lilt.define.interpolator("dial", scaled(3))
    world:update(1e-4)
    near({ 1, 1 }, { box.x, points:get(2) }, 0.01)
    world:update(0.1)
    near({ 3.3003, 3.3003 }, { box.x, points:get(2) }, 1e-3)
  end)

  it("stays when its redefinition fails", function()
    lilt.define.interpolator("steady", scaled(1))
    local subject = ramp "steady"
    raises("broken", lilt.define.interpolator, "steady", function() error "broken" end)
    raises("now gives 2 numbers", lilt.define.interpolator, "steady", function() return function() return 1, 2 end end)
    near({ 1, 1 }, { subject:at(1), ramp("steady"):at(1) })
  end)

  it("can be given to a track that exists", function()
    local subject = ramp "linear"
    near(4, subject:set_interpolator("hop", { height = 3 }):at(1))
    assert.equal("hop", subject:interpolator())
    near(0, subject:set_interpolator("step"):at(1))
    assert.same({ { time = 0, value = 0 }, { time = 2, value = 2 } }, subject:keys())
  end)

  it("lets its track be collected, even if it refers to it", function()
    local alive = setmetatable({}, { __mode = "v" })
    do
      local subject
      subject = ramp(function() return function(t) return subject and t or 0 end end)
      alive[1] = subject
    end
    check.collect()
    assert.is_nil(alive[1])
  end)
end)

describe("lilt.segment", function()
  it("gives the span round a time", function()
    local keys = { { time = 0 }, { time = 1 }, { time = 1 }, { time = 3 } }
    assert.same({ keys[1], keys[2], 0, 1 }, { lilt.segment(keys, -1) })
    assert.same({ keys[3], keys[4], 0, 3 }, { lilt.segment(keys, 1) })
    assert.same({ keys[3], keys[4], 0.25, 3 }, { lilt.segment(keys, 1.5) })
    assert.same({ keys[3], keys[4], 1, 3 }, { lilt.segment(keys, 7) })
    assert.same({ keys[1], keys[1], 1, 1 }, { lilt.segment({ keys[1] }, 7) })
  end)
end)

describe("the example interpolators", function()
  local function through(interpolator, options)
    local spec = options or {}
    spec.interpolator = interpolator
    for i, time in ipairs { 0, 1, 1.5, 4, 5 } do spec[i] = { time = time, value = ({ 0, 0.1, 5, 5.2, 5.2 })[i] } end
    return lilt.track(spec)
  end

  it("kochanek_bartels is Catmull-Rom at rest, and stops at each key under full tension", function()
    for t = 0, 5, 0.23 do
      near(through("catmull_rom"):at(t), through("kochanek_bartels"):at(t))
      near(through("hermite"):at(t), through("kochanek_bartels", { tension = 1 }):at(t))
    end
  end)

  it("monotone never turns back", function()
    local subject = through "monotone"
    for t = 0, 5, 0.01 do assert.is_true(subject:at(t + 0.01) >= subject:at(t) - 1e-12) end
  end)

  it("hop falls at the rate of gravity", function()
    local subject = through("hop", { gravity = 4 })
    near(-4, (subject:at(2.1) - 2 * subject:at(2) + subject:at(1.9)) / 0.01, 1e-6)
  end)
end)
