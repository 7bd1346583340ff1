-- Play, step, speed, loop and zoom, with the time. Its upper edge is dragged to give the lanes more room.
local icons = require "lilt.ui.icons"
local readout = require "lilt.ui.readout"
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.studio.Transport: lilt.ui.Widget
---@field private studio lilt.studio.App
local Transport = { cursor = "ns-resize", HEIGHT = 44 }
Transport.__index = Transport

local BUTTON = 30
local TIME = { size = 12, mono = true, valign = "middle" }

---@param studio lilt.studio.App
---@return lilt.studio.Transport
function Transport.new(studio)
  return setmetatable({
    studio = studio,
    start = studio:button("home", { icon = icons.rewind, tip = "To the start · Home" }),
    back = studio:button("left", { icon = icons.previous, tip = "A frame back · Left" }),
    play = studio:button("space", { tip = "Play or pause · Space" }),
    ahead = studio:button("right", { icon = icons.next, tip = "A frame on · Right" }),
    speed = studio:button("s", { tip = "Slow motion · S" }),
    loop = studio:button("l", { icon = icons.loop, tip = "Loop · L" }),
    enter = studio:button("i", { text = "In", tip = "Start the loop here · I" }),
    leave = studio:button("o", { text = "Out", tip = "End the loop here · O" }),
    onion = studio:button("g", { icon = icons.onion, tip = "Onion skins, while paused · G" }),
    zoom_out = studio:button("-", { text = "−", tip = "Zoom out · −" }),
    fit = studio:button("f", { text = "Fit", tip = "Show all · F" }),
    zoom_in = studio:button("+", { text = "+", tip = "Zoom in · +, or Ctrl and the wheel" }),
  }, Transport)
end

---@param event lilt.PointerEvent
function Transport:pointer(event)
  if event.type == "move" then self.studio.lanes_height = self.studio.lanes_height - event.dy end
end

---@private
function Transport:draw_status(g, x, middle, room)
  local player = self.studio.player
  if player.progress then
    local width = math.min(room - 76, 140)
    g:text("Replaying", x, middle, theme.muted, style.small)
    g:rect(x + 66, middle - 2, width, 4, theme.groove, 2)
    g:rect(x + 66, middle - 2, math.max(4, width * player.progress), 4, theme.accent, 2)
  elseif player.is_gesturing then
    g:circle(x + 4, middle, 4, "#ff5d8f")
    g:text("Recording", x + 14, middle, theme.muted, style.small)
  elseif self.studio.stage:has_keys() and room > 200 then
    g:text("Keys go to the script, until Esc", x, middle, theme.faint, style.small)
  end
end

---@param g lilt.Graphics
function Transport:draw(g, x, y, width, height)
  local player, top, middle, right = self.studio.player, y + (height - BUTTON) // 2, y + height // 2, x + width - 12
  surface.place(self, x, y - 3, width, 7)
  g:rect(x, y, width, 1, surface.is_hot(self) and theme.accent or theme.line)
  g:rect(x, y + height - 1, width, 1, theme.line)
  self.play.icon = player.playing and icons.pause or icons.play
  self.speed.text, self.speed.selected = ("%g×"):format(player.speed), player.speed ~= 1
  self.loop.selected, self.onion.selected = player.looping, self.studio.onion.enabled
  for i, name in ipairs { "start", "back", "play", "ahead" } do
    self[name]:draw(g, x + 32 * i - 22, top, BUTTON, BUTTON)
  end
  readout(g, player.playhead, x + 190, middle, theme.text)
  g:text(("f %d"):format(math.floor(player.playhead * player.setting.fps + 1e-6)), x + 200, middle, theme.faint, TIME)
  self.speed:draw(g, x + 258, top, 46, BUTTON)
  self.loop:draw(g, x + 308, top, BUTTON, BUTTON)
  self.enter:draw(g, x + 340, top, BUTTON, BUTTON)
  self.leave:draw(g, x + 372, top, 38, BUTTON)
  self.onion:draw(g, x + 418, top, BUTTON, BUTTON)
  self.zoom_out:draw(g, right - 98, top, BUTTON, BUTTON)
  self.fit:draw(g, right - 67, top, 36, BUTTON)
  self.zoom_in:draw(g, right - 30, top, BUTTON, BUTTON)
  if right - x > 670 then self:draw_status(g, x + 466, middle, right - x - 574) end
end

return Transport
