-- Hands input to the app and its widgets, and acts on the program's own keys where they do not.
local host = require "lilt.host"

---@class lilt.program.Controls
---@field session lilt.program.Session
---@field show_stats? boolean
---@field closed? boolean The app's `close` has run, and has let the window go.
local Controls = {}
Controls.__index = Controls

local STEP = 1 / 60
local NEXT_SPEED = { [1] = 0.5, [0.5] = 0.25, [0.25] = 0.1 }

---@type table<string, fun(controls: lilt.program.Controls, session: lilt.program.Session)>
local KEYS = {
  space = function(_, session) session.clock.paused = not session.clock.paused end,
  ["."] = function(_, session)
    session.clock.paused = true
    session:step(STEP * session.clock.speed)
  end,
  s = function(_, session) session.clock.speed = NEXT_SPEED[session.clock.speed] or 1 end,
  r = function(_, session)
    session.restarting = true
    -- A save may have been refused only for the sake of the state, which now goes.
    if session.load_failure then session:reload(true) end
  end,
  f3 = function(controls) controls.show_stats = not controls.show_stats end,
  ["ctrl+q"] = function(controls) controls:close() end,
}

---@param session lilt.program.Session
---@param show_stats? boolean
---@return lilt.program.Controls
function Controls.new(session, show_stats)
  return setmetatable({ session = session, show_stats = show_stats }, Controls)
end

---@private
function Controls:close()
  local session = self.session
  if session:send "close" ~= true then self.closed, session.quitting = true, true end
end

---@private
function Controls:press(event)
  local key, chord = event.key, (event.ctrl and "ctrl+" or "") .. event.key
  local action = not (event.alt or event.super) and (key == "." or not event.repeated) and KEYS[chord]
  local taken = self.session:input(event)
  if action and not taken then action(self, self.session) end
end

---@private
---@param stamp number
---@param since number How long after the last step it came.
---@return lilt.program.Timing
function Controls:timing(stamp, since)
  local clock = self.session.clock
  if clock.paused or clock.speed == 0 then return { stamp = stamp, offset = 0 } end
  return { stamp = stamp, offset = since * clock.speed, speed = clock.speed }
end

---@private
function Controls:take(event, timing)
  local session, kind = self.session, event.type
  if kind == "key" then
    self:press(event)
  elseif kind == "close" then
    self:close()
  elseif kind == "interrupt" then
    session.quitting = true
  elseif kind ~= "expose" then
    session:input(event, timing)
  end
end

---@param stepped_at? number The moment on the wall clock that the script's clock stands for.
---@param longest_step number
---@return boolean exposed Whether the window itself has changed.
function Controls:take_events(stepped_at, longest_step)
  local exposed = false
  for event in host.poll do
    self.session.stale, exposed = true, exposed or event.type == "expose"
    local stamp = event.stamp
    event.stamp = nil
    self:take(event, self:timing(stamp, math.min(stamp - (stepped_at or stamp), longest_step)))
    if self.session.quitting then break end
  end
  return exposed
end

return Controls
