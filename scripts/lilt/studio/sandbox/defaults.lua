-- The options that a step ends up with, by the rule of `push_defaults` in bindings/world/request.c.
local defaults = {}

---A step's own motion replaces a default one of another kind.
local KINDS = { duration = "ease", ease = "ease", spring = "spring", transition = "transition" }
local OTHERS = { "delay", "loops", "yoyo", "loop_delay", "stagger", "time_constant", "min", "max", "snap", "on_start" }

---@param given table A timeline's `defaults`, which the script may change later.
---@return table
function defaults.copy(given)
  local copy = {}
  for name in next, KINDS do copy[name] = given[name] end
  for _, name in ipairs(OTHERS) do copy[name] = given[name] end
  return copy
end

---@param own table The step's options.
---@param given table From `defaults.copy`.
---@return table options
---@return table<string, true> preset The options that would not have their usual values if the step left them out.
function defaults.apply(own, given)
  local options, preset, own_kind = defaults.copy(own), {}, nil
  for name, kind in next, KINDS do own_kind = options[name] ~= nil and kind or own_kind end
  for name, value in next, given do
    local kind = KINDS[name]
    if options[name] == nil and (not kind or kind == (own_kind or kind)) then options[name] = value end
    preset[name] = true
  end
  if given.spring or given.transition then preset.duration, preset.ease = true, true end
  return options, preset
end

return defaults
