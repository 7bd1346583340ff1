-- The studio's loop: input and saves, then the picture, then the window, and in what time is left the lanes.
local App = require "lilt.studio.app"
local Memo = require "lilt.lab.memo"
local Player = require "lilt.studio.player"
local Watch = require "lilt.program.reload.watch"
local host = require "lilt.host"
local surface = require "lilt.ui.surface"
local take_files = require "lilt.studio.take_files"

---@class lilt.studio.Window
---@field private app lilt.studio.App
---@field private stale boolean It must be drawn again.
---@field private served_at number When it last took input.
local Window = {}
Window.__index = Window

-- During long work the window is served this often. Drawing it more often would slow the work down.
local LONGEST_WAIT = 0.1
local SPARE_WHILE_PLAYING, SPARE_WHILE_PAUSED, NAP = 0.004, 0.016, 0.004
local DEFAULT_SIZE = { 960, 540 }

---@private
function Window:take_input()
  local app, player = self.app, self.app.player
  for event in host.poll do
    self.stale = true
    app:input(event)
  end
  if player.watch:changed(player.failure ~= nil) then player:revise() end
  local now = host.now()
  self.stale = app:update(now - self.served_at) or self.stale
  self.served_at = now
end

---@private
function Window:draw()
  self.app:draw(host.begin_window())
  host.end_frame(false)
  host.present()
  self.stale = false
end

---@private
function Window:serve()
  if host.now() - self.served_at < LONGEST_WAIT then return end
  self:take_input()
  if self.stale or self.app.player.progress then self:draw() end
  self.served_at = host.now()
end

---@private
---@return boolean worked
function Window:use_spare_time()
  local app, player = self.app, self.app.player
  local recording = app.scout.recording
  local revision = recording and recording.revision
  player:close_discarded()
  local worked = app.scout:work(app:horizon(), player.playing and SPARE_WHILE_PLAYING or SPARE_WHILE_PAUSED)
  self.stale = self.stale or recording ~= app.scout.recording or recording and recording.revision ~= revision
  if not surface.held() and app.onion:work() then worked, self.stale = true, true end
  return worked
end

---@private
function Window:loop(frames_left)
  local player, last = self.app.player, host.now()
  local deadline = last
  while not player.stopping and frames_left ~= 0 and not (frames_left and player.failure) do
    self:take_input()
    local now, drawn = host.now(), false
    player:update(now - last)
    last = now
    if player:catch_up() or self.stale then
      self:draw()
      drawn = true
    end
    local is_busy = self:use_spare_time() and not player.playing
    frames_left = frames_left and frames_left - 1
    -- Where vsync works, presenting has used the time up. At rest, short naps see a save sooner.
    now = host.now()
    deadline = math.max(deadline + (drawn and 1 / host.refresh_rate() or NAP), now)
    if is_busy then deadline = now else host.sleep(deadline - now) end
  end
end

local function open_take(app, path)
  if select(2, Memo.read(path)) then return pcall(take_files.open, app, path) end
  app.take_path = path
  app:tell(path .. " does not exist yet. Ctrl+T saves the take there.")
  return true
end

---Runs until the window closes, and fails if an error stands then.
---@param options table From the command line.
---@return boolean ok, string? why
function Window.run(options)
  local watch = Watch.new()
  local readable, why = watch:read(options.script)
  if not readable then return false, "cannot read " .. why end
  local setting = { path = options.script, arguments = options.script_arguments, fps = options.fps,
    timeout = options.timeout, size = options.size }
  local player = Player.new(setting, watch, options.at)
  local app, opened = App.new(player), true
  if options.take then opened, why = open_take(app, options.take) end
  if not opened then return false, why end

  local width, height = App.window_size(player:load() or DEFAULT_SIZE)
  width, height = math.min(width, host.max_side), math.min(height, host.max_side)
  local title = options.script:match "[^/]*$" .. " — lilt studio"
  opened, why = host.open_window(title, width, height, options.headless, options.density)
  if not opened then return false, why end
  host.resize_window(width, height)
  host.catch_signals()
  local self = setmetatable({ app = app, stale = true, served_at = host.now() }, Window)
  function player.on_wait() self:serve() end
  self:loop(options.frames)
  app.model:hold(false)
  app.model:keep()
  if app.export then app.export:finish(true) end
  return not player.failure
end

return Window
