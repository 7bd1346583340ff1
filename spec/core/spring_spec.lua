local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises, even = check.near, check.raises, check.even

local CONFIGS = {
  { stiffness = 170, damping = 8 }, { stiffness = 100, damping = 20 }, { stiffness = 100, damping = 20.00001 },
  { stiffness = 100, damping = 19.99999 }, { stiffness = 30, damping = 90, mass = 2 },
  { stiffness = 9000, damping = 3 },
}

describe("a spring", function()
  it("solves its equation of motion", function()
    for _, config in ipairs(CONFIGS) do
      local spring, x, v, h = lilt.spring(config), 3, -20, 2e-6
      for _ = 1, 100000 do
        x = x + v * h / 2
        local pull, drag = config.stiffness * (7 - x) / (config.mass or 1), config.damping / (config.mass or 1) * h / 2
        v = (v * (1 - drag) + pull * h) / (1 + drag)
        x = x + v * h / 2
      end
      near({ x, v }, { spring:at(0.2, 3, 7, -20) }, 1e-3)
    end
  end)

  it("is at rest from its duration on, and no sooner", function()
    for _, config in ipairs(CONFIGS) do
      local spring = lilt.spring(config)
      local duration = spring:duration()
      near(0.001, math.abs(spring:at(duration) - 1), 1e-6)
      for i = 1, 2000 do assert.is_true(math.abs(spring:at(duration * (1 + i / 2000)) - 1) <= 0.001) end
    end
    assert.equal(math.huge, lilt.spring { damping = 0 }:duration())
  end)

  it("takes its settings in four forms", function()
    local function constants(config) return { lilt.spring(config).stiffness, lilt.spring(config).damping } end
    near({ 50, 5 }, constants { stiffness = 100, damping = 10, mass = 2 })
    near({ 4 * math.pi ^ 2, 2 * math.pi }, constants { duration = 1, bounce = 0.5 })
    near(2, lilt.spring { duration = 1, bounce = -0.5 }.damping_ratio)
    near({ 230.2, 22 }, constants { tension = 40, friction = 7 })
    near({ 342.10, 30.49 }, constants { bounciness = 4, speed = 12 }, 0.01)
    raises("one of these sets", lilt.spring, { stiffness = 1, bounce = 0.2 })
    raises("'stiffness'", lilt.spring, { stifness = 1 })
    raises("bounce", lilt.spring, { bounce = -1 })
  end)

  it("stays on its goal once a clamp has stopped it", function()
    local spring = lilt.spring { stiffness = 300, damping = 1, clamp = true }
    for i = 0, 100 do assert.is_true(spring:at(i / 100) <= 1) end
    assert.same({ 1, 0 }, { spring:at(spring:duration()) })
  end)
end)

describe("a spring animation", function()
  local spring = lilt.spring(CONFIGS[1])

  it("inherits velocity in the direction and at the speed that it finds", function()
    local world, box = lilt.world(), { x = 0 }
    local tween = world:to(box, { x = 10 }, even(1, { loops = 2, yoyo = true })):set_speed(2)
    world:update(0.75)
    world:to(box, { x = 5 }, { spring = spring })
    world:update(0.05)
    near(spring:at(0.05, 5, 5, -20), box.x, 1e-6)
    assert.is_true(tween:cancelled())
  end)

  for _, stagger in ipairs { 0, 0.01 } do
    for _, first in ipairs { { spring = spring }, { duration = 0.5, ease = "cubic_in_out" } } do
      it("does over a buffer what it does to each field, stagger " .. stagger, function()
        local world, points, boxes = lilt.world(), lilt.buffer(21), {}
        world:to(points, check.filled(21, 1), setmetatable({ stagger = stagger }, { __index = first }))
        for i = 1, 21 do
          boxes[i] = { 0 }
          world:to(boxes[i], { 1 }, setmetatable({ delay = (i - 1) * stagger }, { __index = first }))
        end
        world:update(0.155)
        world:to(points, check.filled(21, -1), { spring = spring })
        for i = 1, 21 do world:to(boxes[i], { -1 }, { spring = spring }) end
        world:update(0.04)
        for i = 1, 16 do near(boxes[i][1], points:get(i), 1e-3, "element " .. i) end
        world:update(5)
        assert.equal(-1, points:get(21))
      end)
    end
  end

  it("clamps each element of a buffer at its own goal", function()
    local world, points = lilt.world(), lilt.buffer(30)
    local goals = lilt.buffer(30):fill(function(i) return i - 15 end)
    world:to(points, goals, { spring = { stiffness = 300, damping = 2, clamp = true }, stagger = 0.004 })
    while world:update(0.01) do
      for i = 1, 30 do assert.is_true(math.abs(points:get(i)) <= math.abs(i - 15)) end
    end
    assert.equal(15, points:get(30))
  end)
end)
