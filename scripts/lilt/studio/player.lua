-- Keeps the picture equal to what `lilt render` would give for the files, the tuning, the take and the playhead.
-- Controls only say what is wanted, so they may be used in the middle of a long replay; `catch_up` does the work.
local Run = require "lilt.studio.run"
local failure = require "lilt.program.failure"
local host = require "lilt.host"
local scalar = require "lilt.scalar"
local take = require "lilt.program.take"

---@class lilt.studio.Player
---@field setting lilt.studio.Setting
---@field watch lilt.program.Watch
---@field version lilt.studio.Version The newest.
---@field events lilt.program.TakeEvent[] The take.
---@field take_revision integer
---@field playhead number On a frame, but for the time that the studio opened at.
---@field playing boolean
---@field speed number
---@field loop? number[] The in and out points.
---@field looping? boolean
---@field picture lilt.program.Picture The last good one.
---@field shown? { version: lilt.studio.Version, time: number, size: integer[] } What it shows.
---@field failure? lilt.program.Failure Why it does not show what is wanted.
---@field progress? number Of a replay, from 0 to 1.
---@field run? lilt.studio.Run
---@field input_at? number When input was last recorded, on the wall clock.
---@field is_gesturing? boolean A button is down in the picture.
---@field stopping? boolean Cancels whatever runs.
---@field on_wait fun() Keeps the window alive during long work.
---@field private position number The playhead, before it is rounded to a frame.
---@field private updated_at? number On the wall clock.
---@field private spent? number The seconds since then that input has moved `position` by already.
---@field private tried? { version: lilt.studio.Version, time: number }
---@field private sought? boolean The playhead did not get here by playing.
---@field private discarded lilt.studio.Run[]
local Player = {}
Player.__index = Player

-- After a stall, motion goes on from where it was, and does not leap.
local LONGEST_STEP, LATEST = 0.1, 86400
-- A replay that is this young is finished even if it is out of date, so that the picture follows a drag.
local PATIENCE, SLICE = 0.3, 0.02

---@param setting lilt.studio.Setting
---@param watch lilt.program.Watch
---@param at? number Where it is paused; without it, it plays.
---@return lilt.studio.Player
function Player.new(setting, watch, at)
  local self = setmetatable({
    setting = setting, watch = watch, events = {}, take_revision = 0, picture = host.new_picture(), discarded = {},
    playhead = at or 0, position = at or 0, playing = not at, speed = 1, sought = at and at > 0,
    on_wait = function() end,
  }, Player)
  self:revise { calls = {}, params = {} }
  return self
end

---Call after a save, or with new tuning.
---@param tuning? lilt.studio.Tuning
function Player:revise(tuning) self.version = { tuning = tuning or self.version.tuning, sources = {}, params = {} } end

---@param time number
---@return number time Of the nearest frame.
function Player:snap(time)
  local fps = self.setting.fps
  return math.floor(scalar.clamp(time, 0, LATEST) * fps + 0.5) / fps
end

---@param time number
function Player:seek(time)
  self.playhead = self:snap(time)
  self.position, self.sought = self.playhead, true
end

---@param frames integer
function Player:step(frames)
  self.playing = false
  self:seek(self.playhead + frames / self.setting.fps)
end

---@return boolean
function Player:is_current()
  local tried = self.tried
  return tried ~= nil and tried.version == self.version and tried.time == self.playhead
end

---@param dt number Seconds on the wall clock.
function Player:update(dt)
  local step = math.max(0, math.min(dt, LONGEST_STEP) - (self.spent or 0))
  self.updated_at, self.spent = host.now(), 0
  if not self.playing or self.failure or not self:is_current() then return end
  local fps, loop = self.setting.fps, self.looping and not self.is_gesturing and self.loop
  self.position = math.min(self.position + step * self.speed, LATEST)
  self.playhead = math.max(self.playhead, math.floor(self.position * fps + 1e-6) / fps)
  if loop and (self.playhead >= loop[2] or self.playhead < loop[1]) then self:seek(loop[1]) end
end

---@param events lilt.program.TakeEvent[]
function Player:set_take(events)
  self.events, self.take_revision = events, self.take_revision + 1
  self:revise()
end

---@return boolean
function Player:has_input_ahead()
  local last = self.events[#self.events]
  return last ~= nil and last.time > self.position + 1e-3
end

---Cuts the take at the playhead, and adds input to it.
---@param input table
---@return boolean recorded False if the take is full.
function Player:record(input)
  local events = self.events
  -- To the microsecond, and after the frame that is shown.
  local function present() return (math.floor(math.max(self.position, self.playhead) * 1e6) + 2) / 1e6 end
  local cut = present()
  while events[#events] and events[#events].time > cut do events[#events] = nil end
  if #events >= take.MAX_EVENTS then return false end
  -- The position moves up to the input's own time, so that what was just recorded is never ahead of it.
  if input.stamp and self.updated_at and self.playing then
    local spent = scalar.clamp(input.stamp - self.updated_at, self.spent, LONGEST_STEP)
    self.position, self.spent = math.min(self.position + (spent - self.spent) * self.speed, LATEST), spent
  end
  local time = present()
  local event, last = take.condense(input, time), events[#events]
  -- A mouse may report many moves at once.
  if last and last.time == time and last.type == "move" and event.type == "move" and last.button == event.button then
    event.dx, event.dy = (last.dx or 0) + input.dx, (last.dy or 0) + input.dy
    events[#events] = nil
  end
  events[#events + 1] = event
  self.take_revision, self.input_at = self.take_revision + 1, host.now()
  return true
end

---Starts a run of the newest version.
---@param is_wanted fun(): boolean Asked during long work.
---@param replaying boolean
---@return lilt.studio.Run
function Player:start_run(is_wanted, replaying)
  local run = Run.new(self.setting, self.watch, self.version)
  self:attend(run, is_wanted)
  run:load(replaying)
  return run
end

---@param run lilt.studio.Run
---@param is_wanted fun(): boolean
function Player:attend(run, is_wanted)
  function run.is_wanted()
    self.on_wait()
    return not self.stopping and is_wanted()
  end
end

---Closing a large run takes time, so it waits until the picture is on screen.
---@param run? lilt.studio.Run
function Player:discard(run) self.discarded[#self.discarded + 1] = run end

function Player:close_discarded()
  while self.discarded[1] do table.remove(self.discarded):close() end
end

---Loads the script, which may be done before there is a window.
---@param is_wanted? fun(): boolean
---@return integer[]? size Of the picture.
function Player:load(is_wanted)
  self:discard(self.run)
  self.run = nil
  self.run = self:start_run(is_wanted or function() return true end, self.sought == true)
  return self.setting.size or self.run.size
end

---@private
function Player:note_outcome(run, goal)
  local former, repeated = self.failure, self.tried and self.tried.version == run.version
  self.tried, self.failure = { version = run.version, time = goal }, run.failure
  if not run.failure then return end
  if repeated and former and former.text == run.failure.text then
    self.failure = former
  else
    failure.tell(run.failure.text)
  end
end

---Brings the picture to the playhead, unless something newer cuts in.
---@return boolean worked
function Player:catch_up()
  if self:is_current() then return false end
  local version, goal, began = self.version, self.playhead, host.now()
  local function is_ahead()
    return self.version == version and (not self.run or self.run:can_reach(self.playhead, self.events))
  end
  local function is_wanted() return is_ahead() or host.now() - began < PATIENCE end
  self.progress = 0
  if not (self.run and self.run.version == version and self.run:can_reach(goal, self.events)) then
    self.sought = self.sought or self.tried ~= nil
    self:load(is_wanted)
  end
  local run, replaying = self.run, self.sought == true
  local size, from = self.setting.size or run.size, run.time
  self:attend(run, is_wanted)
  self.sought = false
  if run:is_sound() then host.set_picture_size(size[1], size[2]) end
  while run:is_sound() and not run:advance(goal, self.events, replaying, SLICE) do
    self.progress = (run.time - from) / (goal - from)
    if run:pulse() and is_ahead() then goal = self.playhead end
  end
  if run:is_sound() and run:shoot(self.picture, false) then
    self.shown = { version = version, time = goal, size = size }
  end
  if not run.cancelled and (version == self.version or not run.failure) then self:note_outcome(run, goal) end
  self.progress = nil
  return true
end

return Player
