local lilt = require "lilt"
local objects = require "spec.sweep.objects"
local png = require "spec.support.png"

objects.files.png = os.tmpname()
assert(io.open(objects.files.png, "wb")):write(png.bytes("\255\128\0\128", { color_type = 6 })):close()

function objects.make.Image() return lilt.image(objects.files.png) end

return function(call, class)
  class "Image"
  call("lilt.image", function() return objects.files.png end)
  call("Graphics:image", function()
    return objects.make.Image(), 1, 2, 9, 8, { source = { 0, 0, 1, 1 }, color = "#f80", radius = 2 }
  end)
  call("Graphics:image", function() return objects.make.Image(), 1, 2, { radius = 2 } end)
  call("Graphics:points", function() return objects.make.Buffer(), objects.buffer(12, 1), "#f80" end)
end
