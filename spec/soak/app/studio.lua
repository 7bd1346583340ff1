-- Runs `lilt studio main.lua --headless`, and saves and presses keys from inside, since it has no display to send any.
-- Its arguments are the number of saves, and how many lie between readings.
local App = require "lilt.studio.app"
local edits = require "edits"
local gauges = require "gauges"
local host = require "lilt.host"
local studio = require "lilt.program.commands.studio"

local count, interval = tonumber(arg[1]), tonumber(arg[2])

local edit = edits(function(name)
  local file <close> = assert(io.open(name, "rb"))
  return file:read "a"
end)

local function press(app, key, shift) app:input { type = "key", key = key, shift = shift } end

local function await(is_done)
  local deadline = host.now() + 60
  repeat
    coroutine.yield()
    assert(host.now() < deadline, "the studio never got there")
  until is_done()
end

local function seek(app, key)
  local player, former = app.player, app.player.playhead
  press(app, key, true)
  await(function() return player:is_current() end)
  assert(player.playhead ~= former and player.shown.time == player.playhead, "the picture did not follow a seek")
end

local function use(app)
  local player = app.player
  await(function() return player:is_current() end)
  for version = 1, count do
    local former, name, bytes, is_broken = player.version, edit(version)
    assert(io.open(name .. "~", "wb")):write(bytes):close()
    assert(os.rename(name .. "~", name))
    await(function() return player.version ~= former and player:is_current() end)
    if not is_broken then
      assert(not player.failure, player.failure and player.failure.text)
      seek(app, "right")
      seek(app, "left")
    end
    if version % 3 == 0 then press(app, "down") end
    if version % interval == 0 then
      await(function() return app.scout:is_up_to_date() and app.scout.recording == app.scout.run.recording end)
      await(function() return app.scout.recording.time >= app:horizon() end)
      -- The meshes and images of former runs stay on the card for 120 pictures.
      for _ = 1, 125 do
        host.begin_frame()
        host.end_frame(false)
      end
      gauges()
    end
  end
  player.stopping = true
end

local new = App.new
function App.new(player)
  local app, user, close_discarded = new(player), coroutine.wrap(use), player.close_discarded
  -- The window's loop calls this once a turn, and never in the middle of a run.
  function player.close_discarded()
    close_discarded(player)
    user(app)
  end
  return app
end

local options = { script = "main.lua", headless = true, at = 1.5, script_arguments = {}, fps = 60, timeout = 60 }
os.exit(assert(studio.run(options)))
