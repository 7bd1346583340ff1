local program = require "spec.support.program"

local eventually = program.eventually

local SCRIPT = [[local lilt = require "lilt"
lilt.define.ease("soft", "%s")
print("ran with " .. require "dials")
]]
-- At 900x600: the first handle of cubic-bezier(0.25, 0.1, ...), the plot's (0.5, 0.5), and the first slider's end.
local HANDLE, MIDDLE, SLIDER = { 364, 349 }, { 460, 252 }, { 885, 108 }

describe("lilt lab", function()
  local folder
  before_each(function()
    folder = program.folder()
    folder:save("a.lua", SCRIPT:format "ease")
    folder:save("dials.lua", 'return require "lilt".param("k", 1, 0, 2)')
  end)
  after_each(function() folder:remove() end)

  local function start(...)
    return folder:spawn("env", "XDG_STATE_HOME=" .. folder.path .. "/state", program.executable, "lab", ...)
  end

  local function notes() return program.shell(("cat %s/state/lilt/lab/* 2>&1"):format(program.quote(folder.path))) end

  local function saves(text)
    folder:xdotool("key", "ctrl+s")
    eventually(function() return (folder:read "curves.lua" or ""):find(text, 1, true) end)
    return folder:read "curves.lua"
  end

  local function open()
    local process = start("a.lua", "--size", "900x600")
    process:expect "ran with"
    folder:xdotool("windowmove", "--sync", folder:focus "lilt lab", 0, 0)
    return process
  end

  local function drag(from, to)
    folder:xdotool("mousemove", from[1], from[2], "mousedown", 1, "mousemove", to[1], to[2], "mouseup", 1)
  end

  it("drags, undoes, saves, reopens, recovers and follows the script", function()
    folder:open_display "900x600"
    local process = open()
    drag(HANDLE, MIDDLE)
    eventually(function() return notes():find("cubic-bezier(0.5, 0.5, 0.25, 1)", 1, true) end)
    drag(MIDDLE, HANDLE)
    eventually(function() return notes():find("cubic-bezier(0.25, 0.1, 0.25, 1)", 1, true) end)
    folder:xdotool("key", "ctrl+z")
    saves 'lilt.define.ease("my_soft", "cubic-bezier(0.5, 0.5, 0.25, 1)")'
    folder:xdotool("key", "ctrl+q")
    assert.equal(0, (process:wait()))

    process = open()
    folder:xdotool("key", "Down", "F2", "type", "kept")
    folder:xdotool("key", "Return")
    eventually(function() return notes():find "kept" end)
    -- The process is `timeout`, and the lab its child.
    os.execute(("kill -9 $(cat /proc/%s/task/*/children)"):format(process.id))
    process:wait()

    process = open()
    assert.not_matches("my_soft", saves '("kept", "cubic-bezier(0.5, 0.5, 0.25, 1)")')
    drag(SLIDER, { 899, SLIDER[2] })
    process:expect "ran with 2"
    folder:save("a.lua", "oops(")
    process:expect "a.lua:1:"
    folder:save("a.lua", SCRIPT:format "steps(3)", true)
    process:expect "ran with 2"
    folder:xdotool("key", "2", "ctrl+v")
    saves '("pasted", "steps(3, jump-end)")'
  end)

  it("takes typed numbers, edits names in place, goes back to a pin, and folds an error away", function()
    folder:open_display "900x600"
    local process = open()
    local function click(x, y) folder:xdotool("mousemove", x, y, "sleep", 0.2, "click", 1, "sleep", 0.2) end
    local function enter(text)
      folder:xdotool("type", text)
      folder:xdotool("key", "Return", "sleep", 0.2)
    end
    click(SLIDER[1] - 10, SLIDER[2])
    enter "7"
    folder:xdotool("key", "BackSpace")
    enter "1.234"
    process:expect "ran with 1.234"
    folder:xdotool("key", "Return")
    enter "0,5"
    process:expect "ran with 0.5"

    folder:xdotool("key", "Escape", "p", "slash")
    enter "bouncy"
    folder:save("a.lua", "oops(")
    process:expect "a.lua:1:"
    click(450, 560)
    click(245, 540)
    folder:xdotool("key", "F2", "Home", "Right", "Delete")
    enter "hi"
    saves 'lilt.define.ease("shift", '
  end)

  it("runs without a display, and fails with its script", function()
    assert.same({ 0, "" }, { start("--headless", "--frames", 3):wait() })
    folder:save("bad.lua", "\nerror 'on purpose'")
    local status, output = start("bad.lua", "--headless", "--frames", 3):wait()
    assert.equal(1, status)
    assert.matches("bad.lua:2: on purpose", output)
    assert.matches("cannot read", select(2, start("none.lua", "--headless"):wait()))
  end)
end)
