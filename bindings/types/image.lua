---@meta
-- Images in the program. docs/guide/images.md has examples.

---A picture from `lilt.image`, for `g:image`.
---@class lilt.Image
---@field width integer Its width in pixels, once it is upright.
---@field height integer Its height in pixels, once it is upright.

---How `g:image` draws an image.
---@class lilt.ImageOptions
---@field source? number[] The part to draw, as { x, y, width, height } in the image's pixels.
---@field color? lilt.Ink Multiplies the image's colours and its opacity.
---@field radius? number Rounds the corners.

---@class lilt
local lilt = {}

---Reads a PNG, JPEG or WebP from beside the script, and again whenever it is saved. Only in the program.
---@param file string
---@return lilt.Image
function lilt.image(file) end

---@class lilt.Graphics
local g = {}

---Draws an image. A side that is left out keeps the proportions, and a negative one mirrors.
---@param image lilt.Image
---@param x number
---@param y number
---@param width? number
---@param height? number
---@param options? lilt.ImageOptions
---@overload fun(self: lilt.Graphics, image: lilt.Image, x: number, y: number, options: lilt.ImageOptions)
function g:image(image, x, y, width, height, options) end
