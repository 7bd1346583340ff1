local lilt = require "lilt"
local check = require "spec.support.check"
local peptide = require "spec.support.peptide"
local near, raises = check.near, check.raises

local EVEN = lilt.transition { phases = { { duration = 1, ease = "linear" } } }

describe("an animator", function()
  local world, animator
  before_each(function()
    world = lilt.world()
    animator = world:animator()
    animator:animate(1, peptide(0, 1))
  end)

  local function sidechain(i) return animator:residue(1, i).sidechain end

  --- How far each atom is from its CA, which is nothing for one that is not shown.
  local function snapshot()
    local numbers = {}
    for i = 1, animator:count(1) do
      local residue = animator:residue(1, i)
      table.move(residue.ca, 1, 3, #numbers + 1, numbers)
      for k = 1, 4 do table.move(residue.sidechain[k] or residue.ca, 1, 3, #numbers + 1, numbers) end
    end
    return numbers
  end

  it("runs each entity on its own clock, into buffers that stay the same", function()
    local backbone, sidechains = animator:backbone(1), animator:sidechains(1)
    animator:animate("other", peptide(0, 0))
    animator:animate(1, peptide(8, 1), EVEN)
    world:update(0.25)
    animator:animate("other", peptide(8, 0), EVEN)
    world:update(0.25)
    assert.same({ { 2, 4, 0 }, { 3, 4, 4 } }, { { backbone:get(5) }, { sidechains:get(3) } })
    assert.same({ 2, 2, 0 }, animator:residue("other", 2).ca)
    assert.equal(backbone, animator:backbone(1))
    assert.equal(0, check.garbage(function() world:update(0.1); animator:backbone(1) end))
    assert.is_false(world:update(1))
    assert.same({ 1, "other" }, animator:ids())
  end)

  it("grows new atoms from the CA and sinks spare ones into it, if sizes may change", function()
    animator:animate(1, peptide(8, function(i) return i - 1 end), EVEN:allowing_size_change())
    world:update(0.25)
    assert.same({ { { 1, 2, 3 } }, { { 3, 2, 4 }, { 3, 2, 2 } } }, { sidechain(1), sidechain(3) })
    world:update(1)
    assert.same({ {}, { { 3, 8, 4 }, { 3, 8, 8 } } }, { sidechain(1), sidechain(3) })
  end)

  it("else shows a sidechain of another size whole, on its moving CA", function()
    animator:animate(1, peptide(8, 2), EVEN)
    world:update(0.25)
    assert.same({ { 1, 2, 4 }, { 1, 2, 8 } }, sidechain(1))
  end)

  it("suppresses the goal's sidechains until the first update", function()
    animator:animate(1, peptide(8, 2), EVEN:suppressing_initial_sidechains())
    assert.same({}, sidechain(1))
    world:update(0)
    assert.equal(2, #sidechain(1))
    animator:animate(1, peptide(8, 3), lilt.transition "collapse_expand")
    assert.equal(2, #sidechain(1))
  end)

  it("grows new residues from the nearest kept one of their chain", function()
    animator:animate(1, peptide(0, 1, "AABB"))
    animator:animate(1, peptide(0, 1, "AAAABBC"), EVEN:allowing_size_change())
    local starts = {}
    for i = 1, 7 do starts[i] = animator:residue(1, i).ca[1] end
    assert.same({ 1, 2, 2, 2, 3, 4, 4 }, starts)
    assert.same({ { 2, 0, 0 }, { 2, 0, 0 } }, { animator:residue(1, 4).n, sidechain(4)[1] })
    world:update(0.5)
    assert.same({ 3, 0, 2 }, sidechain(4)[1])
    animator:animate(1, peptide(0, 1, "BB"), EVEN:allowing_size_change())
    assert.same({ 2, 4 }, { animator:count(1), animator:residue(1, 1).ca[1] })
  end)

  for _, simd in ipairs { "scalar", lilt.simd() } do
    it("gives each residue its own phase of a staggered Lua preset, with " .. simd, function()
      local former = lilt.simd()
      finally(function() lilt.simd(former) end)
      lilt.simd(simd)
      local phases = {
        { duration = 0.3, ease = "quad_in", to = 0.2, sidechains = "collapse" },
        { duration = 0.2, ease = "back_out", to = 0.6, sidechains = false },
        { duration = 0.4, ease = function(t) return t ^ 3 end, to = 0.9, sidechains = "expand" },
        { duration = 0.1 },
      }
      local wave, chain = lilt.transition { phases = phases, stagger = 0.0173 }, ("A"):rep(100)
      local function size(i) return i % 4 end
      animator:animate(1, peptide(0, size, chain))
      local animation = animator:animate(1, peptide(10, size, chain), wave)
      for _, time in ipairs { 1.31, 0.41, 2.5, 1.02 } do
        animation:seek(time)
        for i = 1, 100 do
          local own = time - (i - 1) * 0.0173
          local progress, mode = wave:at(time, i)
          local reach = mode == "collapse" and 1 - math.max(own / 0.3, 0) ^ 2
            or mode == "expand" and ((own - 0.5) / 0.4) ^ 3 or 1
          near(10 * progress, animator:residue(1, i).ca[2], 1e-3)
          assert.equal(mode and size(i) or 0, #sidechain(i))
          for k, atom in ipairs(sidechain(i)) do near({ i, 10 * progress, 4 * k * reach }, atom, 2e-3) end
        end
      end
    end)
  end

  it("starts each new goal from what is shown, whatever was under way", function()
    math.randomseed(4)
    local presets = { EVEN:allowing_size_change(), lilt.transition "collapse_expand",
      lilt.transition("cascade", 0.3, 0.1):allowing_size_change() }
    for _ = 1, 300 do
      local before, atoms = snapshot(), { math.random(0, 4), math.random(0, 4), math.random(0, 4) }
      animator:animate(1, peptide(math.random(50), function(i) return atoms[i] end), presets[math.random(3)])
      world:update(0)
      near(before, snapshot(), 1e-4)
      world:update(math.random() * 0.6)
    end
  end)

  it("takes a goal from a callback at that instant, and cancels the former", function()
    local events, note = check.journal()
    animator:animate(1, peptide(8, 1), EVEN, { on_cancel = note "cancel" })
    world:after(0.5, function() animator:animate(1, peptide(0, 1), EVEN, { on_complete = note "done" }) end)
    world:update(1)
    near(2, animator:residue(1, 1).ca[2])
    world:update(0.5)
    assert.same({ "cancel", "done" }, events)
  end)

  it("holds one animation under a new goal every frame", function()
    for frame = 1, 500 do
      animator:animate(1, peptide(frame, 1))
      world:update(1 / 60)
      assert.equal(1, world:count())
    end
  end)

  it("follows a redefined preset without a jump", function()
    local function define(to)
      lilt.define.transition("drift", function() return { phases = { { duration = 1, ease = "linear", to = to } } } end)
    end
    define(1)
    animator:animate(1, peptide(8, 1), "drift")
    world:update(0.4)
    define(2)
    world:update(1e-4)
    near(3.2, sidechain(1)[1][2], 0.01)
    world:update(0.1)
    near(8, sidechain(1)[1][2], 0.01)
  end)

  it("snaps what is under way when it is disabled, and forgets what is removed", function()
    animator:animate(1, peptide(8, 2), EVEN)
    world:update(0.1)
    animator:set_enabled(false)
    assert.same({ 1, 8, 8 }, sidechain(1)[2])
    animator:set_enabled(true)
    animator:animate(1, peptide(0, 2), EVEN)
    animator:remove(1)
    assert.same({ 0, {} }, { world:count(), animator:ids() })
  end)

  it("snaps and forgets delayed changes together with the one under way", function()
    animator:animate(1, peptide(8, 1), EVEN, { delay = 1 })
    animator:animate(1, peptide(4, 1), EVEN)
    animator:set_enabled(false)
    assert.same({ 8, 0 }, { animator:residue(1, 1).ca[2], world:count() })
    animator:animate(1, peptide(2, 1), nil, { transition = EVEN })
    assert.equal(2, animator:residue(1, 1).ca[2])
    animator:set_enabled(true)
    animator:animate(1, peptide(4, 1), EVEN)
    animator:animate(1, peptide(8, 1), EVEN, { delay = 1 })
    animator:remove(1)
    assert.equal(0, world:count())
  end)

  it("names what is wrong, and changes nothing", function()
    raises("unknown entity '2'", animator.residue, animator, 2, 1)
    raises("structure must be", animator.animate, animator, 2, {})
    raises("did you mean 'cascade'", animator.animate, animator, 2, peptide(0, 1), "cascad")
    raises("id cannot be nil", animator.animate, animator, nil, peptide(0, 1))
    raises("colon", animator.backbone, 1)
    assert.same({ 1 }, animator:ids())
  end)

  describe("with a trajectory", function()
    local reads
    local frames = setmetatable({ atom_count = 12 }, { __len = function() return 4 end })
    function frames.frame(_, index)
      reads = reads + 1
      return check.filled(12, index, 0, 0)
    end
    before_each(function() reads = 0 end)

    local function shown() return animator:residue(1, 2).ca[1] end

    it("snaps from frame to frame, reading each once", function()
      animator:play(1, peptide(0, 1), frames, { fps = 10 })
      local seen = { shown() }
      while world:update(0.05) do seen[#seen + 1] = shown() end
      assert.same({ { 1, 1, 2, 2, 3, 3, 4, 4 }, 4, 4 }, { seen, shown(), reads })
    end)

    it("blends, pauses, seeks, changes speed and loops", function()
      local playback = animator:play(1, peptide(0, 1), frames, { fps = 10, blend = true, loops = math.huge })
      world:update(0.125)
      near(2.25, shown(), 1e-5)
      playback:pause():seek(0.05)
      world:update(1)
      near(1.5, shown(), 1e-5)
      playback:set_speed(2):resume()
      world:update(0.3)
      near(3.5, shown(), 1e-5)
    end)

    it("shows the frame of the instant at which a callback pauses it", function()
      local playback = animator:play(1, peptide(0, 1), frames, { fps = 1 })
      world:after(3.5, function() playback:pause() end)
      world:update(1)
      world:update(5)
      assert.equal(4, shown())
    end)

    it("keeps nothing of the frames that it has shown", function()
      for _, blend in ipairs { false, true } do
        animator:play(1, peptide(0, 1), frames, { fps = 1, blend = blend, loops = math.huge })
        local function kilobytes_after(count)
          for _ = 1, count do world:update(1) end
          check.collect()
          return collectgarbage "count"
        end
        near(kilobytes_after(1000), kilobytes_after(5000), 40)
      end
    end)

    it("gives way to a new goal", function()
      local playback = animator:play(1, peptide(0, 1), frames, { fps = 10, blend = true })
      world:update(0.05)
      animator:animate(1, peptide(0, 1), EVEN)
      world:update(0.5)
      near(1.75, shown(), 1e-5)
      assert.is_true(playback:done())
    end)

    it("gives both numbers of atoms when they differ", function()
      raises("has 12 atoms, but the structure has 15", animator.play, animator, 1, peptide(0, 2), frames)
      raises("fps", animator.play, animator, 1, peptide(0, 1), frames, { fps = 0 })
    end)
  end)
end)
