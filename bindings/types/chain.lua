---@meta
-- Chains on wheels. docs/3d/chains.md has examples.

---A wheel for a chain to go round. The two fields may also be given in order, as `{ center, radius }`.
---@class lilt.Wheel
---@field center number[] Its centre, as `{ x, y, z }`.
---@field radius number Its radius.

---What `lilt.chain` takes.
---@class lilt.ChainSpec
---@field wheels lilt.Wheel[] The wheels, in one plane and in any order.
---@field links integer How many links the chain has.
---@field normal number[]? The normal of the plane; `{ 0, 0, 1 }` by default. The chain goes anticlockwise about it.
---@field middle number? The point that stays fixed, 0..1 along the path from its lowest point; 0 by default.

---A closed path of arcs and outer tangents, with links evenly spaced. `#chain` counts them.
---@class lilt.Chain
---@operator len: integer
local Chain = {}

---Returns the length of the path round the wheels.
---@return number
function Chain:length() end

---Returns the position and the unit tangent of the point that stays fixed.
---@return number x, number y, number z, number tangent_x, number tangent_y, number tangent_z
function Chain:middle() end

---Returns the position and the unit tangent of one link.
---@param index integer
---@param t number 0 is straight and 1 encloses the wheels; it may overshoot
---@param travel number? how far the chain has run round its wheels
---@return number x, number y, number z, number tangent_x, number tangent_y, number tangent_z
function Chain:link(index, t, travel) end

---Writes the position of every link into a buffer, and its rotation into another.
---@param t number
---@param positions lilt.Buffer of width 3
---@param rotations lilt.Buffer? of width 4: quaternions that turn x to the tangent and z to the normal
---@param travel number?
---@overload fun(self: lilt.Chain, t: number, positions: lilt.Buffer, travel: number)
function Chain:pose(t, positions, rotations, travel) end

---Returns a wheel's quaternion, which turns z to the normal, and x towards a link on the wheel.
---@param index integer the wheel's place in `wheels`
---@param travel number?
---@return number x, number y, number z, number w
function Chain:wheel_rotation(index, travel) end
