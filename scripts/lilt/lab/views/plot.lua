-- The large plot: the chosen curve, its ghost and the pins, over seconds.
local Axes = require "lilt.lab.views.axes"
local Handles = require "lilt.lab.views.handles"
local icons = require "lilt.ui.icons"
local label = require "lilt.ui.label"
local stamp = require "lilt.ui.stamp"
local style = require "lilt.lab.views.style"
local strips = require "lilt.lab.views.strips"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.lab.Plot: lilt.ui.Widget
---@field axes lilt.lab.Axes
---@field private handles lilt.lab.Handles
---@field private lab lilt.lab.App
local Plot = { cursor = "crosshair" }
Plot.__index = Plot

local LEFT, RIGHT, TOP, BOTTOM, READOUT_ROW, DOT_SPACING = 56, 28, 50, 32, 18, 8
local NARROW = 360

---@param lab lilt.lab.App
---@return lilt.lab.Plot
function Plot.new(lab)
  local axes = Axes.new()
  return setmetatable({
    lab = lab, axes = axes, handles = Handles.new(lab, axes),
    velocity = lab:button("v", { text = "Velocity", tip = "Show velocity · V" }),
    acceleration = lab:button("a", { text = "Acceleration", tip = "Show acceleration · A" }),
    bezier = lab:button("b", { tip = "Show the nearest Bézier · B" }),
    spring = lab:button("f", { tip = "Show the nearest spring · F" }),
  }, Plot)
end

---@param event lilt.PointerEvent
function Plot:pointer(event)
  if self.handles:insert(event) then return end
  if event.type == "move" then self.lab.model.player:scrub(self.axes:seconds_at(event.x)) end
end

---@private
function Plot:frame(ghost)
  local model = self.lab.model
  local seconds, low, high = 0, 0, 1
  local function include(curve)
    seconds = math.max(seconds, model.player:seconds(curve))
    low, high = math.min(low, curve.low), math.max(high, curve.high)
  end
  self.revision, self.ghost = model.revision, ghost
  for _, curve in ipairs(model.player.curves) do include(curve) end
  if ghost then include(ghost) end
  if model.fit then include(model.fit.curve) end
  self.handles:frame(seconds, low, high)
end

---@private
function Plot:draw_curve(g, curve, color, thickness)
  local axes = self.axes
  local right, rest = axes:x(self.lab.model.player:seconds(curve)), axes:y(curve.easing(1))
  if curve.duration == 0 then g:line(axes.left, axes:y(0), right, rest, color, thickness) end
  g:plot(curve.easing, axes.left, axes:y(1), right - axes.left, axes:y(0) - axes:y(1), color, thickness)
  for x = right + 6, axes.left + axes.width, 6 do g:circle(x, rest, math.min(thickness, 3) / 2.4, color) end
end

---A dotted line, and a bar where it is farthest from the curve. During a drag it is out of date, and so left out.
---@private
function Plot:draw_fit(g, curve, seconds)
  local axes, model = self.axes, self.lab.model
  if not model.fit or model.history.gesture and model.history.gesture.began then return end
  local easing, steps = model.fit.curve.easing, (axes:x(seconds) - axes.left) * 4 // 1
  local last_x, last_y, worst, widest = 0, 0, 0, 0
  for step = 0, steps - 1 do
    local t = step / steps
    local x, y, gap = axes:x(t * seconds), axes:y(easing(t)), math.abs(easing(t) - curve.easing(t))
    if gap > widest then worst, widest = t, gap end
    if (x - last_x) ^ 2 + (y - last_y) ^ 2 >= DOT_SPACING ^ 2 then
      g:circle(x, y, 2.8, theme.background)
      g:circle(x, y, 1.7, style.fit)
      last_x, last_y = x, y
    end
  end
  local x, from, to = axes:x(worst * seconds), axes:y(easing(worst)), axes:y(curve.easing(worst))
  if math.abs(from - to) > DOT_SPACING then g:line(x, from, x, to, theme.error, 2) end
end

---@private
function Plot:draw_playhead(g, curve, seconds, bottom)
  local axes, player = self.axes, self.lab.model.player
  if player.goal or player.time >= axes.range[1] or curve.problem then return end
  local x, y = axes:x(player.time), axes:y(curve.easing(seconds > 0 and player.time / seconds or 1))
  g:rect(x - 0.5, axes.top, 1, bottom - axes.top, "#ffb45450")
  g:glow(x, y, 22, "#ffb45460")
  g:circle(x, y, 5, theme.accent)
end

local function draw_reading(g, x, y, name, color, reading)
  g:text(name, x + 10, y, color, style.small)
  g:text(reading, x + 166, y, theme.text, style.number)
  return y + READOUT_ROW
end

---@private
function Plot:draw_readout(g, curve, seconds, bottom)
  local axes, shows, x = self.axes, self.lab.shows, surface.x
  local within = x >= axes.left and x <= axes.left + axes.width and surface.y >= axes.top
  if not (within and surface.is_hot(self) and seconds > 0) then return end
  local time = axes:seconds_at(x)
  local value, rows = curve.easing(time / seconds), 3 + (shows.acceleration and 1 or 0)
  g:rect(x, axes.top, 1, bottom - axes.top, style.rule)
  g:circle(x + 0.5, axes:y(value), 4, theme.text)
  local height = rows * READOUT_ROW + 14
  local left, top = x + 196 > axes.left + axes.width and x - 192 or x + 16, math.min(surface.y + 12, bottom - height)
  theme.card(g, left, top, 176, height, 8)
  top = draw_reading(g, left, top + 16, "Time", theme.muted, ("%.3f s"):format(time))
  top = draw_reading(g, left, top, "Value", theme.accent, ("%.3f"):format(value))
  for i = 1, rows - 2 do
    local strip = strips[i]
    local reading = style.format(strip:at(curve, time / seconds, seconds)) .. strip.unit
    top = draw_reading(g, left, top, strip.title, strip.color, reading)
  end
end

---@private
function Plot:draw_toolbar(g, curve, x, y, width)
  local shows, left, limit = self.lab.shows, x + 20, x + width - 180
  self.velocity.selected, self.acceleration.selected = shows.velocity, shows.acceleration
  self.velocity.dimmed, self.acceleration.dimmed = true, true
  self.velocity:draw(g, limit, y + 12, 68, 26)
  self.acceleration:draw(g, limit + 72, y + 12, 94, 26)
  self.bezier.selected, self.spring.selected = self.lab.model.fit_form == "bezier", self.lab.model.fit_form == "spring"
  self.bezier.dimmed, self.spring.dimmed = true, true
  g:rect(limit - 7, y + 17, 1, 16, theme.groove)
  local size = 76
  self.bezier.text, self.spring.text = "Fit Bézier", "Fit spring"
  if width < NARROW then size, self.bezier.text, self.spring.text = 58, "Bézier", "Spring" end
  limit = limit - 2 * size - 16
  self.bezier:draw(g, limit, y + 12, size, 26)
  self.spring:draw(g, limit + size + 4, y + 12, size, 26)
  for _, warning in ipairs(curve.warnings) do
    local extent = g:measure(warning, style.small) // 1 + 38
    if left + extent > limit then left, y, limit = x + LEFT + 8, y + 32, x + width end
    g:rect(left, y + 12, extent, 26, "#2c1a22", 8)
    stamp(g, icons.warning, left + 15, y + 25, theme.error)
    g:text(warning, left + 28, y + 25, theme.error, style.small)
    left = left + extent + 6
  end
  if self.ghost and left + 80 < limit then
    g:line(left + 2, y + 25, left + 16, y + 25, style.ghost, 2)
    g:text("Before", left + 24, y + 25, theme.faint, style.small)
  end
end

---@private
function Plot:draw_problem(g, problem)
  local axes = self.axes
  local x, y = axes.left + axes.width // 2, axes.top + axes.height // 2 - 30
  stamp(g, icons.warning, x, y - 24, theme.error)
  g:text("This curve cannot be shown", x, y, theme.text, style.button)
  for i, row in ipairs(label.wrap(g, problem:sub(1, 300), axes.width - 40, style.small)) do
    g:text(label.fit(g, row, axes.width, style.small), x, y + 6 + 18 * i, theme.muted, style.small_center)
  end
end

---@param g lilt.Graphics
function Plot:draw(g, x, y, width, height)
  local model, axes, shows = self.lab.model, self.axes, self.lab.shows
  local curve, ghost = model.entry:curve(), shows.ghost and model.ghosts[model.entry.id]
  if self.revision ~= model.revision or self.ghost ~= ghost then self:frame(ghost) end
  local seconds, bottom, strip = model.player:seconds(curve), y + height - BOTTOM, math.min(104, height // 6)
  axes.left, axes.top, axes.width = x + LEFT, y + TOP, width - LEFT - RIGHT
  axes.height = bottom - axes.top - (shows.velocity and strip or 0) - (shows.acceleration and strip or 0)
  if curve.problem then return self:draw_problem(g, curve.problem) end

  surface.place(self, x, y, width, height)
  axes:draw(g, bottom)
  g:push()
  g:clip(x, y, width, height)
  local top = axes.top + axes.height
  for _, each in ipairs(strips) do
    if shows[each.name] then each:draw(g, axes, curve, seconds, top, strip) end
    top = top + (shows[each.name] and strip or 0)
  end
  self.handles:draw_guides(g)
  if ghost then self:draw_curve(g, ghost, style.ghost, 1.5) end
  for slot, pin in ipairs(model.pins) do
    if pin and pin ~= model.entry then self:draw_curve(g, pin:curve(), style.pins[slot], 1.6) end
  end
  self:draw_curve(g, curve, "#ffb45416", 11)
  self:draw_curve(g, curve, theme.accent, 2.8)
  self:draw_fit(g, curve, seconds)
  self:draw_playhead(g, curve, seconds, bottom)
  self:draw_toolbar(g, curve, x, y, width)
  self.handles:draw(g)
  g:pop()
  self:draw_readout(g, curve, seconds, bottom)
end

return Plot
