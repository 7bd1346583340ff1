---@meta

---Seconds, a label, `"label+=s"`, `"+=s"` or `"-=s"` from the end, or `"<"` and `">"`, the start and the end of the
---step added last, with an offset if you like (`"<0.1"`).
---@alias lilt.Place number|string

---@alias lilt.Target table|lilt.Group|lilt.Buffer

---By field, nested like the target. For a group, a value may be `function(index, member)`.
---@alias lilt.Values table|lilt.Buffer|string

---Delays by distance from an origin. It needs one of `each`, `amount` and `speed`.
---@class lilt.Spread
---@field each number? Seconds for each cell.
---@field amount number? The last member's delay.
---@field speed number? From a point: the delay is distance / speed.
---@field from ("start"|"center"|"end"|"edges"|"random"|integer|number[])? A named origin, an index or a point.
---@field grid integer[]? Columns and rows.
---@field axis ("x"|"y")? Counts the distance along this axis alone.
---@field ease lilt.EaseSpec? Reshapes the spread.
---@field positions lilt.Buffer? Where the elements are, for a point; by default the buffer's own values.

---Seconds from each member to the next, a spread, or a buffer of width 1 with each one's delay.
---@alias lilt.Stagger number|lilt.Spread|lilt.Buffer

---@class lilt.Timing
---@field delay number?
---@field loops number? Passes, or `math.huge`.
---@field yoyo boolean? Every second pass runs backwards.
---@field loop_delay number? A rest between passes.
---@field paused boolean? It starts when it is resumed.
---@field at lilt.Place? For a step of a timeline; the end by default.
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
---@field stagger lilt.Stagger? For a group or a buffer.
---@field from lilt.Values? Start values, which show from the call on.
---@field velocity lilt.Values? A spring's velocity at the start, in place of the inherited one.
---@field space (lilt.Space|table<any, lilt.Space>)? In which colours blend: all, or by field.
---@field angle (boolean|any[])? Goes the short way round: all fields, or those that are listed.
---@field round (boolean|any[])? Writes integers: to all fields, or to those that are listed.

---@class lilt.PlayOptions: lilt.Timing
---@field stagger lilt.Stagger? For a group or a buffer.
---@field round (boolean|any[])?

---@class lilt.FlingOptions: lilt.PlayOptions
---@field time_constant number? Seconds in which the speed falls to 37%; 0.325 by default.
---@field snap table? By field: a step, or a list of the places to rest on.
---@field min table? By field.
---@field max table? By field.
---@field spring lilt.SpringSpec? Brings a field back from beyond `min` or `max`.

---@class lilt.TimelineOptions: lilt.Timing
---@field defaults lilt.Options? Options for its steps.

---Several targets under one handle, from `lilt.group`.
---@class lilt.Group
---@operator len: integer

---A clock with its animations.
---@class lilt.World
local World = {}

---Tweens a table's fields, nested ones too, a group's members, or a whole buffer.
---@param target lilt.Target
---@param goal lilt.Values|lilt.Path
---@param options lilt.Options?
---@return lilt.Animation
function World:to(target, goal, options) end

---Tweens from these values to the ones that the fields have now.
---@param target lilt.Target
---@param start lilt.Values
---@param options lilt.Options?
---@return lilt.Animation
function World:from(target, start, options) end

---Writes values at once, and takes their fields from whatever moves them.
---@param target lilt.Target
---@param values lilt.Values
---@param options lilt.PlayOptions?
---@return lilt.Animation
function World:set(target, values, options) end

---Adds offset × progress to whatever else moves each field.
---@param target lilt.Target
---@param offsets lilt.Values
---@param options lilt.Options?
---@return lilt.Animation
function World:by(target, offsets, options) end

---Lets fields coast from these velocities, in units per second.
---@param target table|lilt.Group
---@param velocities lilt.Values
---@param options lilt.FlingOptions?
---@return lilt.Animation
function World:fling(target, velocities, options) end

---Runs tracks from their time 0 to their last key. Every element of a buffer follows the one track.
---@param target lilt.Target
---@param tracks table|lilt.Track by field, nested like the target
---@param options lilt.PlayOptions?
---@return lilt.Animation
function World:play(target, tracks, options) end

---Cancels what moves these fields of the target, or all of them, and what waits to.
---@param target lilt.Target
---@param ... any the keys
function World:cancel(target, ...) end

---How fast a field changes now, per second. A vector gives a table, and a buffer's element each of its numbers.
---@param target table|lilt.Buffer
---@param key any or the index of an element
---@return number|table ...
function World:velocity(target, key) end

---@param options lilt.TimelineOptions?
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
