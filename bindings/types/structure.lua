---@meta

---Positions are `{ x, y, z }`, in ångströms.
---@class lilt.Residue
---@field chain string? "" by default.
---@field name string?
---@field n number[]
---@field ca number[]
---@field c number[]
---@field sidechain number[][]?
---@field elements string? A letter for each atom of the sidechain; all "C" by default.
---@field after_gap boolean? Not bonded to the residue before, though of the same chain.

---Residues in one conformation, which never changes. `#` counts them.
---@class lilt.Structure
---@field atom_count integer Of a file: all of its records.
---@operator len: integer
local Structure = {}

---@param index integer
---@return lilt.Residue
function Structure:residue(index) end

---@return { id: string, length: integer }[]
function Structure:chains() end

---@param positions lilt.Buffer one xyz for each of `atom_count` atoms
---@return lilt.Structure
function Structure:with_positions(positions) end

---A copy, superposed on the other. Residues pair by sequence; it raises if none do.
---@param other lilt.Structure
---@return lilt.Structure aligned
---@return number rmsd of the paired CAs, in ångströms
---@return integer paired residues
function Structure:aligned_to(other) end

---@class lilt.MorphOptions: lilt.Timing
---@field pair ("order"|"sequence")? How the residues that are shown pair with the goal's; "order" by default.

---What `animator:play` needs of a trajectory, beside `#`.
---@class lilt.Frames
---@field atom_count integer
---@field frame fun(self: lilt.Frames, index: integer, buffer: lilt.Buffer?): lilt.Buffer

---@class lilt.TrajectoryOptions: lilt.Timing
---@field fps number? 30 by default.
---@field blend (boolean|lilt.TransitionSpec)? Frames snap by default; `true` goes evenly between them.

---Moves entities between structures, each on its own clock. An id is any table key.
---@class lilt.Animator
local Animator = {}

---Starts from what is shown. An entity's first structure snaps.
---@param id any
---@param structure lilt.Structure
---@param transition lilt.TransitionSpec? "smooth" by default
---@param options lilt.MorphOptions?
---@return lilt.Animation
function Animator:animate(id, structure, transition, options) end

---@param id any
---@param structure lilt.Structure
---@param trajectory lilt.Frames
---@param options lilt.TrajectoryOptions?
---@return lilt.Animation
function Animator:play(id, structure, trajectory, options) end

---As it is shown now, so with no sidechain while that is hidden.
---@param id any
---@param index integer
---@return lilt.Residue
function Animator:residue(id, index) end

---@param id any
---@return integer residues
function Animator:count(id) end

---N, CA and C of each residue, kept up to date until the number of residues changes.
---@param id any
---@return lilt.Buffer
function Animator:backbone(id) end

---The sidechains' atoms in turn, kept up to date until their number changes. Hidden ones lie at their CA.
---@param id any
---@return lilt.Buffer
function Animator:sidechains(id) end

---@return any[] ids in the order of their first structures
function Animator:ids() end

---@param id any
function Animator:remove(id) end

---@return boolean
function Animator:enabled() end

---While it is disabled, everything snaps.
---@param enabled boolean
function Animator:set_enabled(enabled) end
