local lilt = require "lilt"
local objects = require "spec.sweep.objects"

return function(call, class)
  class "Buffer Chain"
  call("lilt.simd", function() return "scalar" end)
  call("lilt.threads", function() return 1 end)
  call("lilt.buffer", function() return 5, 2 end)
  call("Buffer:get", function() return 2 end)
  call("Buffer:set", function() return 2, 1, 2, 3 end)
  call("Buffer:fill", function() return function(i) return i, i, i end end)

  call("lilt.color", function() return { 1, 0.5, 0 }, 0.5 end)
  call("lilt:__index", function() return lilt, "fromTo" end)
  for _, space in ipairs { "srgb", "oklab", "lab", "hsv", "xyz" } do
    call("lilt.mix", function() return "#f80", { 0, 0.5, 1, 1 }, 0.3, space end)
  end

  call("lilt.quat.new", function() return { axis = { 0, 1, 0 }, angle = 1 } end)
  call("lilt.quat.euler", function() return 1, 2, 3 end)
  call("lilt.quat.axis_angle", function() return { 0, 1, 0 }, 1 end)
  call("lilt.quat.multiply", function() return { 0, 0, 0, 1 }, { euler = { 1, 2, 3 } } end)
  call("lilt.quat.between", function() return { 1, 0, 0 }, { 0, 1, 0 } end)
  call("lilt.quat.rotate", function() return { 0, 1, 0, 1 }, { 1, 2, 3 } end)

  call("lilt.chain", function()
    return { links = 8, normal = { 0, 0, 1 }, middle = 0.2,
      wheels = { { center = { 0, 0, 0 }, radius = 1 }, { { 4, 0, 0 }, 0.5 } } }
  end)
  call("Chain:link", function() return 2, 0.5, 1 end)
  call("Chain:pose", function() return 0.5, objects.buffer(12, 3), objects.buffer(12, 4), 1 end)
  call("Chain:wheel_rotation", function() return 1, 2 end)
end
