---@meta
-- docs/3d/molecule-files.md has examples.

---Reads protein structures from PDB and mmCIF files.
---@class lilt.Pdb
local Pdb = {}

---Reads the amino acids of each model of a PDB or mmCIF file, which may be gzipped.
---An error names the file, the line if there is one, and the cause.
---@param path string
---@return lilt.Structure[] models at least one
function Pdb.load(path) end

---An open DCD file. `#` counts its whole frames. It can be a `<close>` variable.
---@class lilt.Trajectory: lilt.Frames
---@field atom_count integer How many atoms a frame has.
---@field path string The file's path.
---@field warning string? Says that the last frame is cut short.
---@operator len: integer
local Trajectory = {}

---Reads a frame into a buffer: one xyz for each atom, in ångströms.
---@param index integer
---@param buffer lilt.Buffer? a buffer to fill and return, in place of a new one
---@return lilt.Buffer
function Trajectory:frame(index, buffer) end

---Returns a frame's unit cell, in ångströms and radians, or nil if there is none.
---@param index integer
---@return number? a, number b, number c, number alpha, number beta, number gamma
function Trajectory:cell(index) end

---Lets go of the file, without waiting for the collector.
function Trajectory:close() end

---Reads trajectories from DCD files.
---@class lilt.Dcd
local Dcd = {}

---Opens a trajectory from CHARMM, NAMD or VMD. Its frames are read on demand.
---@param path string
---@return lilt.Trajectory
function Dcd.open(path) end

---@class lilt
---@field pdb lilt.Pdb Reads protein structures.
---@field dcd lilt.Dcd Reads trajectories.
local lilt = {}
