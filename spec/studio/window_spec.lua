local program = require "spec.support.program"

local eventually = program.eventually

local SCRIPT = [[local lilt = require "lilt"
local far = lilt.param("far", 100, 0, 200)
return {
  size = { 96, 54 },
  setup = function(s) s.x = 0; lilt.to(s, { x = far }, { duration = 2, ease = "linear" }) end,
  pointer = function(s, event) s.pressed = event.type == "down" and event.x or s.pressed end,
  draw = function(s) print(("x=%.0f pressed=%s"):format(s.x, s.pressed)); io.stdout:flush() end,
}
]]
-- In the 1100x700 window: the right end of the bar, its middle, and the picture's centre.
local BAR_END, BAR_MIDDLE, PICTURE = { 764, 514 }, { 512, 514 }, { 406, 236 }

describe("lilt studio", function()
  local folder, process

  local function open(...)
    process = folder:spawn("env", "XDG_STATE_HOME=" .. folder.path .. "/state", program.executable, "studio", "a.lua",
      "--at", 0.5, ...)
    process:expect "x="
    folder:xdotool("windowmove", "--sync", folder:focus "lilt studio", 0, 0)
  end

  local function notes()
    return program.shell(("cat %s/state/lilt/studio/* 2>&1"):format(program.quote(folder.path)))
  end

  before_each(function()
    folder = program.folder()
    folder:save("a.lua", SCRIPT)
    folder:open_display "1100x700"
    open()
  end)
  after_each(function() folder:remove() end)

  it("drags a bar's end, survives a kill, writes the source, and takes that back", function()
    -- The lanes fill in a moment after the picture, and until then a drag scrubs.
    eventually(function()
      folder:xdotool("key", "Home", "sleep", 0.3)
      folder:xdotool("mousemove", BAR_END[1], BAR_END[2], "mousedown", 1, "mousemove", BAR_MIDDLE[1], BAR_MIDDLE[2],
        "mouseup", 1, "sleep", 0.5)
      return notes():find "duration"
    end)
    os.execute("pkill -KILL -P " .. process.id)
    process:wait()
    open()
    assert.near(50, tonumber(process.lines[#process.lines]:match "x=(%d+)"), 1)
    folder:xdotool("key", "ctrl+s")
    eventually(function() return folder:read "a.lua" ~= SCRIPT end)
    assert.near(1, tonumber(folder:read "a.lua":match "duration = ([%d.]+)"), 0.015)
    assert.equal(SCRIPT, (folder:read "a.lua":gsub("duration = [%d.]+", "duration = 2")))
    folder:xdotool("key", "ctrl+z")
    eventually(function() return folder:read "a.lua" == SCRIPT end)
  end)

  it("records a press in the picture's coordinates, saves the take, and renders the range", function()
    folder:xdotool("mousemove", PICTURE[1], PICTURE[2], "click", 1)
    process:expect "pressed=48"
    folder:xdotool("key", "space", "ctrl+t", "Return")
    eventually(function() return folder:read "a.take.json" end)
    local _, output = folder:lilt("render", "a.lua", "-o", "a.png", "--at", 9, "--take", "a.take.json")
    assert.matches("pressed=48", output)
    folder:xdotool("key", "ctrl+r", "Return")
    eventually(function() return folder:read "a.gif" end)
    assert.same({ "GIF89a", 96, 54 }, { table.unpack({ string.unpack("<c6I2I2", folder:read "a.gif") }, 1, 3) })
    -- The file is there a moment before the studio hears that the render has ended, and until then it asks twice.
    folder:xdotool("key", "ctrl+q", "ctrl+q")
    assert.equal(0, (process:wait()))
  end)
end)
