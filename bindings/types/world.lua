---@meta
-- docs/guide/timelines.md has examples.

---A place in a timeline. It is seconds, a label, `"label+=s"`, `"+=s"` or `"-=s"` from the end, or `"<"` and `">"`,
---the start and the end of the step added last, with an offset if you like (`"<0.1"`).
---@alias lilt.Place number|string

-- docs/guide/tweens.md has examples.

---What a tween moves: a table's fields, the members of a group, or a whole buffer.
---@alias lilt.Target table|lilt.Group|lilt.Buffer

---Values by field, nested like the target. For a group, a value may be `function(index, member)`. The goal of a
---buffer is a buffer of the same shape, or one number, array or colour for all its elements.
---@alias lilt.Values table|lilt.Buffer|string|number

-- docs/guide/timelines.md has examples.

---A stagger that delays each member by its distance from an origin. It needs one of `each`, `amount` and `speed`.
---@class lilt.Spread
---@field each number? Seconds of delay for each cell of distance.
---@field amount number? The last member's delay.
---@field speed number? From a point: the delay is distance / speed.
---@field from ("start"|"center"|"end"|"edges"|"random"|integer|number[])? A named origin, an index or a point.
---@field grid integer[]? The columns and rows that the members fill, row by row. Without it they are in a line.
---@field axis ("x"|"y")? Counts the distance along this axis alone.
---@field ease lilt.EaseSpec? Reshapes the spread of the delays.
---@field positions lilt.Buffer? Where the elements are, for a point; by default the buffer's own values.

---How members start one after another: seconds from each to the next, a spread, or a buffer of width 1 with each
---one's delay.
---@alias lilt.Stagger number|lilt.Spread|lilt.Buffer

-- docs/guide/tweens.md has examples.

---The options for timing and callbacks, which every kind of animation takes.
---@class lilt.Timing
---@field delay number? Seconds to wait before it starts.
---@field loops number? How many passes it plays: 1 by default, or `math.huge` for no end.
---@field yoyo boolean? Every second pass runs backwards.
---@field loop_delay number? Seconds of rest between passes.
---@field paused boolean? It starts when it is resumed.
---@field at lilt.Place? Where a step goes in its timeline; at the end by default.
---@field on_start fun()? Runs when the delay has ended.
---@field on_update fun()? Runs after each frame's values are written, and after the last.
---@field on_loop fun()? Runs when another pass begins.
---@field on_complete fun()? Runs at the end, once the last values are written.
---@field on_cancel fun()? Runs if it is cancelled, in place of `on_complete`.

---The options of a tween. Its motion is `duration` with `ease`, or `spring`, or `transition`.
---@class lilt.Options: lilt.Timing
---@field duration number? Seconds that it takes; 0.3 by default.
---@field ease lilt.EaseSpec? The easing; "smooth" by default.
---@field spring lilt.SpringSpec? Moves by a spring, which keeps the velocity that the field has.
---@field transition lilt.TransitionSpec? Moves by a transition's phases.
---@field stagger lilt.Stagger? Starts the members of a group, or the elements of a buffer, one after another.
---@field from lilt.Values? Start values, which show from the call on.
---@field velocity lilt.Values? A spring's velocity at the start, in place of the inherited one.
---@field space (lilt.Space|table<any, lilt.Space>)? The space in which colours blend: one for all, or by field.
---@field angle (boolean|any[])? Goes the short way round: all fields, or those that are listed.
---@field round (boolean|any[])? Writes integers: to all fields, or to those that are listed.

---The options of `play` and `set`, which need no easing or spring.
---@class lilt.PlayOptions: lilt.Timing
---@field stagger lilt.Stagger? Starts the members of a group, or the elements of a buffer, one after another.
---@field round (boolean|any[])? Writes integers: to all fields, or to those that are listed.

-- docs/guide/gestures.md has examples.

---The options of a fling: how far it coasts, and where it may rest.
---@class lilt.FlingOptions: lilt.PlayOptions
---@field time_constant number? Seconds in which the speed falls to 37%; 0.325 by default.
---@field snap table? By field: a step, or a list of the places to rest on.
---@field min table? By field: the lowest place to rest on.
---@field max table? By field: the highest place to rest on.
---@field spring lilt.SpringSpec? Takes a field to where it snaps, and back from beyond `min` or `max`.

-- docs/guide/timelines.md has examples.

---The options of a timeline.
---@class lilt.TimelineOptions: lilt.Timing
---@field defaults lilt.Options? Options for the steps that do not give their own.

---Several tables as one target, from `lilt.group`. `#group` counts them.
---@class lilt.Group
---@operator len: integer

-- docs/guide/tweens.md has examples.

---A clock with its animations. The program updates `lilt.default_world`; you update any other.
---@class lilt.World
local World = {}

---Tweens a table's fields, a group or a buffer to a goal. Fields may be nested, and a path as the goal moves the
---target along it.
---@param target lilt.Target
---@param goal lilt.Values|lilt.Path the values to end on, or a path to move along
---@param options lilt.Options?
---@return lilt.Animation
function World:to(target, goal, options) end

---Tweens from these values to the ones that the fields have now.
---@param target lilt.Target
---@param start lilt.Values the values to start from
---@param options lilt.Options?
---@return lilt.Animation
function World:from(target, start, options) end

---Writes values at once, and takes their fields from whatever moves them.
---@param target lilt.Target
---@param values lilt.Values
---@param options lilt.PlayOptions?
---@return lilt.Animation
function World:set(target, values, options) end

---Tweens by an offset, on top of whatever else moves the fields. It adds offset × progress, so a curve that ends on 0
---is a shake.
---@param target lilt.Target
---@param offsets lilt.Values how far to move each field
---@param options lilt.Options?
---@return lilt.Animation
function World:by(target, offsets, options) end

-- docs/guide/gestures.md has examples.

---Lets fields coast to rest from these velocities, in units per second.
---@param target table|lilt.Group
---@param velocities lilt.Values by field, in units per second
---@param options lilt.FlingOptions?
---@return lilt.Animation
function World:fling(target, velocities, options) end

-- docs/guide/keyframes.md has examples.

---Plays keyframe tracks on a target's fields, from time 0 to the last key. Every element of a buffer follows the one
---track.
---@param target lilt.Target
---@param tracks table|lilt.Track by field, nested like the target
---@param options lilt.PlayOptions?
---@return lilt.Animation
function World:play(target, tracks, options) end

-- docs/guide/tweens.md has examples.

---Stops these fields of the target, or all of them, where they are. It also cancels what waits to move them.
---@param target lilt.Target
---@param ... any the keys of the fields
function World:cancel(target, ...) end

---Returns how fast a field is changing, per second. A vector gives a table, and a buffer's element gives each of its
---numbers.
---@param target table|lilt.Buffer
---@param key any a field, or the index of an element
---@return number|table ...
function World:velocity(target, key) end

-- docs/guide/timelines.md has examples.

---Makes an empty timeline, to which you add steps.
---@param options lilt.TimelineOptions?
---@return lilt.Timeline
function World:timeline(options) end

-- docs/3d/molecules.md has examples.

---Makes an animator, which morphs proteins on this world's clock.
---@return lilt.Animator
function World:animator() end

-- docs/guide/spring-interpolator.md has examples.

---Makes a value that springs between 0 and 1 on this world's clock. It starts at rest on 0.
---@param options lilt.SpringInterpolatorOptions?
---@return lilt.SpringInterpolator
function World:spring_interpolator(options) end

-- docs/guide/tweens.md has examples.

---Calls a function after a delay. The timer is an animation, so it can be paused or cancelled.
---@param seconds number
---@param callback fun()
---@return lilt.Animation
function World:after(seconds, callback) end

---Runs a function at once as a coroutine, in which `lilt.wait` and `animation:wait` work. It gets the other
---arguments.
---@param body function
---@param ... any
---@return thread
function World:spawn(body, ...) end

---Advances the clock by `dt` seconds, writes the animated values and runs the callbacks that are due.
---@param dt number
---@return boolean active whether anything has yet to end
function World:update(dt) end

---Counts the animations that have not ended. A timeline counts once.
---@return integer
function World:count() end

---Returns the seconds on the world's clock. Inside a callback, this is the instant of its event.
---@return number
function World:time() end

---Cancels every animation, with no callbacks.
function World:clear() end
