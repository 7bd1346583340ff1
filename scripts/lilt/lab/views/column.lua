-- A side panel of headings, sliders and notes, which scrolls. The lab and the studio fill it with their rows.
local ColorPicker = require "lilt.ui.color_picker"
local Dial = require "lilt.ui.dial"
local label = require "lilt.ui.label"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@alias lilt.lab.Row { top: number, height: number, draw: function, widget?: lilt.ui.Widget, [string]: any }

---@class lilt.lab.Column: lilt.ui.Widget
---@field g? lilt.Graphics For measuring. Until there is one, no rows can be added.
---@field room? number The width of a row.
---@field dials lilt.ui.Dial[] They outlast edits, so that one can be held through them.
---@field count integer Of the dials in use.
---@field private editor lilt.lab.Editor
---@field private owner { gather: fun(self), change: fun(self, setting: table, value: any) }
---@field private rows lilt.lab.Row[]
---@field private scroll number
local Column = {}
Column.__index = Column

local MARGIN, DIAL, GAP = 14, 28, 4

---@param editor lilt.lab.Editor
---@param owner table Adds the rows in its `gather`, and is told of a dial's new value by its `change`.
---@return lilt.lab.Column
function Column.new(editor, owner)
  return setmetatable({ editor = editor, owner = owner, dials = {}, scroll = 0 }, Column)
end

---@param event lilt.PointerEvent
function Column:pointer(event)
  if event.type == "wheel" then self.scroll = self.scroll + event.dy * (DIAL + GAP) end
end

function Column:begin() self.rows, self.extent, self.count = {}, GAP, 0 end

function Column:finish()
  self.extent = self.extent + MARGIN
  local focus = plain.find(self.dials, surface.focus)
  if focus and focus > self.count then surface.focus = nil end
end

---@param draw fun(row: lilt.lab.Row, g: lilt.Graphics, x: number, y: number, width: number)
---@param height number
---@param row table
function Column:add(draw, height, row)
  row.draw, row.top, row.height, self.extent = draw, self.extent, height, self.extent + height
  table.insert(self.rows, row)
end

local function draw_heading(row, g, x, y)
  g:text(row.text, x, y + row.height - 14, row.color or theme.faint, style.heading)
end

local function draw_note(row, g, x, y) g:text(row.text, x, y + 10, row.color or theme.faint, style.small) end

local function draw_widget(row, g, x, y, width) row.widget:draw(g, x, y, width, row.height - GAP) end

local function draw_measure(row, g, x, y, width)
  g:text(row.text, x, y + 10, theme.muted, style.small)
  g:text(row.reading, x + width, y + 10, theme.text, style.number)
end

---@param text string
---@param color? lilt.Ink
function Column:add_heading(text, color) self:add(draw_heading, 34, { text = text, color = color }) end

---@param text string It is wrapped.
---@param color? lilt.Ink
function Column:add_note(text, color)
  for _, line in ipairs(label.wrap(self.g, text, self.room, style.small)) do
    self:add(draw_note, 17, { text = label.fit(self.g, line, self.room, style.small), color = color })
  end
end

---@param text string
---@param reading string
function Column:add_measure(text, reading) self:add(draw_measure, 21, { text = text, reading = reading }) end

---@param widget lilt.ui.Widget
---@param height? number
function Column:add_widget(widget, height) self:add(draw_widget, (height or DIAL) + GAP, { widget = widget }) end

---@param setting lilt.ui.DialSetting
function Column:add_dial(setting)
  local editor, class = self.editor, setting.is_color and ColorPicker or Dial
  self.count = self.count + 1
  local dial = getmetatable(self.dials[self.count]) == class and self.dials[self.count] or class.new {
    on_change = function(changed, value) self.owner:change(changed, value) end,
    on_hold = function(held) editor:hold(held) end,
    on_wheel = function(event) self:pointer(event) end,
    on_type = function(clicked) editor.dialogs:ask_value(clicked) end,
  }
  self.dials[self.count], dial.setting = dial, setting
  self:add_widget(dial, class.HEIGHT)
end

---Their settings have the `param`.
---@param list lilt.Param[]
function Column:add_params(list)
  if list[1] then self:add_heading "Parameters" end
  for _, param in ipairs(list) do
    self:add_dial {
      label = param.name, value = param.value, low = param.min, high = param.max, default = param.default,
      step = param.min and 10.0 ^ math.floor(math.log((param.max - param.min) / 100, 10)),
      is_color = not param.min, param = param,
    }
  end
end

---@private
function Column:settle_scroll(height)
  for _, row in ipairs(self.rows) do
    if row.widget and row.widget == surface.focus and self.followed ~= surface.focus then
      self.scroll = scalar.clamp(self.scroll, row.top + row.height - height, row.top)
    end
  end
  self.followed, self.scroll = surface.focus, scalar.clamp(self.scroll, 0, math.max(0, self.extent - height)) // 1
end

---@param g lilt.Graphics
---@param x number
---@param y number
---@param width number
---@param height number
function Column:draw(g, x, y, width, height)
  local inner = width - 2 * MARGIN
  if self.room ~= inner then
    self.g, self.room = g, inner
    self.owner:gather()
  end
  self:settle_scroll(height)
  surface.place(self, x, y, width, height)
  style.fill_panel(g, self)
  g:rect(x, y, 1, height, theme.line)
  g:push()
  g:clip(x, y, width, height)
  local first = surface.count() + 1
  for _, row in ipairs(self.rows) do row:draw(g, x + MARGIN, y + row.top - self.scroll, inner) end
  -- What is scrolled away can be reached by Tab, but not by the pointer.
  surface.confine(first, y, y + height)
  g:pop()
  style.scrollbar(g, x + width, y, height, self.scroll, self.extent)
end

return Column
