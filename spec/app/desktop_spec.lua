-- Desktops other than an English one at 96 dpi.
local program = require "spec.support.program"

local SCRIPT = [[return {
  title = "spec desktop",
  setup = function(state) state.is_new = true end,
  draw = function(state, g)
    if state.is_new then print(("size %d %d %g"):format(g.width, g.height, g.density)) end
    state.is_new = false
  end,
  key = function(_, key, event) if not key:find "ctrl" then print("key " .. key, event.ctrl) end end,
  pointer = function(_, event) print(("%s %g %g"):format(event.type, event.x, event.y)) end,
}]]

describe("a window", function()
  local folder
  before_each(function()
    folder = program.folder()
    folder:open_display "900x700"
    folder:save("a.lua", SCRIPT)
  end)
  after_each(function() folder:remove() end)

  local function set_up(...) assert.equal(0, (folder:spawn(...):wait())) end

  local function check_density(density, ...)
    local process = folder:start("run", "a.lua", "--size", "300x200", ...)
    assert.equal(("size 300 200 %g"):format(density), process:expect "size")
    local window = folder:focus "spec desktop"
    assert.matches(("%dx%d"):format(300 * density, 200 * density), folder:xdotool("getwindowgeometry", window))
    folder:xdotool("mousemove", "--window", window, 60, 90, "click", 1)
    assert.equal(("down %g %g"):format(60 / density, 90 / density), process:expect "down")
    process:stop()
  end

  it("follows Xft.dpi, unless it is given a density", function()
    local resources = "Xft.rgba:\trgb\nXft.dpi:\t192\n"
    set_up("xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", resources)
    check_density(2)
    check_density(1.5, "--density", 1.5)
  end)

  -- The numbers are X's codes of keys: left Ctrl, and those marked Z and Q on an English keyboard.
  for layout, plain in pairs { ru = "я", gr = "ζ" } do
    it("has Ctrl+Z and Ctrl+Q under the layout " .. layout, function()
      set_up("setxkbmap", layout)
      local process = folder:start("run", "a.lua")
      process:expect "size"
      folder:focus "spec desktop"
      folder:xdotool("key", 52, "keydown", 37, "key", 52)
      assert.equal("key " .. plain .. "\tfalse", process:expect "key")
      assert.equal("key z\ttrue", process:expect "true")
      folder:xdotool("key", 24)
      assert.equal(0, (process:wait()))
    end)
  end
end)
