---@meta
-- docs/guide/spring-interpolator.md has the model and examples.

---The settings and callbacks of a spring interpolator.
---@class lilt.SpringInterpolatorOptions
---@field stiffness number? More swings faster: from 0 to 10000, and 4.25 by default.
---@field dampening number? More swings less: from 0 to 1000, and 1 by default.
---@field duration number? The seconds in which five model seconds play: from 0.01 to a million, and 1 by default.
---@field on_update fun(value: number)? Runs each update while it moves, and with the exact goal as it settles.
---@field on_final fun(value: number, top: boolean)? Runs at the instant at which it settles.

---A value that springs between 0, the bottom, and 1, the top. Every setter works in mid-flight, and returns it.
---@class lilt.SpringInterpolator
local SpringInterpolator = {}

---Sends it to the top, 1, or to the bottom, 0. It keeps its velocity.
---@param top boolean
---@param instantly boolean? Puts it there at rest, with no callbacks.
---@return self
function SpringInterpolator:set_final_position(top, instantly) end

---Changes the stiffness at once, with no jump in the value.
---@param stiffness number
---@return self
function SpringInterpolator:set_stiffness(stiffness) end

---Changes the dampening at once, with no jump in the value.
---@param dampening number
---@return self
function SpringInterpolator:set_dampening(dampening) end

---Changes the seconds in which five model seconds play, with no jump in the value.
---@param duration number
---@return self
function SpringInterpolator:set_duration(duration) end

---Tells whether its goal is the top.
---@return boolean top
function SpringInterpolator:final_position() end

---Returns the stiffness that was set.
---@return number
function SpringInterpolator:stiffness() end

---Returns the dampening that was set.
---@return number
function SpringInterpolator:dampening() end

---Returns the duration that was set, which is not the time to rest.
---@return number
function SpringInterpolator:duration() end

---Returns the value at the world's present instant. It may overshoot 0 and 1.
---@return number
function SpringInterpolator:value() end

---Returns how fast the value is changing, per second of the world's clock.
---@return number
function SpringInterpolator:velocity() end

---Tells whether it rests exactly on its final position.
---@return boolean
function SpringInterpolator:settled() end
