local check = require "spec.support.check"
local program = require "spec.support.program"

describe("a pointer event", function()
  local folder
  before_each(function()
    folder = program.folder()
    folder:save("a.lua", [[
      io.stdout:setvbuf "line"
      return { title = "pointed", size = { 400, 100 }, setup = function() print "ready" end,
        pointer = function(_, e) print(("%s %.17g %.17g %.17g"):format(e.type, e.time, e.vx, e.vy)) end }]])
  end)
  after_each(function() folder:remove() end)

  local function numbers(line)
    local time, vx, vy = line:match "(%S+) (%S+) (%S+)$"
    return { tonumber(time), tonumber(vx), tonumber(vy) }
  end

  ---Plays a drag at 500 by -100 pixels a second from 0.1 to 0.3 s, and a release after a rest.
  local function release(rest, fps)
    local events = {}
    local function add(kind, time, step)
      events[#events + 1] = ('{ "time": %.6f, "handler": "pointer", "type": "%s", "x": %d, "y": %d }'):format(
        time, kind, 5 * step, 50 - step)
    end
    add("down", 0.1, 0)
    for step = 1, 20 do add("move", 0.1 + step / 100, step) end
    add("up", 0.3 + rest, 20)
    folder:save("t.json", ('{ "version": 1, "events": [%s] }'):format(table.concat(events, ",")))
    local status, output = folder:lilt("render", "a.lua", "--take", "t.json", "--at", 1, "--fps", fps, "-o", "a.png")
    assert.equal(0, status, output)
    check.near({ 0.1, 0, 0 }, numbers(output:match "down[^\n]*"))
    check.near({ 0.11, 500, -100 }, numbers(output:match "move[^\n]*"), 1e-6)
    return numbers(output:match "up[^\n]*")
  end

  it("has its own time and a velocity, whatever the frame rate", function()
    local fast, slow = release(0.01, 60), release(0.01, 7)
    check.near({ 0.31, 500, -100 }, fast, 1e-6)
    check.near(0.31, slow[1])
    assert.same({ fast[2], fast[3] }, { slow[2], slow[3] })
  end)

  it("loses its velocity as the pointer rests", function()
    check.near({ 0.375, 250, -50 }, release(0.075, 60), 1e-6)
    check.near({ 0.4, 0, 0 }, release(0.1, 60))
  end)

  it("has them in a window", function()
    folder:open_display()
    local process = folder:start("run", "a.lua")
    process:expect "ready"
    local window = folder:focus "pointed"
    local drag = { "mousemove", "--window", window, 10, 50, "sleep", 0.2, "mousedown", 1 }
    for _ = 1, 20 do table.move({ "sleep", 0.01, "mousemove_relative", 10, 0 }, 1, 5, #drag + 1, drag) end
    table.move({ "mouseup", 1, "sleep", 0.4, "click", 1 }, 1, 6, #drag + 1, drag)
    folder:xdotool(table.unpack(drag))
    local thrown, rested = numbers(process:expect "up "), numbers(process:expect "up ")
    assert.is_true(thrown[2] > 0 and thrown[3] == 0, table.concat(thrown, " "))
    assert.is_true(rested[1] > thrown[1] and rested[2] == 0, table.concat(rested, " "))
  end)

  it("keeps its own time within a frame of the studio, at the studio's speed", function()
    folder:save("b.lua", [[
      local Player, Watch = require "lilt.studio.player", require "lilt.program.reload.watch"
      local player = Player.new({ path = "a.lua", arguments = {}, fps = 60, timeout = 60 }, Watch.new(), 1)
      player.playing, player.speed, player.tried = true, 0.5, { version = player.version, time = 1 }
      player:update(0)
      for i, since in ipairs { -1, 0.004, 0.012 } do
        player:record { type = "move", x = i, y = 0, dx = 1, dy = 0, stamp = player.updated_at + since }
      end
      print(player.events[1].time, player.events[2].time, player.events[3].time, player:has_input_ahead())
      player:update(0.016)
      print(player.position)
      os.exit(0)]])
    local _, output = folder:lilt("render", "b.lua", "--at", 0, "-o", "b.png")
    local times = {}
    for time in output:gmatch "[%d.]+" do times[#times + 1] = tonumber(time) end
    check.near({ 1, 1.002, 1.006, 1.008 }, times, 5e-6, output)
    assert.matches("false", output)
  end)
end)
