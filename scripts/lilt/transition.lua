-- Transitions from presets, which follow their preset when it is redefined.
local core = require "lilt.core"
local Factories = require "lilt.factories"

local transition = {}

---@class lilt.Recipe
---@field name string?
---@field arguments table? for the preset
---@field data lilt.TransitionData? in place of a preset
---@field allows_size_change boolean?
---@field suppress_initial_sidechains boolean?

---@type lilt.Factories
local presets
local by_name = setmetatable({}, { __mode = "v" })

---@param recipe lilt.Recipe
---@return lilt.TransitionData
local function data_of(recipe)
  local data = recipe.data or presets.registry:get(recipe.name)(table.unpack(recipe.arguments, 1, recipe.arguments.n))
  if type(data) ~= "table" then
    core.fail(("the transition '%s' must return a table with phases, not %s"):format(recipe.name, type(data)))
  end
  return data
end

---@param recipe lilt.Recipe
---@return lilt.Transition
local function make(recipe) return (core.transition.new(data_of(recipe), recipe)) end

presets = Factories.new("transition", function(old) return make(core.transition.recipe(old)) end, core.transition.swap)

---@param recipe lilt.Recipe
---@return lilt.Transition
local function make_tracked(recipe)
  local made = make(recipe)
  return recipe.name and presets:track(recipe.name, made) or made
end

---Calls a preset, or makes a transition straight from its data.
---@param name string|lilt.TransitionData|lilt.Transition|nil "smooth" by default
---@param ... any the preset's arguments
---@return lilt.Transition
function transition.new(name, ...)
  if getmetatable(name) == "lilt.Transition" then return name --[[@as lilt.Transition]] end
  if name == nil then name = "smooth" end
  return (make_tracked(type(name) == "table" and { data = name } or { name = name, arguments = table.pack(...) }))
end

---@param name string
---@param preset fun(...): lilt.TransitionData
function transition.define(name, preset)
  presets:define(name, preset)
  by_name[name] = nil -- it may be one that keeps the former definition
end

---What a transition is made from, which its preset is asked for again.
---@param made lilt.Transition
---@return lilt.TransitionData
function transition.data(made) return (data_of(core.transition.recipe(made))) end

---@param name string
---@return function
function transition.preset(name) return presets.registry:get(name) end

---@return string[]
function transition.names() return presets.registry:names() end

---@param spec lilt.TransitionSpec
---@return lilt.Transition
function core.hooks.transition(spec)
  if type(spec) ~= "string" then return (transition.new(spec)) end
  local found = presets.registry:get(spec) and by_name[spec] or transition.new(spec)
  by_name[spec] = found
  return found
end

---@param flag string
---@return fun(self: lilt.Transition): lilt.Transition
local function copy_with(flag)
  return function(self)
    local recipe = { [flag] = true }
    for key, value in pairs(core.transition.recipe(self)) do recipe[key] = value end
    return (make_tracked(recipe))
  end
end

local methods = core.classes["lilt.Transition"]
methods.allowing_size_change = copy_with "allows_size_change"
methods.suppressing_initial_sidechains = copy_with "suppress_initial_sidechains"

return transition
