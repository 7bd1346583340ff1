-- Plain data: copied, searched, and written as Lua.
local decimal = require "lilt.export.decimal"

local plain = {}

local KEYWORDS = {}
for word in ([[and break do else elseif end false for function goto if in local nil not or repeat return then true
  until while]]):gmatch "%S+" do KEYWORDS[word] = true end

local function field_name(key)
  if key:find "^[A-Za-z_][A-Za-z0-9_]*$" and not KEYWORDS[key] then return key end
  return "[" .. plain.lua(key) .. "]"
end

---@generic T
---@param value T
---@return T
function plain.copy(value)
  if type(value) ~= "table" then return value end
  local copy = {}
  for key, part in pairs(value) do copy[key] = plain.copy(part) end
  return copy
end

---@param list any[]
---@param item any
---@return integer?
function plain.find(list, item)
  for i, other in ipairs(list) do
    if other == item then return i end
  end
end

---A table's array comes first, and then its other fields by name.
---@param value any
---@param order? string[] The fields to write, if not all.
---@return string
function plain.lua(value, order)
  if type(value) == "number" then return decimal.brief(value, 10) end
  if type(value) ~= "table" then return (("%q"):format(value):gsub("\\\n", "\\n")) end
  local parts = {}
  for i, item in ipairs(value) do parts[i] = plain.lua(item) end
  if not order then
    order = {}
    for key in pairs(value) do order[#order + 1] = type(key) == "string" and key or nil end
    table.sort(order)
  end
  for _, key in ipairs(order) do
    if value[key] ~= nil then parts[#parts + 1] = field_name(key) .. " = " .. plain.lua(value[key]) end
  end
  return "{ " .. table.concat(parts, ", ") .. " }"
end

return plain
