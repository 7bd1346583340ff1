-- Keyframe tracks, which follow their interpolator when it is redefined.
local arguments = require "lilt.arguments"
local core = require "lilt.core"
local definitions = require "lilt.definitions"
local Factories = require "lilt.factories"
local keyframes = require "lilt.keyframes"

local track = {}

---@class lilt.TrackRecipe
---@field keys lilt.Key[] in time order
---@field options table
---@field interpolator string|lilt.Interpolator

local OPTIONS = { "interpolator", "degree", "rotation", "constant_speed" }

---@type lilt.Factories
local interpolators

---@param recipe lilt.TrackRecipe
---@return lilt.Track
local function make(recipe)
  local how = recipe.interpolator
  if type(how) == "string" then how = interpolators.registry:get(how) end
  if how == "linear" and keyframes.are_colors(recipe.keys) then how = "srgb" end
  if type(how) == "function" then
    keyframes.check_widths(recipe.keys)
    local factory = how
    -- The factory may change the keys that it is given.
    how = factory(keyframes.copy(recipe.keys), recipe.options)
    if type(how) ~= "function" then
      local place = debug.getinfo(factory, "S")
      error(("%s:%d: an interpolator must return a function of time, not %s"):format(
        place.short_src, place.linedefined, type(how)), 0)
    end
  elseif type(how) ~= "string" then
    core.fail("interpolator must be a name or a function, not " .. type(how))
  end
  return (core.track.new(recipe.keys, recipe.options, how, recipe))
end

---@param self lilt.Track
---@return lilt.TrackRecipe
local function recipe_of(self)
  local recipe, interpolator, rotation = core.track.recipe(self)
  return recipe or { keys = core.track.keys(self), options = { rotation = rotation }, interpolator = interpolator }
end

---@param old lilt.Track
---@return lilt.Track
local function remake(old)
  local recipe = recipe_of(old)
  local fresh = make(recipe)
  if fresh.width ~= old.width then
    core.fail(("the interpolator '%s' now gives %d numbers, but a track in use has %d"):format(
      recipe.interpolator, fresh.width, old.width))
  end
  return fresh
end

interpolators = Factories.new("interpolator", remake, core.track.swap)
for _, name in ipairs(core.track.names) do interpolators.registry:set(name, name) end

---@param self lilt.Track
---@param interpolator string|lilt.Interpolator
---@return lilt.Track
local function follow(self, interpolator)
  return type(interpolator) == "string" and interpolators:track(interpolator, self) or self
end

---Only a custom interpolator can have options of its own.
---@param name any
---@param interpolator any
local function check_option(name, interpolator)
  local is_built_in = type(interpolators.registry.entries[interpolator]) == "string"
  if is_built_in then arguments.known_key(name, "track option", OPTIONS) end
end

---A custom interpolator may read an `easing` of its own.
---@param keys lilt.Key[]
---@param interpolator any
local function warn_of_easing(keys, interpolator)
  if type(interpolators.registry.entries[interpolator]) ~= "string" then return end
  for i = 1, #keys do
    if keys[i].easing ~= nil then return core.warn "a key's 'easing' does nothing; did you mean 'ease'?" end
  end
end

---@param spec lilt.TrackSpec
---@return lilt.Track
function track.new(spec)
  local keys, options = keyframes.copy(core.track.sort(spec)), {}
  local interpolator = spec.interpolator == nil and "linear" or spec.interpolator
  warn_of_easing(keys, interpolator)
  for name, value in pairs(spec) do
    if math.type(name) ~= "integer" then
      check_option(name, interpolator)
      options[name] = value
    elseif name < 1 or name > #keys then
      core.fail(("key %d is not in a row with the others, which count from 1"):format(name))
    end
  end
  return (follow(make { keys = keys, options = options, interpolator = interpolator }, interpolator))
end

---@param name string
---@param factory lilt.Interpolator
function track.define(name, factory) interpolators:define(name, factory) end

---@return string[]
function track.names() return interpolators.registry:names() end

local methods = core.classes["lilt.Track"]

function methods:keys() return keyframes.copy(recipe_of(self).keys) end

function methods:interpolator() return recipe_of(self).interpolator end

function methods:set_interpolator(interpolator, options)
  arguments.optional_table(options, "options")
  for name in pairs(options or {}) do check_option(name, interpolator) end
  local former, merged = recipe_of(self), {}
  for _, source in ipairs { former.options, options } do
    for name, value in pairs(source) do merged[name] = value end
  end
  merged.interpolator = interpolator
  local other = make { keys = former.keys, options = merged, interpolator = interpolator }
  core.track.swap(self, other)
  definitions.on_rollback(function() core.track.swap(self, other) end)
  return (follow(self, interpolator))
end

return track
