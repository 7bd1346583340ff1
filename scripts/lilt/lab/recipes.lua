-- The recipe by which a definition is edited.
local css = require "lilt.lab.css"
local keys = require "lilt.lab.forms.keys"
local fits = require "lilt.lab.fits"
local lilt = require "lilt"
local plain = require "lilt.lab.plain"
local presets = require "lilt.lab.presets"
local transition = require "lilt.transition"

local STOCK = lilt.names.ease()
local FORMULAS = {
  smooth = { form = "hermite", 0.33, 1 },
  back_out = { form = "back", 1.70158, direction = "out" },
  back_in = { form = "back", 1.70158, direction = "in" },
  back_in_out = { form = "back", 1.70158 * 1.525, direction = "in-out" },
  elastic_out = { form = "elastic", 1, 0.3, direction = "out" },
  elastic_in = { form = "elastic", 1, 0.3, direction = "in" },
  elastic_in_out = { form = "elastic", 1, 0.45, direction = "in-out" },
}
local SAMPLE_KEYS = {
  { time = 0, value = 0 }, { time = 0.25, value = 0.7 }, { time = 0.6, value = 0.35 }, { time = 1, value = 1 },
}

local recipes = {}

---@param name string
---@param built_in boolean
---@return lilt.lab.Recipe? recipe None for a curve that has to be traced.
function recipes.ease(name, built_in)
  if built_in and FORMULAS[name] then return FORMULAS[name] end
  local easing = lilt.ease(name)
  local text = easing:to_css()
  -- Only a linear() that was given as such is the same at any tolerance.
  if text == easing:to_css(0.5) and (text == easing:to_css(1e-4)) then return css.read(text) end
  return built_in and fits.stand_in(easing) or nil
end

---@param name string
---@return lilt.lab.Recipe
function recipes.spring(name)
  local spring = lilt.spring(name)
  local config = { stiffness = spring.stiffness, damping = spring.damping, clamp = spring.clamp or nil }
  return { form = "spring", config = config }
end

---@param data lilt.TransitionData
---@param describe? fun(ease: lilt.EaseSpec): string
---@return lilt.lab.Recipe
function recipes.phases(data, describe)
  local recipe, level = plain.copy(data), 0
  for _, phase in ipairs(recipe.phases) do
    phase.from, phase.to, phase.ease = phase.from or level, phase.to or 1, phase.ease or "smooth"
    phase.ease, level = describe and describe(phase.ease) or phase.ease, phase.to
  end
  recipe.form = "phases"
  return recipe
end

-- A saved curve must not need the script that it came from.
local function portable(ease) return plain.find(STOCK, ease) and ease or lilt.ease(ease):to_css() end

local function portable_phases(data) return recipes.phases(data, portable) end

---@param name string
---@return lilt.lab.Recipe recipe Its `preset` has the arguments that made it, and is never saved.
function recipes.transition(name)
  local recipe = portable_phases(transition.data(lilt.transition(name)))
  recipe.preset = presets.inspect(name, portable_phases)
  return recipe
end

---Makes a recipe anew from its preset, with another value for one argument.
---@param recipe lilt.lab.Recipe
---@param index integer
---@param value number
function recipes.set_argument(recipe, index, value)
  local preset = plain.copy(recipe.preset)
  preset[index].value = value
  local fresh = portable_phases(presets.call(preset))
  for field in pairs(recipe) do recipe[field] = nil end
  for field, part in pairs(fresh) do recipe[field] = part end
  recipe.preset = preset
end

---@param name string
---@return lilt.lab.Recipe
function recipes.interpolator(name) return keys.use({ form = "keys", keys = plain.copy(SAMPLE_KEYS) }, name) end

return recipes
