local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local make, use = objects.make, objects.use

local DATA = "M2 2H20Q30 9 9 20A5 4 9 1 0 4 9ZM9 5v3h3zM0 0l1 2"

function make.Path() return lilt.path(DATA) end
function make.Morph() return lilt.morph(make.Path(), lilt.path "M0 0H9V9H0Z") end
function use.Path(path) return path:length(), path:bounds(), path:at(0.3) end
function use.Morph(morph) return use.Path(morph:at(0.5)) end

return function(call, class)
  class "Path Morph"
  call("lilt.path", function() return DATA end)
  call("Path:at Morph:at", function() return 0.4 end)
  call("Path:trim", function() return 0.9, 0.2 end)
  call("Path:transform", function() return 1, 0.5, 0, 2, 3, 4 end)
  call("Path:points", function() return 5 end)
  call("Path:scatter", function() return 5, { rule = "evenodd" } end)
  call("Path:to_svg", function() return 2 end)
  call("lilt.morph", function() return make.Path(), lilt.path "M0 0H9V9H0ZM2 2V5H5ZM6 6v1h1z" end)
  call("World:to Timeline:to", function()
    return { x = 0, y = 0, rotation = 0 }, make.Path(), { spring = "bouncy", orient = 1, round = { "x" } }
  end)
  call("World:to", function() return make.Group(), make.Path(), { duration = 0.2, stagger = 0.05 } end)
end
