---@meta
-- docs/guide/keyframes.md has examples.

---A rotation in 3D: a quaternion `{ x, y, z, w }`, Euler angles, or an axis and an angle.
---@alias lilt.Rotation number[]|{ euler: number[] }|{ axis: number[], angle: number }

---What a keyframe holds: a number, an array, a colour or a rotation.
---@alias lilt.Value number|number[]|lilt.Color|lilt.Rotation

---A keyframe. Any other field is kept for your own interpolators.
---@class lilt.Key
---@field time number When the track has this value, in seconds.
---@field value lilt.Value The value at that time.
---@field ease lilt.EaseSpec? Shapes the span after the key.
---@field in_tangent lilt.Value? For "hermite": the slope before the key, per second; zero by default.
---@field out_tangent lilt.Value? For "hermite": the slope after the key.
---@field in_cp lilt.Value? For "bezier": the control point before the key; the key's value by default.
---@field out_cp lilt.Value? For "bezier": the control point after the key.

---Your own way between keys. It gets the sorted keys, and returns a function of time, which returns the numbers or an
---array of them.
---@alias lilt.Interpolator fun(keys: lilt.Key[], options: table): fun(t: number): number|number[], ...

---The way between a track's keys: a name, or your own function.
---@alias lilt.InterpolatorSpec lilt.Interpolator|string
---| "step" | "linear" | "catmull_rom" | "slerp" | "nlerp" | "arc" | "hermite" | "bezier" | "spline"
---| "srgb" | "hsv" | "lab" | "xyz" | "oklab" | "kochanek_bartels" | "monotone" | "hop"

---What `lilt.track` takes: a list of keys in any order, with these options and those of your own interpolator.
---@class lilt.TrackSpec
---@field interpolator lilt.InterpolatorSpec? The way between the keys; "linear" by default.
---@field degree integer? Of a "spline": 1 to 5, and 3 by default if there are keys enough.
---@field rotation boolean? The values are quaternions, and come out at unit length.
---@field constant_speed boolean? Travels the same path in the same time, at one speed.

---Keyframes and the way between them. It has no playhead, so any number of animations can share it.
---@class lilt.Track
---@field width integer How many numbers a value has.
local Track = {}

---Returns the numbers of the value at a time. Outside its keys, a track holds the nearest one's.
---@param time number
---@return number ...
function Track:at(time) end

---Returns the time of the last key.
---@return number
function Track:duration() end

---Returns the length of the path that the value travels, with cuts left out.
---@return number
function Track:length() end

---Returns copies of the keys.
---@return lilt.Key[] copies in time order
function Track:keys() end

---Returns the interpolator's name, or its function.
---@return lilt.InterpolatorSpec
function Track:interpolator() end

---Changes the way between the keys, for whatever plays the track.
---@param interpolator lilt.InterpolatorSpec
---@param options table? to add to the track's
---@return lilt.Track self
function Track:set_interpolator(interpolator, options) end

---Makes and combines rotations. A quaternion that it returns is a new `{ x, y, z, w }` of unit length.
---@class lilt.Quat
local Quat = {}

---Converts a rotation in any form to a quaternion.
---@param rotation lilt.Rotation
---@return number[]
function Quat.new(rotation) end

---Makes a quaternion that turns about the fixed x axis, then y, then z.
---@param x number
---@param y number
---@param z number
---@return number[]
function Quat.euler(x, y, z) end

---Makes a quaternion that turns about an axis by an angle.
---@param axis number[]
---@param angle number
---@return number[]
function Quat.axis_angle(axis, angle) end

---Combines two rotations into one quaternion: `b` first, then `a`.
---@param a lilt.Rotation
---@param b lilt.Rotation
---@return number[]
function Quat.multiply(a, b) end

---Makes the quaternion of the shortest turn from one direction to another.
---@param from number[]
---@param to number[]
---@return number[]
function Quat.between(from, to) end

---Turns a vector by a rotation.
---@param rotation lilt.Rotation
---@param vector number[]
---@return number x, number y, number z
function Quat.rotate(rotation, vector) end
