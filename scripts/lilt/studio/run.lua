-- One run of the script, from its first line, in a Lua state of its own: nothing of one run reaches the next.
local Recording = require "lilt.studio.recording"
local host = require "lilt.host"
local scan = require "lilt.studio.source.scan"

---What is the same for every run.
---@class lilt.studio.Setting: lilt.program.FilmOptions
---@field path string
---@field arguments string[]

---The files and the tuning as they were at one moment, and what runs of them have found.
---@class lilt.studio.Version
---@field tuning lilt.studio.Tuning
---@field sources table<string, lilt.studio.Source> By real path.
---@field params lilt.studio.Param[] Also by name.

---@class lilt.studio.Param: lilt.Param
---@field sites table<string, lilt.studio.Site> Where it is declared.

---@class lilt.studio.Run
---@field version lilt.studio.Version
---@field time number
---@field began number On the wall clock.
---@field size integer[] That the script asks for.
---@field failure? lilt.program.Failure As plain data, with its `text`.
---@field cancelled? boolean
---@field is_wanted? fun(): boolean Asked now and then during a long call. False cancels the run.
---@field cursor? lilt.Cursor
---@field takes_keys? boolean
---@field recording lilt.studio.Recording
---@field private setting lilt.studio.Setting
---@field private watch lilt.program.Watch
---@field private sandbox lilt.program.Sandbox
---@field private sent integer How many of the take's events it has.
---@field private last_sent? lilt.program.TakeEvent
local Run = {}
Run.__index = Run

local SLACK = 1e-9

---@type table<string, { path: string, bytecode: string, text: string }>
local modules = {}
---The files that a run has written. If those counted as saves, each run would cause the next.
local written = {}

local function compile_module(name)
  local stem = host.root .. "/" .. name:gsub("%.", "/")
  for _, path in ipairs { stem .. ".lua", stem .. "/init.lua" } do
    local file <close> = io.open(path, "rb")
    if file then return { path = path, text = file:read "a", bytecode = string.dump(assert(loadfile(path))) } end
  end
end

---What a run may ask of the studio.
local answers = {}

function answers.module(_, name)
  modules[name] = modules[name] or compile_module(name)
  if modules[name] then return modules[name].path, modules[name].bytecode, modules[name].text end
end

function answers.read(run, path) return run.watch:recall(path) end

function answers.asset(run, path, is_written)
  written[path] = written[path] or is_written
  -- Devices and the system's own files change all the time.
  if written[path] or path:find "^/dev/" or path:find "^/proc/" or path:find "\0" then
    run.watch:remove_asset(path)
  else
    run.watch:add_asset(path)
  end
end

function answers.scan(run, path, text)
  local source = scan(path, text)
  run.version.sources[source.file] = source
  return { file = source.file, calls = source.calls, marked = source.marked }
end

function answers.param(run, param, site)
  local list = run.version.params
  if not list[param.name] then
    list[param.name], list[#list + 1], param.sites = param, param, {}
  end
  if site then list[param.name].sites[site.file .. ":" .. site.index] = site end
end

function answers.set_title() end

function answers.set_cursor(run, cursor) run.cursor = cursor end

function answers.set_clipboard(_, text) host.set_clipboard(text) end

---@return boolean goes_on
function Run:pulse()
  if self:is_sound() and self.is_wanted then self.cancelled = not self.is_wanted() end
  return not self.cancelled
end

---@param setting lilt.studio.Setting
---@param watch lilt.program.Watch
---@param version lilt.studio.Version
---@return lilt.studio.Run
function Run.new(setting, watch, version)
  local self = setmetatable({
    setting = setting, watch = watch, version = version, time = 0, sent = 0, began = host.now(),
    recording = Recording.new(),
  }, Run)
  self.sandbox = host.sandbox(function(question, ...)
    if question then return answers[question](self, ...) end
    -- The sandbox cannot pass on an error from here, so the call that is in progress does.
    local ok, result = xpcall(self.pulse, debug.traceback, self)
    self.own_error = self.own_error or not ok and result
    return ok and result
  end)
  host.requested_files()
  self.sandbox:call(select(2, answers.module(self, "lilt.studio.sandbox.boot")), host.root)
  return self
end

---@return boolean
function Run:is_sound() return not (self.failure or self.cancelled) end

---@private
---@return any result
function Run:send(...)
  local ok, problem, result = pcall(self.sandbox.call, self.sandbox, ...)
  if self.own_error then error(self.own_error, 0) end
  for path in host.requested_files():gmatch "[^\0]+" do answers.asset(self, path) end
  if not ok then problem = { message = tostring(problem), text = tostring(problem), excerpt = {} } end
  self.failure = self.failure or problem
  return result
end

---@param replaying boolean
function Run:load(replaying) self.size = self:send("load", self.setting, self.version.tuning, replaying) end

---Whether going on from here gives what a fresh run would.
---@param goal number
---@param events lilt.program.TakeEvent[]
---@return boolean
function Run:can_reach(goal, events)
  local frames = self.time * self.setting.fps
  local is_on_frame = math.abs(frames - math.floor(frames + 0.5)) < 1e-6
  return self:is_sound() and is_on_frame and self.time <= goal + SLACK and events[self.sent] == self.last_sent
end

---Steps towards the goal, for about so many seconds at most.
---@param goal number
---@param events lilt.program.TakeEvent[] The whole take.
---@param replaying boolean
---@param seconds number
---@return boolean arrived
function Run:advance(goal, events, replaying, seconds)
  local first = self.sent + 1
  while events[self.sent + 1] and events[self.sent + 1].time <= goal + SLACK do self.sent = self.sent + 1 end
  self.last_sent = events[self.sent]
  local news = table.move(events, first, self.sent, 1, {})
  self.time = self:send("advance", goal, news, replaying, host.now() + seconds) or self.time
  return self.time >= goal - SLACK
end

---Draws its present frame into the picture, unless that fails.
---@param picture lilt.program.Picture
---@param replaying boolean
---@return boolean ok
function Run:shoot(picture, replaying)
  self.takes_keys = self:send("shoot", replaying)
  -- Only an error outside the script's own code leaves a frame open.
  host.end_frame(false)
  if self:is_sound() then host.take_picture(picture) end
  return self:is_sound()
end

---@return lilt.studio.Recording recording Up to its present time.
function Run:collect()
  local news = self:send "collect"
  if news then self.recording:add(news, self.time) end
  return self.recording
end

function Run:close() self.sandbox:close() end

return Run
