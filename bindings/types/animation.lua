---@meta
-- docs/guide/tweens.md has examples.

---A tween, a timer or anything else that a world plays. Every control returns the animation, and does nothing once it
---has ended.
---@class lilt.Animation
local Animation = {}

---Holds the animation where it is, until `resume`.
---@return self
function Animation:pause() end

---Lets a paused animation go on.
---@return self
function Animation:resume() end

---Ends the animation where it is, and runs `on_cancel`.
---@return self
function Animation:cancel() end

---Jumps to the end, and runs `on_complete`.
---@return self
function Animation:finish() end

---Turns the direction of play round. Played back to its start, it completes there.
---@return self
function Animation:reverse() end

---Plays forwards from the start.
---@return self
function Animation:restart() end

---Shows the values at a time, or at a timeline's label. It runs no callbacks unless `events` is set.
---@param time lilt.Place
---@param options { events: boolean? }?
---@return self
function Animation:seek(time, options) end

---Sets how fast it plays: 1 is normal, and 0.5 is half as fast.
---@param speed number from 0 up
---@return self
function Animation:set_speed(speed) end

---Tells whether it has completed or been cancelled.
---@return boolean
function Animation:done() end

---Tells whether it ended by being cancelled.
---@return boolean
function Animation:cancelled() end

---Tells whether it is paused.
---@return boolean
function Animation:paused() end

---Tells whether `reverse` has turned it to play backwards.
---@return boolean
function Animation:reversed() end

---Returns the seconds that it has played since its delay ended, over all passes.
---@return number
function Animation:time() end

---Returns the seconds in one pass.
---@return number
function Animation:duration() end

---Returns how many passes it plays in all, which may be `math.huge`.
---@return number
function Animation:loops() end

---Returns the speed that `set_speed` gave it, or 1.
---@return number
function Animation:speed() end

---Sleeps until the animation ends. Call it in a coroutine.
---@async
---@return boolean completed false if it was cancelled
function Animation:wait() end

-- docs/guide/timelines.md has examples.

---A sequence of tweens and calls, with an animation's controls. Unlike other animations it can be sought, reversed,
---restarted and added to after it has ended.
---@class lilt.Timeline: lilt.Animation
local Timeline = {}

---Adds a step that tweens to a goal, as `world:to` does.
---@param target lilt.Target
---@param goal lilt.Values|lilt.Path the values to end on, or a path to move along
---@param options lilt.Options?
---@return self
function Timeline:to(target, goal, options) end

---Adds a step that tweens from these values, as `world:from` does.
---@param target lilt.Target
---@param start lilt.Values the values to start from
---@param options lilt.Options?
---@return self
function Timeline:from(target, start, options) end

---Adds a step that writes values at once, as `world:set` does.
---@param target lilt.Target
---@param values lilt.Values
---@param options (lilt.PlayOptions|lilt.Place)?
---@return self
function Timeline:set(target, values, options) end

---Adds a step that tweens by an offset, as `world:by` does.
---@param target lilt.Target
---@param offsets lilt.Values how far to move each field
---@param options lilt.Options?
---@return self
function Timeline:by(target, offsets, options) end

---Adds a step that coasts from these velocities, as `world:fling` does.
---@param target table|lilt.Group
---@param velocities lilt.Values by field, in units per second
---@param options lilt.FlingOptions?
---@return self
function Timeline:fling(target, velocities, options) end

---Adds a step that plays keyframe tracks, as `world:play` does.
---@param target lilt.Target
---@param tracks table|lilt.Track
---@param options lilt.PlayOptions?
---@return self
function Timeline:play(target, tracks, options) end

---Nests another timeline in this one, with its loops and speed. Add that one's steps first.
---@param timeline lilt.Timeline
---@param at (lilt.Place|{ at: lilt.Place })?
---@return self
function Timeline:add(timeline, at) end

---Adds a function to call at a place, by default the end. It runs only when the timeline plays forwards.
---@param callback fun()
---@param at lilt.Place?
---@return self
function Timeline:call(callback, at) end

---Names a place, by default the present end, for `at` and `seek`.
---@param name string
---@param at lilt.Place?
---@return self
function Timeline:label(name, at) end

---Returns the time of each label, by name.
---@return table<string, number> times a new table
function Timeline:labels() end
