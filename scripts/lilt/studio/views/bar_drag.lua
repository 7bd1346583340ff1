-- Dragging a bar: its body changes the delay, its right end the duration, and its left end both.
local Recording = require "lilt.studio.recording"
local scalar = require "lilt.scalar"

---@class lilt.studio.BarDrag
---@field private model lilt.studio.Model
---@field private part "start"|"body"|"end"
---@field private from lilt.studio.Selection As it was at the press.
---@field private bar lilt.studio.Bar
---@field private x number Of the press.
---@field private scale number Own seconds to a pixel.
---@field private moved? boolean
local BarDrag = {}
BarDrag.__index = BarDrag

local REACH, SLOP, SHORTEST = 6, 3, 0.01

---@param bar lilt.studio.Bar
---@param scale lilt.studio.Timescale
---@param x number
---@return "start"|"body"|"end"|nil part None if a drag could change nothing.
function BarDrag.part_at(bar, scale, x)
  local kind, left, right = bar.note.motion.kind, scale:x(bar.start), scale:x(bar.stop)
  if not bar.note.lane.site.index or bar.rate <= 0 then return nil end
  local reach = math.min(REACH, (right - left) / 3)
  if kind ~= "ease" and kind ~= "spring" or bar.stop == math.huge then return "body" end
  return x > right - reach and "end" or x < left + reach and "start" or "body"
end

---@param model lilt.studio.Model With the bar's animation chosen.
---@param bar lilt.studio.Bar
---@param scale lilt.studio.Timescale
---@param x number
---@return lilt.studio.BarDrag?
function BarDrag.new(model, bar, scale, x)
  local part = BarDrag.part_at(bar, scale, x)
  if not (part and model.selection and model.selection.call) then return nil end
  return setmetatable({
    model = model, part = part, from = model.selection, bar = bar, x = x, scale = bar.rate * scale.span / scale.width,
  }, BarDrag)
end

---@param x number
function BarDrag:move(x)
  self.moved = self.moved or math.abs(x - self.x) > SLOP
  if not self.moved then return end
  local from, passes, pass = self.from, self.bar.note.loops, Recording.spread_of(self.bar)
  local step = self.scale < 0.002 and 0.001 or 0.01
  local shift = scalar.round((x - self.x) * self.scale, step)
  if self.part == "body" then return self.model:set_timing { delay = from.delay + shift } end

  local delay
  passes = passes < math.huge and passes or 1
  if self.part == "start" then
    local length = (from.kind == "spring" and pass or from.duration) * passes
    shift = -scalar.clamp(shift, -from.delay, length - SHORTEST)
    delay = from.delay - shift
  end
  if from.kind == "ease" then
    self.model:set_timing { duration = math.max(SHORTEST, from.duration + shift / passes), delay = delay }
  elseif pass > 0 then
    self.model:stretch_spring(from.recipe, 1 + shift / passes / pass, delay)
  end
end

return BarDrag
