-- Runs the script ahead of the playhead in spare time, so that the lanes show what is still to come.
local host = require "lilt.host"

---@class lilt.studio.Scout
---@field recording? lilt.studio.Recording The best that there is.
---@field failed_at? number When the script will raise an error.
---@field private player lilt.studio.Player
---@field private run? lilt.studio.Run
---@field private take_revision? integer That the run is of.
local Scout = {}
Scout.__index = Scout

-- Until a new run has come as far, or for this long, the former lanes stay, so that they do not flicker.
local PATIENCE = 0.5
-- New input would only make the run start again.
local QUIET = 0.4

---@param player lilt.studio.Player
---@return lilt.studio.Scout
function Scout.new(player) return setmetatable({ player = player }, Scout) end

---@private
function Scout:is_up_to_date()
  local player, run = self.player, self.run
  if not run or run.cancelled then return false end
  return run.version == player.version and self.take_revision == player.take_revision
end

---@param horizon number How far to look.
---@param seconds number To spend on it.
---@return boolean worked
function Scout:work(horizon, seconds)
  local player = self.player
  if player.failure or not player:is_current() then return false end
  if player.playing and player.input_at and host.now() - player.input_at < QUIET then
    self.recording, self.failed_at = player.run:collect(), nil
    return false
  end
  if not self:is_up_to_date() then
    player:discard(self.run)
    self.run, self.take_revision = nil, player.take_revision
    self.run = player:start_run(function() return player:is_current() end, true)
  end
  local run, goal = self.run, player:snap(horizon)
  local is_done = self.recording == run.recording and (run.failure or run.recording.time >= goal)
  if run.cancelled or is_done then return false end
  local arrived = run.failure or run:advance(math.max(goal, run.time), player.events, true, seconds) or run.failure
  local is_due = not self.recording or host.now() - run.began > PATIENCE and run.time >= player.playhead
  if not run.cancelled and (arrived or is_due) then
    self.recording, self.failed_at = run:collect(), run.failure and run.time
  end
  return true
end

return Scout
