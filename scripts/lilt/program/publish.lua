-- Adds to the `lilt` module what only the program has. bindings/types/program.lua describes it.
local core = require "lilt.core"
local host = require "lilt.host"
local lilt = require "lilt"

local MAX_SPEED = 1000

local function is_speed(value) return type(value) == "number" and value >= 0 and value <= MAX_SPEED end

-- A proxy, so that a bad value is refused at the line that sets it.
local function guarded(clock)
  return setmetatable({}, {
    __index = clock,
    __newindex = function(_, key, value)
      if key == "speed" and not is_speed(value) then
        core.fail(("lilt.clock.speed must be a number from 0 to %d"):format(MAX_SPEED))
      elseif key == "paused" and type(value) ~= "boolean" then
        core.fail "lilt.clock.paused must be true or false"
      elseif key ~= "speed" and key ~= "paused" then
        core.fail(("only 'speed' and 'paused' can be set on lilt.clock, not '%s'"):format(tostring(key)))
      end
      clock[key] = value
    end,
  })
end

---@param session lilt.program.Session
return function(session)
  rawset(lilt, "clock", guarded(session.clock))
  rawset(lilt, "quit", function() session.quitting = true end)
  rawset(lilt, "restart", function() session.restarting = true end)
  rawset(lilt, "panel", function(...)
    local panel = require("lilt.ui.panel").new(...)
    panel.hidden, session.has_panel = session.hides_panels, true
    return panel
  end)
  -- Each is loaded at its first use.
  for _, name in ipairs { "image", "svg", "text" } do
    rawset(lilt, name, function(...) return require("lilt." .. name).new(...) end)
  end
  function host.graphics.svg(...) return require("lilt.svg").draw(...) end
  function host.graphics.region(...) session.regions:add(...) end
  rawset(lilt, "window", {
    size = host.window_size,
    set_title = host.set_title,
    set_cursor = host.set_cursor,
    clipboard = host.clipboard,
    set_clipboard = host.set_clipboard,
    redraw = function() session.stale = true end,
  })
end
