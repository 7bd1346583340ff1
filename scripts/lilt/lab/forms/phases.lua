-- A transition: its recipe is its data, with every phase's easing as text.
local lilt = require "lilt"
local phase_ease = require "lilt.lab.forms.phase_ease"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"

local PHASE = { "duration", "ease", "from", "to", "sidechains" }
local EXTRAS = { "stagger", "allows_size_change", "suppress_initial_sidechains" }
local LEAST_RISE = 1e-4

---@type lilt.lab.Form
local form = { kind = "transition", title = "Phases" }

function form.hint() return "Double-click to split a phase" end

function form.code(recipe)
  local lines = { "function()", "  return {", "    phases = {" }
  for _, phase in ipairs(recipe.phases) do lines[#lines + 1] = "      " .. plain.lua(phase, PHASE) .. "," end
  lines[#lines + 1] = "    },"
  for _, name in ipairs(EXTRAS) do
    if recipe[name] then lines[#lines + 1] = ("    %s = %s,"):format(name, plain.lua(recipe[name])) end
  end
  return table.concat(lines, "\n") .. "\n  }\nend"
end

-- A boundary takes time from one phase and gives it to the other.
local function boundary(phase, i, start)
  local handle = { time = start + phase.duration, value = phase.to }
  function handle.move(edited, time, value)
    local this, after = edited.phases[i], edited.phases[i + 1]
    local room = after and this.duration + after.duration or math.huge
    this.duration = scalar.clamp(scalar.round(time - start, 0.001), after and 0 or 0.01, room)
    if not after then return end
    value = scalar.round(value, 0.01)
    if after.from == this.to then after.from = value end
    this.to, after.duration = value, scalar.round(room - this.duration, 1e-6)
  end
  return handle
end

---@return lilt.lab.Shape shape Of the phases, between two times.
local function shape_of(phases, start, stop)
  local transition = lilt.transition { phases = phases }
  return function(t) return (transition:at(start + t * (stop - start))) end
end

-- Where one short easing follows both phases, as after a split, the shape stays.
local function join(recipe, i)
  local this, after = recipe.phases[i], table.remove(recipe.phases, i + 1)
  local duration = this.duration + after.duration
  local shape = shape_of({ this, after }, 0, duration)
  this.duration, this.to = duration, after.to
  this.ease = phase_ease.simple(shape, this) or this.ease
end

-- Each part gets its own piece of the easing.
local function split(phase, time)
  local first, second = plain.copy(phase), plain.copy(phase)
  first.duration, second.duration = time, scalar.round(phase.duration - time, 1e-6)
  if phase.from == phase.to then return first, second end
  local before, after = shape_of({ phase }, 0, time), shape_of({ phase }, time, phase.duration)
  local level = scalar.round(before(1), 1e-6)
  -- A phase that ends where it starts is flat, whatever its easing.
  if math.min(math.abs(level - phase.from), math.abs(level - phase.to)) < LEAST_RISE then
    level = level + 2 * LEAST_RISE
  end
  first.to, second.from = level, level
  first.ease, second.ease = phase_ease.of(before, first), phase_ease.of(after, second)
  return first, second
end

function form.handles(recipe)
  local handles, start = {}, 0
  for i, phase in ipairs(recipe.phases) do
    handles[i] = boundary(phase, i, start)
    handles[i].remove = recipe.phases[i + 1] and function(edited) join(edited, i) end
    start = handles[i].time
  end
  return handles
end

function form.insert(recipe, time)
  for i, phase in ipairs(recipe.phases) do
    if time < phase.duration then
      time = scalar.round(time, 0.001)
      if time <= 0 or time > phase.duration - 1e-6 then return end
      local first, second = split(phase, time)
      recipe.phases[i] = second
      return table.insert(recipe.phases, i, first)
    end
    time = time - phase.duration
  end
end

function form.dials(recipe)
  local dials = {}
  for i, phase in ipairs(recipe.phases) do
    dials[#dials + 1] = { label = "Phase " .. i, options = phase_ease.NAMES, value = phase.ease,
      set = function(edited, value) edited.phases[i].ease = value end }
    dials[#dials + 1] = { label = "Seconds", low = 0, high = 2, step = 0.01, value = phase.duration,
      set = function(edited, value) edited.phases[i].duration = value end }
  end
  dials[#dials + 1] = { label = "Stagger", low = 0, high = 0.1, step = 0.001, value = recipe.stagger or 0,
    set = function(edited, value) edited.stagger = value > 0 and value or nil end }
  return dials
end

return form
