-- Numbered PNGs.
local host = require "lilt.host"

---@type lilt.program.Output
return function(target)
  return {
    add = function(number)
      local zeros = ("0"):rep(target.digits - #tostring(number))
      return host.write_temp_png(target.name .. zeros .. number .. target.suffix)
    end,
    finish = function() return true end,
  }
end
