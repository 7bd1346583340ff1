-- What a run can be told to do, inside its own Lua state. studio/run.lua is the other end.
local Film = require "lilt.program.film"
local Script = require "lilt.program.script"
local failure = require "lilt.program.failure"
local host = require "lilt.host"
local lilt = require "lilt"
local overrides = require "lilt.studio.overrides"
local recorder = require "lilt.studio.sandbox.recorder"

---@type lilt.program.Film, function
local film, ask
local commands = {}

---Tells the studio of the files that the script opens by itself, so that a save of one counts too.
local function report_files()
  local function wrap(library, name, has_mode)
    local open = library[name]
    library[name] = function(...)
      local path, mode = ...
      if type(path) == "string" then ask("asset", path, has_mode and tostring(mode):find "[wa+]" ~= nil) end
      return open(...)
    end
  end
  wrap(io, "open", true)
  wrap(io, "lines")
  wrap(_G, "dofile")
  wrap(_G, "loadfile")
end

---The window is the studio's, and a run may be one that nobody sees.
local function keep_from_window()
  local function checked(name)
    local act = lilt.window[name]
    return function(text)
      if type(text) ~= "string" then act(text) end
      if not film.session.clock.replaying then ask(name, text) end
    end
  end
  for _, name in ipairs { "set_title", "set_cursor", "set_clipboard" } do lilt.window[name] = checked(name) end
  lilt.window.clipboard = function() return "" end
  rawset(os, "exit", lilt.quit)
end

---@param loaded table<string, string> The texts that lilt's own modules were compiled from.
local function open_script(setting, loaded)
  -- The built-in presets have run already. If one has been saved since, loading the script runs it again.
  local reader = {}
  function reader.read(_, path)
    if loaded and loaded[path] then return loaded[path] end
    return ask("read", path)
  end
  local script, why = Script.open(setting.path, setting.arguments, reader)
  loaded = nil
  return script or error(why, 0)
end

---@param setting lilt.studio.Setting
---@param tuning lilt.studio.Tuning
---@param replaying boolean
---@return integer[] size
function commands.load(loaded, setting, tuning, replaying)
  film = Film.new(open_script(setting, loaded), setting)
  film.session.clock.replaying = replaying
  recorder.install(function() return film.time end)
  overrides.install(tuning, function(...) return ask("scan", ...) end, function(...) ask("param", ...) end)
  report_files()
  keep_from_window()
  film.session:load()
  return film.session:size()
end

---@param goal number
---@param events lilt.program.TakeEvent[] Those that it has not been given yet.
---@param replaying boolean
---@param deadline number It stops at the first frame after this.
---@return number time That it has reached.
function commands.advance(_, goal, events, replaying, deadline)
  table.move(events, 1, #events, #film.events + 1, film.events)
  film.session.clock.replaying = replaying
  if not film.session.started then film:begin() end
  while film:step_towards(goal) do
    if host.now() > deadline then return film.time end
  end
  return film.session:running() and goal or film.time
end

---@param replaying boolean
---@return boolean takes_keys
function commands.shoot(_, replaying)
  film.session.clock.replaying = replaying
  film:shoot(film.time)
  local handlers = film.session.app.handlers
  return (handlers.key or handlers.key_up or handlers.text or film.session.has_panel) ~= nil
end

---@return lilt.studio.News
function commands.collect() return recorder.collect() end

---@param asker function Calls the studio.
---@param loaded table<string, string>
---@return fun(name: string, ...): lilt.program.Failure?, any
return function(asker, loaded)
  ask = asker
  -- The studio tells each error once, however often a replay meets it.
  failure.tell = function() end
  return function(name, ...)
    local result = commands[name](loaded, ...)
    local problem = film.session.load_failure or film.session.frame_failure
    if problem then problem.text = tostring(problem) end
    return problem, result
  end
end
