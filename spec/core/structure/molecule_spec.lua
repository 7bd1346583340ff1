local check = require "spec.support.check"
local lilt = require "lilt"
local peptide = require "spec.support.peptide"

local TUBE, BALL, STICK = 0.5, 0.25, 0.125

describe("a molecule", function()
  local world, animator
  before_each(function()
    world = lilt.world()
    animator = world:animator()
  end)

  local function molecule_of(structure, style)
    style = style or {}
    style.tube_radius, style.ball_radius, style.stick_radius = style.tube_radius or TUBE, BALL, STICK
    animator:animate("p", structure)
    return lilt.molecule(animator, "p", style)
  end

  --- The "balls" or "sticks" that show after an update.
  local function solids(molecule, kind)
    local instances, list = molecule:update().node:find(kind).instances, {}
    for i = 1, #instances.positions do
      local color, width, length = { instances.colors:get(i) }, instances.scales:get(i)
      if table.remove(color) > 0 then
        list[#list + 1] = { at = { instances.positions:get(i) }, rotation = { instances.rotations:get(i) },
          radius = width / 2, length = length, color = color }
      end
    end
    return list
  end

  --- Residues with their CAs at these places, and what else `change` gives them.
  local function trace(places, change)
    local residues = {}
    for i, place in ipairs(places) do residues[i] = { n = place, ca = place, c = place } end
    if change then change(residues) end
    return lilt.structure(residues)
  end

  it("runs a round, unbroken tube through the CAs of a helix", function()
    local places = {}
    for i = 1, 9 do places[i] = { 2.3 * math.cos(1.745 * i), 1.5 * i, 2.3 * math.sin(1.745 * i) } end
    local molecule = molecule_of(trace(places), { segments = 4 })
    local joints, pieces = solids(molecule, "balls"), solids(molecule, "sticks")
    assert.same({ 33, 32 }, { #joints, #pieces })
    for i, place in ipairs(places) do check.near(place, joints[4 * i - 3].at, 1e-5) end
    for i = 9, 25 do assert.near(2.3, math.sqrt(joints[i].at[1] ^ 2 + joints[i].at[3] ^ 2), 0.12) end
    for i, piece in ipairs(pieces) do
      local node = lilt.node { position = piece.at, rotation = piece.rotation, scale = piece.length }
      local matrix = node:matrix()
      for c = 1, 3 do
        check.near(joints[i].at[c], matrix[12 + c] - matrix[4 + c] / 2, 1e-4)
        check.near(joints[i + 1].at[c], matrix[12 + c] + matrix[4 + c] / 2, 1e-4)
      end
    end
  end)

  it("breaks the tube between chains, and colours each from its start", function()
    local molecule = molecule_of(peptide(0, 0, "AAABBC"),
      { segments = 1, colors = { "#ff0000", "#00ff00", "#0000ff" } })
    assert.equal(3, #solids(molecule, "sticks"))
    local red, green, blue, joints = { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, solids(molecule, "balls")
    for i, color in ipairs { red, green, blue, red, blue, red } do check.near(color, joints[i].color, 1e-3) end
  end)

  it("breaks the tube at a gap, where the colours go on", function()
    local structure = trace({ { 0, 0, 0 }, { 4, 0, 0 }, { 20, 0, 0 } }, function(all) all[3].after_gap = true end)
    local molecule = molecule_of(structure, { segments = 1, colors = { "#000000", "#ffffff" } })
    assert.equal(1, #solids(molecule, "sticks"))
    check.near({ 1, 1, 1 }, solids(molecule, "balls")[3].color, 1e-3)
  end)

  it("colours atoms and the halves of bonds by element, and closes rings", function()
    local structure = trace({ { 0, 0, 0 } }, function(all)
      all[1].sidechain, all[1].elements = { { 1.5, 0, 0 }, { 2.8, 0.75, 0 }, { 2.8, -0.75, 0 } }, "CCO"
    end)
    local molecule = molecule_of(structure, { tube_radius = 0, elements = { C = "#ffffff", O = "#ff0000" } })
    local atoms, lengths = solids(molecule, "balls"), { [0] = 0, 0 }
    assert.same({ { 1, 1, 1 }, { 1, 0, 0 }, BALL }, { atoms[2].color, atoms[3].color, atoms[3].radius })
    for _, bond in ipairs(solids(molecule, "sticks")) do
      lengths[bond.color[2]] = lengths[bond.color[2]] + bond.length
    end
    check.near({ 1.5, 4.5 }, { lengths[0], lengths[1] }, 0.01)
  end)

  it("shrinks a collapsing sidechain to nothing", function()
    local molecule = molecule_of(peptide(0, 2, "A"), { tube_radius = 0 })
    animator:animate("p", peptide(5, 3, "A"), lilt.transition("collapse_expand", 1, 1))
    local radius = BALL
    for _ = 1, 199 do
      world:update(0.005)
      local now = solids(molecule, "balls")[2].radius
      assert.is_true(now <= radius and now > radius - BALL / 10)
      radius = now
    end
    assert.is_true(radius < BALL / 10)
    world:update(2)
    assert.same({ 3, BALL }, { #solids(molecule, "balls"), solids(molecule, "balls")[3].radius })
  end)

  it("has no sidechains while they are hidden, or if the style says so", function()
    assert.same({}, solids(molecule_of(peptide(0, 2), { tube_radius = 0, sidechains = false }), "balls"))
    local molecule = molecule_of(peptide(0, 2), { tube_radius = 0 })
    animator:animate("p", peptide(5, 2), lilt.transition("backbone_then_expand", 1, 1))
    world:update(0.5)
    assert.same({ {}, {} }, { solids(molecule, "balls"), solids(molecule, "sticks") })
  end)

  it("follows a change in the number of residues, in its bounds too", function()
    local molecule = molecule_of(lilt.structure {}, { segments = 2 })
    assert.is_nil(molecule.node:bounds())
    for _, count in ipairs { 40, 2, 300, 1 } do
      animator:animate("p", peptide(100, 1, ("A"):rep(count)), "snap")
      world:update(0.1)
      assert.equal(3 * count - 1, #solids(molecule, "balls"))
      local low, high = molecule.node:bounds()
      check.near({ 100 - TUBE, count + TUBE }, { low[2], high[1] }, 1e-3)
    end
  end)

  it("makes no garbage in a frame", function()
    local molecule = molecule_of(peptide(0, 3))
    animator:animate("p", peptide(5, 3), lilt.transition("collapse_expand", 1, 1))
    assert.equal(0, check.garbage(function()
      for _ = 1, 8 do
        world:update(0.1)
        molecule:update()
      end
    end))
  end)

  it("names what is wrong", function()
    local molecule = molecule_of(peptide(0, 1))
    check.raises("animator must be", lilt.molecule, world, "p")
    check.raises("unknown entity 'q'", lilt.molecule, animator, "q")
    check.raises("with a colon", molecule.update)
    for text, style in pairs {
      ["style must be a table"] = 1,
      ["tube_radius"] = { tube_radiu = 1 },
      ["ball_radius must be from 0"] = { ball_radius = 0 / 0 },
      ["sidechains must be a boolean"] = { sidechains = "no" },
      ["segments"] = { segments = 33 },
      ["at least one colour"] = { colors = {} },
      ["one capital letter"] = { elements = { Fe = "#ffffff" } },
    } do
      check.raises(text, lilt.molecule, animator, "p", style)
    end
    animator:remove "p"
    check.raises("unknown entity 'p'", molecule.update, molecule)
  end)
end)
