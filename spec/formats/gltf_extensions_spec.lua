local check = require "spec.support.check"
local gltf = require "spec.support.gltf"
local lilt = require "lilt"
local packing = require "spec.support.packing"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

local TRIANGLE = { 0, 0, 0, 1, 0, 0, 0, 2, 0 }
local POSITIONS = { width = 3, values = TRIANGLE }

describe("a glTF extension", function()
  local folder
  setup(function() folder = program.folder() end)
  teardown(function() folder:remove() end)

  local function load(document)
    folder:save("model.glb", document:glb())
    return lilt.gltf.load(folder.path .. "/model.glb")
  end

  local function refuses(cause, document) check.raises(cause, load, document) end

  local function extent(model)
    local low, high = model:bounds()
    return table.move(high, 1, 3, 4, low)
  end

  local function warnings(document)
    local list = load(document).warnings
    for i, warning in ipairs(list) do list[i] = warning:match "model%.glb: (.*)" end
    return list
  end

  local function triangle()
    local document = gltf.document()
    return document, document:shape(TRIANGLE)
  end

  local function draco(bytes)
    local document = gltf.document()
    bytes = bytes or packing.draco(3, { 0, 1, 2 }, { POSITIONS })
    return document, packing.draco_shape(document, bytes, { { name = "POSITION", type = "VEC3" } })
  end

  local function meshopt(bytes, filter)
    local document, primitive = triangle()
    local extension = { mode = "ATTRIBUTES", count = 3, byteStride = 12, filter = filter }
    primitive.attributes.POSITION = packing.meshopt_accessor(document, packing.meshopt_attributes(bytes, 12), extension,
      { type = "VEC3", componentType = gltf.FLOAT })
    return document, extension, primitive
  end

  describe("for Draco", function()
    it("takes the counts from the packed data", function()
      local square = { width = 3, values = { 0, 0, 0, 1, 0, 0, 0, 2, 0, 3, 4, 5 } }
      check.near({ 0, 0, 0, 3, 4, 5 }, extent(load(draco(packing.draco(4, { 0, 1, 2, 2, 1, 3 }, { square })))))
    end)

    it("gives numbers the type of their accessor, beside attributes that are plain", function()
      local document = gltf.document { nodes = { {}, { translation = { 10, 0, 0 } } } }
      local primitive = packing.draco_shape(document, packing.draco(3, { 0, 1, 2 }, {
        { width = 3, values = { 0, 0, 0, 255, 0, 0, 0, 51, 0 }, component = gltf.UNSIGNED_BYTE },
        { width = 4, values = { 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0 } },
      }), {
        { name = "POSITION", type = "VEC3", componentType = gltf.UNSIGNED_BYTE, normalized = true },
        { name = "JOINTS_0", type = "VEC4", componentType = gltf.UNSIGNED_SHORT },
      })
      primitive.attributes.WEIGHTS_0 = document:accessor("VEC4", { 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0 })
      document.json.nodes[3].skin = document:add("skins", { joints = { 0, 1 } })
      check.near({ 0, 0, 0, 11, 0.2, 0 }, extent(load(document)), 1e-6)
    end)

    it("refuses data that are damaged, incomplete or too large", function()
      refuses("primitives[0]: its Draco data cannot be decoded", draco "DRACO\2\2\1\0\0\0\1")
      refuses("only 3 vertices", draco(packing.draco(3, { 0, 1, 7 }, { POSITIONS })))
      local zeros = {}
      for i = 1, 90000 do zeros[i] = 0 end
      refuses("unpacks to more than 64 MiB", draco(packing.draco(#zeros, zeros, { { width = 255, values = {} } })))
      local document, primitive = draco()
      primitive.extensions.KHR_draco_mesh_compression.attributes.POSITION = 5
      refuses("lack the attribute 5, which is 'POSITION'", document)
    end)
  end)

  describe("for meshopt", function()
    it("reads attributes and indices", function()
      local document, _, primitive = meshopt(gltf.pack(TRIANGLE))
      check.near({ 0, 0, 0, 1, 2, 0 }, extent(load(document)))
      primitive.indices = packing.meshopt_accessor(document, packing.meshopt_indices { 1, 0, 1 },
        { mode = "INDICES", count = 3, byteStride = 2 }, { type = "SCALAR", componentType = gltf.UNSIGNED_SHORT })
      check.near({ 0, 0, 0, 1, 0, 0 }, extent(load(document)))
    end)

    it("applies a filter", function()
      local scaled = gltf.pack({ 0, 0, 0, 2 << 24 | 3, 0, 0, 0, 255 << 24 | 1, 0 }, gltf.UNSIGNED_INT)
      check.near({ 0, 0, 0, 12, 0.5, 0 }, extent(load((meshopt(scaled, "EXPONENTIAL")))))
    end)

    it("refuses data that are damaged, ill-fitting or too large", function()
      for cause, change in pairs {
        ["meshopt data are damaged"] = { byteLength = 40 },
        ["unpacks to more than 64 MiB"] = { count = 1 << 30 },
        ["cannot have 3 elements of 12 bytes"] = { filter = "QUATERNION" },
        ["buffers[1] has no data"] = { buffer = 1 },
      } do
        local document, extension = meshopt(gltf.pack(TRIANGLE))
        for key, value in pairs(change) do extension[key] = value end
        refuses(cause, document)
      end
    end)
  end)

  it("without the plug-in says what to install, or takes the plain data", function()
    local document, primitive = draco()
    folder:save("draco.glb", document:glb())
    primitive.attributes.POSITION, document.json.extensionsRequired = document:accessor("VEC3", TRIANGLE), nil
    folder:save("both.glb", document:glb())
    folder:save("meshopt.glb", meshopt(gltf.pack(TRIANGLE)):glb())
    folder:save("try.lua", [[
      local load = package.loadlib(arg[1] .. "/core.so", "luaopen_lilt_core")().gltf.load
      for _, name in ipairs { "draco", "meshopt", "both" } do print(pcall(load, arg[1] .. "/" .. name .. ".glb")) end]])
    local core = package.searchpath("lilt.core", package.cpath)
    assert.not_matches("stdc++", shell.run("ldd", core), 1, true)
    shell.run("cp", core, folder.path)
    local output = shell.run("lua5.4", folder.path .. "/try.lua", folder.path)
    assert.matches("with Draco[^\n]*libdraco%-dev[^\n]*\n[^\n]*with meshopt[^\n]*libmeshoptimizer%-dev[^\n]*\ntrue",
      output)
  end)

  it("places instances in their node's space", function()
    local document = triangle()
    local attributes = {
      ROTATION = document:accessor("VEC4", { 0, 0, 0, 127, 0, 0, 127, 0 }, gltf.BYTE, true),
      SCALE = document:accessor("VEC3", { 1, 1, 1, 3, 3, 3 }),
    }
    local node = document.json.nodes[1]
    node.translation, node.extensions = { 0, 0, 5 }, { EXT_mesh_gpu_instancing = { attributes = attributes } }
    check.near({ -3, -6, 5, 1, 2, 5 }, extent(load(document)), 1e-6)
    attributes.TRANSLATION = document:accessor("VEC3", { 10, 0, 0, 0, 0, 1 })
    check.near({ -3, -6, 5, 11, 2, 6 }, extent(load(document)), 1e-6)
    check.near({ -3, -6, 5, 11, 2, 6 }, extent(load(document):instance()), 1e-6)
    attributes.TRANSLATION = 0
    refuses("'ROTATION' has 2 elements for 3 instances", document)
  end)

  it("plays a pointer at a node, and warns of any other", function()
    local document = triangle()
    local target = { path = "pointer", extensions = { KHR_animation_pointer = { pointer = "/nodes/0/translation" } } }
    document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, 2, 4, 6 }).channels[1].target = target
    local model = load(document)
    model:pose(1, 1)
    check.near({ 1, 2, 3, 2, 4, 3 }, extent(model))
    for _, pointer in ipairs { "/cameras/0/perspective/yfov", "/nodes/1/scale", "/nodes//scale", "/nodes/0" } do
      target.extensions.KHR_animation_pointer.pointer = pointer
      assert.same({ ("animations[0]: channels[0]: the animation of '%s' is passed over"):format(pointer) },
        warnings(document))
    end
  end)

  it("may leave a primitive empty", function()
    local document = triangle()
    document.json.accessors[document:shape { 9, 9, 9 }.attributes.POSITION + 1].count = 0
    check.near({ 0, 0, 0, 1, 2, 0 }, extent(load(document)))
  end)

  it("hides a node, and shows it by a pointer", function()
    local document = triangle()
    document.json.nodes[1].extensions = { KHR_node_visibility = { visible = false } }
    local shown = document:accessor("SCALAR", { 0, 255 }, gltf.UNSIGNED_BYTE)
    local pointer = { pointer = "/nodes/0/extensions/KHR_node_visibility/visible" }
    document:animate(nil, "pointer", { 0, 1 }, shown, "STEP").channels[1].target.extensions =
      { KHR_animation_pointer = pointer }
    local model = load(document)
    assert.is_false(model.nodes[1].visible)
    model:pose(1, 0.9)
    assert.is_false(model.nodes[1].visible)
    model:pose(1, 1)
    assert.is_true(model.nodes[1].visible)
    model:pose()
    assert.is_false(model.nodes[1].visible)
  end)

  it("is a warning, once, if it changes the picture and is passed over", function()
    local document, primitive = triangle()
    document:add("meshes", document.json.meshes[1])
    primitive.material = document:add("materials", { normalTexture = { index = 0 } })
    document.json.extensionsRequired = { "KHR_materials_sheen" }
    document.json.extensionsUsed = { "KHR_xmp", "KHR_materials_sheen", "KHR_lights_punctual", "EXT_texture_webp" }
    assert.same({
      "the extension KHR_materials_sheen is passed over", "the extension KHR_lights_punctual is passed over",
      "each material's normalTexture is passed over",
    }, warnings(document))
  end)

  it("lets a model's WebP images have their free pixels only once", function()
    local document = gltf.document()
    local header = "RIFF\0\0\0\0WEBPVP8L\0\0\0\0\x2f" .. string.pack("<I4", 4095 << 14 | 4095) .. ("\0"):rep(8)
    for _ = 1, 2 do
      local webp = { source = document:add("images", { bufferView = document:view(header) }) }
      local use = { index = document:add("textures", { extensions = { EXT_texture_webp = webp } }) }
      document:shape(TRIANGLE).material =
        document:add("materials", { pbrMetallicRoughness = { baseColorTexture = use } })
    end
    assert.same({ "images[1]: the WebP images unpack to too many pixels for their size" }, warnings(document))
  end)
end)
