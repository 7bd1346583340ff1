-- The slopes at keys, and their handles. Turning one makes the interpolator `hermite`, with the shape that it had.
local lilt = require "lilt"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"

local tangents = {}

-- The interpolators that are one cubic of time from key to key, which `hermite` can follow exactly.
local CUBIC = { hermite = true, bezier = true, catmull_rom = true, kochanek_bartels = true, monotone = true }
local OPPOSITE = { in_tangent = "out_tangent", out_tangent = "in_tangent" }
local STEEPEST, PRECISION = 100, 1e-4

local function rounded(slope) return scalar.round(slope, PRECISION) + 0.0 end

---@param recipe lilt.lab.Recipe
---@return lilt.Track
local function track_of(recipe)
  local spec = plain.copy(recipe.options)
  spec.interpolator = recipe.interpolator
  return lilt.track(table.move(recipe.keys, 1, #recipe.keys, 1, spec))
end

---@param recipe lilt.lab.Recipe
---@return table[] keys Copies, with the tangents that the curve has at them.
local function measured(recipe)
  local keys, track = {}, track_of(recipe)
  for i, key in ipairs(recipe.keys) do keys[i] = { time = key.time, value = key.value } end
  for i = 2, #keys do
    local first, last = keys[i - 1], keys[i]
    local span = last.time - first.time
    if span > 0 then
      -- Four points give a cubic's slopes exactly.
      local a, b, c, d = first.value, track:at(first.time + span / 3), track:at(last.time - span / 3), last.value
      first.out_tangent = rounded((-11 * a + 18 * b - 9 * c + 2 * d) / (2 * span))
      last.in_tangent = rounded((-2 * a + 9 * b - 18 * c + 11 * d) / (2 * span))
    end
  end
  return keys
end

local function handle_of(keys, index, side)
  local key, opposite = keys[index], OPPOSITE[side]
  local reach = (keys[side == "in_tangent" and index - 1 or index + 1].time - key.time) / 3
  local is_corner = key[opposite] and math.abs(key[opposite] - key[side]) > 2 * PRECISION

  local function set(edited, slope, alone)
    edited.interpolator, edited.options, edited.keys = "hermite", {}, plain.copy(keys)
    edited.keys[index][side] = slope
    if key[opposite] and not alone then edited.keys[index][opposite] = slope end
  end

  return {
    time = key.time + reach,
    value = key.value + reach * key[side],
    anchor = key,
    key = index,
    move = function(edited, time, value, alone)
      -- Past its key a handle stays upright, and does not flip.
      local run = reach > 0 and math.max(time - key.time, 1e-6) or math.min(time - key.time, -1e-6)
      local slope = scalar.clamp(scalar.round((value - key.value) / run, 0.01), -STEEPEST, STEEPEST)
      set(edited, slope + 0.0, alone or is_corner)
    end,
    remove = function(edited) set(edited, is_corner and key[opposite] or 0) end,
  }
end

---@param recipe lilt.lab.Recipe
---@return boolean
function tangents.suit(recipe) return CUBIC[recipe.interpolator] == true and recipe.width == 1 end

---@param recipe lilt.lab.Recipe
---@return lilt.lab.Handle[]
function tangents.handles(recipe)
  local handles, keys = {}, tangents.suit(recipe) and measured(recipe) or {}
  for index, key in ipairs(keys) do
    if key.in_tangent then table.insert(handles, handle_of(keys, index, "in_tangent")) end
    if key.out_tangent then table.insert(handles, handle_of(keys, index, "out_tangent")) end
  end
  return handles
end

---@param recipe lilt.lab.Recipe
---@param time number Between two keys.
---@return number
function tangents.slope_at(recipe, time)
  local track = track_of(recipe)
  return rounded((track:at(time + 1e-5) - track:at(time - 1e-5)) / 2e-5)
end

---@param recipe lilt.lab.Recipe
---@return boolean Whether its code has any.
function tangents.are_written(recipe)
  for _, key in ipairs(recipe.interpolator == "hermite" and recipe.keys or {}) do
    if key.in_tangent or key.out_tangent then return true end
  end
  return false
end

return tangents
