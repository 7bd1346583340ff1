---@meta
-- docs/3d/scenes.md has examples.

---A built-in mesh. Each fits the cube from -0.5 to 0.5, with y as its axis.
---@alias lilt.Solid "sphere"|"box"|"cylinder"|"cone"

---A property of a node that a track can drive.
---@alias lilt.Property "position"|"rotation"|"scale"|"color"|"opacity"|"visible"|"weights"

---A node's property as a live array: `node.position.x = 1` moves the node.
---@class lilt.Vector
---@field [integer] number Its numbers in order.
---@field x number? The first number.
---@field y number? The second number.
---@field z number? The third number.
---@field w number? The fourth number.
---@field r number? A colour's red.
---@field g number? A colour's green.
---@field b number? A colour's blue.
---@field a number? A colour's alpha.

---Triangles that any number of nodes may share.
---@class lilt.Mesh

---The triangles that `lilt.mesh` copies.
---@class lilt.MeshData
---@field positions number[][]|lilt.Buffer The x, y and z of each vertex.
---@field indices integer[]? Three for each triangle; by default the positions in order.
---@field normals (number[][]|lilt.Buffer)? One for each vertex. Without them, shading is flat.
---@field colors (lilt.Color[]|lilt.Buffer)? One for each vertex.

---Draws a mesh once for each position. The node keeps the buffers, and shows what they hold at the time.
---@class lilt.Instances
---@field positions lilt.Buffer Where each instance is, in the node's space; of width 3.
---@field rotations lilt.Buffer? Quaternions, of width 4.
---@field scales lilt.Buffer? Of width 1 or 3.
---@field colors lilt.Buffer? Of width 3 or 4.

---What `lilt.node` takes: the node's properties, and its children as a list.
---@class lilt.NodeFields
---@field [integer] lilt.Node|lilt.Model The children.
---@field name string? A name for `node:find`.
---@field position (number[]|lilt.Track)? Its place in its parent; the origin by default.
---@field rotation (lilt.Rotation|lilt.Track)? How it is turned in its parent.
---@field scale (number|number[]|lilt.Track)? One number or three; 1 by default.
---@field color (lilt.Color|lilt.Track)? Tints this node's mesh alone; white by default.
---@field opacity (number|lilt.Track)? From 0 to 1. It multiplies down the tree.
---@field visible (boolean|lilt.Track)? Hides the subtree when it is false, or the track is below 0.5.
---@field weights (number[]|lilt.Track)? One for each morph target.
---@field mesh (lilt.Solid|lilt.Mesh)? What it draws.
---@field instances lilt.Instances? Draws the mesh many times.

---A part of a 3D scene, with its children. Each property takes a constant or a track, and reads as the value that is
---shown.
---@class lilt.Node
---@field name string? A name for `node:find`.
---@field position lilt.Vector|number[]|lilt.Track Its place in its parent.
---@field rotation lilt.Vector|lilt.Rotation|lilt.Track How it is turned in its parent. It reads as a quaternion.
---@field scale number|lilt.Vector|number[]|lilt.Track A number until it is given three.
---@field color lilt.Vector|lilt.Color|lilt.Track Tints this node's mesh alone.
---@field opacity number|lilt.Track From 0 to 1. It multiplies down the tree.
---@field visible boolean|lilt.Track False hides the subtree.
---@field weights lilt.Vector|number[]|lilt.Track One for each morph target.
---@field mesh (lilt.Solid|lilt.Mesh)? What it draws.
---@field instances lilt.Instances? Draws the mesh many times.
---@field parent lilt.Node? The node that it is a child of. Read-only.
---@field children lilt.Node[] Its children, as a new array each time. Read-only.
local Node = {}

---Adds a child, and takes it from any former parent. A model stands for its root.
---@param child lilt.Node|lilt.Model
---@return lilt.Node child
function Node:add(child) end

---Takes a child away from this node.
---@param child lilt.Node|lilt.Model
---@return lilt.Node child
function Node:remove(child) end

---Finds the first node of the subtree with that name, parents before their children.
---@param name string
---@return lilt.Node?
function Node:find(name) end

---Samples every track in the subtree at a time, and computes the world matrices.
---@param time number
function Node:pose(time) end

---Returns the node's world matrix: 16 numbers by columns, as of the last pose and every change since.
---@param out number[]? an array to fill instead of a new array
---@return number[]
function Node:matrix(out) end

---Returns the track that drives a property, if one does.
---@param property lilt.Property
---@return lilt.Track?
function Node:track(property) end

---Returns the time of the latest key in the subtree.
---@return number
function Node:duration() end

---Returns the corners of a box round the visible meshes of the subtree, in the world. It returns nothing if there are
---none.
---@return number[]? low, number[]? high
function Node:bounds() end

---The part of a clip that moves one property of one node.
---@class lilt.Channel
---@field node integer An index into the model's nodes.
---@field path "translation"|"rotation"|"scale"|"weights"|"visible" The property that it moves.
---@field track lilt.Track Its keyframes. It can be replaced by a track of the same width.

---One of a model's animations.
---@class lilt.Clip
---@field name string? Its name in the file.
---@field duration number Its length in seconds.
---@field channels lilt.Channel[] What it moves.

---One clip in `model:blend`. Its three parts may also be given in order, without names.
---@class lilt.Layer
---@field clip string|integer As in `model:pose`.
---@field time number The time in that clip.
---@field weight number? How much it counts; 1 by default.

---A tree of nodes with the clips that move it.
---@class lilt.Model
---@field root lilt.Node The node that holds all the others.
---@field nodes lilt.Node[] Its nodes, in file order.
---@field animations lilt.Clip[] Its clips.
---@field warnings string[] What could not be loaded, but was not needed.
local Model = {}

---Poses the model by a clip at a time. It starts from the rest pose, which is all that is shown without a clip.
---@param clip (string|integer)? A name, an index, or "*" for all clips together.
---@param time number?
function Model:pose(clip, time) end

---Poses the model by a weighted mean of clips. The rest pose makes up what the weights lack of 1.
---@param layers lilt.Layer[]
function Model:blend(layers) end

---Makes another model in the same rest pose, with nodes of its own. It shares the meshes and the clips.
---@return lilt.Model
function Model:instance() end

---Returns the corners of a box round the visible meshes, as `node:bounds` does for the root.
---@return number[]? low, number[]? high
function Model:bounds() end

---@class lilt
local lilt = {}

---Makes a node of a 3D scene, from its properties and its children.
---@param fields lilt.NodeFields?
---@return lilt.Node
function lilt.node(fields) end

---Makes a mesh from your own triangles, or from a built-in solid.
---@param source lilt.MeshData|lilt.Solid
---@param segments integer? how many go round a curved solid: 3 to 256
---@return lilt.Mesh
function lilt.mesh(source, segments) end
