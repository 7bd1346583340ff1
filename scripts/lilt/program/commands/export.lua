local decimal = require "lilt.export.decimal"
local export = require "lilt.export"
local host = require "lilt.host"
local lookup = require "lilt.program.lookup"
local options = require "lilt.program.options"

local UNWRITABLE = "cannot write to standard output: "
local IS_CODE = { c = true, lua = true, js = true, glsl = true }

---@param output file*
---@param text string
---@return boolean ok, string? why
local function deliver(output, text)
  local written, why = output:write(text)
  if written then written, why = output:close() end
  return written ~= nil, why and UNWRITABLE .. why
end

---@param curve lilt.Curve
---@param given table the command's options
---@return string
local function exported(curve, given)
  local text
  if IS_CODE[given.format] then
    text = export[given.format](curve, { tolerance = given.tolerance, name = given.name })
  elseif given.format == "csv" then
    text = export.csv(curve)
  else
    text = export.css(curve, given.tolerance) .. "\n"
  end
  if curve.duration then io.stderr:write("duration: ", decimal.seconds(curve.duration), "\n") end
  return text
end

---@param curve lilt.Curve
---@param form "bezier"|"spring"
---@return string
local function fitted(curve, form)
  local fit = export.fit(curve, form)
  io.stderr:write("error: ", decimal.fixed(fit.error, 5), "\n")
  if form == "spring" then
    io.stderr:write("stiffness ", decimal.brief(fit.stiffness), " and damping ", decimal.brief(fit.damping),
      ", or duration ", decimal.brief(fit.duration, 4), " s and bounce ", decimal.fixed(fit.bounce, 4), "\n")
  elseif curve.duration then
    io.stderr:write("duration: ", decimal.seconds(curve.duration), "\n")
  end
  return fit.text .. "\n"
end

---@type lilt.program.Command
return {
  summary = "Print an easing, a spring or a transition as CSS, code or CSV, or fit a curve to it.",

  declare = function(parser)
    parser:argument("ease", "The curve."):argname "EASE"
    local function format(name, description)
      return parser:flag("--" .. name, description):target "format":action(function(given) given.format = name end)
    end
    parser:mutex(
      format("css", "A timing function: the exact form, or a short linear(). The default."),
      format("c", "A self-contained function, in C99 and C++."),
      format("lua", "A chunk that returns a function, for any Lua from 5.1."),
      format("js", "An ES module whose default export is a function."),
      format("glsl", "A function, in GLSL 3.30 and GLSL ES 3.00."),
      format("csv", "A header line and 101 rows of t,value."),
      parser:option("--fit", "The nearest cubic-bezier() or spring()."):choices { "bezier", "spring" })
    parser:option("--name", "The function's name in C, Lua, JavaScript or GLSL.")
    options.number(parser, "--tolerance", "How far CSS and code may stray, as a share of the travel.", export.TOLERANCE)
      :default(tostring(export.TOLERANCE.default))
    lookup.declare(parser)
  end,

  run = function(given)
    if given.name and not IS_CODE[given.format] then return false, "--name needs --c, --lua, --js or --glsl" end
    local output, closed = host.take_stdout()
    if not output then return false, UNWRITABLE .. closed end
    local text, why = lookup.with_curves(given, { given.ease }, function(curves)
      if given.fit then return fitted(curves[1], given.fit) end
      return exported(curves[1], given)
    end)
    if not text then return false, why end
    return deliver(output, text)
  end,
}
