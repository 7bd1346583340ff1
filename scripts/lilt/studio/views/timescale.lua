-- Maps seconds to the pixels of the ruler and the lanes.
local scalar = require "lilt.scalar"

---@class lilt.studio.Timescale
---@field from number The time at the left edge.
---@field span number Seconds across.
---@field least number The shortest span that fits.
---@field left number
---@field width number
---@field is_fitted boolean It follows the animations, as nobody has zoomed or scrolled.
local Timescale = {}
Timescale.__index = Timescale

local NARROWEST, WIDEST, LATEST = 0.1, 600, 86400

---@return lilt.studio.Timescale
function Timescale.new()
  return setmetatable({ from = 0, span = 10, least = 0, left = 0, width = 1, is_fitted = true }, Timescale)
end

---@param time number
---@return number x Not far outside the view, whatever the time.
function Timescale:x(time) return self.left + self.width * scalar.clamp((time - self.from) / self.span, -0.1, 1.1) end

---@param x number
---@return number time
function Timescale:time_at(x) return self.from + self.span * (x - self.left) / self.width end

---@param seconds number
function Timescale:fit(seconds)
  self.from, self.span, self.is_fitted = 0, scalar.clamp(math.max(seconds, self.least), 1, WIDEST), true
end

---Fits the animations from now on, and the time up to the playhead too.
---@param playhead number
function Timescale:show_all(playhead) self.from, self.least, self.is_fitted = 0, 1.02 * playhead, true end

---@param seconds number
function Timescale:pan(seconds) self.from, self.is_fitted = scalar.clamp(self.from + seconds, 0, LATEST), false end

---@param factor number Below 1 zooms in.
---@param time number It stays where it is.
function Timescale:zoom(factor, time)
  local span = scalar.clamp(self.span * factor, NARROWEST, WIDEST)
  self:pan((time - self.from) * (1 - span / self.span))
  self.span = span
end

---Turns the page, if the time is out of view.
---@param time number
function Timescale:reveal(time)
  if time >= self.from and time <= self.from + self.span then return end
  self.from = time <= self.span and 0 or time - 0.1 * self.span
end

---The wheel zooms with Ctrl, and pans sideways or with Shift.
---@param event lilt.PointerEvent
---@param always_zooms? boolean
---@return boolean used
function Timescale:wheel(event, always_zooms)
  local sideways = event.shift and event.dy or event.dx
  if sideways ~= 0 then
    self:pan(sideways * self.span / 12)
  elseif event.ctrl or always_zooms then
    self:zoom(1.25 ^ event.dy, self:time_at(math.max(event.x, self.left)))
  else
    return false
  end
  return true
end

return Timescale
