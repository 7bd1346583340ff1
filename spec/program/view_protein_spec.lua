local alanines = require "spec.support.alanines"
local check = require "spec.support.check"
local dcd = require "spec.support.dcd"
local lilt = require "lilt"
local peptide = require "spec.support.peptide"
local portrait = require "lilt.program.viewers.portrait"
local program = require "spec.support.program"
local sequences = require "lilt.program.viewers.sequences"

local records = alanines.records

describe("lilt view, of a protein,", function()
  local folder
  before_each(function()
    folder = program.folder()
    folder:save("a.pdb", records(1))
    folder:save("b.ENT", records(3))
    folder:save("run.dcd", dcd.bytes { atoms = alanines.ATOMS, frames = 3, position = alanines.position })
  end)
  after_each(function() folder:remove() end)

  local function shoot(...)
    local status, output = folder:lilt("view", "-o", "out.png", "--size", "160x120", ...)
    assert.same({ 0, "" }, { status, (output:gsub("[^\n]*RMSD[^\n]*\n", "")) })
    return folder:read "out.png", output
  end

  it("morphs between files as between a file's models, by the preset", function()
    folder:save("both.pdb", ("MODEL 1\n%sENDMDL\nMODEL 2\n%sENDMDL\n"):format(records(1), records(3)))
    local midway = shoot("a.pdb", "b.ENT", "--at", 1)
    assert.equal(midway, (shoot("both.pdb", "--at", 1)))
    assert.not_equal(midway, (shoot "both.pdb"))
    assert.not_equal(midway, (shoot("both.pdb", "--at", 1, "--preset", "cascade")))
  end)

  it("pairs and superposes unless told not to, and says how well", function()
    folder:save("short.pdb1", (records(3):gsub("[^\n]* A   6 [^\n]*\n", "")))
    local midway, said = shoot("short.pdb1", "a.pdb", "--at", 1)
    assert.matches("^a.pdb: 5 of 6 residues paired with short.pdb1; RMSD %d%.%d%d Å\n$", said)
    assert.not_equal(midway, (shoot("short.pdb1", "a.pdb", "--at", 1, "--no-pair")))
    assert.not_equal(midway, (shoot("short.pdb1", "a.pdb", "--at", 1, "--no-align")))
    assert.equal("", select(2, shoot("short.pdb1", "a.pdb", "--no-align", "--no-pair")))
  end)

  it("plays a trajectory at its rate, snapping or blended", function()
    local first = shoot("a.pdb", "run.dcd")
    assert.equal(first, (shoot("run.dcd", "a.pdb", "--rate", 1, "--at", 0.5)))
    assert.not_equal(first, (shoot("a.pdb", "run.dcd", "--rate", 1, "--at", 0.5, "--blend")))
    assert.not_equal(first, (shoot("a.pdb", "run.dcd", "--rate", 2, "--at", 0.6)))
  end)

  it("shows a lone structure, and warns of a cut frame", function()
    assert.same({ 0, "" }, { folder:lilt("view", "a.pdb", "--headless", "--frames", 2, "--size", "320x180") })
    folder:save("cut.dcd", folder:read("run.dcd"):sub(1, -20))
    local status, output = folder:lilt("view", "a.pdb", "cut.dcd", "--headless", "--frames", 2, "--size", "320x180")
    assert.equal(0, status)
    assert.matches("^lilt: cut.dcd[^\n]* cut short[^\n]*\n$", output)
  end)

  it("names the file and the cause of a failure, and writes nothing", function()
    folder:save("few.dcd", dcd.bytes { atoms = 5 })
    folder:save("a.cif", "data_1ABC\nloop_\n_atom_site.id\n")
    folder:save("a.pdb.gz", "\x1f\x8b\x08\0\0\0\0\0\0\3")
    folder:save("run.xtc", "\0\0\7\xcb\0\0\0\5")
    folder:save("bad.pdb", (records(1):gsub("1%.250", "x.250", 1)))
    for _, case in ipairs {
      { "few.dcd has 5 atoms, but the structure has 24", "a.pdb", "few.dcd" },
      { "run.dcd: a DCD holds only positions", "run.dcd" },
      { "run.dcd: a trajectory is played on one PDB", "a.pdb", "b.ENT", "run.dcd" },
      { "few.dcd: only one trajectory", "a.pdb", "run.dcd", "few.dcd" },
      { "a.cif: .*no column _atom_site.Cartn_x", "a.cif" },
      { "run.xtc: .*XTC trajectory", "a.pdb", "run.xtc" },
      { "a.pdb.gz: .*gzip", "a.pdb.gz" },
      { "bad.pdb:2: ", "a.pdb", "bad.pdb" },
      { "a.pdb: .*did you mean 'cascade'", "a.pdb", "--preset", "cascad" },
      { "a.pdb: .*blend is for a trajectory", "a.pdb", "--blend" },
      { "a.pdb: .*preset is for a morph", "a.pdb", "run.dcd", "--preset", "snap" },
    } do
      local status, output = folder:lilt("view", "-o", "out.png", table.unpack(case, 2))
      assert.equal(1, status)
      assert.matches("^lilt: " .. case[1], output)
      assert.is_nil(folder:read "out.png")
    end
  end)
end)

describe("the protein viewer's morph", function()
  for _, preset in ipairs(sequences.PRESETS) do
    it("rests on each structure under " .. preset .. ", sought in any order", function()
      local sequence = sequences.morph { peptide(0, 1), peptide(10, 2), peptide(20, 1) }
      sequence.set_mode(preset)
      local function shown(time) return { sequence.show(time), sequence.animator:residue(sequences.ID, 3) } end
      local midway = shown(1.5)
      for _, case in ipairs { { 4.7, 3 }, { 0.1, 1 }, { 2.3, 2 }, { 7.2, 1 }, { 2.5, 2 }, { 0, 1 } } do
        local index, residue = table.unpack(shown(case[1]))
        assert.same({ case[2], 10 * (case[2] - 1), 2 - case[2] % 2 }, { index, residue.ca[2], #residue.sidechain })
      end
      assert.same(midway, shown(1.5))
    end)
  end

  it("makes no garbage within a turn", function()
    local sequence = sequences.morph { peptide(0, 1), peptide(10, 1) }
    sequence.set_mode "cascade"
    assert.equal(0, check.garbage(function()
      for time = 0.5, 2.3, 0.1 do sequence.show(time) end
    end))
  end)
end)

describe("the protein viewer's camera", function()
  it("faces the broadest side, with the longest across the picture", function()
    local shot = portrait.shot({ { 5, 0, -30 }, { 5, 0, 30 }, { -5, 0, 0 }, { 15, 0, 0 } }, 1, 960, 540)
    check.near({ 1, 0, 0 }, shot.up, 1e-6)
    check.near({ shot.focus[1], 0 }, { shot.position[1], shot.position[3] }, 1e-4)
  end)

  it("stands back from a lone point", function()
    local x, y, z = lilt.camera(portrait.shot({ { 0, 0, 0 } }, 1, 100, 300)):view()
    assert.is_true(x * x + y * y + z * z > 4)
  end)
end)
