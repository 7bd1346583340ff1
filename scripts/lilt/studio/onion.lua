-- Onion skins: while paused, the picture with the frames before and after it showing through.
local host = require "lilt.host"

---@class lilt.studio.Onion
---@field enabled? boolean
---@field private player lilt.studio.Player
---@field private skins lilt.program.Picture[]
---@field private blend lilt.program.Picture
---@field private made_for? table The player's `shown`.
---@field private complete? boolean
local Onion = {}
Onion.__index = Onion

local PLACES, SPACING, SLICE = { -2, -1, 1, 2 }, 1 / 15, 0.02

---@param player lilt.studio.Player
---@return lilt.studio.Onion
function Onion.new(player)
  local self = setmetatable({ player = player, skins = {}, blend = host.new_picture() }, Onion)
  for i in ipairs(PLACES) do self.skins[i] = host.new_picture() end
  return self
end

---@private
function Onion:is_wanted()
  local player = self.player
  return self.enabled == true and not player.playing and not player.failure and player:is_current()
end

---@return lilt.program.Picture picture To show now.
function Onion:picture()
  local is_ready = self.complete and self.made_for == self.player.shown
  return is_ready and self:is_wanted() and self.blend or self.player.picture
end

---@return boolean worked
function Onion:work()
  local player = self.player
  if not self:is_wanted() or self.made_for == player.shown then return false end
  local run = player:start_run(function() return self:is_wanted() end, true)
  local spacing = math.max(player:snap(SPACING), 1 / player.setting.fps)
  for i, place in ipairs(PLACES) do
    local goal = player:snap(player.shown.time + place * spacing)
    while run:is_sound() and not run:advance(goal, player.events, true, SLICE) do run:pulse() end
    if run:is_sound() then run:shoot(self.skins[i], true) end
  end
  self.made_for, self.complete = not run.cancelled and player.shown or nil, run:is_sound()
  if self.complete then host.blend_onion(self.blend, player.picture, table.unpack(self.skins)) end
  player:discard(run)
  return true
end

return Onion
