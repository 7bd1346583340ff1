-- Drives a session in real time, in a window.
local Controls = require "lilt.program.controls"
local Notice = require "lilt.program.overlays.notice"
local Session = require "lilt.program.session"
local core = require "lilt.core"
local error_overlay = require "lilt.program.overlays.error"
local host = require "lilt.host"
local lilt = require "lilt"
local stats = require "lilt.program.overlays.stats"
local status = require "lilt.program.overlays.status"

-- After a stall, motion goes on from where it was, and does not leap.
local LONGEST_STEP = 0.25

local live = {}

---@type lilt.program.Notice?
local notice

local function take_saves(session)
  local source, state = session.source, session.state
  if not (source.changed and source:changed(session.load_failure ~= nil or session.frame_failure ~= nil)) then
    return
  end
  session:reload()
  local has_kept_state = state and session.state == state and not session.load_failure
  if has_kept_state and source.changes_setup then notice = Notice.new(session, host.now()) end
end

---A notice fades and goes over an idle script too.
local function age_notice(session)
  if not notice then return end
  session.stale = true
  if notice:is_over(session, host.now()) then notice = nil end
end

local function resting(session)
  if session.stale then return false end
  if not session:running() then return true end
  return (session.clock.paused or lilt.default_world:count() == 0) and session:send "idle" and not session.stale
end

local function show(session, controls)
  local g = host.begin_frame(true)
  status.draw(g, session.clock)
  if controls.show_stats then stats.draw(g, session.draw_calls) end
  if session.load_failure or session.frame_failure then
    error_overlay.draw(g, session)
  elseif notice then
    notice:draw(g, host.now())
  end
  host.end_frame(false)
  host.present()
end

local function play_frame(session, controls, elapsed)
  local clock, began = session.clock, host.now()
  -- With the clock at a standstill, a redefinition would never fade in.
  local is_still = clock.paused or clock.speed == 0
  if is_still and session.stale and session:running() then session:guard(core.show_redefinitions) end
  session.stale = false
  if not clock.paused then session:step(math.min(elapsed, LONGEST_STEP) * clock.speed) end
  local updated = host.now()
  session:draw()
  stats.record(elapsed, updated - began, host.now() - updated)
  show(session, controls)
end

local function finished(session, frames_left)
  if session.quitting then return true end
  return frames_left and (frames_left == 0 or session.load_failure or session.frame_failure)
end

local function loop(session, controls, frames_left)
  local period, deadline, last = 1 / host.refresh_rate(), host.now(), nil
  while not finished(session, frames_left) do
    if controls:take_events(last, LONGEST_STEP) then period = 1 / host.refresh_rate() end
    take_saves(session)
    if session.restarting then
      session:restart()
      last = nil
    end
    if session.quitting then break end
    age_notice(session)

    local now = host.now()
    if not resting(session) then play_frame(session, controls, now - (last or now)) end
    last, frames_left = now, frames_left and frames_left - 1

    -- Where vsync works, presenting has used the time up, and this does not sleep.
    now = host.now()
    deadline = math.max(deadline + period, now)
    if deadline > now and not finished(session, frames_left) then host.sleep(deadline - now) end
  end
end

---Runs until the window closes, and fails if an error stands then.
---@param source lilt.program.Source
---@param options { timeout: number, size?: integer[], headless?: boolean, frames?: integer, stats?: boolean }
---@return boolean ok, string? why
function live.run(source, options)
  local session = Session.new(source, options.timeout)
  if not session:load() and options.frames then return false end
  local opened, why = session:open_window(options)
  if not opened then return false, why end
  host.catch_signals()
  session:restart()
  local controls = Controls.new(session, options.stats)
  loop(session, controls, options.frames)
  if not controls.closed then session:send "close" end
  return not (session.load_failure or session.frame_failure)
end

return live
