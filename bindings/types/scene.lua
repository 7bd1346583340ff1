---@meta

---Each fits the cube from -0.5 to 0.5, with y as its axis.
---@alias lilt.Solid "sphere"|"box"|"cylinder"|"cone"
---@alias lilt.Property "position"|"rotation"|"scale"|"color"|"opacity"|"visible"|"weights"

---A node's property as a live array: `node.position.x = 1` moves the node.
---@class lilt.Vector
---@field [integer] number
---@field x number?
---@field y number?
---@field z number?
---@field w number?
---@field r number?
---@field g number?
---@field b number?
---@field a number?

---Triangles that any number of nodes may share.
---@class lilt.Mesh

---@class lilt.MeshData
---@field positions number[][]|lilt.Buffer
---@field indices integer[]? Three for each triangle; by default the positions in order.
---@field normals (number[][]|lilt.Buffer)? Without them, shading is flat.
---@field colors (lilt.Color[]|lilt.Buffer)?

---Draws a mesh once for each position. The node keeps the buffers, and shows what they hold at the time.
---@class lilt.Instances
---@field positions lilt.Buffer
---@field rotations lilt.Buffer? Quaternions.
---@field scales lilt.Buffer? Of width 1 or 3.
---@field colors lilt.Buffer? Of width 3 or 4.

---@class lilt.NodeFields
---@field [integer] lilt.Node|lilt.Model The children.
---@field name string?
---@field position (number[]|lilt.Track)?
---@field rotation (lilt.Rotation|lilt.Track)?
---@field scale (number|number[]|lilt.Track)?
---@field color (lilt.Color|lilt.Track)?
---@field opacity (number|lilt.Track)? Multiplies down the tree.
---@field visible (boolean|lilt.Track)? Hides the subtree when it is false, or the track is below 0.5.
---@field weights (number[]|lilt.Track)? Of morph targets.
---@field mesh (lilt.Solid|lilt.Mesh)?
---@field instances lilt.Instances?

---Each property takes a constant or a track, and reads as the value that is shown.
---@class lilt.Node
---@field name string?
---@field position lilt.Vector|number[]|lilt.Track
---@field rotation lilt.Vector|lilt.Rotation|lilt.Track
---@field scale number|lilt.Vector|number[]|lilt.Track A number until it is given three.
---@field color lilt.Vector|lilt.Color|lilt.Track
---@field opacity number|lilt.Track
---@field visible boolean|lilt.Track
---@field weights lilt.Vector|number[]|lilt.Track
---@field mesh (lilt.Solid|lilt.Mesh)?
---@field instances lilt.Instances?
---@field parent lilt.Node?
---@field children lilt.Node[] A new array each time.
local Node = {}

---Takes the child from any former parent. A model stands for its root.
---@param child lilt.Node|lilt.Model
---@return lilt.Node child
function Node:add(child) end

---@param child lilt.Node|lilt.Model
---@return lilt.Node child
function Node:remove(child) end

---The first node of the subtree with that name, parents before their children.
---@param name string
---@return lilt.Node?
function Node:find(name) end

---Samples every track in the subtree, and computes the world matrices.
---@param time number
function Node:pose(time) end

---To the world: 16 numbers by columns, as of the last pose and every change since.
---@param out number[]? is filled instead of a new array
---@return number[]
function Node:matrix(out) end

---The track that drives a property, if one does.
---@param property lilt.Property
---@return lilt.Track?
function Node:track(property) end

---The time of the latest key in the subtree.
---@return number
function Node:duration() end

---The corners of a box round the visible meshes of the subtree, in the world; nothing if there are none.
---@return number[]? low, number[]? high
function Node:bounds() end

---@class lilt.Channel
---@field node integer An index into the model's nodes.
---@field path "translation"|"rotation"|"scale"|"weights"|"visible"
---@field track lilt.Track Can be replaced by one of the same width.

---@class lilt.Clip
---@field name string?
---@field duration number
---@field channels lilt.Channel[]

---Its three parts may also be given in order, without names.
---@class lilt.Layer
---@field clip string|integer As in `model:pose`.
---@field time number
---@field weight number? 1 by default.

---A tree of nodes with the clips that move it.
---@class lilt.Model
---@field root lilt.Node
---@field nodes lilt.Node[] In file order.
---@field animations lilt.Clip[]
---@field warnings string[] What could not be loaded, but was not needed.
local Model = {}

---Starts from the rest pose, which is all that is shown without a clip.
---@param clip (string|integer)? A name, an index, or "*" for all clips together.
---@param time number?
function Model:pose(clip, time) end

---Poses by a weighted mean of clips. The rest pose makes up what the weights lack of 1.
---@param layers lilt.Layer[]
function Model:blend(layers) end

---Another model in the same rest pose, with nodes of its own. It shares the meshes and the clips.
---@return lilt.Model
function Model:instance() end

---The bounds of the root.
---@return number[]? low, number[]? high
function Model:bounds() end

---@class lilt
local lilt = {}

---@param fields lilt.NodeFields?
---@return lilt.Node
function lilt.node(fields) end

---@param source lilt.MeshData|lilt.Solid
---@param segments integer? round a curved solid, 3 to 256
---@return lilt.Mesh
function lilt.mesh(source, segments) end
