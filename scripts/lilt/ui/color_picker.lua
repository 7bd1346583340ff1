-- A labelled colour, with a strip to drag for each of its hue, saturation, value and alpha.
local colors = require "lilt.colors"
local label = require "lilt.ui.label"
local scalar = require "lilt.scalar"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---It takes the callbacks of a dial, and a setting whose value is hex text.
---@class lilt.ui.ColorPicker: lilt.ui.Dial
---@field private hsva number[] Kept, since a grey forgets its hue.
---@field private strip? integer The one that is being dragged.
local ColorPicker = { cursor = "pointer" }
ColorPicker.__index = ColorPicker

local NAME = { size = 12, valign = "middle" }
local HEX = { size = 12, mono = true, align = "right", valign = "middle" }
local TITLE, STRIP, STRIPS, PADDING, HUE_SPANS = 28, 15, 4, 10, 6

ColorPicker.HEIGHT = TITLE + STRIPS * STRIP + 6

---@param fields table As for a dial.
---@return lilt.ui.ColorPicker
function ColorPicker.new(fields) return setmetatable(fields, ColorPicker) end

function ColorPicker.nudge() return false end

---@param event lilt.PointerEvent
function ColorPicker:pointer(event)
  local setting, kind = self.setting, event.type
  if kind == "wheel" then return self.on_wheel(event) end
  if kind == "up" then return self.strip and self.on_hold(false) end
  if kind == "down" then
    local strip = (event.y - self.top - TITLE) // STRIP + 1
    self.strip = strip >= 1 and math.min(strip, STRIPS) or nil
    if not self.strip and event.x > self.x + self.width / 2 then return self.on_type(self) end
    if event.clicks == 2 then return self.on_change(setting, setting.default) end
    if self.strip then self.on_hold(true) end
  end
  if not self.strip then return end
  self.hsva[self.strip] = scalar.clamp((event.x - self.x - PADDING) / (self.width - 2 * PADDING), 0, 1)
  self.on_change(setting, colors.hex(colors.from_hsva(self.hsva)))
end

---@private
function ColorPicker:shade(strip, amount)
  local hsva = strip == 1 and { 0, 0.8, 1, 1 } or { self.hsva[1], self.hsva[2], self.hsva[3], 1 }
  hsva[strip] = amount
  return colors.from_hsva(hsva)
end

---@private
function ColorPicker:draw_strip(g, strip, left, middle, width)
  local spans = strip == 1 and HUE_SPANS or 1
  for i = 0, spans - 1 do
    local from, to = left + width * i // spans, left + width * (i + 1) // spans
    g:gradient(from, middle - 3, to - from, 6, self:shade(strip, i / spans), self:shade(strip, (i + 1) / spans),
      spans == 1 and 3 or 0, 0)
  end
  local knob = left + width * self.hsva[strip]
  g:circle(knob, middle, 6, theme.card_color)
  g:circle(knob, middle, 4.5, theme.text)
end

---@param g lilt.Graphics
---@param x number
---@param y number
---@param width number
---@param height number
function ColorPicker:draw(g, x, y, width, height)
  local setting, middle = self.setting, y + TITLE // 2
  if not self.hsva or colors.hex(colors.from_hsva(self.hsva)) ~= setting.value then
    self.hsva = colors.to_hsva(setting.value)
  end
  surface.place(self, x, y, width, height)
  self.top = y
  g:rect(x, y, width, height, "#ffffff0a", 7)
  g:circle(x + PADDING + 6, middle, 6, setting.value)
  g:stroke_circle(x + PADDING + 6, middle, 7, theme.groove)
  g:text(label.fit(g, setting.label, width - 120, NAME), x + PADDING + 20, middle, theme.soft, NAME)
  g:text(setting.value, x + width - PADDING, middle, setting.value ~= setting.default and theme.accent or theme.text,
    HEX)
  for strip = 1, STRIPS do
    self:draw_strip(g, strip, x + PADDING, y + TITLE + strip * STRIP - 8, width - 2 * PADDING)
  end
end

return ColorPicker
