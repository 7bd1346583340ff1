-- The chosen curve's name, and the buttons that take it away.
local Button = require "lilt.ui.button"
local Menu = require "lilt.lab.views.menu"
local icons = require "lilt.ui.icons"
local label = require "lilt.ui.label"
local plain = require "lilt.lab.plain"
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.lab.Header
---@field menu lilt.lab.Menu
---@field private lab lilt.lab.App
local Header = {}
Header.__index = Header

local BUTTON = 30
local KINDS = { ease = "easing", spring = "spring", transition = "transition", interpolator = "interpolator" }
local ORIGINS = { draft = "Your ", script = "The script’s ", ["built-in"] = "Built-in " }
local FORMATS = {
  { chord = "1", text = "Lua for lilt" },
  { chord = "2", text = "CSS" },
  { chord = "3", text = "C" },
  { chord = "4", text = "CSS with its duration" },
  { chord = "5", text = "Plain Lua, for any engine" },
  { chord = "6", text = "JavaScript" },
  { chord = "7", text = "GLSL" },
  { chord = "8", text = "Nearest Bézier", starts_group = true },
  { chord = "9", text = "Nearest spring" },
}

---@param lab lilt.lab.App
---@return lilt.lab.Header
function Header.new(lab)
  local menu = Menu.new(lab, FORMATS)
  return setmetatable({
    lab = lab,
    menu = menu,
    name = lab:button("f2", { tip = "Rename · F2" }),
    pin = lab:button("p", { icon = icons.pin, tip = "Pin to compare · P" }),
    undo = lab:button("ctrl+z", { icon = icons.undo, tip = "Undo · Ctrl+Z" }),
    redo = lab:button("ctrl+y", { icon = icons.redo, tip = "Redo · Ctrl+Shift+Z" }),
    lua = lab:button("1", { text = "Lua", tip = "Copy as Lua for lilt · 1" }),
    css = lab:button("2", { text = "CSS", tip = "Copy as CSS · 2" }),
    more = Button.new { text = "More", style = style.button, on_press = function() menu.is_open = true end },
    save = lab:button("ctrl+s", { text = "Save", framed = true }),
    help = lab:button("?", { text = "?", tip = "Keys · ?" }),
  }, Header)
end

---@private
function Header:draw_name(g, x, middle, room)
  local entry = self.lab.model.entry
  local name = label.fit(g, entry.name, room, style.title)
  local width = g:measure(name, style.title)
  surface.place(self.name, x - 6, middle - 20, width + 12, 24)
  if surface.is_hot(self.name) then g:rect(x - 6, middle - 20, width + 12, 24, theme.hover, 6) end
  g:text(name, x, middle - 8, theme.text, style.title)
  g:text(label.fit(g, ORIGINS[entry.origin] .. KINDS[entry.kind], room, style.small), x, middle + 12, theme.faint,
    style.small)
end

---@param g lilt.Graphics
function Header:draw(g, x, y, width, height)
  local lab, right, top = self.lab, x + width, y + (height - BUTTON) // 2
  local model = lab.model
  self.undo.dimmed, self.redo.dimmed = not model.history.past[1], not model.history.future[1]
  self.pin.selected, self.save.selected = plain.find(model.pins, model.entry) ~= nil, lab.unsaved
  if self.path ~= lab.store.path then
    self.path, self.save.tip = lab.store.path, ("Save to %s · Ctrl+S"):format(lab.store.path:match "[^/]*$")
  end
  g:rect(x, y + height - 1, width, 1, theme.line)
  self.help:draw(g, right - 42, top, BUTTON, BUTTON)
  self.save:draw(g, right - 108, top, 60, BUTTON)
  if lab.unsaved then g:circle(right - 50, top + 2, 3.5, theme.accent) end

  local copy = right - 304
  g:stroke_rect(copy, top, 188, BUTTON, theme.groove, 8)
  g:text("Copy", copy + 12, top + BUTTON // 2, theme.faint, style.small)
  self.lua:draw(g, copy + 50, top + 2, 42, BUTTON - 4)
  self.css:draw(g, copy + 92, top + 2, 44, BUTTON - 4)
  self.more.selected = self.menu.is_open
  self.more:draw(g, copy + 136, top + 2, 50, BUTTON - 4)

  self.redo:draw(g, copy - 40, top, BUTTON, BUTTON)
  self.undo:draw(g, copy - 72, top, BUTTON, BUTTON)
  self.pin:draw(g, copy - 110, top, BUTTON, BUTTON)
  self:draw_name(g, x + 20, y + height // 2, copy - 122 - x - 20)
end

---Call after all that the menu covers.
---@param g lilt.Graphics
function Header:draw_menu(g) self.menu:draw(g, self.more.x + self.more.width + 2, self.more.y + BUTTON + 4) end

return Header
