-- Play, loop, scrub, slow motion and duration.
local Dial = require "lilt.ui.dial"
local Slider = require "lilt.ui.slider"
local icons = require "lilt.ui.icons"
local readout = require "lilt.ui.readout"
local theme = require "lilt.ui.theme"

---@class lilt.lab.Transport
---@field private lab lilt.lab.App
local Transport = {}
Transport.__index = Transport

local BUTTON, DURATION = 30, 132

---@param lab lilt.lab.App
---@return lilt.lab.Transport
function Transport.new(lab)
  local model = lab.model
  local duration = Dial.new {
    setting = { label = "Seconds", low = 0.1, high = 4, step = 0.05 },
    on_change = function(_, seconds) model:set_duration(seconds) end,
    on_hold = function(held) if not held then model.player:replay() end end,
    on_wheel = function(event) model:set_duration(model.player.duration - 0.05 * event.dy) end,
    on_type = function(dial) lab.dialogs:ask_value(dial) end,
  }
  return setmetatable({
    lab = lab,
    duration = duration,
    play = lab:button("space", { tip = "Play or pause · Space" }),
    loop = lab:button("l", { icon = icons.loop, tip = "Loop · L" }),
    speed = lab:button("s", { tip = "Slow motion · S" }),
    scrubber = Slider.new { low = 0, high = 1, value = 0, on_change = function(time) model.player:scrub(time) end },
  }, Transport)
end

local function takes_duration(player)
  for _, curve in ipairs(player.curves) do
    if not curve.duration then return true end
  end
end

---@param g lilt.Graphics
function Transport:draw(g, x, y, width, height)
  local player, top, right = self.lab.model.player, y + (height - BUTTON) // 2 + 2, x + width - 14
  g:rect(x, y, width, 1, theme.line)
  self.play.icon, self.loop.selected = player.playing and icons.pause or icons.play, player.looping
  self.speed.text, self.speed.selected = ("%g×"):format(player.speed), player.speed ~= 1
  self.play:draw(g, x + 14, top, BUTTON, BUTTON)
  self.loop:draw(g, x + 48, top, BUTTON, BUTTON)
  self.speed:draw(g, x + 82, top, 46, BUTTON)
  if takes_duration(player) then
    self.duration.setting.value, right = player.duration, right - DURATION - 14
    self.duration:draw(g, right + 14, top + 1, DURATION, BUTTON - 2)
  end
  self.scrubber.high, self.scrubber.value = player.length, player.time
  self.scrubber:draw(g, x + 136, top, right - x - 180, BUTTON)
  readout(g, math.min(player.time, player.length), right, top + BUTTON // 2, theme.muted)
end

return Transport
