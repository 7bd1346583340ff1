local lilt = require "lilt"
local check = require "spec.support.check"
local peptide = require "spec.support.peptide"

describe("a structure", function()
  it("gives back its residues and chains", function()
    local residue = { chain = "B", name = "SER", n = { 1, 2, 3 }, ca = { 4, 5, 6 }, c = { 7, 8, 9 },
      sidechain = { { 0, 1, 0 }, { 0, 2, 0 } }, elements = "CO", after_gap = true }
    assert.same(residue, lilt.structure { residue }:residue(1))
    local structure = peptide(0, 2, "AABBB")
    assert.same({ 5, 25 }, { #structure, structure.atom_count })
    assert.same({ { id = "A", length = 2 }, { id = "B", length = 3 } }, structure:chains())
  end)

  it("takes other positions, atom by atom", function()
    local structure = peptide(0, 1)
    local moved = structure:with_positions(lilt.buffer(12, 3):fill(function(i) return i, 0, 0 end))
    assert.same({ { 6, 0, 0 }, { 8, 0, 0 } }, { moved:residue(2).ca, moved:residue(2).sidechain[1] })
    assert.same({ 2, 0, 0 }, structure:residue(2).ca)
    check.raises("for 5 atoms, but the structure has 12", structure.with_positions, structure, lilt.buffer(5, 3))
  end)

  it("names what is wrong", function()
    local at = { 0, 0, 0 }
    check.raises("residue 1: ca", lilt.structure, { { n = at, c = at } })
    check.raises("did you mean 'sidechain'", lilt.structure, { { n = at, ca = at, c = at, sidechains = {} } })
    check.raises("residue 1: a sidechain's", lilt.structure, { { n = at, ca = at, c = at, sidechain = { 1, 2, 3 } } })
    check.raises("at most 250", peptide, 0, 251)
    check.raises("index", peptide(0, 0).residue, peptide(0, 0), 4)
  end)
end)
