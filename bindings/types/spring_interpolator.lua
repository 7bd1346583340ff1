---@meta
-- docs/guide/spring-interpolator.md has the model and examples.

---@class lilt.SpringInterpolatorOptions
---@field stiffness number? From 0 to 10000; 4.25.
---@field dampening number? From 0 to 1000; 1.
---@field duration number? The seconds in which five model seconds play, from 0.01 to a million; 1.
---@field on_update fun(value: number)? Runs each update while it moves, and with the exact goal as it settles.
---@field on_final fun(value: number, top: boolean)? Runs at the instant at which it settles.

---A value that springs between 0, the bottom, and 1, the top. Every setter works in mid-flight, and returns it.
---@class lilt.SpringInterpolator
local SpringInterpolator = {}

---@param top boolean
---@param instantly boolean? Puts it there at rest, with no callbacks.
---@return self
function SpringInterpolator:set_final_position(top, instantly) end

---@param stiffness number
---@return self
function SpringInterpolator:set_stiffness(stiffness) end

---@param dampening number
---@return self
function SpringInterpolator:set_dampening(dampening) end

---@param duration number
---@return self
function SpringInterpolator:set_duration(duration) end

---@return boolean top
function SpringInterpolator:final_position() end

---@return number
function SpringInterpolator:stiffness() end

---@return number
function SpringInterpolator:dampening() end

---@return number
function SpringInterpolator:duration() end

---At the world's present instant. It overshoots 0 and 1.
---@return number
function SpringInterpolator:value() end

---Of the value, per second of the world.
---@return number
function SpringInterpolator:velocity() end

---Whether it rests exactly on its final position.
---@return boolean
function SpringInterpolator:settled() end
