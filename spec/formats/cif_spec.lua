local check = require "spec.support.check"
local cif = require "spec.support.cif"
local lilt = require "lilt"
local pdb = require "spec.support.pdb"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

local HEADER, residue = cif.HEADER, cif.residue
local PAIR = HEADER .. residue(1) .. residue(2, { residue = "SER" })
local PDB_PAIR = pdb.residue(1) .. pdb.residue(2, { residue = "SER" })

describe("lilt.pdb.load, of mmCIF and gzip,", function()
  local folder
  setup(function() folder = program.folder() end)
  teardown(function() folder:remove() end)

  local function load(...)
    folder:save("entry", table.concat { ... })
    return lilt.pdb.load(folder.path .. "/entry")
  end
  local function residues(...)
    local structure, list = load(...)[1], {}
    for i = 1, #structure do list[i] = structure:residue(i) end
    return list
  end

  for name, text in pairs {
    ["the archive's layout"] = PAIR .. "#\nloop_\n_other.id\n1\n",
    ["CRLF and a byte-order mark"] = "\u{feff}" .. PAIR:gsub("\n", "\r\n"),
    ["quotes and comments"] = PAIR:gsub(" CA ", " 'CA' # it's alpha\n"):gsub("SER", '"SER"'),
    ["values in text fields"] = PAIR:gsub(" SER ", "\n;SER\n;\n"),
    ["tags in capitals"] = PAIR:upper(),
    ["exponents and uncertainties"] = PAIR:gsub("%-1%.25", "-125e-2(3)"),
    ["text that looks like atoms"] = "data_A\n_a.b\n;\n" .. HEADER .. residue(9) .. ";\n_a.c 'it's loop_'\n" .. PAIR,
    ["none of the author's columns"] = PAIR:gsub("auth_", "other_"),
    gzip = cif.gzip(PAIR),
    ["gzip of PDB"] = cif.gzip(PDB_PAIR),
    ["gzip in two members, and padding"] = cif.gzip(PAIR:sub(1, 400)) .. cif.gzip(PAIR:sub(401)) .. "\0\0\0",
  } do
    it("reads what PDB gives, with " .. name, function() assert.same(residues(PDB_PAIR), residues(text)) end)
  end

  it("gathers each model's rows, and keeps long chain ids apart", function()
    local models = load(HEADER, residue(1, { chain = "AA" }), residue(5, { chain = "AA", model = 2 }),
      residue(2, { chain = "AB" }), residue(6, { chain = "AB", model = 2 }))
    assert.same({ 2, 10, 21 }, { #models, models[2].atom_count, models[2]:residue(2).ca[1] })
    assert.same({ { id = "AA", length = 1 }, { id = "AB", length = 1 } }, models[1]:chains())
  end)

  it("follows the rules for alternates, insertions and ligands", function()
    local list = residues(HEADER, residue(1, { alternate = "A" }), residue(8, { alternate = "B", number = 1 }),
      residue(2, { number = 1, insertion = "A" }), residue(5, { record = "HETATM", residue = "SAH", label = "B" }))
    assert.same({ 2, 3.5, 7 }, { #list, list[1].ca[1], list[2].ca[1] })
  end)

  it("names the line and the cause of a fault", function()
    check.raises("entry:17: _atom_site.Cartn_z must be a number, not '-1,25'", load, (PAIR:gsub("1%.25", "1,25")))
    check.raises("entry:26: the last atom has 12 of its 14 values", load, PAIR:sub(1, -5))
    check.raises("entry:27: the text that begins here with ';' has no end", load, PAIR, ";cut")
    check.raises("entry:17: a chain's id has at most 15", load, HEADER, residue(1, { chain = ("A"):rep(16) }))
    check.raises("no column _atom_site.Cartn_y", load, (PAIR:gsub("Cartn_y", "y")))
    check.raises("no table of atoms", load, "data_1ABC\n_entry.id 1ABC\n")
    check.raises("small molecule", load, "data_salt\nloop_\n_atom_site_fract_x\n0.5\n")
  end)

  it("refuses gzip that is cut, damaged or unpacks to too much", function()
    check.raises("entry: its gzip data is cut short", load, cif.gzip(PAIR):sub(1, -2))
    check.raises("entry: its gzip data is damaged", load, (cif.gzip(PAIR):gsub("SER", "THR")))
    shell.must("sh", "-c", 'head -c 90000000 /dev/zero | gzip > "$0"', folder.path .. "/zeros")
    check.raises("zeros: it unpacks to more than 64 MiB plus 64 times", lilt.pdb.load, folder.path .. "/zeros")
  end)
end)
