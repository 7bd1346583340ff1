-- An easing through keys. Where an interpolator wants more than a number, the curve is the values' second component.
local lilt = require "lilt"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"
local tangents = require "lilt.lab.forms.tangents"

-- By the values' width: a number, a vector, a colour and a rotation.
local VALUES = {
  function(value) return value end,
  function(value) return { 1 - value, value } end,
  function(value) return { 1 - value, value, 0.5 } end,
  function(value) return { 0, value, 0, math.sqrt(1 - value * value) } end,
}
local KEY, HERMITE_KEY = { "time", "value" }, { "time", "value", "in_tangent", "out_tangent" }
local WIDTHS = { arc = 2, srgb = 3, hsv = 3, lab = 3, xyz = 3, oklab = 3, slerp = 4, nlerp = 4 }
local OPTIONS = {
  kochanek_bartels = { { "tension", "Tension", 0 }, { "continuity", "Continuity", 0 }, { "bias", "Bias", 0 } },
  hop = { { "height", "Height", 0.15 } },
}

---@type lilt.lab.Form
local form = { kind = "ease", title = "Keys" }

function form.hint(recipe)
  return "Double-click to add a key" .. (tangents.suit(recipe) and "\nShift-drag breaks a tangent" or "")
end

local function limited(recipe, value) return recipe.width > 2 and scalar.clamp(value, 0, 1) or value end

local function takes_numbers(interpolator)
  local keys = { interpolator = interpolator, { time = 0, value = 0 }, { time = 1, value = 1 } }
  return pcall(function() return lilt.track(keys):at(0.5) end)
end

---Gives the recipe an interpolator, and values of a kind that it takes.
---@param recipe lilt.lab.Recipe
---@param interpolator string
---@return lilt.lab.Recipe
function form.use(recipe, interpolator)
  recipe.interpolator, recipe.options = interpolator, {}
  recipe.width = WIDTHS[interpolator] or takes_numbers(interpolator) and 1 or 2
  for _, option in ipairs(OPTIONS[interpolator] or {}) do recipe.options[option[1]] = option[3] end
  for _, key in ipairs(recipe.keys) do key.value = limited(recipe, key.value) end
  return recipe
end

function form.code(recipe)
  local lines = {}
  if recipe.interpolator == "linear" then
    for i, key in ipairs(recipe.keys) do
      lines[i] = ("%s %s%%"):format(plain.lua(key.value), plain.lua(100 * key.time))
    end
    return ('"linear(%s)"'):format(table.concat(lines, ", "))
  end
  lines[1] = "local track = lilt.track {\n  interpolator = " .. plain.lua(recipe.interpolator)
  for _, option in ipairs(OPTIONS[recipe.interpolator] or {}) do
    lines[#lines + 1] = option[1] .. " = " .. plain.lua(recipe.options[option[1]] or option[3])
  end
  for _, key in ipairs(recipe.keys) do
    local written = plain.copy(key)
    written.value = VALUES[recipe.width](key.value)
    lines[#lines + 1] = plain.lua(written, recipe.interpolator == "hermite" and HERMITE_KEY or KEY)
  end
  local reading = recipe.width == 1 and "track:at(t)" or "(select(2, track:at(t)))"
  return ("function(t) return %s end"):format(reading), table.concat(lines, ",\n  ") .. ",\n}"
end

function form.handles(recipe)
  local handles, keys = {}, recipe.keys
  for i, key in ipairs(keys) do
    local inner = i > 1 and i < #keys
    handles[i] = {
      time = key.time,
      value = key.value,
      move = function(edited, time, value)
        time = inner and scalar.clamp(scalar.round(time, 0.001), keys[i - 1].time, keys[i + 1].time) or key.time
        edited.keys[i].time, edited.keys[i].value = time, limited(recipe, scalar.round(value, 0.01))
      end,
      remove = inner and function(edited) table.remove(edited.keys, i) end or nil,
    }
  end
  for _, handle in ipairs(tangents.handles(recipe)) do table.insert(handles, handle) end
  return handles
end

function form.insert(recipe, time, value)
  local before, after, _, index = lilt.segment(recipe.keys, time)
  time, value = scalar.round(time, 0.001), limited(recipe, scalar.round(value, 0.01))
  if time <= before.time or time >= after.time then return end
  local slope = recipe.interpolator == "hermite" and tangents.slope_at(recipe, time) or nil
  table.insert(recipe.keys, index + 1, { time = time, value = value, in_tangent = slope, out_tangent = slope })
end

function form.dials(recipe)
  local names = lilt.names.interpolator()
  local dials = { { label = "Between", options = names, value = recipe.interpolator, set = form.use } }
  for _, option in ipairs(OPTIONS[recipe.interpolator] or {}) do
    local name, label, default = table.unpack(option)
    dials[#dials + 1] = { label = label, low = -1, high = 1, step = 0.01, value = recipe.options[name] or default,
      set = function(edited, value) edited.options[name] = value end }
  end
  return dials
end

return form
