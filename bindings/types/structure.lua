---@meta
-- docs/3d/molecules.md has examples.

---One amino acid of a protein. Positions are `{ x, y, z }`, in ångströms.
---@class lilt.Residue
---@field chain string? The id of its chain; "" by default.
---@field name string? Its name, such as "ALA".
---@field n number[] The position of the backbone's nitrogen.
---@field ca number[] The position of the alpha carbon.
---@field c number[] The position of the carbonyl carbon.
---@field sidechain number[][]? The positions of the sidechain's atoms.
---@field elements string? A letter for each atom of the sidechain; all "C" by default.
---@field after_gap boolean? Not bonded to the residue before, though of the same chain.

---A protein's residues in one conformation, which never changes. `#structure` counts them.
---@class lilt.Structure
---@field atom_count integer How many atoms it has. From a file, that counts all of the file's atom records.
---@operator len: integer
local Structure = {}

---Returns one residue, as a new table.
---@param index integer
---@return lilt.Residue
function Structure:residue(index) end

---Lists its chains in order, each with its id and its number of residues.
---@return { id: string, length: integer }[]
function Structure:chains() end

---Makes a copy with its atoms at other positions, such as a trajectory's frame.
---@param positions lilt.Buffer one xyz for each of `atom_count` atoms
---@return lilt.Structure
function Structure:with_positions(positions) end

---Makes a copy that is superposed on another structure. Residues pair by sequence; it raises if none do.
---@param other lilt.Structure
---@return lilt.Structure aligned
---@return number rmsd of the paired CAs, in ångströms
---@return integer paired residues
function Structure:aligned_to(other) end

---The options of `animator:animate`.
---@class lilt.MorphOptions: lilt.Timing
---@field pair ("order"|"sequence")? How the residues that are shown pair with the goal's; "order" by default.

---What `animator:play` needs of a trajectory, beside `#` for the number of frames.
---@class lilt.Frames
---@field atom_count integer How many atoms a frame has.
---@field frame fun(self: lilt.Frames, index: integer, buffer: lilt.Buffer?): lilt.Buffer Returns one xyz for each atom.

---The options of `animator:play`.
---@class lilt.TrajectoryOptions: lilt.Timing
---@field fps number? Frames to a second; 30 by default.
---@field blend (boolean|lilt.TransitionSpec)? Frames snap by default; `true` goes evenly between them.

---Morphs proteins from one structure to the next. Each protein is an entity, whose id is any table key.
---@class lilt.Animator
local Animator = {}

---Morphs an entity from what is shown to a structure. An entity's first structure snaps.
---@param id any
---@param structure lilt.Structure
---@param transition lilt.TransitionSpec? "smooth" by default
---@param options lilt.MorphOptions?
---@return lilt.Animation
function Animator:animate(id, structure, transition, options) end

---Plays a trajectory's frames on an entity. The structure says which atom is which.
---@param id any
---@param structure lilt.Structure
---@param trajectory lilt.Frames
---@param options lilt.TrajectoryOptions?
---@return lilt.Animation
function Animator:play(id, structure, trajectory, options) end

---Returns a residue as it is shown now, so with no sidechain while that is hidden.
---@param id any
---@param index integer
---@return lilt.Residue
function Animator:residue(id, index) end

---Counts the residues that an entity shows.
---@param id any
---@return integer residues
function Animator:count(id) end

---Returns a buffer of the N, CA and C of each residue. It is kept up to date until the number of residues changes.
---@param id any
---@return lilt.Buffer
function Animator:backbone(id) end

---Returns a buffer of the sidechains' atoms in turn, with hidden ones at their CA. It is kept up to date until their
---number changes.
---@param id any
---@return lilt.Buffer
function Animator:sidechains(id) end

---Lists the ids of its entities.
---@return any[] ids in the order of their first structures
function Animator:ids() end

---Forgets an entity, and cancels its animations.
---@param id any
function Animator:remove(id) end

---Tells whether changes are animated.
---@return boolean
function Animator:enabled() end

---Turns animation on or off. While it is off, every change snaps.
---@param enabled boolean
function Animator:set_enabled(enabled) end
