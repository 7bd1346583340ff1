local lilt = require "lilt"
local check = require "spec.support.check"
local curves = require "lilt.curves"
local definitions = require "lilt.definitions"
local near, raises = check.near, check.raises

describe("a named spring", function()
  it("works wherever a spring does", function()
    local spring, world, box = lilt.spring { tension = 40, friction = 7 }, lilt.world(), { x = 0 }
    world:to(box, { x = 1 }, { spring = "rebound" })
    world:update(0.1)
    local value = spring:at(0.1)
    near({ value, value, value },
      { box.x, (lilt.spring "rebound":at(0.1)), lilt.ease.spring "rebound"(0.1 / spring:duration()) })
    raises("did you mean 'rebound'?", lilt.spring, "rebund")
  end)

  it("is redefined for animations that were given its name, and not its value", function()
    local world, early, late = lilt.world(), { x = 0 }, { x = 0 }
    local slow = lilt.define.spring("door", { duration = 2 })
    world:to(early, { x = 1 }, { spring = slow })
    world:to(late, { x = 1 }, { spring = "door" })
    local fast = lilt.define.spring("door", "snappy")
    world:update(0.2)
    near({ slow:at(0.2), (fast:at(0.2)) }, { early.x, late.x })
  end)

  it("is taken back with a load that fails", function()
    local names, stiffness = lilt.names.spring(), lilt.spring "gentle".stiffness
    raises("did you mean 'bounce'?", definitions.transaction, function()
      lilt.define.spring("gentle", { stiffness = 1 })
      lilt.define.spring("fleeting", {})
      lilt.define.spring("broken", { bonce = 1 })
    end)
    assert.same({ names, stiffness }, { lilt.names.spring(), lilt.spring "gentle".stiffness })
  end)
end)

describe("a curve", function()
  it("spreads a spring or a transition over 0..1", function()
    for kind, motion in pairs { spring = lilt.spring "bouncy", transition = lilt.transition("settle", 2) } do
      local curve = curves.of(kind, motion, "mine")
      assert.same({ kind, "mine", motion:duration() }, { curve.kind, curve.name, curve.duration })
      for t = 0, 0.99, 0.03 do near((motion:at(t * curve.duration)), curve.easing(t), 1e-4) end
    end
    assert.equal(1, curves.of("transition", "snap").easing(0))
  end)

  it("does not follow a later definition", function()
    lilt.define.ease("passing", "quad_in")
    local curve = curves.of("ease", "passing")
    lilt.define.ease("passing", "linear")
    assert.equal(0.25, curve.easing(0.5))
  end)

  it("is found by name, as CSS or as a call", function()
    for text, want in pairs {
      smooth = { "ease" }, easeOutQuad = { "ease" }, ["ease-in"] = { "ease" }, ["steps(2, start)"] = { "ease" },
      ["back(3)"] = { "ease" }, ["transition:smooth"] = { "transition", 0.3 },
      ["cascade(0.75, 0.01)"] = { "transition", 0.75 }, ["transition:smooth( 2 )"] = { "transition", 2 },
      ["spring:heavy"] = { "spring", lilt.spring "heavy":duration() },
      ["spring(damping=5, clamp=true)"] = { "spring", lilt.spring { damping = 5, clamp = true }:duration() },
    } do
      local curve = curves.find(text)
      assert.same(want, { curve.kind, curve.duration }, text)
    end
    lilt.define.spring("odd:(name", {})
    assert.equal("spring", curves.find "odd:(name".kind)
  end)

  it("is refused with the cause", function()
    for text, cause in pairs {
      rebund = "did you mean 'rebound'?", quad_ou = "did you mean 'quad_out'?", ["sprng:a"] = "did you mean 'spring'?",
      ["spring:pop"] = "unknown spring 'pop'", ["cascad(1)"] = "did you mean 'cascade'?",
      ["spring(stifness=1)"] = "did you mean 'stiffness'?", ["spring(1, 2)"] = "takes named settings",
      ["spring(mass=1, mass=2)"] = "given twice", ["spring(damping=0)"] = "never rests", ["pop(1"] = "must end in ')'",
      ["pop(seconds=1)"] = "without names", ["pop(1 + 1)"] = "'1 + 1' is not a number", [""] = "unknown curve",
      ["pop(print(1))"] = "'print(1)' is not a number", ["spring:pop(1)"] = "pop() makes no spring",
    } do
      raises(cause, curves.find, text)
    end
    raises("did you mean 'ease'?", curves.of, "eas", "linear")
  end)
end)
