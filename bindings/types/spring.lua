---@meta
-- docs/guide/curves.md has examples.

---The settings of a spring. Use one of four sets: `stiffness`, `damping` and `mass`; `duration` and `bounce`;
---`tension` and `friction`; or `bounciness` and `speed`. `clamp` goes with any.
---@class lilt.SpringConfig
---@field stiffness number? How hard it pulls; 170 by default.
---@field damping number? How much it resists moving; 26 by default.
---@field mass number? The mass that it moves; 1 by default.
---@field duration number? The seconds of one swing there and back without damping; 0.5 by default.
---@field bounce number? How much it overshoots: above −1 and up to 1, and 0 by default.
---@field tension number? As in Origami and Rebound; 40 by default.
---@field friction number? As in Origami and Rebound; 7 by default.
---@field bounciness number? As in Rebound and Pop; 4 by default.
---@field speed number? As in Rebound and Pop; 12 by default.
---@field clamp boolean? Stops on reaching the goal, and never passes it.

---What every `spring` option takes: a name such as `"bouncy"`, a spring, or its settings.
---@alias lilt.SpringSpec string|lilt.Spring|lilt.SpringConfig

---A damped spring. It is solved in closed form, so it is the same at any frame rate.
---@class lilt.Spring
---@field stiffness number How hard it pulls, for a mass of 1.
---@field damping number How much it resists moving, for a mass of 1.
---@field damping_ratio number Below 1 it swings past the goal; 1 is critical damping.
---@field clamp boolean Whether it stops on reaching the goal.
local Spring = {}

---Returns the spring's value and velocity, `t` seconds after it sets off.
---@param t number
---@param from number? 0 by default
---@param to number? 1 by default
---@param velocity number? at the start
---@return number value, number velocity
function Spring:at(t, from, to, velocity) end

---Returns the seconds that it takes to rest. After that, what remains stays under 0.1% of the travel.
---@param from number?
---@param to number?
---@param velocity number?
---@return number
function Spring:duration(from, to, velocity) end
