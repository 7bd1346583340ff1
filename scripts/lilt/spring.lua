-- Keeps the named springs. An animation that was given a name follows it; a lilt.Spring is a value, and does not.
local core = require "lilt.core"
local definitions = require "lilt.definitions"
local Registry = require "lilt.registry"

local spring = {}

local named = Registry.new("spring", core.springs_by_name)

---Names a spring. Defining a name again replaces it, for running animations too.
---@param name string
---@param config lilt.SpringSpec
---@return lilt.Spring
function spring.define(name, config)
  named:check_name(name)
  local made, entry = core.spring(config), named.entries[name]
  if entry then
    local former = core.spring(name)
    definitions.on_rollback(function() core.set_named_spring(entry, former) end)
    core.set_named_spring(entry, made)
  else
    named:set(name, core.named_spring(made))
  end
  return made
end

---@return string[]
function spring.names() return named:names() end

---@param name string
---@return userdata
function core.hooks.spring(name) return (named:get(name)) end

return spring
