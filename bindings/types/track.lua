---@meta

---@alias lilt.Rotation number[]|{ euler: number[] }|{ axis: number[], angle: number }
---@alias lilt.Value number|number[]|lilt.Color|lilt.Rotation

---Any other field is kept for custom interpolators.
---@class lilt.Key
---@field time number
---@field value lilt.Value
---@field ease lilt.EaseSpec? Shapes the span after the key.
---@field in_tangent lilt.Value? For "hermite": per second, and zero by default.
---@field out_tangent lilt.Value?
---@field in_cp lilt.Value? For "bezier": a control point, and the key's value by default.
---@field out_cp lilt.Value?

---Gets the sorted keys, and returns a function of time, which returns the numbers or an array of them.
---@alias lilt.Interpolator fun(keys: lilt.Key[], options: table): fun(t: number): number|number[], ...

---@alias lilt.InterpolatorSpec lilt.Interpolator|string
---| "step" | "linear" | "catmull_rom" | "slerp" | "nlerp" | "arc" | "hermite" | "bezier" | "spline"
---| "srgb" | "hsv" | "lab" | "xyz" | "oklab" | "kochanek_bartels" | "monotone" | "hop"

---The keys, in any order, beside these options and those of a custom interpolator.
---@class lilt.TrackSpec
---@field interpolator lilt.InterpolatorSpec? "linear" by default.
---@field degree integer? Of a "spline": 1 to 5, and 3 by default if there are keys enough.
---@field rotation boolean? The values are quaternions, and come out at unit length.
---@field constant_speed boolean? The same path in the same time, at one speed.

---@class lilt.Track
---@field width integer How many numbers a value has.
local Track = {}

---@param time number
---@return number ...
function Track:at(time) end

---The time of the last key.
---@return number
function Track:duration() end

---The length of the path, cuts left out.
---@return number
function Track:length() end

---@return lilt.Key[] copies in time order
function Track:keys() end

---@return lilt.InterpolatorSpec
function Track:interpolator() end

---Changes the way between the keys, for whatever plays the track.
---@param interpolator lilt.InterpolatorSpec
---@param options table? to add to the track's
---@return lilt.Track self
function Track:set_interpolator(interpolator, options) end

---Each makes a new `{ x, y, z, w }` of unit length.
---@class lilt.Quat
local Quat = {}

---@param rotation lilt.Rotation
---@return number[]
function Quat.new(rotation) end

---Turns about the fixed x axis, then y, then z.
---@param x number
---@param y number
---@param z number
---@return number[]
function Quat.euler(x, y, z) end

---@param axis number[]
---@param angle number
---@return number[]
function Quat.axis_angle(axis, angle) end

---`b` first, then `a`.
---@param a lilt.Rotation
---@param b lilt.Rotation
---@return number[]
function Quat.multiply(a, b) end

---The shortest turn from one direction to another.
---@param from number[]
---@param to number[]
---@return number[]
function Quat.between(from, to) end

---@param rotation lilt.Rotation
---@param vector number[]
---@return number x, number y, number z
function Quat.rotate(rotation, vector) end
