-- A labelled setting in one row: a bar to drag for a number, or arrows that step through options.
local icons = require "lilt.ui.icons"
local label = require "lilt.ui.label"
local scalar = require "lilt.scalar"
local stamp = require "lilt.ui.stamp"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.ui.DialSetting
---@field label string
---@field value number|string
---@field options? string[] In place of a range.
---@field low? number
---@field high? number
---@field limit? number A typed number may go this high, if that is above `high`.
---@field is_color? boolean The value is hex text, for a colour picker.
---@field step? number
---@field default? number A double click brings it back.

---@class lilt.ui.Dial: lilt.ui.Widget
---@field setting lilt.ui.DialSetting
---@field on_change fun(setting: lilt.ui.DialSetting, value: number|string)
---@field on_hold fun(held: boolean) Runs before a drag's first change, and after its last.
---@field on_wheel fun(event: lilt.PointerEvent)
---@field on_type fun(dial: lilt.ui.Dial) Its number was clicked.
---@field private pressed? number The x of a press on the number, until that becomes a drag.
local Dial = {}
Dial.__index = Dial

local NAME = { size = 12, valign = "middle" }
local NUMBER = { size = 12, mono = true, align = "right", valign = "middle" }
local OPTION = { size = 12, weight = "medium", align = "center", valign = "middle" }
local RADIUS, PADDING, OPTIONS_START, SLOP = 7, 10, 70, 3

---@param fields { on_change: function, on_hold: function, on_wheel: function, on_type: function } Becomes it.
---@return lilt.ui.Dial
function Dial.new(fields) return setmetatable(fields, Dial) end

---@private
function Dial:offer(value)
  local setting = self.setting
  self.on_change(setting, scalar.clamp(scalar.round(value, setting.step), setting.low, setting.high))
end

---@param steps number
---@return boolean used
function Dial:nudge(steps)
  local setting, at = self.setting, 0
  if steps == 0 then return false end
  if setting.options then
    for i, option in ipairs(setting.options) do at = option == setting.value and i or at end
    self.on_change(setting, setting.options[(at + (steps > 0 and 0 or -2)) % #setting.options + 1])
  else
    self:offer(setting.value + steps * setting.step)
  end
  return true
end

---@param event lilt.PointerEvent
function Dial:pointer(event)
  local setting, kind = self.setting, event.type
  if kind == "wheel" then return self.on_wheel(event) end
  if kind == "up" then
    self.on_hold(false)
    return self.pressed and self.on_type(self)
  end
  if setting.options then
    self.pressed = nil
    local back = event.x < self.x + OPTIONS_START + 2 * PADDING
    return kind == "down" and self:nudge(back and -1 or 1)
  end
  if kind == "down" then
    self.on_hold(true)
    self.pressed = event.x >= (self.number_x or math.huge) and event.x or nil
  end
  if self.pressed and math.abs(event.x - self.pressed) <= SLOP then return end
  self.pressed = nil
  if kind == "down" and event.clicks == 2 and setting.default then return self.on_change(setting, setting.default) end
  self:offer(setting.low + (setting.high - setting.low) * (event.x - self.x) / self.width)
end

---@private
function Dial:draw_options(g, middle, color)
  local left, right = self.x + OPTIONS_START, self.x + self.width - PADDING - 2
  stamp(g, icons.previous, left, middle, color)
  stamp(g, icons.next, right, middle, color)
  g:text(label.fit(g, self.setting.value, right - left - 12, OPTION), (left + right) // 2, middle, theme.text, OPTION)
  return OPTIONS_START - PADDING - 4
end

---@private
function Dial:draw_bar(g, middle, active)
  local setting = self.setting
  local share = scalar.clamp((setting.value - setting.low) / (setting.high - setting.low), 0, 1)
  local number = ("%.4g"):format(setting.value)
  if share > 0 then
    g:gradient(self.x, self.y, math.max(2 * RADIUS, share * self.width), self.height, "#ffb45414",
      active and "#ffb45478" or "#ffb45448", RADIUS, 0)
  end
  local tuned = setting.default and setting.default ~= setting.value
  g:text(number, self.x + self.width - PADDING, middle, tuned and theme.accent or theme.text, NUMBER)
  self.number_x = self.x + self.width - 2 * PADDING - g:measure(number, NUMBER)
  if active and surface.x >= self.number_x then self.cursor = "text" end
  return self.number_x - self.x - PADDING
end

---@param g lilt.Graphics
---@param x number
---@param y number
---@param width number
---@param height number
function Dial:draw(g, x, y, width, height)
  surface.place(self, x, y, width, height)
  local options, hot, middle = self.setting.options, surface.is_hot(self), y + height // 2
  self.cursor = options and "pointer" or "ew-resize"
  g:rect(x, y, width, height, "#ffffff0a", RADIUS)
  local room = options and self:draw_options(g, middle, hot and theme.accent or theme.faint)
    or self:draw_bar(g, middle, hot)
  g:text(label.fit(g, self.setting.label, room, NAME), x + PADDING, middle, hot and theme.text or theme.soft, NAME)
  if surface.focus == self then g:stroke_rect(x, y, width, height, "#ffb45490", RADIUS) end
end

return Dial
