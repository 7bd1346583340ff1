-- Numbers and colours that a script offers for tuning. Each is its default until the lab or the studio sets it.
local arguments = require "lilt.arguments"
local colors = require "lilt.colors"
local core = require "lilt.core"
local definitions = require "lilt.definitions"

---@class lilt.Param
---@field name string
---@field default number|string A colour is hex text.
---@field min? number A colour has none.
---@field max? number
---@field value number|string

local params = {}

---@type string[], table<string, lilt.Param>
local order, by_name = {}, {}

---What was set, and the default that it replaced.
---@type table<string, { value: number|string, default?: number|string }>
local settings = {}

local function check_name(name)
  if type(name) ~= "string" or name == "" then core.fail "the param's name must be a string with something in it" end
end

local function check_number(name, what, value)
  if arguments.is_finite(value) then return end
  arguments.number(value, ("the %s of the param '%s'"):format(what, name))
end

---@param param lilt.Param
---@return number|string
local function value_of(param)
  local value = settings[param.name] and settings[param.name].value
  if type(value) ~= type(param.default) then return param.default end
  return param.min and math.max(param.min, math.min(value, param.max)) or value
end

---@param param lilt.Param
local function declare(param)
  local name = param.name
  local former, setting = by_name[name], settings[name]
  by_name[name] = param
  if not former then order[#order + 1] = name end
  if setting then
    local holds = setting.default == nil or setting.default == param.default
    settings[name] = holds and { value = setting.value, default = param.default } or nil
  end
  local names, index = order, by_name
  definitions.on_rollback(function()
    index[name], settings[name] = former, setting
    if not former then names[#names] = nil end
  end)
end

---@return lilt.Color color The default itself, or else what was set, in the same form.
local function color_param(name, default)
  local known = by_name[name]
  if not (known and known.given == default and type(default) == "string") then
    local sound, hex = pcall(colors.hex, default)
    if not sound then
      core.fail(("the default of the param '%s' must be a number with its range, or a colour"):format(name))
    end
    declare { name = name, default = hex, given = default }
  end
  local value = value_of(by_name[name])
  if value == by_name[name].default then return default end
  return type(default) == "table" and core.color(value) or value
end

---`lilt.param`.
---@param name string
---@param default number|lilt.Color
---@param min? number
---@param max? number
---@return number|lilt.Color
function params.param(name, default, min, max)
  check_name(name)
  if type(default) ~= "number" and min == nil and max == nil then return color_param(name, default) end
  check_number(name, "default", default)
  check_number(name, "min", min)
  check_number(name, "max", max)
  if min >= max then core.fail(("the min of the param '%s' must be below its max, %s"):format(name, max)) end
  if default < min or default > max then
    core.fail(("the default of the param '%s' must be from %s to %s, not %s"):format(name, min, max, default))
  end
  local known = by_name[name]
  if not (known and known.default == default and known.min == min and known.max == max) then
    declare { name = name, default = default, min = min, max = max }
  end
  return value_of(by_name[name])
end

---@param name string Of one that has been declared.
---@return lilt.Param copy
function params.describe(name)
  local param = by_name[name]
  return { name = name, default = param.default, min = param.min, max = param.max, value = value_of(param) }
end

---@return lilt.Param[] params copies, in the order of their first calls
function params.list()
  local list = {}
  for i, name in ipairs(order) do list[i] = params.describe(name) end
  return list
end

---Later calls return this value, clamped to their range, until the script gives another default.
---@param name string
---@param value number|string A colour is any text for one, and is kept as hex.
function params.set(name, value)
  check_name(name)
  if core.color_channels(value) == 0 then
    check_number(name, "value", value)
  elseif not value:find "^#" then
    value = colors.hex(value)
  end
  local known = by_name[name] or settings[name]
  settings[name] = { value = value, default = known and known.default }
end

---Forgets the list, as before a script runs again, and keeps what was set.
function params.reset()
  local former_order, former_by_name = order, by_name
  order, by_name = {}, {}
  definitions.on_rollback(function() order, by_name = former_order, former_by_name end)
end

return params
