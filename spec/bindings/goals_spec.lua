local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises, even = check.near, check.raises, check.even

describe("a goal", function()
  local world
  before_each(function() world = lilt.world() end)

  it("is refused by name, with nothing changed", function()
    local box, cyclic = { x = 0, width = 1, tint = "#000000", name = "box", inner = {} }, {}
    cyclic.inner, box.inner.inner = cyclic, box.inner
    for cause, arguments in pairs {
      ["did you mean 'width'"] = { { widht = 1 } },
      ["goal's field 'x'"] = { { x = 0 / 0 } },
      ["target's field 'name'"] = { { name = 1 } },
      ["hold itself"] = { cyclic },
      ["did you mean 'on_complete'"] = { { x = 1 }, { onComplete = print } },
      ["on_start must be a function"] = { { x = 1 }, { on_start = 1 } },
      ["'duration' cannot go with 'spring'"] = { { x = 1 }, { duration = 1, spring = {} } },
      ["'stagger' is for buffers"] = { { x = 1 }, { stagger = 1 } },
      ["'at' is for the steps"] = { { x = 1 }, { at = 1 } },
      ["loops must be a whole number"] = { { x = 1 }, { loops = 1.5 } },
      ["delay must be"] = { { tint = "#ffffff" }, { delay = -1 } },
      ["the goal has none"] = { { x = 1 }, { space = "lab" } },
      ["did you mean 'oklab'"] = { { tint = "#ffffff" }, { space = "oklch" } },
    } do
      raises(cause, world.to, world, box, table.unpack(arguments))
    end
    raises("with a colon", world.to, box, { x = 1 })
    assert.same({ 0, "#000000" }, { world:count(), box.tint })
  end)

  it("turns the short way, and ends on the angle that was asked", function()
    local dial, dials = { angle = 0.5 }, check.filled(3, 0.5)
    world:to(dial, { angle = 6 }, even(1, { angle = true }))
    world:to(dials, check.filled(3, 6), even(1, { angle = true }))
    world:update(0.5)
    local want = math.sin((0.5 + 6 - 2 * math.pi) / 2)
    near({ want, want }, { math.sin(dial.angle), math.sin(dials:get(2)) }, 1e-6)
    world:update(0.5)
    assert.same({ 6, 6 }, { dial.angle, dials:get(2) })
  end)

  for space, want in pairs {
    srgb = { 0.5, 0, 0.5 }, hsv = { 1, 0, 1 }, xyz = { 0.7354, 0, 0.7354 },
    oklab = { 0.5504, 0.3256, 0.6365 }, lab = { 0.790, 0, 0.535 },
  } do
    it("blends red to blue in " .. space .. ", however the colour is held", function()
      local box = { text = "#f00", array = { 1, 0, 0, 0.5 }, named = { r = 1, g = 0, b = 0 }, x = 0 }
      local colors, options = check.filled(2, 1, 0, 0, 0.5), even(1, { space = space })
      world:to(box, { text = { 0, 0, 1 }, array = { 0, 0, 1, 0.5 }, named = { r = 0, g = 0, b = 1 }, x = 8 }, options)
      world:to(colors, check.filled(2, 0, 0, 1, 0.5), options)
      world:update(0.5)
      local with_alpha = { want[1], want[2], want[3], 0.5 }
      near(want, box.text, 2e-3)
      near(want, { box.named.r, box.named.g, box.named.b }, 2e-3)
      near(with_alpha, box.array, 2e-3)
      near(with_alpha, { colors:get(2) }, 2e-3)
      near(with_alpha, { lilt.mix({ 1, 0, 0, 0.5 }, { 0, 0, 1, 0.5 }, 0.5, space) }, 2e-3)
      assert.equal(4, box.x)
      world:update(0.5)
      assert.same({ 0, 0, 1 }, box.text)
    end)
  end

  it("keeps its hue on the way to a grey", function()
    near({ 0.375, 0.75, 0.375, 1 }, { lilt.mix({ 0, 1, 0 }, { 0.5, 0.5, 0.5 }, 0.5, "hsv") })
    assert.same({ 1, 0, 0.2, 0.5 }, lilt.color("#F03", 0.5))
    raises("#rrggbb", lilt.color, "reddish")
  end)

  it("may be another node's position, or a rotation in any form", function()
    local node = lilt.node {}
    local goal = { position = lilt.node { position = { 2, 4, 6 } }.position, rotation = { euler = { 0, 0, 5 } } }
    world:to(node, goal, check.even(1))
    world:update(0.5)
    local matrix, half = node:matrix(), (5 - 2 * math.pi) / 2
    check.near({ math.cos(half), math.sin(half), 1, 2, 3 }, { matrix[1], matrix[2], table.unpack(matrix, 13, 15) },
      1e-6)
  end)
end)
