local lilt = require "lilt"
local core = require "lilt.core"
local definitions = require "lilt.definitions"
local check = require "spec.support.check"
local near, raises = check.near, check.raises

local function define_glide(seconds)
  lilt.define.transition("glide", function(scale)
    return { phases = { { duration = seconds * (scale or 1), ease = "shape" } } }
  end)
end

describe("redefinition", function()
  local world, box
  before_each(function()
    check.collect()
    world, box = lilt.world(), { x = 0 }
    lilt.define.ease("shape", "linear")
    define_glide(1)
  end)

  it("reaches a staggered buffer through a transition, without a jump", function()
    local points = lilt.buffer(50)
    world:to(points, check.filled(50, 100), { transition = lilt.transition("glide", 2), stagger = 0.01 })
    check.collect()
    world:update(1)
    lilt.define.ease("shape", "quint_in")
    world:update(0.001)
    near({ 50, 30 }, { points:get(1), (points:get(41)) }, 0.1)
    world:update(0.099)
    near({ 100 * 0.55 ^ 5, 100 * 0.35 ^ 5 }, { points:get(1), (points:get(41)) }, 0.01)
  end)

  it("reaches easings that are built on the name", function()
    local mirrored = lilt.ease "shape":mirror()
    lilt.define.ease("shape", "quad_in")
    near(0.125, mirrored(0.25))
  end)

  it("stays smooth when it comes every frame", function()
    world:to(box, { x = 100 }, { duration = 1, ease = "shape" })
    for frame = 1, 1000 do
      local before = box.x
      if frame % 10 == 0 then lilt.define.ease("shape", frame % 20 == 0 and "quint_in" or "quint_out") end
      world:update(0.001)
      near(before, box.x, 2, "frame " .. frame)
    end
    assert.equal(100, box.x)
  end)

  it("glides to the goal when the new preset would be over already", function()
    local animation = world:to(box, { x = 100 }, { transition = "glide" })
    world:update(0.5)
    define_glide(0.2)
    world:update(0.05)
    near(75, box.x)
    world:update(0.05)
    assert.same({ 100, true }, { box.x, animation:done() })
  end)

  it("gives a delayed animation the new duration, and keeps a step in its place", function()
    local other = { x = 0 }
    world:to(box, { x = 100 }, { transition = "glide", delay = 1 })
    local timeline = world:timeline():to(other, { x = 100 }, { transition = "glide", at = 1 })
    define_glide(4)
    world:update(1.5)
    near({ 12.5, 50, 2 }, { box.x, other.x, timeline:duration() })
  end)

  it("is refused whole if the new preset fails for arguments in use", function()
    local kept = lilt.transition("glide", 3)
    raises("too long", lilt.define.transition, "glide", function(scale)
      return { phases = { { duration = scale == 3 and error "too long" or 9 } } }
    end)
    near({ 3, 1 }, { kept:duration(), lilt.transition "glide":duration() })
  end)

  it("passes over garbage that awaits its finaliser", function()
    local made = 0
    collectgarbage()
    do
      local garbage = lilt.transition("glide", 3)
      -- The later object is finalised first.
      setmetatable({ garbage }, { __gc = function()
        lilt.define.transition("glide", function(scale)
          made = made + (scale == 3 and 1 or 0)
          return { phases = { { duration = 7 } } }
        end)
      end })
    end
    collectgarbage()
    assert.same({ 0, 7 }, { made, lilt.transition "glide":duration() })
  end)

  it("is taken back with its transaction", function()
    local kept = lilt.transition "glide"
    raises("no good", definitions.transaction, function()
      lilt.define.ease("shape", "quad_in")
      lilt.define.ease("novelty", "quad_in")
      define_glide(5)
      error "no good"
    end)
    near({ 0.5, 1 }, { lilt.ease "shape"(0.5), kept:duration() })
    raises("unknown easing", lilt.ease, "novelty")
  end)

  it("may use, in a transaction, an easing that is defined further down", function()
    local kept = lilt.transition "glide"
    definitions.transaction(function()
      lilt.define.transition("glide", function() return { phases = { { duration = 1, ease = "below" } } } end)
      lilt.define.ease("below", "cubic_in")
    end)
    near(0.125, (kept:at(0.5)))
  end)
end)

describe("redefinition at a standstill", function()
  local world, box, points
  before_each(function()
    world, box, points = lilt.world(), { x = 0 }, lilt.buffer(2)
    lilt.define.ease("shape", "linear")
  end)

  local function start()
    local options = { duration = 1, ease = "shape" }
    return world:to(box, { x = 100 }, options), world:to(points, check.filled(2, 100), options)
  end

  it("shows at once in a paused animation, which goes on from there", function()
    local tween, buffered = start()
    world:update(0.5)
    tween:pause()
    buffered:pause()
    lilt.define.ease("shape", "quad_in")
    world:update(0)
    near({ 25, 25 }, { box.x, (points:get(2)) })
    tween:resume()
    buffered:resume()
    world:update(0.01)
    near({ 26.01, 26.01 }, { box.x, (points:get(2)) }, 1e-3)
  end)

  it("shows at once in a paused timeline", function()
    local timeline = world:timeline():to(box, { x = 100 }, { duration = 1, ease = "shape" })
    world:update(0.5)
    timeline:pause()
    lilt.define.ease("shape", "quad_in")
    world:update(0.01)
    near(25, box.x)
  end)

  it("shows at once in every world when the clock is paused", function()
    start()
    world:update(0.5)
    lilt.define.ease("shape", "quad_in")
    core.show_redefinitions()
    near({ 25, 25 }, { box.x, (points:get(2)) })
  end)
end)

describe("a named spring's redefinition", function()
  local SLOW, FAST = lilt.spring { duration = 2 }, lilt.spring { duration = 1, bounce = 0.4 }
  local world, box
  before_each(function()
    world, box = lilt.world(), { x = 0 }
    lilt.define.spring("drawer", SLOW)
  end)

  it("reaches tables and buffers, without a jump", function()
    local points = lilt.buffer(2)
    local tween = world:to(box, { x = 100 }, { spring = "drawer" })
    local buffered = world:to(points, check.filled(2, 100), { spring = "drawer" })
    world:update(0.3)
    lilt.define.spring("drawer", FAST)
    world:update(1e-4)
    near({ SLOW:at(0.3, 0, 100), (SLOW:at(0.3, 0, 100)) }, { box.x, (points:get(2)) }, 0.1)
    world:update(0.2 - 1e-4)
    near({ FAST:at(0.5, 0, 100), (FAST:at(0.5, 0, 100)) }, { box.x, (points:get(2)) }, 1e-3)
    world:update(FAST:duration() - 0.49)
    assert.same({ 100, 100, true, true }, { box.x, points:get(2), tween:done(), buffered:done() })
  end)

  it("shows at once in a paused animation", function()
    local tween = world:to(box, { x = 100 }, { spring = "drawer" })
    world:update(0.3)
    tween:pause()
    lilt.define.spring("drawer", FAST)
    world:update(0)
    near(FAST:at(0.3, 0, 100), box.x, 1e-6)
  end)

  it("is scaled into a timeline's step, which keeps its length", function()
    local timeline = world:timeline():to(box, { x = 100 }, { spring = "drawer" })
    local length = timeline:duration()
    world:update(0.1)
    lilt.define.spring("drawer", FAST)
    world:update(length / 4 - 0.1)
    near({ FAST:at(FAST:duration() / 4, 0, 100), length }, { box.x, timeline:duration() }, 1e-3)
  end)

  it("leaves alone a spring that was made from the name", function()
    world:to(box, { x = 100 }, { spring = lilt.spring "drawer" })
    local easing = lilt.ease.spring "drawer"
    local former = easing(0.3)
    lilt.define.spring("drawer", FAST)
    world:update(0.5)
    near({ SLOW:at(0.5, 0, 100), former }, { box.x, easing(0.3) }, 1e-6)
  end)

  it("may take the damping away, and bring it back", function()
    local points, other, undamped = lilt.buffer(2), { x = 0 }, lilt.spring { stiffness = 100, damping = 0 }
    world:to(box, { x = 100 }, { spring = "drawer" })
    world:to(points, check.filled(2, 100), { spring = "drawer" })
    world:timeline():to(other, { x = 100 }, { spring = "drawer" })
    world:update(0.3)
    lilt.define.spring("drawer", undamped)
    world:update(9.7)
    local expected = undamped:at(10, 0, 100)
    near({ expected, expected, 100 }, { box.x, points:get(2), other.x }, 1e-3)
    lilt.define.spring("drawer", FAST)
    world:update(0.2)
    assert.same({ 100, 100, 0 }, { box.x, points:get(2), world:count() })
  end)

  it("is taken back with its transaction", function()
    world:to(box, { x = 100 }, { spring = "drawer" })
    world:update(0.3)
    raises("no good", definitions.transaction, function()
      lilt.define.spring("drawer", FAST)
      error "no good"
    end)
    world:update(0.2)
    near({ SLOW:at(0.5, 0, 100), SLOW:duration() }, { box.x, lilt.spring "drawer":duration() }, 1e-6)
  end)
end)
