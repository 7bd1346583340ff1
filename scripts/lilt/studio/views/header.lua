-- The script's name, and the buttons for the take, for rendering and for saving.
local icons = require "lilt.ui.icons"
local label = require "lilt.ui.label"
local style = require "lilt.lab.views.style"
local theme = require "lilt.ui.theme"

---@class lilt.studio.Header
---@field private studio lilt.studio.App
local Header = { HEIGHT = 56 }
Header.__index = Header

local BUTTON = 30

---@param studio lilt.studio.App
---@return lilt.studio.Header
function Header.new(studio)
  return setmetatable({
    studio = studio,
    undo = studio:button("ctrl+z", { icon = icons.undo, tip = "Undo · Ctrl+Z" }),
    redo = studio:button("ctrl+y", { icon = icons.redo, tip = "Redo · Ctrl+Shift+Z" }),
    open_take = studio:button("ctrl+o", { text = "Open", tip = "Open a take · Ctrl+O" }),
    save_take = studio:button("ctrl+t", { text = "Save", tip = "Save the take · Ctrl+T" }),
    clear_take = studio:button("x", { text = "Clear", tip = "Clear the take · X" }),
    render = studio:button("ctrl+r", { framed = true, tip = "Render the loop range · Ctrl+R" }),
    save = studio:button("ctrl+s", { text = "Save", framed = true, tip = "Write the tuning into the source · Ctrl+S" }),
    help = studio:button("?", { text = "?", tip = "Keys · ?" }),
  }, Header)
end

---@private
function Header:draw_name(g, x, middle, room, tuned)
  local studio = self.studio
  local player, shown = studio.player, studio.player.shown
  local facts = { ("%g fps"):format(player.setting.fps) }
  if shown then table.insert(facts, 1, ("%d×%d"):format(shown.size[1], shown.size[2])) end
  if shown and studio.stage.zoom < 1 then facts[#facts + 1] = ("shown at %.0f%%"):format(100 * studio.stage.zoom) end
  if tuned > 0 then facts[#facts + 1] = tuned == 1 and "1 unsaved change" or tuned .. " unsaved changes" end
  g:text(label.fit(g, player.setting.path:match "[^/]*$", room, style.title), x, middle - 8, theme.text, style.title)
  g:text(label.fit(g, table.concat(facts, "  ·  "), room, style.small), x, middle + 12, theme.faint, style.small)
end

---@param g lilt.Graphics
function Header:draw(g, x, y, width, height)
  local studio, right, top = self.studio, x + width, y + (height - BUTTON) // 2
  local history, tuned = studio.model.history, studio.model:count_tuned()
  self.undo.dimmed, self.redo.dimmed, self.save.selected = not history.past[1], not history.future[1], tuned > 0
  self.save_take.dimmed, self.clear_take.dimmed = not studio.player.events[1], not studio.player.events[1]
  self.render.text, self.render.selected = studio.export and "Rendering…" or "Render", studio.export ~= nil
  g:rect(x, y + height - 1, width, 1, theme.line)
  self.help:draw(g, right - 42, top, BUTTON, BUTTON)
  self.save:draw(g, right - 108, top, 60, BUTTON)
  if tuned > 0 then g:circle(right - 50, top + 2, 3.5, theme.accent) end
  self.render:draw(g, right - 206, top, 90, BUTTON)

  local take = right - 412
  g:stroke_rect(take, top, 198, BUTTON, theme.groove, 8)
  g:text("Take", take + 12, top + BUTTON // 2, theme.faint, style.small)
  for i, name in ipairs { "open_take", "save_take", "clear_take" } do
    self[name]:draw(g, take + 49 * i, top + 2, 49, BUTTON - 4)
  end
  self.redo:draw(g, take - 40, top, BUTTON, BUTTON)
  self.undo:draw(g, take - 72, top, BUTTON, BUTTON)
  self:draw_name(g, x + 16, y + height // 2, take - 84 - x - 16, tuned)
end

return Header
