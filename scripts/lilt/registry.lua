-- Named definitions of one kind, in the order in which they were first made.
local core = require "lilt.core"
local definitions = require "lilt.definitions"

---@class lilt.Registry
---@field kind string
---@field entries table<string, any>
---@field private order string[]
local Registry = {}
Registry.__index = Registry

---@type lilt.Registry[]
local all = {}

---@param kind string for messages, such as "easing"
---@param entries? table one that the C half reads too
---@return lilt.Registry
function Registry.new(kind, entries)
  all[#all + 1] = setmetatable({ kind = kind, entries = entries or {}, order = {} }, Registry)
  return all[#all]
end

---@param name any
function Registry:check_name(name)
  if type(name) ~= "string" or name == "" or name:find("\0", 1, true) then
    core.fail(("the %s's name must be a string with something in it"):format(self.kind))
  end
end

---@param name string
---@param entry any
function Registry:set(name, entry)
  local former = self.entries[name]
  self.entries[name] = entry
  if former == nil then self.order[#self.order + 1] = name end
  definitions.on_rollback(function()
    self.entries[name] = former
    if former == nil then self.order[#self.order] = nil end
  end)
end

---Raises, with the kind that has the name, or else the nearest of the names.
---@param name string
---@param names string[]
function Registry:refuse(name, names)
  for _, other in ipairs(all) do
    if other.entries[name] ~= nil then
      local option = other.kind == "easing" and "ease" or other.kind
      core.fail(("unknown %s '%s'; the %s of that name goes in %s = %q"):format(
        self.kind, name, other.kind, option, name))
    end
  end
  core.unknown(self.kind, name, names)
end

---Raises for an unknown name.
---@param name any
---@return any
function Registry:get(name)
  local entry = self.entries[name]
  if entry ~= nil then return entry end
  self:check_name(name)
  self:refuse(name, self.order)
end

---@return string[]
function Registry:names()
  return table.move(self.order, 1, #self.order, 1, {})
end

return Registry
