-- PNG and JPEG files, for `g:image`. Only the program has them.
local assets = require "lilt.program.assets"
local host = require "lilt.host"

local image = {}

---@param file string
---@return lilt.Image
function image.new(file) return assets.open(host.new_image(), "image", file, host.decode_image) end

return image
