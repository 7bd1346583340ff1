-- Finds the easing, as text, with which a phase follows a given shape.
local lilt = require "lilt"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"

---@alias lilt.lab.Shape fun(t: number): number Progress, over a phase's time from 0 to 1.

local phase_ease = { NAMES = { "linear", "smooth" } }
for family in ("sine quad cubic quart expo back elastic bounce"):gmatch "%S+" do
  for _, direction in ipairs { "_in", "_out", "_in_out" } do table.insert(phase_ease.NAMES, family .. direction) end
end

local TOLERANCE, PROBES, INSTANT = 0.001, 96, 1e-4

local function distance(easing, values)
  local most = 0
  for i, value in ipairs(values) do most = math.max(most, math.abs(easing((i - 0.5) / PROBES) - value)) end
  return most
end

-- The handles lie along the shape's end slopes, so that velocity is kept there, and only their lengths are sought.
local function nearest_bezier(unit, values)
  local first = (4 * unit(INSTANT) - unit(2 * INSTANT) - 3 * unit(0)) / (2 * INSTANT)
  local last = (3 * unit(1) - 4 * unit(1 - INSTANT) + unit(1 - 2 * INSTANT)) / (2 * INSTANT)
  local function points(a, b) return a, a * first, 1 - b, 1 - b * last end
  local a, b, least, step = 1 / 3, 1 / 3, math.huge, 0.125
  for _ = 1, 80 do
    local from_a, from_b, before = a, b, least
    for move = 0, 8 do
      local trial_a = scalar.clamp(from_a + (move % 3 - 1) * step, 0.01, 1)
      local trial_b = scalar.clamp(from_b + (move // 3 - 1) * step, 0.01, 1)
      local bezier, misfit = lilt.ease.bezier(points(trial_a, trial_b)), 0
      for i = 2, PROBES, 4 do misfit = misfit + (bezier((i - 0.5) / PROBES) - values[i]) ^ 2 end
      if misfit < least then a, b, least = trial_a, trial_b, misfit end
    end
    if least == before then step = step / 2 end
    if step < 2e-4 then break end
  end
  local numbers = { points(a, b) }
  for i, number in ipairs(numbers) do numbers[i] = plain.lua(scalar.round(number, 1e-4) + 0.0) end
  return ("cubic-bezier(%s)"):format(table.concat(numbers, ", "))
end

local function scaled(shape, phase)
  local rise = phase.to - phase.from
  return function(t) return (shape(t) - phase.from) / rise end, TOLERANCE / math.max(math.abs(rise), 1e-9)
end

---@param shape lilt.lab.Shape
---@param phase { from: number, to: number }
---@return string? ease A name or a Bézier, if one is within 0.001 of the shape.
function phase_ease.simple(shape, phase)
  if phase.from == phase.to then return nil end
  local unit, tolerance = scaled(shape, phase)
  local values = {}
  for i = 1, PROBES do values[i] = unit((i - 0.5) / PROBES) end
  for _, name in ipairs(phase_ease.NAMES) do
    if distance(lilt.ease(name), values) < math.min(tolerance, TOLERANCE) then return name end
  end
  local bezier = nearest_bezier(unit, values)
  return distance(lilt.ease(bezier), values) < tolerance and bezier or nil
end

---@param shape lilt.lab.Shape
---@param phase { from: number, to: number }
---@return string ease A `linear()`, if nothing simpler will do.
function phase_ease.of(shape, phase)
  if phase.from == phase.to then return "linear" end
  local unit, tolerance = scaled(shape, phase)
  return phase_ease.simple(shape, phase) or lilt.ease(unit):to_css(math.min(tolerance / 2, 1))
end

return phase_ease
