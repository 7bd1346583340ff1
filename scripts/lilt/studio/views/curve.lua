-- The chosen animation's curve in the inspector, with the lab's handles on it.
local Axes = require "lilt.lab.views.axes"
local Handles = require "lilt.lab.views.handles"
local Recording = require "lilt.studio.recording"
local bars = require "lilt.studio.views.bars"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.studio.CurveView: lilt.ui.Widget
---@field axes lilt.lab.Axes
---@field private handles lilt.lab.Handles
---@field private studio lilt.studio.App
---@field private seconds number Of the curve.
local CurveView = { HEIGHT = 196 }
CurveView.__index = CurveView

local LEFT, RIGHT, TOP, BOTTOM = 46, 18, 12, 28

---@param studio lilt.studio.App
---@return lilt.studio.CurveView
function CurveView.new(studio)
  local axes = Axes.new()
  return setmetatable({ studio = studio, axes = axes, handles = Handles.new(studio, axes) }, CurveView)
end

---@param event lilt.PointerEvent
function CurveView:pointer(event)
  if event.type == "wheel" then return self.studio.inspector.column:pointer(event) end
  self.handles:insert(event)
end

---@param selection lilt.studio.Selection With a curve.
function CurveView:gather(selection)
  local curve = selection.curve
  self.seconds = math.max(curve.seconds or selection.duration, 0.001)
  self.handles:gather(selection.call and selection.recipe, self.seconds)
  self.handles:frame(self.seconds, curve.low, curve.high)
end

---@private
function CurveView:draw_playhead(g, selection, color)
  local now, axes = self.studio.player.playhead, self.axes
  for _, bar in ipairs(selection.lane.targets[selection.note.target]) do
    if bar.note == selection.note and bar.start <= now and now <= bar.stop and bar.pass > 0 then
      local progress = Recording.progress_at(bar, now, Recording.spread_of(bar), 0)
      if progress ~= progress then return end
      local x, y = axes:x(progress * self.seconds), axes:y(selection.curve.easing(progress))
      g:glow(x, y, 16, color .. "60")
      return g:circle(x, y, 4, color)
    end
  end
end

---@param g lilt.Graphics
function CurveView:draw(g, x, y, width, height)
  local axes, selection = self.axes, self.studio.model.selection
  local easing, color = selection.curve.easing, bars.COLORS[selection.kind]
  axes.left, axes.top, axes.width, axes.height = x + LEFT, y + TOP, width - LEFT - RIGHT, height - TOP - BOTTOM
  surface.place(self, x, y, width, height)
  g:rect(x, y, width, height, theme.background, 8)
  axes:draw(g, axes.top + axes.height)
  g:push()
  g:clip(x, y, width, height)
  self.handles:draw_guides(g)
  local left, top, across, down = axes.left, axes:y(1), axes:x(self.seconds) - axes.left, axes:y(0) - axes:y(1)
  g:plot(easing, left, top, across, down, color .. "16", 8)
  g:plot(easing, left, top, across, down, color, 2.2)
  self:draw_playhead(g, selection, color)
  self.handles:draw(g)
  g:pop()
end

return CurveView
