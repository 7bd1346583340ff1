-- A curve as text for other programs.
local arguments = require "lilt.arguments"
local core = require "lilt.core"
local decimal = require "lilt.export.decimal"
local fit = require "lilt.export.fit"
local write_source = require "lilt.export.source"

local export = { TOLERANCE = { low = 1e-5, high = 1, default = 0.001 } }

local CSV_STEPS, CSV_PLACES = 100, 9

---@param curve lilt.Curve
---@return lilt.Easing easing, lilt.CurveKind kind, string name, number? duration
local function parts_of(curve)
  local given = type(curve) == "table" and curve or {}
  local easing, kind, name, duration = given.easing, given.kind, given.name, given.duration
  if getmetatable(easing) ~= "lilt.Easing" or type(kind) ~= "string" or type(name) ~= "string"
    or not arguments.is_finite(duration or 0) then
    core.fail "curve must come from curves.of or curves.find"
  end
  return easing, kind, name, duration
end

---@param tolerance any
---@return number
local function checked(tolerance)
  local range = export.TOLERANCE
  if tolerance == nil then return range.default end
  if type(tolerance) == "number" and tolerance >= range.low and tolerance <= range.high then return tolerance end
  core.fail(("tolerance must be a number from %g to %g, not %s"):format(range.low, range.high, tostring(tolerance)))
end

---@param options any a tolerance, or a table of options
---@return number tolerance, string? name
local function source_options(options)
  if type(options) ~= "table" then return checked(options) end
  for key in pairs(options) do arguments.known_key(key, "export option", { "tolerance", "name" }) end
  local name = options.name
  if name ~= nil and type(name) ~= "string" then core.fail("name must be a string, not " .. type(name)) end
  return checked(options.tolerance), name
end

---A value for `animation-timing-function`, with no newline.
---@param curve lilt.Curve
---@param tolerance number? 0.001 by default
---@return string
function export.css(curve, tolerance) return (parts_of(curve):to_css(checked(tolerance))) end

for _, format in ipairs { "c", "lua", "js", "glsl" } do
  ---@param curve lilt.Curve
  ---@param options number|lilt.ExportOptions?
  ---@return string
  export[format] = function(curve, options)
    local easing, kind, name, duration = parts_of(curve)
    local parts = { easing = easing, kind = kind, name = name, duration = duration }
    return (write_source(require("lilt.export.languages." .. format), parts, source_options(options)))
  end
end

---@param curve lilt.Curve
---@param form "bezier"|"spring"
---@return lilt.BezierFit|lilt.SpringFit
function export.fit(curve, form)
  local easing, _, _, duration = parts_of(curve)
  arguments.known_key(form, "fit", { "bezier", "spring" })
  return (fit[form](easing, duration))
end

---A header line, and 101 rows of `t,value`.
---@param curve lilt.Curve
---@return string
function export.csv(curve)
  local easing, lines = parts_of(curve), { "t,value\n" }
  for step = 0, CSV_STEPS do
    local t = step / CSV_STEPS
    lines[#lines + 1] = decimal.fixed(t, CSV_PLACES) .. "," .. decimal.fixed(easing(t), CSV_PLACES) .. "\n"
  end
  return table.concat(lines)
end

return export
