-- A box for one line of text. Whoever owns it passes keys and text on while it has the focus.
local Line = require "lilt.ui.line"
local host = require "lilt.host"
local stamp = require "lilt.ui.stamp"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.ui.FieldFields
---@field placeholder? string
---@field icon? lilt.ui.Icon
---@field reserved? number Room at the right end, for a button.
---@field on_change? fun(text: string)

---@class lilt.ui.Field: lilt.ui.Widget, lilt.ui.FieldFields
---@field line lilt.ui.Line
---@field private offsets? table<integer, number> From the text's start, by place.
---@field private scroll number
local Field = { cursor = "text" }
Field.__index = Field

local STYLE = { size = 13, valign = "middle" }
local PADDING, ICON, RADIUS = 10, 20, 8

---@param fields lilt.ui.FieldFields Becomes the field.
---@return lilt.ui.Field
function Field.new(fields)
  local self = setmetatable(fields, Field)
  self.line, self.scroll = Line.new "", 0
  return self
end

---@private
function Field:changed_from(former)
  if self.line.text == former then return end
  self.offsets = nil
  if self.on_change then self.on_change(self.line.text) end
end

---@param text string
function Field:set(text)
  local former = self.line.text
  self.line = Line.new(text)
  self:changed_from(former)
end

---@param text string
function Field:insert(text)
  local former = self.line.text
  self.line:insert(text)
  self:changed_from(former)
end

---@param event lilt.KeyEvent
---@return boolean used
function Field:edit(event)
  local former = self.line.text
  local used = self.line:edit(event)
  self:changed_from(former)
  return used
end

---@param event lilt.PointerEvent
function Field:pointer(event)
  if event.type == "wheel" or event.type == "up" or not self.offsets then return end
  if event.type == "down" and event.clicks > 1 then return self.line:select_all() end
  local x, nearest = event.x - self.left + self.scroll, 0
  for place, offset in pairs(self.offsets) do
    if math.abs(offset - x) < math.abs(self.offsets[nearest] - x) then nearest = place end
  end
  self.line:move(nearest, event.type == "move" or event.shift)
end

local function measure(line)
  local text = host.new_text(line.text, STYLE)
  local offsets, place = { [0] = text:caret(0) }, 0
  while place < #line.text do
    place = line:beside(place)
    offsets[place] = text:caret(place)
  end
  return offsets
end

---@param g lilt.Graphics
---@param x number
---@param y number
---@param width number
---@param height number
function Field:draw(g, x, y, width, height)
  surface.place(self, x, y, width, height)
  local line, focused, middle = self.line, surface.focus == self, y + height // 2
  g:rect(x, y, width, height, theme.background, RADIUS)
  g:stroke_rect(x, y, width, height, focused and theme.accent or theme.groove, RADIUS)
  if self.icon then stamp(g, self.icon, x + PADDING + 6, middle, theme.faint) end
  self.left, self.offsets = x + PADDING + (self.icon and ICON or 0), self.offsets or measure(line)
  local room, extent = x + width - PADDING - (self.reserved or 0) - self.left, g:measure(line.text, STYLE)
  -- In text that is not UTF-8, an edit can leave the caret inside a character.
  local caret, anchor = self.offsets[line.caret] or extent, self.offsets[line.anchor] or extent
  self.scroll = math.max(0, caret - room, math.min(self.scroll, caret, extent - room)) // 1
  local start = self.left - self.scroll
  g:push()
  g:clip(self.left - 1, y, room + 3, height)
  if focused and caret ~= anchor then
    g:rect(start + math.min(caret, anchor) - 1, middle - 9, math.abs(caret - anchor) + 2, 18, "#ffb45450", 2)
  elseif focused then
    g:rect(start + caret // 1, middle - 8, 1, 16, theme.accent)
  end
  if line.text == "" and self.placeholder then g:text(self.placeholder, start + 2, middle, theme.faint, STYLE) end
  g:text(line.text, start, middle, theme.text, STYLE)
  g:pop()
end

return Field
