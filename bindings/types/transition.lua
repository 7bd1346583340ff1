---@meta

---They follow, are hidden, sink into the backbone, or grow out of it.
---@alias lilt.Sidechains boolean|"collapse"|"expand"

---@class lilt.Phase
---@field duration number
---@field ease lilt.EaseSpec? "smooth" by default.
---@field from number? By default where the phase before ends, or 0.
---@field to number? 1 by default.
---@field sidechains lilt.Sidechains?

---@class lilt.TransitionData
---@field phases lilt.Phase[]
---@field stagger (number|lilt.Spread)? Seconds between elements, or a spread for groups and buffers.
---@field allows_size_change boolean?
---@field suppress_initial_sidechains boolean?

---@alias lilt.TransitionSpec string|lilt.Transition|lilt.TransitionData

---@class lilt.Transition
---@field name string? The preset's.
---@field stagger number Seconds between elements; 0 for a spread.
---@field allows_size_change boolean
---@field suppress_initial_sidechains boolean
local Transition = {}

---@param seconds number
---@param index integer? of the element
---@return number progress, lilt.Sidechains sidechains
function Transition:at(seconds, index) end

---@param count integer? of elements, whose stagger is included
---@return number
function Transition:duration(count) end

---@return lilt.Transition copy
function Transition:allowing_size_change() end

---@return lilt.Transition copy
function Transition:suppressing_initial_sidechains() end
