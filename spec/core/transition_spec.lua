local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises = check.near, check.raises

describe("a transition", function()
  it("runs from 0 to 1 in every preset that ships, with no arguments", function()
    for name in require("lfs").dir "scripts/lilt/presets" do
      local transition = name:find "%.lua$" and name ~= "springs.lua" and lilt.transition(name:sub(1, -5))
      if transition then
        assert.equal(transition.name == "snap" and 1 or 0, (transition:at(0)))
        assert.equal(1, (transition:at(transition:duration())))
      end
    end
  end)

  it("gives each phase's progress and sidechains", function()
    local transition = lilt.transition("collapse_expand", 1, 3)
    assert.same({ 0.0625, "collapse" }, { transition:at(0.5) })
    assert.same({ 0.25, "expand" }, { transition:at(1) })
    assert.same({ 0.75, false }, { lilt.transition("backbone_then_expand", 1, 1):at(0.5) })
  end)

  it("staggers its elements", function()
    local transition = lilt.transition("cascade", 1, 0.25)
    near({ 0.75, 0, 2 }, { transition:at(1, 3), (transition:at(1, 6)), transition:duration(5) })
  end)

  it("gives changed copies, and leaves the original", function()
    local plain = lilt.transition()
    local changed = plain:allowing_size_change():suppressing_initial_sidechains()
    assert.equal("smooth", changed.name)
    assert.same({ true, true }, { changed.allows_size_change, changed.suppress_initial_sidechains })
    assert.same({ false, false }, { plain.allows_size_change, plain.suppress_initial_sidechains })
  end)

  it("may be given as data, where a phase starts at the end of the one before", function()
    local world, box = lilt.world(), { x = 0 }
    world:to(box, { x = 10 }, { transition = { phases = {
      { duration = 1, to = 2 }, { duration = 0, to = 3 }, { duration = 1, ease = "linear" },
    } } })
    world:update(1.5)
    near(20, box.x)
  end)

  it("names what is wrong with it", function()
    raises("'anticipate'", lilt.transition, "antisipate")
    raises("phase 2: duration", lilt.transition, { phases = { { duration = 1 }, { duration = -1 } } })
    raises("'sidechains'", lilt.transition, { phases = { { duration = 1, sidechain = false } } })
    raises("phases", lilt.transition, { phases = {} })
    lilt.define.transition("silent", function() end)
    raises("'silent' must return a table", lilt.transition, "silent")
  end)
end)
