-- A curve as text for the clipboard, by format. Each also returns a remark on what it made.
local css = require "lilt.lab.css"
local decimal = require "lilt.export.decimal"
local export = require "lilt.export"
local fits = require "lilt.lab.fits"
local library = require "lilt.lab.library"

---The seconds are those for which the curve plays.
---@type table<string, fun(entry: lilt.lab.Entry, seconds: number): string, string?>
local snippets = {}

local function timing(curve) return curve.duration and ("to run for %.0f ms"):format(1000 * curve.duration) end

for format, name in pairs { CSS = "css", C = "c", ["plain Lua"] = "lua", JavaScript = "js", GLSL = "glsl" } do
  snippets[format] = function(entry) return export[name](entry:curve()), timing(entry:curve()) end
end

for format, form in pairs { ["the nearest Bézier"] = "bezier", ["the nearest spring"] = "spring" } do
  snippets[format] = function(entry, seconds)
    local fit = fits.of(entry:curve(), form, seconds)
    return fit.text, ("off by up to %.3f"):format(fit.error)
  end
end

-- In this order it suits both shorthands, `transition` and `animation`.
snippets["CSS with its duration"] = function(entry, seconds)
  return ("%sms %s"):format(decimal.fixed(1000 * seconds, 0), export.css(entry:curve()))
end

function snippets.Lua(entry)
  local name, recipe = entry.name, entry:recipe()
  if recipe and not (recipe.is_approximate and entry.origin ~= "draft") then
    return library.definition { name = entry.kind == "interpolator" and name .. "_keys" or name, recipe = recipe }
  end
  recipe = css.read(export.css(entry:curve()))
  return library.definition { name = name, recipe = recipe }, "traced to within 0.001"
end

return snippets
