-- An app at work: its state and its clock. It knows neither where the app came from nor what drives it.
local Pointer = require "lilt.program.pointer"
local Regions = require "lilt.program.regions"
local app = require "lilt.program.app"
local failure = require "lilt.program.failure"
local host = require "lilt.host"
local lilt = require "lilt"
local publish = require "lilt.program.publish"
local surface = require "lilt.ui.surface"

---Where an app comes from: a script on disk, or a module of the program's own.
---@class lilt.program.Source
---@field name string
---@field stand_in? string Says what runs after a failed load, where that is not an earlier version.
---@field load fun(self, check: function, afresh?: boolean): any Returns `check(app)`, or raises and changes nothing.
---@field mentions? fun(self, word: string): boolean Whether any of its files has that word.
---@field changed? fun(self, retry: boolean): boolean Whether to load again; with `retry`, any save counts.

---@class lilt.program.Session
---@field app? lilt.program.App The last good version.
---@field state? table Absent until `setup` has succeeded.
---@field clock lilt.Clock
---@field load_failure? lilt.program.Failure The newest version did not load, and `app` goes on.
---@field frame_failure? lilt.program.Failure `app` raised, and is held until the next save.
---@field stale boolean Something has happened that an idle app should draw.
---@field quitting? boolean
---@field restarting? boolean
---@field has_panel? boolean The app has made a panel.
---@field hides_panels? boolean
---@field regions lilt.program.Regions
---@field private pointer lilt.program.Pointer
---@field draw_calls integer In the last frame.
local Session = {}
Session.__index = Session

local DEFAULT_SIZE = { 960, 540 }

---@param source lilt.program.Source
---@param timeout number Seconds that one call into the app may take.
---@return lilt.program.Session
function Session.new(source, timeout)
  local self = setmetatable({
    source = source,
    timeout = timeout,
    clock = { time = 0, speed = 1, paused = false, replaying = false },
    stale = true,
    draw_calls = 0,
    regions = Regions.new(),
  }, Session)
  publish(self)
  return self
end

---Swaps in the source's newest version, if it loads.
---@param afresh? boolean A restart follows.
---@return boolean
function Session:load(afresh)
  local function check(value) return app.check(value, self.source.name) end
  local ok, result = failure.guard(self.timeout, self.source.load, self.source, check, afresh)
  self.stale = true
  if ok then
    self.app, self.load_failure, self.frame_failure = result, nil, nil
  else
    self.load_failure = result
  end
  return ok
end

function Session:title()
  return self.app and self.app.title or self.source.name:match "[^/]*$" .. " — lilt"
end

---@return integer[] size That the app asks for.
function Session:size() return self.app and self.app.size or DEFAULT_SIZE end

---@param options { size?: integer[], headless?: boolean, density?: number }
---@return boolean, string? why
function Session:open_window(options)
  local size = options.size or self:size()
  return host.open_window(self:title(), size[1], size[2], options.headless, options.density)
end

---@return boolean
function Session:running() return self.state ~= nil and not self.frame_failure end

---@private
function Session:guard(fn, ...)
  local ok, result = failure.guard(self.timeout, fn, self, ...)
  if ok then return result end
  self.frame_failure, self.stale = result, true
end

local function call(self, name, ...)
  local handler = self.app.handlers[name]
  if handler then return handler(self.state, ...) end
end

---Calls one of the app's handlers, if it has it and is running.
---@param name string
---@return any
function Session:send(name, ...)
  if self:running() then return self:guard(call, name, ...) end
end

local function offer(_, kind, event) return surface[kind](event) end

---Hands input to the app's handler, and to the widgets that it has drawn, if it is running.
---@param event lilt.KeyEvent|lilt.PointerEvent|{ type: "text", text: string }
---@param timing? lilt.program.Timing A pointer event needs it.
---@return boolean? taken Whether a key is kept from the program.
function Session:input(event, timing)
  if not self:running() then return end
  if event.type == "key" then
    return self:send("key", event.key, event) == true or self:running() and self:guard(offer, "key", event)
  elseif event.type == "key_up" then
    self:send("key_up", event.key, event)
  elseif event.type == "text" then
    self:send("text", event.text)
  else
    self.pointer:annotate(event, timing, self.clock.time)
    local taken = self:guard(offer, "pointer", event)
    for _, crossing in ipairs(self.regions:annotate(event, taken)) do self:send("pointer", crossing) end
    if not taken then self:send("pointer", event) end
  end
end

---Whether input depends on what was last drawn. It is told without drawing, which a replay would rather not do.
---@return boolean
function Session:has_hit_areas()
  return self.has_panel or self.source.mentions ~= nil and self.source:mentions "region"
end

---Starts the app afresh.
function Session:restart()
  if not self.app then return end
  -- The first time, what the script started as it loaded must play.
  if self.started then lilt.default_world:clear() end
  self.started, self.restarting, self.stale = true, false, true
  self.state, self.frame_failure, self.clock.time = {}, nil, 0
  self.pointer, self.regions = Pointer.new(), Regions.new()
  surface.clear()
  self:send "setup"
  if self.frame_failure then self.state = nil end
end

---Takes up a save. An app that never got through `setup` has no state to keep, so it starts.
---@param afresh? boolean Restarts, too.
function Session:reload(afresh)
  local title = self:title()
  if not self:load(afresh) then return end
  if self:title() ~= title then host.set_title(self:title()) end
  if self.state and not afresh then self:send "reload" else self:restart() end
end

local function advance(self, dt)
  self.clock.time = self.clock.time + dt
  lilt.default_world:update(dt)
  call(self, "update", dt)
end

---@param dt number
function Session:step(dt)
  if self:running() then self:guard(advance, dt) end
end

local function paint(self)
  surface.clear()
  self.regions:clear()
  call(self, "draw", host.begin_frame())
  if host.open_pushes() > 0 then
    local info = debug.getinfo(self.app.handlers.draw, "S")
    error(("%s:%d: draw ends with a g:push() that has no g:pop()"):format(info.short_src, info.lastlinedefined), 0)
  end
end

---Draws a frame off screen. If that fails, the former one is kept.
---@param unseen? boolean Keeps the former one in any case.
function Session:draw(unseen)
  if not self:running() then return end
  self:guard(paint)
  self.draw_calls = host.end_frame(not (unseen or self.frame_failure))
end

return Session
