-- What a playback panel does. bindings/types/panel.lua describes it, and bar.lua is how it looks.
local Bar = require "lilt.ui.panel.bar"
local arguments = require "lilt.arguments"
local core = require "lilt.core"
local lilt = require "lilt"
local source = require "lilt.ui.panel.source"

---@class lilt.panel.Panel: lilt.Panel
---@field private source lilt.panel.Source
---@field private timeline lilt.Timeline
---@field private watched? lilt.Timeline A coroutine waits for the end of this one.
---@field hidden? boolean It works, but draws nothing.
---@field private loop boolean
---@field private bar lilt.panel.Bar
local Panel = {}
Panel.__index = Panel

-- Anything shorter would start again without end within one frame.
local SHORTEST_LOOP = 1e-3

---@param subject lilt.Animation|lilt.PanelClock
---@param options? lilt.PanelOptions
---@return lilt.Panel
function Panel.new(subject, options)
  local is_clock = type(subject) == "table"
  local self = setmetatable({ loop = is_clock }, Panel)
  if options ~= nil then source.check_options(options, false) end
  self:attach(subject)
  return options and self:apply(options) or self
end

---@private
function Panel:apply(options)
  if options.loop ~= nil then self:set_loop(options.loop) end
  if options.speed then self:set_speed(options.speed) end
  if options.paused ~= nil then self.timeline[options.paused and "pause" or "resume"](self.timeline) end
  return self
end

function Panel:attach(subject)
  local is_clock = type(subject) == "table"
  if is_clock then source.check_options(subject, true) end
  local former = self.source
  self.source = source.new(subject)
  self.timeline, self.bar = self.source.timeline, self.bar or Bar.new(self)
  self.bar:forget_labels()
  if former then self:apply { speed = former.timeline:speed(), paused = former.timeline:paused() or nil } end
  if former and former.is_own then former.timeline:cancel() end
  if is_clock then self:apply(subject) end
  return self:watch()
end

---Starts the timeline again at the instant of its end, so that a loop carries the remainder.
---@private
function Panel:watch()
  local timeline = self.timeline
  if self.watched == timeline or timeline:done() then return self end
  self.watched = timeline
  lilt.spawn(function()
    while timeline:wait() and self.timeline == timeline and self.loop and self:duration() >= SHORTEST_LOOP do
      timeline:restart()
    end
    if self.watched == timeline then self.watched = nil end
  end)
  return self
end

---@private
function Panel:is_endless() return self.timeline:loops() == math.huge end

function Panel:duration() return self.timeline:duration() * (self:is_endless() and 1 or self.timeline:loops()) end

function Panel:time()
  local time, duration = self.timeline:time(), self:duration()
  return time > duration and duration > 0 and time % duration or time
end

function Panel:labels() return self.timeline:labels() end
function Panel:playing() return not (self.timeline:paused() or self.timeline:done()) end
function Panel:looping() return self.loop or self:is_endless() end
function Panel:speed() return self.timeline:speed() end

---@private
function Panel:changed()
  if self.source.show then self.source.show() end
  return self:watch()
end

function Panel:seek(time)
  self.timeline:seek(type(time) == "number" and math.min(time, self:duration()) or time)
  return self:changed()
end

function Panel:restart()
  self.timeline:restart()
  return self:changed()
end

function Panel:play()
  if not self:playing() and self:time() >= self:duration() then return self:restart() end
  self.timeline:resume()
  return self:changed()
end

function Panel:pause()
  self.timeline:pause()
  return self
end

function Panel:stop() return self:pause():seek(0) end

function Panel:set_speed(speed)
  self.timeline:set_speed(speed)
  return self
end

function Panel:set_loop(loop)
  if type(loop) ~= "boolean" then core.fail "loop must be true or false" end
  self.loop = loop
  return self
end

function Panel:draw(g)
  if type(g) ~= "table" or type(rawget(g, "stroke_rect")) ~= "function" or not rawget(g, "width") then
    core.fail "panel:draw needs the g that draw was given"
  end
  self:watch()
  if self.hidden then return end
  -- Only drawing needs the program, so the rest runs in a stock Lua.
  local host = require "lilt.host"
  local snapped = host.snap_text(true)
  self.bar:draw(g)
  host.snap_text(snapped)
end

local check_self = arguments.self_check(Panel, "lilt.Panel")
for name, method in pairs(Panel) do
  if name ~= "new" and name ~= "__index" then
    Panel[name] = function(self, ...)
      check_self(self)
      return (method(self, ...))
    end
  end
end

return Panel
