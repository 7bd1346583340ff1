local program = require "spec.support.program"

local SCRIPT = [[local lilt = require "lilt"
return {
  title = "spec window",
  setup = function() print "setup" end,
  draw = function(state, g)
    g:clear "#00ff00"
    if state.width ~= g.width then state.width = g.width; print("width " .. g.width) end
    if state.broken then g:clear "#ff0000"; error "on purpose" end
  end,
  idle = function() return true end,
  key = function(state, key, event)
    if key == "b" then state.broken = true end
    if key == "c" then lilt.window.set_clipboard "é"; lilt.window.set_cursor "move"; print(lilt.window.clipboard()) end
    if key == "i" then print("clock", lilt.clock.paused, lilt.clock.speed) end
    print("key " .. key, event.ctrl)
    return key == "space" and event.shift
  end,
  key_up = function(_, key) print("released " .. key) end,
  text = function(_, text) print("typed " .. text) end,
  pointer = function(_, e) print(("%s %s %d %d %d"):format(e.type, e.button, e.x, e.y, e.dy)) end,
  close = function(state) print "closing"; state.asked = not state.asked; return state.asked end,
}]]

describe("a real window", function()
  local folder, process, window

  before_each(function()
    folder = program.folder()
    folder:open_display()
    folder:save("a.lua", SCRIPT)
    process = folder:start("run", "a.lua", "--size", "640x480")
    process:expect "width 640"
    window = folder:focus "spec window"
  end)
  after_each(function() folder:remove() end)

  it("gets keys, text, the pointer and its new size", function()
    folder:xdotool("key", "ctrl+Return", "shift+a", "c")
    assert.equal("key enter\ttrue", process:expect "key enter")
    process:expect "released enter"
    assert.equal("typed A", process:expect "typed")
    process:expect "é"
    folder:xdotool("mousemove", 30, 40, "mousedown", 1, "mousemove", 35, 42, "mouseup", 1, "click", 5)
    assert.equal("down left 30 40 0", process:expect "down")
    assert.equal("move left 35 42 2", process:expect "move")
    assert.equal("wheel nil 35 42 1", process:expect "wheel")
    folder:xdotool("windowsize", window, 300, 200)
    assert.equal("width 300", process:expect "width")
  end)

  it("lets go of buttons and keys when the focus leaves", function()
    folder:xdotool("windowsize", "--sync", window, 300, 200)
    folder:xdotool("mousemove", 30, 40, "keydown", "shift", "mousedown", 1)
    process:expect "down left"
    folder:save("b.lua", "return { title = 'other', size = { 40, 40 } }")
    folder:start("run", "b.lua")
    folder:focus "other"
    process:expect "up left"
    folder:xdotool("mousemove", 600, 400, "mouseup", 1, "keyup", "shift", "windowfocus", "--sync", window)
    folder:xdotool("mousemove", 50, 60, "click", 1)
    assert.matches("^move nil", process:expect " 50 60 ")
    assert.equal("down left 50 60 0", process:expect "left")
    assert.equal("up left 50 60 0", process:expect "left")
  end)

  it("goes on while it is hidden or tiny", function()
    folder:xdotool("windowunmap", "--sync", window, "windowsize", window, 1, 1, "windowmap", "--sync", window)
    process:expect "width 1"
    assert.equal(0, (process:stop()))
  end)

  it("has keys of its own, which a script can take", function()
    folder:xdotool("key", "shift+space", "i", "space", "s", "i", "r")
    assert.equal("clock\tfalse\t1", process:expect "clock")
    assert.equal("clock\ttrue\t0.5", process:expect "clock")
    process:expect "setup"
  end)

  it("lets the script refuse to close", function()
    folder:xdotool("key", "ctrl+q", "i")
    process:expect "closing"
    process:expect "clock"
    folder:xdotool("key", "ctrl+q")
    assert.equal(0, (process:wait()))
  end)

  it("shows an error over the last good frame", function()
    folder:xdotool("key", "b")
    process:expect "a.lua:8: on purpose"
    local picture
    for _ = 1, 50 do
      folder:spawn("ffmpeg", "-nostdin", "-y", "-f", "x11grab", "-i", folder.display, "-frames:v", 1, "s.png"):wait()
      picture = folder:picture "s.png"
      if picture:at(320, 455)[2] < 80 then break end
    end
    assert.is_true(picture:at(320, 455)[2] < 80)
    assert.same({ 0, 255, 0, 255 }, picture:at(20, 20))
  end)
end)
