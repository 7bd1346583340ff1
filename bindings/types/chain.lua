---@meta
-- Chains on wheels. docs/3d/chains.md has examples.

---The two may also be given in order, as `{ center, radius }`.
---@class lilt.Wheel
---@field center number[]
---@field radius number

---@class lilt.ChainSpec
---@field wheels lilt.Wheel[] In one plane, and in any order.
---@field links integer
---@field normal number[]? Of the plane; `{ 0, 0, 1 }`. The chain goes anticlockwise about it.
---@field middle number? The point that stays fixed, 0..1 along the path from its lowest point; 0.

---A closed path of arcs and outer tangents, with links evenly spaced. `#chain` counts them.
---@class lilt.Chain
---@operator len: integer
local Chain = {}

---@return number
function Chain:length() end

---@return number x, number y, number z, number tangent_x, number tangent_y, number tangent_z
function Chain:middle() end

---@param index integer
---@param t number 0 is straight and 1 encloses the wheels; it may overshoot
---@param travel number? how far the chain has run round its wheels
---@return number x, number y, number z, number tangent_x, number tangent_y, number tangent_z
function Chain:link(index, t, travel) end

---Fills in an element for each link.
---@param t number
---@param positions lilt.Buffer of width 3
---@param rotations lilt.Buffer? of width 4: quaternions that turn x to the tangent and z to the normal
---@param travel number?
---@overload fun(self: lilt.Chain, t: number, positions: lilt.Buffer, travel: number)
function Chain:pose(t, positions, rotations, travel) end

---A quaternion that turns z to the normal, and x towards a link on the wheel.
---@param index integer in `wheels`
---@param travel number?
---@return number x, number y, number z, number w
function Chain:wheel_rotation(index, travel) end
