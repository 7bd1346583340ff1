local Canvas = require "spec.support.canvas"
local check = require "spec.support.check"
local gltf = require "spec.support.gltf"
local png = require "spec.support.png"

-- A unit in the plane z = 0 spans 10 pixels, and the origin is at 50, 50.
local SHOW = "g:scene(lilt.gltf.load 'a.glb', { position = { 0, 0, 10 }, fov = 2 * math.atan(0.5) })"

describe("a drawn model", function()
  local canvas
  before_each(function() canvas = Canvas.new 'local lilt = require "lilt"\n' end)
  after_each(function() canvas.folder:remove() end)

  ---A square from -4 to 4. Its second set of texture coordinates is mirrored.
  local function square(material, image)
    local document = gltf.document()
    local primitive = document:shape { -4, 4, 0, -4, -4, 0, 4, 4, 0, 4, -4, 0 }
    primitive.mode, primitive.material = 5, document:add("materials", material)
    primitive.attributes.TEXCOORD_0 = document:accessor("VEC2", { 0, 0, 0, 1, 1, 0, 1, 1 })
    primitive.attributes.TEXCOORD_1 = document:accessor("VEC2", { 1, 0, 1, 1, 0, 0, 0, 1 })
    local source = image and document:add("images", { bufferView = document:view(image) })
    document:add("textures", { extensions = { EXT_texture_webp = { source = source } } })
    return document
  end

  local function draw(document)
    canvas.folder:save("a.glb", document:glb())
    return canvas:draw(SHOW)
  end

  ---Red on the left, and blue on the right.
  local function webp()
    canvas:draw "g:rect(0, 0, 50, 100, '#f00') g:rect(50, 0, 50, 100, '#00f')"
    assert.equal(0, (canvas.folder:spawn("ffmpeg", "-v", "error", "-nostdin", "-i", "a.png", "-lossless", 1,
      "a.webp"):wait()))
    return canvas.folder:read "a.webp"
  end

  local function glowing(factor, texture, strength)
    return {
      pbrMetallicRoughness = { baseColorFactor = { 0, 0, 0, 1 } }, emissiveFactor = factor, emissiveTexture = texture,
      extensions = { KHR_materials_emissive_strength = { emissiveStrength = strength } },
    }
  end

  local function is(color, pixel) check.near(color, pixel, 40) end

  it("adds its emissive colour, times its strength", function()
    is({ 0, 255, 0, 255 }, draw(square(glowing { 0, 1, 0 })):at(50, 50))
    check.near(137, draw(square(glowing({ 0, 0.05, 0 }, nil, 5))):at(50, 50)[2], 5)
  end)

  it("has an emissive texture with coordinates of its own", function()
    local picture = draw(square(glowing({ 1, 1, 1 }, { index = 0, texCoord = 1 }), webp()))
    is({ 0, 0, 255, 255 }, picture:at(30, 50))
    is({ 255, 0, 0, 255 }, picture:at(70, 50))
  end)

  it("does not glow when its emissive texture is damaged", function()
    local picture, output = draw(square(glowing({ 1, 1, 1 }, { index = 0 }), webp():sub(1, -12)))
    is({ 0, 0, 0, 255 }, picture:at(50, 50))
    assert.matches("images[0] is left out: the image is damaged", output, 1, true)
  end)

  it("has the diffuse colour of specular-glossiness", function()
    local glossy = { diffuseFactor = { 1, 0.5, 0, 1 }, diffuseTexture = { index = 0 } }
    local material = { extensions = { KHR_materials_unlit = {}, KHR_materials_pbrSpecularGlossiness = glossy } }
    check.near({ 85, 60, 0, 255 }, draw(square(material, png.bytes("\85\85\85", {}))):at(50, 50), 1)
  end)

  it("shows each instance, in its colour", function()
    local document = square { extensions = { KHR_materials_unlit = {} } }
    document.json.nodes[1].extensions = { EXT_mesh_gpu_instancing = { attributes = {
      TRANSLATION = document:accessor("VEC3", { -5, 0, 0, 5, 0, 0 }),
      _COLOR_0 = document:accessor("VEC3", { 1, 0, 0, 0, 0.5, 0 }),
    } } }
    local picture = draw(document)
    check.near({ 255, 0, 0, 255 }, picture:at(20, 50), 1)
    check.near({ 0, 188, 0, 255 }, picture:at(80, 50), 1)
  end)

  it("shares WebP, and its limit, with lilt.image", function()
    webp()
    local picture = canvas:draw "g:image(lilt.image 'a.webp', 0, 0)"
    assert.same({ { 255, 0, 0, 255 }, { 0, 0, 255, 255 } }, { picture:at(20, 50), picture:at(80, 50) })
    canvas.folder:save("b.webp", string.pack("<c4I4c8I4BI4xxx", "RIFF", 20, "WEBPVP8L", 8, 0x2f, 8191 << 14 | 8191))
    assert.matches("8192x8192 pixels, which is too many for 28 bytes", canvas:refusal "lilt.image 'b.webp'")
  end)
end)
