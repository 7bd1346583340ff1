-- Velocity and acceleration, each in a strip under the plot and on its axis of time.
local analysis = require "lilt.lab.analysis"
local scalar = require "lilt.scalar"
local style = require "lilt.lab.views.style"
local theme = require "lilt.ui.theme"

---@class lilt.lab.Strip
---@field name string
---@field title string
---@field unit string
---@field color string
---@field order integer Of the derivative.
---@field private slopes number[] For a curve that takes one second.
local Strip = {}
Strip.__index = Strip

local TITLE = 22

---@private
function Strip:follow(curve)
  if curve == self.curve then return end
  local slopes = curve.values
  for _ = 1, self.order do slopes = analysis.derivative(slopes) end
  self.curve, self.slopes, self.low, self.high = curve, slopes, analysis.range(slopes)
end

---@param curve lilt.lab.Curve
---@param share number Of its time.
---@param seconds number
---@return number
function Strip:at(curve, share, seconds)
  self:follow(curve)
  return share > 1 and 0 or self.slopes[math.floor(share * (#self.slopes - 1) + 1.5)] / seconds ^ self.order
end

---@param g lilt.Graphics
---@param axes lilt.lab.Axes
---@param curve lilt.lab.Curve
---@param seconds number
---@param top number
---@param height number
function Strip:draw(g, axes, curve, seconds, top, height)
  self:follow(curve)
  local points, low, high, last = self.points, self.low, self.high, #self.slopes
  local scale = (height - TITLE) / (high - low)
  local zero, right = (top + TITLE + high * scale) // 1, axes:x(seconds)
  g:text(self.title, axes.left + 6, top + TITLE - 9, self.color, style.heading)
  g:rect(axes.left, zero, axes.width, 1, style.rule)
  if seconds == 0 then return end
  g:text(style.format(high / seconds ^ self.order), axes.left - 12, top + TITLE, theme.faint, style.tick)
  if high * scale > 11 then
    g:text(style.format(low / seconds ^ self.order), axes.left - 12, top + height, theme.faint, style.tick)
  end
  for i, slope in ipairs(self.slopes) do
    points[2 * i - 1] = axes.left + (right - axes.left) * (i - 1) / (last - 1)
    points[2 * i] = zero - scalar.clamp(slope, low, high) * scale
  end
  g:polyline(points, self.color, 1.5)
  points[2 * last + 1], points[2 * last + 2], points[2 * last + 3], points[2 * last + 4] = right, zero, axes.left, zero
  g:push()
  g:opacity(0.1)
  g:polygon(points, self.color)
  g:pop()
  for i = 2 * last + 4, 2 * last + 1, -1 do points[i] = nil end
end

local function strip(name, title, unit, color, order)
  return setmetatable({ name = name, title = title, unit = unit, color = color, order = order, points = {} }, Strip)
end

---@type lilt.lab.Strip[]
return { strip("velocity", "Velocity", "/s", "#7fb2ff", 1), strip("acceleration", "Acceleration", "/s²", "#d99bff", 2) }
