-- Runs the studio's own loop, saves and seeks in it, and prints the seconds until the picture and then the window
-- show the result. Its arguments are the script, which it changes, and the time.
local Player = require "lilt.studio.player"
local host = require "lilt.host"

local ROUNDS, REST = 11, 0.1

local path, time = ...
local catch_up, present = Player.catch_up, host.present
local done, due, trial = 0, math.huge, nil

local function begin(player)
  trial = { work = done < ROUNDS and "save" or "seek", start = host.now(), former = player.shown }
  if trial.work == "save" then assert(io.open(path, "ab")):write("-- ", done, "\n"):close() else player:step(-1) end
end

function Player:catch_up()
  if not trial and host.now() > due then begin(self) end
  local worked = catch_up(self)
  assert(not self.failure, "the script failed")
  if trial and self.shown ~= trial.former then trial.picture = trial.picture or host.now() - trial.start end
  if due == math.huge then due = host.now() + REST end
  self.stopping = done == 2 * ROUNDS
  return worked
end

function host.present()
  present()
  if not (trial and trial.picture) then return end
  print(trial.work, trial.picture, host.now() - trial.start)
  done, due, trial = done + 1, host.now() + REST * (1 + math.random()), nil
end

os.exit(assert(require("lilt.studio.window").run {
  script = path, at = tonumber(time), script_arguments = {}, fps = 60, timeout = 3,
}))
