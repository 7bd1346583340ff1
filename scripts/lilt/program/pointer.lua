-- Gives pointer events their time and velocity. Velocity comes from the events' times and places alone, so that a
-- take gives the same whenever it is played.
local scalar = require "lilt.scalar"

---When an event happened.
---@class lilt.program.Timing
---@field stamp number Seconds on the clock of its source: the wall's, or a take's.
---@field offset number From `lilt.clock.time` as it is at the delivery.
---@field speed? number The script's seconds to each of the source's; 1 if left out.

---@class lilt.program.Pointer
---@field private samples { stamp: number, x: number, y: number }[] The recent places, oldest first.
---@field private time number Of the last event.
local Pointer = {}
Pointer.__index = Pointer

-- Velocity is the mean over the WINDOW before the last move. It holds for HOLD after that move, since a release
-- comes a little later, and has faded to 0 at WINDOW.
local WINDOW, HOLD, SLACK = 0.1, 0.05, 1e-9
-- Moves that arrive in a burst may be stamped closer together than they were made.
local LEAST_SPAN = 0.004

---@return lilt.program.Pointer
function Pointer.new() return setmetatable({ samples = {}, time = 0 }, Pointer) end

---@private
function Pointer:note(event, stamp)
  local samples = self.samples
  local last = samples[#samples]
  local has_moved = not last or last.x ~= event.x or last.y ~= event.y
  if not has_moved and stamp - last.stamp < WINDOW - SLACK then return end
  -- A press somewhere new, as of a finger, did not travel there.
  if not has_moved or event.type == "down" then
    samples = {}
  elseif last and last.stamp == stamp then
    samples[#samples] = nil
  end
  samples[#samples + 1] = { stamp = stamp, x = event.x, y = event.y }
  while stamp - samples[1].stamp > WINDOW + SLACK do table.remove(samples, 1) end
  self.samples = samples
end

---Sets the event's `time`, `vx` and `vy`.
---@param event lilt.PointerEvent
---@param timing lilt.program.Timing
---@param now number `lilt.clock.time`
function Pointer:annotate(event, timing, now)
  self:note(event, timing.stamp)
  local first, last = self.samples[1], self.samples[#self.samples]
  local kept = scalar.clamp((WINDOW - (timing.stamp - last.stamp)) / (WINDOW - HOLD), 0, 1)
  local span = math.max(last.stamp - first.stamp, LEAST_SPAN) * (timing.speed or 1)
  self.time = math.max(self.time, now + timing.offset)
  event.time, event.vx, event.vy = self.time, kept * (last.x - first.x) / span, kept * (last.y - first.y) / span
end

return Pointer
