local lilt = require "lilt"
local objects = require "spec.sweep.objects"
local surface = require "spec.sweep.surface"

local FILE = [[<!DOCTYPE svg [<!ENTITY ink "#f80">]><svg viewBox="0 0 20 20"><style>.a { fill: url(#b) }</style>
<linearGradient id="b"><stop stop-color="&ink;"/><stop offset="1"/></linearGradient>
<clipPath id="c"><circle r="15"/></clipPath>
<path id="d" class="a" d="M2 2H22L9 20Z" stroke="currentColor" transform="skewX(9)" clip-path="url(#c)"/></svg>]]

objects.files.svg = os.tmpname()
assert(io.open(objects.files.svg, "wb")):write(FILE):close()
function objects.make.Svg() return lilt.svg(objects.files.svg) end

return function(call)
  -- A drawing is a plain table, so its methods are not among the core's classes.
  local drawing = objects.make.Svg()
  surface.functions["Svg:find"], surface.functions["Svg:find_all"] = drawing.find, drawing.find_all
  call("lilt.svg", function() return objects.files.svg end)
  call("Svg:find Svg:find_all", function() return "d" end)
  call("Graphics:svg", function() return objects.make.Svg(), 1, 2, 20, 20, { color = "red", clip = true } end)
end
