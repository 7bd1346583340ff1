local check = require "spec.support.check"
local dcd = require "spec.support.dcd"
local lilt = require "lilt"
local pdb = require "spec.support.pdb"
local program = require "spec.support.program"

local atom, residue = pdb.atom, pdb.residue

local function residues(structure)
  local list = {}
  for i = 1, #structure do list[i] = structure:residue(i) end
  return list
end

-- Each residue's chain, name and place, after a bar where there is a gap.
local function outline(structure)
  local words = residues(structure)
  for i, r in ipairs(words) do
    words[i] = ("%s%s:%s%g"):format(r.after_gap and "| " or "", r.chain, r.name, r.ca[1] / 3.5)
  end
  return table.concat(words, " ")
end

describe("lilt.pdb.load", function()
  local folder
  setup(function() folder = program.folder() end)
  teardown(function() folder:remove() end)

  local function load(...)
    folder:save("a.pdb", table.concat { ... })
    return lilt.pdb.load(folder.path .. "/a.pdb")
  end
  local function first(...) return load(...)[1] end
  local PAIR = residue(1) .. residue(2, { residue = "SER" }, { "O", "CB", "OG", "OXT" })

  it("reads residues, and counts every atom", function()
    local water = atom("O", 0, 9, { record = "HETATM", residue = "HOH", number = 3 })
    local calcium = atom("CA", 0, 7, { record = "HETATM", residue = "CA", number = 4, left = true, element = "CA" })
    local structure = first("HEADER    TEST\nREMARK ATOM\nATOMIC\n", PAIR, "ANISOU\nTER\n", water, calcium, "END\n")
    assert.same({ 14, 2 }, { structure.atom_count, #structure })
    assert.same({ chain = "A", name = "SER", n = { 6, 0, -1.25 }, ca = { 7, 0, -1.25 }, c = { 8, 0, -1.25 },
      sidechain = { { 7, 4, -1.25 }, { 7, 6, -1.25 } }, elements = "CO", after_gap = false }, structure:residue(2))
    structure = first(water)
    assert.same({ 1, 0, {} }, { structure.atom_count, #structure, structure:chains() })
  end)

  for name, text in pairs {
    ["a byte-order mark"] = "\u{feff}" .. PAIR,
    CRLF = PAIR:gsub("\n", "\r\n"),
    CR = PAIR:gsub("\n", "\r"),
    ["short lines and no last newline"] = PAIR:gsub("  1%.00  0%.00 *", ""):sub(1, -2),
    ["lower case"] = PAIR:lower():gsub(" a ", " A "),
    ["indents and empty lines"] = PAIR:gsub("ATOM", "\n  ATOM"),
    ["line numbers in the last columns"] = PAIR:gsub("        \n", "1ABC 123\n"),
    ["charges in the segment's columns"] = PAIR:gsub("( %u%u? [^\n]-)        \n", function(start)
      return ("%s.%03d    \n"):format(start, start:byte(2))
    end),
    ["serials in stars"] = PAIR:gsub("ATOM      1", "ATOM  *****"),
    ["serials in hybrid-36"] = PAIR:gsub("ATOM      1", "HETATMA0000"),
    ["serials that overflow to the left"] = PAIR:gsub("ATOM      1", "ATOM1000000"),
    ["serials that push the line along"] = PAIR:gsub("ATOM      1", "ATOM  100000"),
    ["residue numbers in stars"] = PAIR:gsub("A   %d", "A****"),
    ["residue numbers in hybrid-36"] = PAIR:gsub("A   (%d)", "AA00%1"),
    ["residue numbers of five digits"] = PAIR:gsub("A   (%d) ", "A1000%1"),
    ["residue numbers that push the line along"] = PAIR:gsub("A   (%d)", "A1000%1"),
  } do
    it("reads the same with " .. name, function()
      assert.are_not.equal(PAIR, text)
      assert.same(residues(first(PAIR)), residues(first(text)))
    end)
  end

  for name, pattern in pairs {
    ["MODEL and ENDMDL"] = "MODEL        1\n%sENDMDL\nMODEL        2\n%sENDMDL\nEND\n",
    ["MODEL alone"] = "MODEL 1\n%smodel 2\n%s",
    ["ENDMDL alone"] = "%sENDMDL\n%sENDMDL",
    END = "CRYST1\n%sEND\n\u{feff}%sEND   \n",
  } do
    it("tells models apart by " .. name, function()
      local models = load(pattern:format(PAIR, residue(7)))
      assert.same({ 2, 12, 5 }, { #models, models[1].atom_count, models[2].atom_count })
      assert.same({ "A:ALA1 A:SER2", "A:ALA7" }, { outline(models[1]), outline(models[2]) })
    end)
  end

  it("takes the first alternate location of each atom", function()
    local structure = first(atom("N", 0, 0), atom("CA", 1, 0, { alternate = "B" }),
      atom("CA", 1, 9, { alternate = "C" }), atom("C", 2, 0), atom("CB", 1, 1, { alternate = "B" }),
      atom("CB", 1, 8, { alternate = "C" }))
    assert.same({ 6, 1 }, { structure.atom_count, #structure })
    assert.same({ { 1, 0, -1.25 }, { { 1, 1, -1.25 } } }, { structure:residue(1).ca, structure:residue(1).sidechain })
  end)

  it("takes the first of whole alternate stretches, and of alternate kinds of residue", function()
    local structure = first(residue(1, { alternate = "A" }), residue(2, { alternate = "A" }),
      residue(8, { alternate = "B", number = 1 }),
      residue(9, { alternate = "B", number = 2, residue = "CYS" }, { "CB", "SG" }))
    assert.same({ "A:ALA1 A:ALA2", "C" }, { outline(structure), structure:residue(2).elements })
  end)

  it("takes the first of an atom or a residue that is listed twice with no letter", function()
    assert.same(residues(first(PAIR)), residues(first(PAIR, atom("CB", 3.5, 4.5))))
    assert.same(residues(first(PAIR)), residues(first(residue(1), PAIR)))
  end)

  it("leaves out ligands with N, CA and C, and keeps modified residues", function()
    local function hetero(i, name) return residue(i, { record = "HETATM", residue = name }) end
    assert.equal("A:ALA1 A:SER2 A:XYZ3", outline(first(PAIR, hetero(3, "XYZ"), hetero(6, "SAH"), hetero(9, "GLU"))))
    assert.equal("A:ALA1 A:SER2", outline(first(PAIR, "TER\n", hetero(6, "GLY"), hetero(7, "GLY"))))
    assert.equal("A:ALA1 A:SER2", outline(first(PAIR, residue(6, { residue = "SAM", chain = "B" }))))
    assert.equal("A:ALA1 | A:XYZ3 | A:ALA5", outline(first(residue(1), hetero(3, "XYZ"), residue(5))))
    assert.equal("A:DAL1 A:DAL2", outline(first(hetero(1, "DAL"), hetero(2, "DAL"))))
  end)

  it("reads a chain of CAs alone, without calcium", function()
    local function ca(i, name) return atom("CA", 3.5 * i, 0, { number = i, residue = name }) end
    local structure = first(ca(1), ca(2, "PTR"), ca(4), ca(5, "CA"), residue(7, { chain = "B" }))
    assert.equal("A:ALA1 A:PTR2 | A:ALA4 B:ALA7", outline(structure))
    assert.same(structure:residue(2).ca, structure:residue(2).n)
    assert.equal("A:ALA1 A:SER2", outline(first(PAIR, ca(3))))
  end)

  it("tells residues apart by insertion code, and where their numbers repeat", function()
    assert.equal("A:ALA1 A:ALA2 A:ALA3", outline(first(residue(1, { number = 5, insertion = "B" }),
      residue(2, { number = 5, insertion = "A" }), residue(3, { number = 5 }))))
    assert.equal("A:ALA1 A:ALA2 A:ALA3 A:ALA4", outline(first(residue(1, { number = 0 }),
      residue(2, { number = 9999 }), residue(3, { number = 0 }), residue(4, { number = 0 }))))
  end)

  it("finds a residue's atoms where they are listed apart", function()
    assert.equal("CS", first(PAIR, atom("SG", 3.5, 5)):residue(1).elements)
  end)

  it("reads HETATM residues, and CHARMM's names", function()
    local structure = first(residue(1, { record = "HETATM", residue = "MSE" }, { "O", "CB", "CG", "SE", "CE" }),
      residue(2, { left = true, residue = "HISE" }, { "HN", "CB", "HG", "ND1", "HD11", "1HB", "CD2", "OT1", "OT2" }))
    assert.equal("A:MSE1 A:HISE2", outline(structure))
    assert.same({ "CCXC", "CNC" }, { structure:residue(1).elements, structure:residue(2).elements })
  end)

  it("trusts the element column over the name", function()
    assert.equal("XS", first(residue(1, {}, {}), atom("HG", 3, 2, { element = "HG" }),
      atom("X1", 3, 3, { element = "D" }), atom("C9", 3, 4, { element = "s" })):residue(1).elements)
  end)

  it("takes O1 and O2 for terminal oxygens only beside C", function()
    assert.same({ { 3.5, 6, -1.25 } },
      first(residue(1, {}, {}), atom("O1", 4.5, 1.25), atom("O2", 3.5, 6)):residue(1).sidechain)
  end)

  it("groups chains in the order in which they first appear", function()
    local structure = first(residue(1, { chain = "L" }), residue(5, { chain = "H" }), residue(6, { chain = "h" }),
      residue(2, { chain = "L" }))
    assert.equal("L:ALA1 L:ALA2 H:ALA5 h:ALA6", outline(structure))
    assert.same({ id = "L", length = 2 }, structure:chains()[1])
  end)

  it("marks a gap after TER, a long way, or another segment", function()
    assert.equal("A:ALA1 | A:ALA2 A:ALA3 | A:ALA5",
      outline(first(residue(1), "TER\n", residue(2), residue(3), residue(5))))
    local structure = first(residue(1, { chain = "", segment = "PROA" }),
      residue(2, { chain = "", segment = "PROB", number = 1 }))
    assert.same({ ":ALA1 | :ALA2", { { id = "", length = 2 } } }, { outline(structure), structure:chains() })
  end)

  it("keeps the file's order of atoms for with_positions", function()
    local structure = first(atom("O", 0, 0, { residue = "HOH", number = 9 }), residue(2), residue(1))
    local moved = structure:with_positions(lilt.buffer(11, 3):fill(function(i) return i, 0, 0 end))
    assert.same({ 3, 6, 8 }, { moved:residue(1).ca[1], moved:residue(1).sidechain[1][1], moved:residue(2).ca[1] })
  end)

  it("gives the line of a damaged coordinate", function()
    local line = atom("N", 1.5, 2.5)
    for _, field in ipairs { "********", "     nan", "   2,500", "  2.5 00", "   1e300" } do
      local message = check.raises("a.pdb:3: y must be a number in columns 39 to 46, not '" .. field:match "%S.*",
        load, "REMARK\r\n\r\n", (line:gsub("   2%.500", field)))
      assert.equal(1, message:find(folder.path, 1, true))
    end
    check.raises("a.pdb:13: the line is too short for z", load, PAIR, line:sub(1, 52))
  end)

  it("says what another kind of file is", function()
    check.raises("a.pdb: it is compressed with xz; unpack it first, with 'unxz", load, "\xfd7zXZ\0")
    check.raises("a.pdb: it is a GROMACS XTC trajectory", load, "\0\0\7\xcb\0\0\0\5")
    check.raises("a.pdb: it is a PSF topology", load, "PSF EXT\n\n 1 !NTITLE\n")
    assert.equal(2, #first("REMARK  VERSION 2\n", PAIR))
    check.raises("a.pdb: it is UTF-16", load, "\xff\xfe", (PAIR:gsub(".", "%0\0")))
    check.raises("a.pdb: it is UTF-16", load, (PAIR:gsub(".", "\0%0")))
    check.raises("a.pdb: it is a DCD trajectory", load, dcd.bytes {})
    check.raises("a.pdb: it has no ATOM or HETATM records", load, "MODEL\nENDMDL\n")
    check.raises("a.pdb: it is empty", load)
    check.raises("none.pdb': No such file", lilt.pdb.load, folder.path .. "/none.pdb")
  end)

  it("refuses a sidechain beyond the limit", function()
    local names = {}
    for i = 1, 251 do names[i] = "C" .. i end
    check.raises("the sidechain of ALA 1 has more than 250 atoms", load, residue(1, {}, names))
  end)
end)
