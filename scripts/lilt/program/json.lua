-- Writes a number, a boolean or a string as JSON.
local decimal = require "lilt.export.decimal"

---@param value number|boolean|string
---@return string
return function(value)
  if type(value) == "number" then return decimal.exact(value) end
  if type(value) == "boolean" then return tostring(value) end
  return '"' .. value:gsub('[\0-\31"\\]', function(byte) return ("\\u%04x"):format(byte:byte()) end) .. '"'
end
