-- A list of actions that drops from a button. As a widget it is the backdrop, and a click on that closes it.
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@alias lilt.lab.MenuItem { chord: string, text: string, starts_group?: boolean }

---@class lilt.lab.Menu: lilt.ui.Widget
---@field is_open boolean
---@field private items lilt.lab.MenuItem[]
---@field private buttons lilt.ui.Button[]
local Menu = {}
Menu.__index = Menu

local WIDTH, ROW, PADDING, GAP = 232, 28, 6, 9

---@param editor lilt.lab.Editor
---@param items lilt.lab.MenuItem[]
---@return lilt.lab.Menu
function Menu.new(editor, items)
  local self = setmetatable({ items = items, buttons = {}, is_open = false }, Menu)
  for i, item in ipairs(items) do
    self.buttons[i] = editor:button(item.chord, { text = "" })
    self.buttons[i].on_press = function()
      self.is_open = false
      editor:perform(item.chord)
    end
  end
  return self
end

---@param event lilt.PointerEvent
function Menu:pointer(event)
  if event.type == "down" then self.is_open = false end
end

---@param g lilt.Graphics
---@param right number
---@param top number
function Menu:draw(g, right, top)
  if not self.is_open then return end
  local x, y, height = right - WIDTH, top + PADDING, 2 * PADDING
  for _, item in ipairs(self.items) do height = height + ROW + (item.starts_group and GAP or 0) end
  surface.place(self, 0, 0, g.width, g.height)
  theme.card(g, x, top, WIDTH, height, 12)
  for i, item in ipairs(self.items) do
    if item.starts_group then
      g:rect(x + 1, y + GAP // 2, WIDTH - 2, 1, theme.line)
      y = y + GAP
    end
    self.buttons[i]:draw(g, x + PADDING, y, WIDTH - 2 * PADDING, ROW)
    g:text(item.text, x + 16, y + ROW // 2, theme.text, style.body)
    g:text(item.chord, right - 16, y + ROW // 2, theme.faint, style.number)
    y = y + ROW
  end
end

return Menu
