---@meta

---@class lilt.Timing
---@field delay number?
---@field loops number? Passes, or `math.huge`.
---@field yoyo boolean? Every second pass runs backwards.
---@field paused boolean? It starts when it is resumed.
---@field at (number|string)? For a step of a timeline: seconds or a label; the end by default.
---@field on_start fun()?
---@field on_update fun()?
---@field on_loop fun()?
---@field on_complete fun()?
---@field on_cancel fun()?

---The motion is `duration` with `ease`, or `spring`, or `transition`.
---@class lilt.Options: lilt.Timing
---@field duration number? 0.3 by default.
---@field ease lilt.EaseSpec? "smooth" by default.
---@field spring lilt.SpringSpec?
---@field transition lilt.TransitionSpec?
---@field stagger number? Seconds between a buffer's elements.
---@field space (lilt.Space|table<any, lilt.Space>)? In which colours blend: all, or by field.
---@field angle (boolean|any[])? Goes the short way round: all fields, or those that are listed.

---@class lilt.PlayOptions: lilt.Timing
---@field stagger number? Seconds between a buffer's elements.

---A clock with its animations.
---@class lilt.World
local World = {}

---Animates a table's fields, nested ones too, or a whole buffer.
---@param target table|lilt.Buffer
---@param goal table|lilt.Buffer|string
---@param options lilt.Options?
---@return lilt.Animation
function World:to(target, goal, options) end

---Runs tracks from their time 0 to their last key. Every element of a buffer follows the one track.
---@param target table|lilt.Buffer
---@param tracks table|lilt.Track by field, nested like the target
---@param options lilt.PlayOptions?
---@return lilt.Animation
function World:play(target, tracks, options) end

---@param options lilt.Timing?
---@return lilt.Timeline
function World:timeline(options) end

---@return lilt.Animator
function World:animator() end

---@param options lilt.SpringInterpolatorOptions?
---@return lilt.SpringInterpolator
function World:spring_interpolator(options) end

---@param seconds number
---@param callback fun()
---@return lilt.Animation
function World:after(seconds, callback) end

---Runs a coroutine at once, in which `lilt.wait` and `animation:wait` work.
---@param body function
---@param ... any
---@return thread
function World:spawn(body, ...) end

---@param dt number
---@return boolean active whether anything has yet to end
function World:update(dt) end

---The animations that have not ended. A timeline counts once.
---@return integer
function World:count() end

---Inside a callback, this is the instant of its event.
---@return number
function World:time() end

---Cancels everything, with no callbacks.
function World:clear() end
