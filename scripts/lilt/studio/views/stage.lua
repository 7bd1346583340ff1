-- The picture, at its own size if there is room. What is done in it goes into the take.
local host = require "lilt.host"
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.studio.Stage: lilt.ui.Widget Its place is the picture's.
---@field zoom number
---@field private studio lilt.studio.App
---@field private held table<string, true> The buttons that were pressed in the picture.
local Stage = { MARGIN = 16 }
Stage.__index = Stage

---@param studio lilt.studio.App
---@return lilt.studio.Stage
function Stage.new(studio) return setmetatable({ studio = studio, held = {}, zoom = 1 }, Stage) end

---@private
function Stage:record(input)
  local player = self.studio.player
  player.playing = true
  if not player:record(input) then self.studio:tell("The take is full; clear it to record more", true) end
end

---Whether keys go to the script.
---@return boolean
function Stage:has_keys()
  local run = self.studio.player.run
  return surface.focus == self and run ~= nil and run.takes_keys == true
end

---@param event lilt.KeyEvent|table
---@return boolean used
function Stage:take_key(event)
  local is_studios = event.key == "escape" or event.ctrl and event.key and self.studio:action_for("ctrl+" .. event.key)
  if is_studios or not self:has_keys() then return false end
  -- A modifier on its way to one of the studio's chords must not cut the take.
  local is_idle = event.type == "key_up" or (event.key or ""):find "^[lr]%a+_%a+$"
  local player = self.studio.player
  if not is_idle or player.playing and not player:has_input_ahead() then self:record(event) end
  return true
end

---A move with no button down is recorded only while playing at the end of the take, so that it never cuts one.
---@param event lilt.PointerEvent
---@return boolean used
function Stage:take_pointer(event)
  local player, kind = self.studio.player, event.type
  if kind == "move" and not next(self.held) then surface.pointer(event) end
  local is_inside = surface.under(event) == self and (surface.hot() or self) == self and not player.failure
  if not (next(self.held) or is_inside and kind ~= "up") then return kind == "move" end
  if kind == "down" then self.held[event.button], surface.focus = true, self end
  if kind == "up" then self.held[event.button] = nil end
  player.is_gesturing = next(self.held) ~= nil
  local is_hover = kind == "move" and not player.is_gesturing
  if is_hover and (not player.playing or player:has_input_ahead()) then return true end
  local per_pixel = kind == "wheel" and 1 or 1 / self.zoom
  event.x, event.y = (event.x - self.x) / self.zoom, (event.y - self.y) / self.zoom
  event.dx, event.dy = event.dx * per_pixel, event.dy * per_pixel
  self:record(event)
  return true
end

---@param g lilt.Graphics
function Stage:draw(g, x, y, width, height)
  local studio = self.studio
  local shown = studio.player.shown
  if not shown then
    local text = studio.player.failure and "There is no picture yet" or "Starting…"
    return g:text(text, x + width // 2, y + height // 2, theme.faint, style.small_center)
  end
  local across, down = shown.size[1], shown.size[2]
  self.zoom = math.max(0.01, math.min(1, (width - 2 * Stage.MARGIN) / across, (height - 2 * Stage.MARGIN) / down))
  across, down = math.floor(across * self.zoom + 0.5), math.floor(down * self.zoom + 0.5)
  local left, top = x + (width - across) // 2, y + (height - down) // 2
  surface.place(self, left, top, across, down)
  self.cursor = studio.player.run and studio.player.run.cursor
  host.draw_picture(g, studio.onion:picture(), left, top, across, down)
  local edge = self:has_keys() and "#ffb45490" or "#ffffff1c"
  g:rect(left - 1, top - 1, across + 2, 1, edge)
  g:rect(left - 1, top + down, across + 2, 1, edge)
  g:rect(left - 1, top, 1, down, edge)
  g:rect(left + across, top, 1, down, edge)
end

return Stage
