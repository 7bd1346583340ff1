-- A user's names in generated code, where they must never become code.
local core = require "lilt.core"

local MAX_DERIVED, MAX_GIVEN = 48, 255

local names = {}

local function spelled_out(bytes)
  return (bytes:gsub(".", function(byte) return ("\\x%02X"):format(byte:byte()) end))
end

---Spells out all that could end a comment or a script element, join lines, make a trigraph or turn text round, and
---what is not UTF-8.
---@param name string
---@return string
function names.commented(name)
  return (name:gsub('[\0-\31"*<?\\\127]', spelled_out):gsub("[\128-\255][\128-\191]*", function(character)
    local code = utf8.len(character) == 1 and utf8.codepoint(character) or 0
    if code < 0xA0 or code >= 0x2000 and code < 0x2070 then return spelled_out(character) end
  end))
end

---The kind comes first, so that no name makes a keyword or one of a standard library's.
---@param curve lilt.Curve
---@return string
function names.identifier(curve)
  local words = {}
  for word in curve.name:gmatch "[A-Za-z0-9]+" do words[#words + 1] = word end
  if words[1] ~= curve.kind then table.insert(words, 1, curve.kind) end
  if #words == 1 then words[2] = "curve" end
  return (table.concat(words, "_"):sub(1, MAX_DERIVED):gsub("_$", ""))
end

---@param name string
---@param language lilt.export.Language
---@return boolean
local function is_reserved(name, language)
  for word in language.reserved:gmatch "%S+" do
    if word == name then return true end
  end
  for _, pattern in ipairs(language.reserved_patterns) do
    if name:find(pattern) then return true end
  end
  return false
end

---Raises unless the language lets a function have this name.
---@param name string
---@param language lilt.export.Language
---@return string
function names.checked(name, language)
  if #name > MAX_GIVEN then core.fail(("name must have at most %d characters"):format(MAX_GIVEN)) end
  local function refuse(why)
    core.fail(("'%s' cannot name a function in %s: %s"):format(names.commented(name), language.title, why))
  end
  if not name:find(language.identifier) then refuse "use ASCII letters, digits and '_', and no digit first" end
  if is_reserved(name, language) then refuse "it is reserved" end
  return name
end

return names
