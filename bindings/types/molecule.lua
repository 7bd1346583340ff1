---@meta
-- docs/3d/drawing-molecules.md has examples.

---How a molecule is drawn. Radii are in ångströms, and 0 leaves that part out.
---@class lilt.MoleculeStyle
---@field colors lilt.Color[]? The colours of the tube, from the start of each chain to its end.
---@field elements table<string, lilt.Color>? The colours of atoms, by an element's letter.
---@field tube_radius number? Of the backbone; 0.6 by default.
---@field ball_radius number? Of a sidechain's atoms; 0.3 by default.
---@field stick_radius number? Of its bonds; 0.13 by default.
---@field segments integer? Of the tube between two residues: 1 to 32, and 8 by default.
---@field sidechains boolean? `false` draws the tube alone.

---An entity as a molecule to draw: a backbone tube, and ball-and-stick sidechains.
---@class lilt.Molecule
---@field node lilt.Node For `g:scene`, or to add to a tree.
local Molecule = {}

---Makes the molecule match what the entity shows now.
---@return lilt.Molecule self
function Molecule:update() end
