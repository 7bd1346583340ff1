local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local FILE = [[<!DOCTYPE svg [<!ENTITY ink "#f80">]><svg viewBox="0 0 20 20"><style>.a { fill: url(#b) }</style>
<linearGradient id="b"><stop stop-color="&ink;"/><stop offset="1"/></linearGradient>
<clipPath id="c"><circle r="15"/></clipPath>
<path id="d" class="a" d="M2 2H22L9 20Z" stroke="currentColor" transform="skewX(9)" clip-path="url(#c)"/></svg>]]

return function(call)
  objects.files.svg = objects.files.svg or os.tmpname()
  assert(io.open(objects.files.svg, "wb")):write(FILE):close()
  call("lilt.svg", function() return objects.files.svg end)
  call("Svg:find Svg:find_all", function() return "d" end)
  call("Graphics:svg", function() return objects.make.Svg(), 1, 2, 20, 20, { color = "red", clip = true } end)
end
