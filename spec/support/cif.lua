-- Writes small mmCIF files, and gzip.
local cif = {}

cif.HEADER = "data_TEST\nloop_\n" .. ([[group_PDB type_symbol label_atom_id label_alt_id label_comp_id label_asym_id
label_seq_id pdbx_PDB_ins_code Cartn_x Cartn_y Cartn_z auth_seq_id auth_asym_id pdbx_PDB_model_num ]])
  :gsub("(%S+)%s", "_atom_site.%1\n")

--- The rows of the residue that `pdb.residue` writes.
function cif.residue(i, fields, names)
  local f = setmetatable(fields or {}, { __index = {
    record = "ATOM", alternate = ".", residue = "ALA", chain = "A", label = "A", number = i, insertion = "?",
    model = 1 } })
  local places = { N = { -1, 0 }, CA = { 0, 0 }, C = { 1, 0 }, O = { 0, 2 }, CB = { 0, 4 } }
  local rows = {}
  for k, name in ipairs(names or { "N", "CA", "C", "O", "CB" }) do
    rows[k] = table.concat({ f.record, name:sub(1, 1), name, f.alternate, f.residue, f.label, i, f.insertion,
      3.5 * i + places[name][1], places[name][2], -1.25, f.number, f.chain, f.model }, " ") .. "\n"
  end
  return table.concat(rows)
end

--- One member with one stored block, so of less than 64 KiB.
function cif.gzip(text)
  local crc = 0xffffffff
  for i = 1, #text do
    crc = crc ~ text:byte(i)
    for _ = 1, 8 do crc = crc >> 1 ~ (crc & 1) * 0xedb88320 end
  end
  return "\x1f\x8b\8\0\0\0\0\0\0\3\1" .. ("<I2I2"):pack(#text, #text ~ 0xffff) .. text
    .. ("<I4I4"):pack(crc ~ 0xffffffff, #text)
end

return cif
