local program = require "spec.support.program"

describe("the command line", function()
  local folder
  before_each(function()
    folder = program.folder()
    folder:save("a.lua", "print('loaded', ...) return {}")
  end)
  after_each(function() folder:remove() end)

  local function check(expected_status, expected_text, ...)
    local status, output = folder:lilt(...)
    assert.matches(expected_text, output, 1, true)
    assert.equal(expected_status, status)
  end

  it("gives help and the version", function()
    check(0, "render", "--help")
    check(0, "--headless", "run", "--help")
    check(0, "lilt " .. require("lilt").version, "--version")
  end)

  it("has status 2 for wrong usage", function()
    check(2, "a command is required")
    check(2, "Did you mean 'render'", "rendr")
    check(2, "--size takes WIDTHxHEIGHT", "run", "a.lua", "--size", "0x9")
    check(2, "--frames takes a whole number", "run", "a.lua", "--frames", "1.5")
    check(2, "--at takes a number", "render", "a.lua", "-o", "a.png", "--at", "1e999")
    check(2, "must end in .png", "render", "a.lua", "-o", "a.lua")
  end)

  it("points a newcomer to the next step", function()
    check(2, "The commands are studio, run, render, lab", "a.lua")
    check(2, "missing argument 'name'", "new")
    check(2, "[--shutter DEGREES]", "render", "a.lua", "--motion-blur")
    check(1, "needs --from", "export", "arrive")
    folder:save("curves.lua", "local _")
    check(1, "`lilt lab` shows", "render", "curves.lua", "-o", "a.png")
    folder:save("a.lua", "return { draw = function(g) g:clear() end }")
    check(1, "'draw' gets the state first, as in function(state, g)", "render", "a.lua", "-o", "a.png")
  end)

  it("has status 1 for a script that it cannot read", function()
    check(1, "b.lua: No such file", "run", "b.lua")
    check(1, "Is a directory", "run", ".")
  end)

  it("says what to do without a display", function() check(1, "use --headless", "run", "a.lua") end)

  it("says what to install without OpenGL", function()
    folder.environment = folder.environment .. " SDL_VIDEO_EGL_DRIVER=none.so SDL_VIDEO_GL_DRIVER=none.so"
    check(1, "libgl1-mesa-dri", "render", "a.lua", "-o", "a.png")
  end)

  it("passes what follows -- to the script", function()
    check(0, "loaded\t--size\tb c", "run", "a.lua", "--headless", "--frames", 1, "--", "--size", "b c")
  end)

  it("stops after --frames, on lilt.quit and at an error", function()
    folder:save("a.lua", [[return {
      update = function(s) s.n = (s.n or 0) + 1; if s.n == 5 then require("lilt").quit() end end,
      close = function(s) print("ran " .. s.n) end }]])
    check(0, "ran 3", "run", "a.lua", "--headless", "--frames", 3)
    check(0, "ran 5", "run", "a.lua", "--headless")
    folder:save("a.lua", "return { update = function() error {} end }")
    check(1, "a.lua:1: the error is a table value", "run", "a.lua", "--headless", "--frames", 1000000)
  end)

  it("reads a byte-order mark, a shebang and CRLF, and names UTF-16", function()
    folder:save("a.lua", "\xEF\xBB\xBF#!/usr/bin/env lilt\r\n\r\nerror 'here'")
    check(1, "a.lua:3: here", "render", "a.lua", "-o", "a.png")
    folder:save("a.lua", "\xFF\xFEr\0e\0")
    check(1, "a.lua: the file is UTF-16", "render", "a.lua", "-o", "a.png")
  end)

  it("explains a script of the wrong shape", function()
    for text, message in pairs {
      ["local x"] = "must return a table",
      ["return { draw = 1 }"] = "'draw' must be a function",
      ["return { size = { 1 } }"] = "'size' must be",
      ["\nrequire 'absent'"] = "a.lua:2: module 'absent' not found",
      ["require('lilt').clock.speed = -1"] = "a.lua:1: lilt.clock.speed must be",
    } do
      folder:save("a.lua", text)
      check(1, message, "render", "a.lua", "-o", "a.png")
    end
    folder:save("a.lua", "return { updte = print }")
    check(0, "did you mean 'update'", "render", "a.lua", "-o", "a.png")
  end)
end)

describe("an idle script", function()
  it("gets a frame only while something moves, or when it asks", function()
    local folder = program.folder()
    finally(function() folder:remove() end)
    folder:save("a.lua", [[local lilt, asked = require "lilt", 0
      return {
        idle = function() asked = asked + 1; if asked == 8 then lilt.window.redraw() end; return true end,
        draw = function() io.write(asked, " ") end,
      }]])
    local _, output = folder:lilt("run", "a.lua", "--headless", "--frames", 20)
    assert.matches("^[0 ]+8 $", output)
  end)
end)
