-- The seconds above the lanes, with the labels, the loop range, the take and the playhead. A drag scrubs.
local scalar = require "lilt.scalar"
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.studio.Ruler: lilt.ui.Widget
---@field private studio lilt.studio.App
---@field private points lilt.ui.Widget[] The loop's in and out points.
local Ruler = { cursor = "ew-resize", HEIGHT = 40 }
Ruler.__index = Ruler

local TICK_GAP, REACH, INPUT = 70, 6, "#ff5d8f"
local LABEL = { size = 11, weight = "medium", valign = "middle" }
local TICK = { size = 10, mono = true, valign = "middle" }

---@param studio lilt.studio.App
---@return lilt.studio.Ruler
function Ruler.new(studio)
  local function drag(point, event)
    if event.type == "move" then studio:set_loop_point(point.side, studio.timescale:time_at(event.x)) end
  end
  return setmetatable({
    studio = studio,
    points = {
      { side = 1, pointer = drag, cursor = "ew-resize", tip = "In point · I" },
      { side = 2, pointer = drag, cursor = "ew-resize", tip = "Out point · O" },
    },
  }, Ruler)
end

---@param event lilt.PointerEvent
function Ruler:pointer(event)
  local scale, player = self.studio.timescale, self.studio.player
  if event.type == "wheel" then return scale:wheel(event, true) end
  if event.type == "up" then return end
  player.playing = false
  player:seek(scale:time_at(scalar.clamp(event.x, scale.left, scale.left + scale.width)))
end

---@param g lilt.Graphics
---@param bottom number Of the lanes, which the lines run through.
function Ruler:draw_ticks(g, top, bottom)
  local scale = self.studio.timescale
  local step = scalar.tick_step(scale.span * TICK_GAP / scale.width)
  for i = math.ceil(scale.from / step - 1e-6), math.floor((scale.from + scale.span) / step + 1e-6) do
    local x = scale:x(i * step) // 1
    g:rect(x, top + 4, 1, 14, style.rule)
    g:rect(x, top + Ruler.HEIGHT, 1, bottom - top - Ruler.HEIGHT, style.grid)
    g:text((i == 0 and "0" or "%g s"):format(i * step), x + 5, top + 11, theme.faint, TICK)
  end
end

---A name that would run into the one before it is left out.
---@private
function Ruler:draw_labels(g, middle)
  local scale, recording, free = self.studio.timescale, self.studio.scout.recording, -math.huge
  for _, label in ipairs(recording and recording.labels or {}) do
    local x = scale:x(label.time) // 1
    if x >= free and label.time >= scale.from and label.time <= scale.from + scale.span then
      g:polygon({ x - 3.5, middle, x + 0.5, middle - 4, x + 4.5, middle, x + 0.5, middle + 4 }, theme.soft)
      g:text(label.name, x + 8, middle, theme.soft, LABEL)
      free = x + 16 + g:measure(label.name, LABEL)
    end
  end
end

local function first_from(events, time)
  local low, high = 1, #events + 1
  while low < high do
    local middle = (low + high) // 2
    if events[middle].time < time then low = middle + 1 else high = middle end
  end
  return low
end

---Hovering is faint, and presses, drags and keys are bright.
---@private
function Ruler:draw_take(g, y)
  local scale, events = self.studio.timescale, self.studio.player.events
  local i = first_from(events, scale.from)
  while events[i] and events[i].time <= scale.from + scale.span do
    local event = events[i]
    local x, is_hover = scale:x(event.time) // 1, event.type == "move" and not event.button
    g:rect(x, y, 2, 3, is_hover and INPUT .. "60" or INPUT)
    i = math.max(i + 1, first_from(events, scale:time_at(x + 2)))
  end
end

---@private
function Ruler:draw_loop(g, bottom)
  local scale, player = self.studio.timescale, self.studio.player
  if not player.loop then return end
  local from, to = scale:x(player.loop[1]) // 1, scale:x(player.loop[2]) // 1
  local color, lanes_top = player.looping and theme.accent or theme.faint, self.y + Ruler.HEIGHT
  g:rect(from, self.y, to - from, 3, color)
  if player.looping then
    g:rect(self.x, lanes_top, math.max(0, from - self.x), bottom - lanes_top, "#05060a80")
    g:rect(to, lanes_top, math.max(0, self.x + self.width - to), bottom - lanes_top, "#05060a80")
  end
  for side, x in ipairs { from, to } do
    local point, inward = self.points[side], side == 1 and 8 or -8
    if x >= self.x and x <= self.x + self.width then surface.place(point, x - REACH, self.y, 2 * REACH, 14) end
    g:polygon({ x, self.y, x + inward, self.y, x, self.y + 12 }, surface.is_hot(point) and theme.text or color)
  end
end

---@private
function Ruler:draw_playhead(g, bottom)
  local scale, player = self.studio.timescale, self.studio.player
  local x, top = scale:x(player.playhead) // 1 + 0.5, self.y + Ruler.HEIGHT - 13
  g:rect(x - 0.5, top, 1, bottom - top, theme.text)
  g:polygon({ x - 5, top, x + 5, top, x + 5, top + 6, x, top + 12, x - 5, top + 6 }, theme.text)
end

---Call after the lanes, which it draws over.
---@param g lilt.Graphics
---@param bottom number
function Ruler:draw(g, x, y, width, bottom)
  local failed_at = self.studio.scout.failed_at
  surface.place(self, x, y, width, Ruler.HEIGHT)
  g:push()
  g:clip(x, y, width, bottom - y)
  self:draw_labels(g, y + 28)
  self:draw_take(g, y + Ruler.HEIGHT - 4)
  self:draw_loop(g, bottom)
  if failed_at then
    local at = self.studio.timescale:x(failed_at) // 1
    g:rect(at, y + 20, 1, bottom - y - 20, theme.error)
    g:text("Error", at + 6, y + 28, theme.error, LABEL)
  end
  self:draw_playhead(g, bottom)
  g:pop()
end

return Ruler
