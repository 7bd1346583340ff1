-- Drives a session on a fixed clock, with no display, and the same way in every process.
local Session = require "lilt.program.session"
local host = require "lilt.host"
local ordered_pairs = require "lilt.program.ordered_pairs"
local random = require "lilt.program.random"
local take = require "lilt.program.take"

---@class lilt.program.Film
---@field session lilt.program.Session
---@field time number
---@field events lilt.program.TakeEvent[] In time order. More may be added, later than `time`.
---@field private delivered integer How many of them.
---@field private fps number
---@field private samples integer Sub-frames in a frame.
---@field private open_time number Seconds for which the shutter is open.
---@field private frame integer The last whole frame that was reached.
---@field private steps integer
---@field private offset number Of whole frames from multiples of 1 / fps, in seconds.
---@field private rolling? boolean The frame at `time` has been taken.
local Film = {}
Film.__index = Film

-- So that 0.1 s at 30 frames a second is frame 3, whatever the rounding.
local SLACK = 1e-9
local DEFAULT_SAMPLES = 16

---@class lilt.program.FilmOptions
---@field fps number
---@field timeout number
---@field take? string The file to read the events from.
---@field no_panel? boolean
---@field size? integer[]
---@field density? number
---@field shutter? number In degrees: 360 is open for a whole frame.
---@field samples? integer

---Its session has yet to be loaded. A Lua state has room for one film.
---@param source lilt.program.Source
---@param options lilt.program.FilmOptions
---@return lilt.program.Film
function Film.new(source, options)
  local session = Session.new(source, options.timeout)
  session.hides_panels = options.no_panel
  random.install()
  rawset(_G, "pairs", ordered_pairs)
  local shutter = options.shutter or 0
  return setmetatable({
    session = session, fps = options.fps, frame = 0, time = 0, steps = 0, offset = 0, events = {}, delivered = 0,
    samples = shutter > 0 and (options.samples or DEFAULT_SAMPLES) or 1, open_time = shutter / 360 / options.fps,
  }, Film)
end

---Loads the source, opens a window that nobody sees, and brings the film to time 0.
---@param source lilt.program.Source
---@param options lilt.program.FilmOptions
---@return lilt.program.Film?, string? why
function Film.start(source, options)
  local film = Film.new(source, options)
  if options.take then
    local events, damage = take.load(options.take)
    if not events then return nil, damage end
    film.events = events
  end
  if not film.session:load() then return nil end
  local opened, why = film.session:open_window { size = options.size, density = options.density, headless = true }
  if not opened then return nil, why end
  film:begin()
  return film
end

---Widgets take input where they were last drawn, which must not depend on which frames were wanted.
---@private
function Film:place_widgets()
  host.set_painting(false)
  random.aside(self.steps, self.session.draw, self.session, true)
  host.set_painting(true)
end

---@private
function Film:deliver()
  local event, placed = self.events[self.delivered + 1], false
  while event and event.time <= self.time + SLACK do
    if not placed and self.session:has_hit_areas() then self:place_widgets() end
    self.delivered, placed = self.delivered + 1, true
    self.session:input(take.expand(event), { stamp = event.time, offset = event.time - self.time })
    event = self.events[self.delivered + 1]
  end
end

---Runs `setup`, and all else that belongs to time 0.
function Film:begin()
  self.session:restart()
  self.session:step(0)
  self:deliver()
end

---@private
function Film:advance(time)
  self.steps = self.steps + 1
  random.begin_step(self.steps)
  if self.session.restarting then self.session:restart() end
  self.session:step(time - self.time)
  self.time = time
  self:deliver()
end

---@private
function Film:next_boundary() return self.offset + (self.frame + 1) / self.fps end

---Goes towards `time` by one step, without drawing.
---@param time number
---@return boolean stepped False if it is there, or can go no further.
function Film:step_towards(time)
  if not self.session:running() or self:has_ended() or time - self.time <= SLACK then return false end
  local boundary = self:next_boundary()
  if boundary <= time + SLACK then
    self.frame = self.frame + 1
    self:advance(boundary)
  else
    self:advance(time)
  end
  return true
end

---@private
function Film:wind(time)
  while self:step_towards(time) do end
end

---Whether the script has called lilt.quit(), after which time stands still.
---@return boolean
function Film:has_ended() return self.session.quitting == true end

---Draws the frame at `time`, which is not before the last one drawn.
---@param time number
---@param unpainted? boolean No pixel is filled; but `draw` runs, since it may keep state.
---@return boolean ok
function Film:shoot(time, unpainted)
  self:wind(time)
  host.set_painting(not unpainted)
  random.aside(self.steps, self.session.draw, self.session)
  return self.session:running()
end

---As `shoot`, but the frame is the mean of sub-frames, for as long as the shutter is open from `time` on.
---@private
---@return boolean ok, string? why
function Film:expose(time, unpainted)
  if self.samples == 1 then return self:shoot(time, unpainted) end
  for sample = 0, self.samples - 1 do
    if not self:shoot(time + self.open_time * sample / self.samples, unpainted) then return false end
    if not unpainted then
      local added, why = host.expose(sample, self.samples)
      if not added then return false, why end
    end
  end
  return true
end

---Goes to `time` without drawing, and counts whole frames from there.
---@param time number
function Film:cue(time)
  self:wind(time)
  self.offset = self.time - self.frame / self.fps
end

---Draws the frame at the cue, and at each later call the next one.
---@param wanted boolean If not, no pixel is filled.
---@return boolean ok, string? why
function Film:shoot_next(wanted)
  local time = self.rolling and self:next_boundary() or self.time
  self.rolling = true
  return self:expose(time, not wanted)
end

---Draws the source's frame at `options.at` into the file `options.output`.
---@param source lilt.program.Source
---@param options table As for `start`, with those two.
---@return boolean ok, string? why
function Film.write(source, options)
  local film, why = Film.start(source, options)
  if not film then return false, why end
  local exposed, cause = film:expose(options.at)
  if not exposed then return false, cause end
  return host.write_png(options.output)
end

return Film
