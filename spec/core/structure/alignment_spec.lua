local check = require "spec.support.check"
local lilt = require "lilt"

local NAMES = {}
for name in ("ALA ARG ASN ASP CYS GLN GLU GLY HIS ILE LEU LYS MET PHE PRO SER THR TRP TYR VAL"):gmatch "%u+" do
  table.insert(NAMES, name)
end

local function random(n) return (n * 2654435761 % 4294967291) ^ 2 % 1000003 / 1000003 end

-- Each piece is { chain, first, last }, of one endless protein whose residue n always has one name and place.
local function protein(pieces, move, rename)
  local residues = {}
  for _, piece in ipairs(pieces) do
    for n = piece[2], piece[3] do
      local ca = { n, 9 * math.sin(n), 9 * math.cos(n / 3) }
      ca = move and move(table.unpack(ca)) or ca
      table.insert(residues, { chain = piece[1], name = rename and rename(n) or NAMES[math.floor(random(n) * 20) + 1],
        n = ca, ca = ca, c = ca, sidechain = { ca }, after_gap = n == piece[2] })
    end
  end
  return lilt.structure(residues)
end

local function turned(x, y, z) return { 5 - y, z + 7, -x } end

describe("structure:aligned_to", function()
  for name, case in pairs {
    ["one sequence"] = { { { "A", 1, 50 } }, { { "B", 1, 50 } }, 50 },
    ["other ends"] = { { { "A", 1, 90 } }, { { "A", 8, 97 } }, 83 },
    ["missing loops"] = { { { "A", 1, 30 }, { "A", 41, 200 } }, { { "A", 1, 80 }, { "A", 190, 200 } }, 81 },
    ["chains in another order"] = { { { "A", 1, 60 }, { "B", 101, 180 } }, { { "A", 103, 180 }, { "B", 1, 60 } }, 138 },
    ["chains under one id"] = { { { "", 101, 180 }, { "", 1, 60 } }, { { "H", 1, 60 }, { "L", 101, 180 } }, 140 },
    ["a monomer and a complex"] = { { { "X", 101, 180 } }, { { "A", 1, 60 }, { "B", 101, 180 } }, 80 },
    ["a chain of 20,000"] = { { { "A", 1, 20000 } }, { { "A", 3, 5000 }, { "A", 8001, 20000 } }, 16998 },
  } do
    it("undoes a rigid motion with " .. name, function()
      for side = 1, 2 do
        local _, rmsd, paired = protein(case[side], turned):aligned_to(protein(case[3 - side]))
        assert.equal(case[3], paired)
        check.near(0, rmsd, 1e-3)
      end
    end)
  end

  it("moves sidechains and unpaired residues too, in a copy", function()
    local moved = protein({ { "A", 1, 40 } }, turned)
    local aligned = moved:aligned_to(protein { { "A", 11, 40 } })
    check.near(protein { { "A", 1, 1 } }:residue(1).ca, aligned:residue(1).sidechain[1], 1e-4)
    check.near(-1, moved:residue(1).ca[3], 0)
  end)

  it("pairs across mutations, and never mirrors", function()
    local plain = protein { { "A", 1, 100 } }
    local mutant = protein({ { "A", 1, 100 } }, nil, function(n) return n % 7 == 5 and "UNK" end)
    assert.equal(100, select(3, mutant:aligned_to(plain)))
    local mirrored = protein({ { "A", 1, 100 } }, function(x, y, z) return { x, y, -z } end)
    assert.is_true(select(2, mirrored:aligned_to(plain)) > 5)
  end)

  it("pairs each of many copies of a chain", function()
    local these, those = {}, {}
    for i = 1, 300 do these[i], those[i] = { "a" .. i, 1, 30 }, { "b" .. i, 2, 30 } end
    assert.equal(300 * 29, select(3, protein(these):aligned_to(protein(those))))
  end)

  it("pairs copies of a chain by their places where their ids disagree", function()
    local function complex(places)
      local residues = {}
      for i, place in ipairs(places) do
        local copy = protein({ { tostring(i), 1, 40 } }, function(x, y, z) return { x, y + place, z } end)
        for k = 1, #copy do table.insert(residues, copy:residue(k)) end
      end
      return lilt.structure(residues)
    end
    local _, rmsd, paired = complex { 90, 0, 200, 30 }:aligned_to(complex { 0, 30, 90, 200 })
    check.near({ 0, 160 }, { rmsd, paired }, 1e-3)
  end)

  it("refuses what is not alike", function()
    local one = protein { { "A", 1, 300 } }
    check.raises("no residues pair", one.aligned_to, one, protein { { "A", 1001, 1300 } })
    check.raises("no residues pair", one.aligned_to, one, lilt.structure {})
  end)
end)

describe("the animator's option `pair`", function()
  local function midway(options)
    local world = lilt.world()
    local animator = world:animator()
    animator:animate(1, protein { { "A", 1, 30 }, { "B", 104, 130 } })
    local evenly = { phases = { { duration = 1, ease = "linear" } } }
    animator:animate(1, protein { { "A", 3, 30 }, { "B", 101, 130 } }, evenly, options)
    world:update(0.5)
    return { animator:residue(1, 1).ca[1], animator:residue(1, 29).ca[1], animator:residue(1, 58).ca[1] }
  end

  it("starts each residue from its partner, and a new one from its own chain", function()
    check.near({ 3, 102.5, 130 }, midway { pair = "sequence" }, 1e-4)
  end)

  it("is by order unless given", function()
    assert.same(midway { pair = "order" }, midway())
    assert.are_not.same(midway { pair = "sequence" }, midway())
    check.raises("pair must be 'order' or 'sequence', not 'name'", midway, { pair = "name" })
  end)
end)
