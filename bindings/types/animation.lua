---@meta

---Every control returns the animation. Once it has ended, they do nothing.
---@class lilt.Animation
local Animation = {}

---@return self
function Animation:pause() end

---@return self
function Animation:resume() end

---Stops where it is.
---@return self
function Animation:cancel() end

---Jumps to the end, and completes.
---@return self
function Animation:finish() end

---Turns round. Played back to its start, it completes there.
---@return self
function Animation:reverse() end

---Plays forwards from the start.
---@return self
function Animation:restart() end

---Shows the values at a time, or a timeline's label, and runs no callbacks unless `events` is set.
---@param time lilt.Place
---@param options { events: boolean? }?
---@return self
function Animation:seek(time, options) end

---@param speed number from 0 up
---@return self
function Animation:set_speed(speed) end

---Whether it has completed or been cancelled.
---@return boolean
function Animation:done() end

---@return boolean
function Animation:cancelled() end

---@return boolean
function Animation:paused() end

---@return boolean
function Animation:reversed() end

---Seconds since the delay ended, over all passes.
---@return number
function Animation:time() end

---Seconds in one pass.
---@return number
function Animation:duration() end

---@return number
function Animation:loops() end

---@return number
function Animation:speed() end

---Sleeps, in a coroutine, until the animation ends.
---@async
---@return boolean completed false if it was cancelled
function Animation:wait() end

---A sequence. Unlike an animation it can be sought, reversed, restarted and added to after it has ended.
---@class lilt.Timeline: lilt.Animation
local Timeline = {}

---Adds `world:to` as a step.
---@param target lilt.Target
---@param goal lilt.Values|lilt.Path
---@param options lilt.Options?
---@return self
function Timeline:to(target, goal, options) end

---Adds `world:from` as a step.
---@param target lilt.Target
---@param start lilt.Values
---@param options lilt.Options?
---@return self
function Timeline:from(target, start, options) end

---Adds `world:set` as a step.
---@param target lilt.Target
---@param values lilt.Values
---@param options (lilt.PlayOptions|lilt.Place)?
---@return self
function Timeline:set(target, values, options) end

---Adds `world:by` as a step.
---@param target lilt.Target
---@param offsets lilt.Values
---@param options lilt.Options?
---@return self
function Timeline:by(target, offsets, options) end

---Adds `world:fling` as a step.
---@param target table|lilt.Group
---@param velocities lilt.Values
---@param options lilt.FlingOptions?
---@return self
function Timeline:fling(target, velocities, options) end

---Adds `world:play` as a step.
---@param target lilt.Target
---@param tracks table|lilt.Track
---@param options lilt.PlayOptions?
---@return self
function Timeline:play(target, tracks, options) end

---Takes over another timeline, with its loops and speed.
---@param timeline lilt.Timeline
---@param at (lilt.Place|{ at: lilt.Place })?
---@return self
function Timeline:add(timeline, at) end

---@param callback fun()
---@param at lilt.Place?
---@return self
function Timeline:call(callback, at) end

---@param name string
---@param at lilt.Place?
---@return self
function Timeline:label(name, at) end

---@return table<string, number> times a new table
function Timeline:labels() end
