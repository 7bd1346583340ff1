-- A curve as text for the clipboard, by language. Each also returns a remark on what it made.
local css = require "lilt.lab.css"
local export = require "lilt.export"
local library = require "lilt.lab.library"

local function timing(curve) return curve.duration and ("to run for %.0f ms"):format(1000 * curve.duration) end

---@type table<string, fun(entry: lilt.lab.Entry): string, string?>
local snippets = {}

function snippets.CSS(entry) return export.css(entry:curve()), timing(entry:curve()) end

function snippets.C(entry) return export.c(entry:curve()), timing(entry:curve()) end

function snippets.Lua(entry)
  local name, recipe = entry.name, entry:recipe()
  if recipe and not (recipe.is_approximate and entry.origin ~= "draft") then
    return library.definition { name = entry.kind == "interpolator" and name .. "_keys" or name, recipe = recipe }
  end
  recipe = css.read(export.css(entry:curve()))
  return library.definition { name = name, recipe = recipe }, "traced to within 0.001"
end

return snippets
