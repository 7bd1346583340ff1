---@meta
-- docs/guide/curves.md has examples.

---What a protein's sidechains do in a phase: they follow, are hidden, sink into the backbone, or grow out of it.
---@alias lilt.Sidechains boolean|"collapse"|"expand"

---One part of a transition, which takes the progress from one number to another.
---@class lilt.Phase
---@field duration number Seconds that it takes.
---@field ease lilt.EaseSpec? The easing; "smooth" by default.
---@field from number? The progress at its start; by default where the phase before ends, or 0.
---@field to number? The progress at its end; 1 by default.
---@field sidechains lilt.Sidechains? For a protein: what its sidechains do meanwhile.

---A transition as plain data, which is what a preset returns.
---@class lilt.TransitionData
---@field phases lilt.Phase[] Its parts, in order.
---@field stagger (number|lilt.Spread)? Seconds between elements, or a spread for groups and buffers.
---@field allows_size_change boolean? For a protein: atoms and residues that are new grow in, and do not appear at once.
---@field suppress_initial_sidechains boolean? For a protein: the goal's new atoms do not show before the first update.

---What every `transition` option takes: a preset's name, a transition, or its data.
---@alias lilt.TransitionSpec string|lilt.Transition|lilt.TransitionData

---A motion in phases, each with its own duration and easing.
---@class lilt.Transition
---@field name string? The name of its preset, if it has one.
---@field stagger number Seconds between elements; 0 for a spread.
---@field allows_size_change boolean As in its data.
---@field suppress_initial_sidechains boolean As in its data.
local Transition = {}

---Returns an element's progress at a time, and what sidechains do in that phase.
---@param seconds number
---@param index integer? of the element
---@return number progress, lilt.Sidechains sidechains
function Transition:at(seconds, index) end

---Returns the seconds that it takes, with the stagger of `count` elements.
---@param count integer? of elements, whose stagger is included
---@return number
function Transition:duration(count) end

---Returns a copy with `allows_size_change` set.
---@return lilt.Transition copy
function Transition:allowing_size_change() end

---Returns a copy with `suppress_initial_sidechains` set.
---@return lilt.Transition copy
function Transition:suppressing_initial_sidechains() end
