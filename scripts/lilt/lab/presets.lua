-- A preset's numeric arguments, as sliders. A preset declares none, so they are found by calling it.
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"
local transition = require "lilt.transition"

---@class lilt.lab.Argument: lilt.ui.DialSetting
---@field position integer Among the preset's parameters.
---@field is_whole boolean

---@alias lilt.lab.Preset { name: string, [integer]: lilt.lab.Argument }

local presets = {}

local MOST_CANDIDATES, MOST_INSTRUCTIONS = 16, 5000000

---A preset may loop for ever on a value that its author never gave it.
local function call_bounded(preset, ...)
  local thread = coroutine.create(preset)
  debug.sethook(thread, function() error("the preset does not finish with these arguments", 0) end, "",
    MOST_INSTRUCTIONS)
  local ok, result = coroutine.resume(thread, ...)
  if not ok then error(result, 0) end
  return result
end

---What the preset gives each parameter when it is left out, as in `seconds = seconds or 0.4`.
local function assigned(preset, count)
  local values, thread = {}, coroutine.create(preset)
  debug.sethook(thread, function()
    if debug.getinfo(2, "f").func ~= preset then return end
    for i = 1, count do values[i] = values[i] or select(2, debug.getlocal(2, i)) end
  end, "lr")
  coroutine.resume(thread)
  return values
end

local function numbers_in(data, numbers)
  for _, value in pairs(data) do
    if type(value) == "table" then numbers_in(value, numbers) end
    if type(value) == "number" and not plain.find(numbers, value) then table.insert(numbers, value) end
  end
  return numbers
end

local function slider(label, position, default, is_whole)
  local size = default == 0 and 1 or scalar.tick_step(3 * math.abs(default))
  return {
    label = label, position = position, default = default, value = default, is_whole = is_whole,
    low = default < 0 and -size or 0, high = size, limit = 100 * size,
    step = is_whole and 1 or 10.0 ^ math.floor(math.log(size / 50, 10)),
  }
end

---A parameter's default is the number with which the preset gives what it gives without one.
---@param name string
---@param recipe_of fun(data: lilt.TransitionData): lilt.lab.Recipe
---@return lilt.lab.Preset? preset None if it has no such parameter.
function presets.inspect(name, recipe_of)
  local preset, found = transition.preset(name), { name = name }
  local count, plainly = debug.getinfo(preset, "u").nparams, recipe_of(preset())
  local values, numbers, usual = assigned(preset, count), numbers_in(plainly, {}), plain.lua(plainly)
  table.sort(numbers)
  for position = 1, count do
    local function result(value)
      local ok, text = pcall(function()
        return plain.lua(recipe_of(call_bounded(preset, table.unpack({ [position] = value }, 1, count))))
      end)
      return ok and text or nil
    end
    local candidates = values[position] ~= nil and { values[position] } or numbers
    for i = 1, math.min(#candidates, MOST_CANDIDATES) do
      local default = candidates[i]
      if type(default) == "number" and result(default) == usual and result(default + 1) ~= usual then
        local is_whole = math.type(default) == "integer" and (result(default + 0.25) or usual) == usual
        table.insert(found, slider(debug.getlocal(preset, position), position, default, is_whole))
        break
      end
    end
  end
  return found[1] and found or nil
end

---@param preset lilt.lab.Preset
---@return table arguments With their count in `n`.
local function arguments_of(preset)
  local arguments = { n = preset[#preset].position }
  for _, argument in ipairs(preset) do
    arguments[argument.position] = argument.is_whole and math.floor(argument.value + 0.5) or argument.value
  end
  return arguments
end

---@param preset lilt.lab.Preset
---@return lilt.TransitionData
function presets.call(preset)
  local arguments = arguments_of(preset)
  return call_bounded(transition.preset(preset.name), table.unpack(arguments, 1, arguments.n))
end

---@param preset lilt.lab.Preset
---@return string code The call that makes its transition.
function presets.code(preset)
  local arguments, parts = arguments_of(preset), { plain.lua(preset.name) }
  for i = 1, arguments.n do parts[i + 1] = plain.lua(arguments[i]) end
  return ("lilt.transition(%s)"):format(table.concat(parts, ", "))
end

return presets
