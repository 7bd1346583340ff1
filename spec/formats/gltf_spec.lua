local check = require "spec.support.check"
local gltf = require "spec.support.gltf"
local lilt = require "lilt"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

local HALF = math.sqrt(0.5)

describe("lilt.gltf.load", function()
  local folder
  setup(function() folder = program.folder() end)
  teardown(function() folder:remove() end)

  local function load(content, name)
    name = name or "model.gltf"
    folder:save(name, type(content) == "string" and content or content:text())
    return lilt.gltf.load(folder.path .. "/" .. name)
  end

  local function refuses(cause, content)
    assert.matches("model.gltf: ", check.raises(cause, load, content), 1, true)
  end

  -- One node that goes from the origin to (2, 4, 6) in two seconds. Accessor 0 is the output, 1 the input.
  local function slide()
    local document = gltf.document { nodes = { {} } }
    return document, document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, 2, 4, 6 })
  end

  local function triangle()
    local document = gltf.document()
    return document, document:shape { 0, 0, 0, 1, 0, 0, 0, 1, 0 }
  end

  local function track_of(content) return load(content).animations[1].channels[1].track end
  local function slides(model) check.near({ 1, 2, 3 }, { model.animations[1].channels[1].track:at(1) }) end
  local function place(node) return { table.unpack(node:matrix(), 13, 15) } end

  local function extent(model)
    local low, high = model.root:bounds()
    return { low[1], low[2], low[3], high[1], high[2], high[3] }
  end

  describe("containers and URIs", function()
    it("tells GLB from JSON by content", function()
      slides(load(slide():glb(), "binary.gltf"))
      slides(load(slide():text(), "text.glb"))
    end)

    it("passes over a byte-order mark and unknown chunks", function()
      slides(load("\xEF\xBB\xBF" .. slide():text()))
      slides(load(gltf.container(slide():glb():sub(13) .. gltf.chunk("MORE", "1234"))))
    end)

    it("finds percent-encoded paths from the model's folder", function()
      local document = slide()
      folder:save("data/a b é 100%.bin", document.binary)
      slides(load(document:text "../data/a%20b%20%C3%a9%20100%25.bin", "models/slide.gltf"))
      slides(load(document:text "data/a b é 100%.bin"))
    end)

    it("reads base64 of any length, and data without base64", function()
      local document = slide()
      for extra = 0, 2 do slides(load(document:text(gltf.data_uri(document.binary .. ("\xFB"):rep(extra))))) end
      local escaped = document.binary:gsub(".", function(byte) return ("%%%02X"):format(byte:byte()) end)
      slides(load(document:text("data:," .. escaped)))
    end)

    it("refuses a damaged container", function()
      local glb = slide():glb()
      for length = 4, #glb - 1 do refuses("cut short", glb:sub(1, length)) end
      refuses("empty", "")
      refuses("GLB version 1", "glTF\1" .. glb:sub(6))
      refuses("runs past the end", glb:sub(1, 12) .. "\xFF\xFF\xFF\xFF" .. glb:sub(17))
      refuses("does not begin with a JSON chunk", gltf.container(gltf.chunk("BIN", "1234")))
      refuses("invalid JSON at line 2", '{\n"asset": }')
      refuses("invalid JSON", ("["):rep(1e5))
      refuses("not glTF", "[]")
      refuses("version 1.0", '{"asset":{"version":"1.0"}}')
      refuses("version 2.1", '{"asset":{"version":"2.1","minVersion":"2.1"}}')
    end)

    it("refuses a buffer that it cannot have", function()
      folder:save("short.bin", "1234")
      shell.must("mkfifo", folder.path .. "/pipe")
      for uri, cause in pairs {
        ["gone.bin"] = "gone.bin': No such file", ["short.bin"] = "short.bin is cut short: it has 4 of 32 bytes",
        ["."] = "it is a directory", pipe = "not a regular file", ["short.bin%00"] = "zero byte",
        ["https://example.invalid/a.bin"] = "network", ["//example.invalid/a.bin"] = "network",
        [folder.path .. "/short.bin"] = "absolute", ["data:;base64,AA*A"] = "invalid base64", ["data:"] = "no comma",
      } do
        refuses(cause, slide():text(uri))
      end
      refuses("'uri' is missing", gltf.document { buffers = { { byteLength = 4 } } })
    end)

    it("names a file that it cannot read", function()
      check.raises("gone.glb': No such file", lilt.gltf.load, folder.path .. ("/far"):rep(200) .. "/gone.glb")
      shell.must("truncate", "-s", "1025M", folder.path .. "/huge.glb")
      check.raises("huge.glb': it is larger than 1024 MiB", lilt.gltf.load, folder.path .. "/huge.glb")
      check.raises("path must be a string", lilt.gltf.load)
    end)

    it("refuses only those extensions that are required and lacking", function()
      local document = slide()
      document.json.extensionsUsed = { "KHR_draco_mesh_compression" }
      document.json.extensionsRequired = { "KHR_mesh_quantization", "KHR_materials_unlit", "KHR_texture_transform" }
      slides(load(document))
      document:add("extensionsRequired", "KHR_gaussian_splatting")
      refuses("required extension KHR_gaussian_splatting", document)
    end)

    it("goes without a missing image, and says so once", function()
      local document, primitive = triangle()
      document:add("meshes", document.json.meshes[1])
      local texture = { index = document:add("textures", { source = document:add("images", { uri = "skin.png" }) }) }
      primitive.material = document:add("materials", { pbrMetallicRoughness = { baseColorTexture = texture } })
      local warnings = load(document).warnings
      assert.equal(1, #warnings)
      assert.matches("model%.gltf: images%[0%]: cannot read '.*skin%.png'", warnings[1])
      folder:save("skin.png", "GIF89a")
      assert.matches("images%[0%]: it is not a PNG, JPEG or WebP", load(document).warnings[1])
      folder:save("skin.png", "\x89PNG, kept encoded")
      assert.same({}, load(document).warnings)
    end)
  end)

  describe("accessors", function()
    local function with_output(make)
      local document = gltf.document { nodes = { {} } }
      document:animate(0, "translation", { 0, 2 }, make(document))
      return document
    end

    local function sparse(base, indices, component)
      return with_output(function(document)
        return document:add("accessors", {
          bufferView = base and document:view(gltf.pack(base)), componentType = gltf.FLOAT, type = "VEC3", count = 2,
          sparse = {
            count = #indices, values = { bufferView = document:view(gltf.pack { 2, 4, 6, 2, 4, 6 }) },
            indices = { bufferView = document:view(gltf.pack(indices, component)), componentType = component },
          },
        })
      end)
    end

    it("may be strided", function()
      slides(load(with_output(function(document)
        local view = document:view(gltf.pack { 9, 0, 0, 0, 9, 9, 2, 4, 6 }, 20)
        return document:add("accessors", {
          bufferView = view, byteOffset = 4, componentType = gltf.FLOAT, type = "VEC3", count = 2,
        })
      end)))
    end)

    it("may be sparse, over data or over zeros", function()
      for _, component in ipairs { gltf.UNSIGNED_BYTE, gltf.UNSIGNED_SHORT, gltf.UNSIGNED_INT } do
        slides(load(sparse({ 0, 0, 0, 9, 9, 9 }, { 1 }, component)))
        slides(load(sparse(nil, { 1 }, component)))
      end
      refuses("stay below 2, but one is 2", sparse(nil, { 2 }, gltf.UNSIGNED_BYTE))
      refuses("must increase", sparse(nil, { 1, 0 }, gltf.UNSIGNED_BYTE))
      refuses("must be unsigned", sparse(nil, { 1 }, gltf.FLOAT))
    end)

    it("may hold integers, normalised or not", function()
      for component, case in pairs {
        [gltf.BYTE] = { { -128, -127, 127 }, { -1, -1, 1 } },
        [gltf.UNSIGNED_BYTE] = { { 0, 51, 255 }, { 0, 0.2, 1 } },
        [gltf.SHORT] = { { -32768, -4681, 32767 }, { -1, -1 / 7, 1 } },
        [gltf.UNSIGNED_SHORT] = { { 0, 13107, 65535 }, { 0, 0.2, 1 } },
      } do
        for normalized, want in pairs { [false] = case[1], [true] = case[2] } do
          local track = track_of(with_output(function(document)
            return document:accessor("VEC3", { 0, 0, 0, table.unpack(case[1]) }, component, normalized)
          end))
          check.near(want, { track:at(2) })
        end
      end
    end)

    it("hold finite numbers", function()
      for _, bad in ipairs { 0 / 0, math.huge } do
        refuses("accessors[0]: element 1 is NaN or infinite", with_output(function() return { 0, 0, 0, 0, bad, 0 } end))
      end
    end)
  end)

  describe("animations", function()
    local function track(...)
      local document = gltf.document { nodes = { {} } }
      document:animate(0, ...)
      return track_of(document)
    end

    it("step, and turn the short way", function()
      check.near({ 1, 1, 1 }, { track("scale", { 0, 1 }, { 1, 1, 1, 3, 3, 3 }, "STEP"):at(0.99) })
      local turn = track("rotation", { 0, 3 }, { 0, 0, 0, 1, 0, 0, -HALF, -HALF })
      check.near({ 0, 0, math.sin(math.pi / 12), math.cos(math.pi / 12) }, { turn:at(1) }, 1e-6)
    end)

    it("follow cubic splines, with tangents per second", function()
      local path = track("translation", { 1, 3 }, {
        9, 9, 9, 0, 0, 0, 4, 0, 0,
        0, 4, 0, 0, 0, 2, 9, 9, 9,
      }, "CUBICSPLINE")
      check.near({ 1, -1, 1 }, { path:at(2) })
      local turn = track("rotation", { 0, 1 }, {
        0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0,
        0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
      }, "CUBICSPLINE")
      check.near({ HALF, 0, 0, HALF }, { turn:at(0.5) })
    end)

    it("need their keys in time order", function()
      check.raises("order", track, "scale", { 1, 0 }, { 1, 1, 1, 3, 3, 3 })
    end)

    it("go without a channel of an unknown path, and say so", function()
      local document, clip = slide()
      table.insert(clip.channels, 1, { sampler = 0, target = { node = 0, path = "glow" } })
      local model = load(document)
      slides(model)
      assert.matches("model.gltf: animations[0]: channels[0]: 'path' cannot be 'glow'", model.warnings[1], 1, true)
    end)

    it("keep their names and the order of those channels that have a node", function()
      local document, clip = slide()
      clip.name = "Slide"
      clip.samplers[2] = { input = document:accessor("SCALAR", { 1, 5 }), output = 0 }
      clip.channels[2] = { sampler = 0, target = { path = "pointer" } }
      clip.channels[3] = { sampler = 1, target = { node = document:add("nodes", {}), path = "scale" } }
      local animation = load(document).animations[1]
      local first, second = table.unpack(animation.channels)
      assert.same({ "Slide", 5, 2 }, { animation.name, animation.duration, #animation.channels })
      assert.same({ 1, "translation", 2, "scale" }, { first.node, first.path, second.node, second.path })
    end)
  end)

  describe("nodes", function()
    it("compose matrices and TRS, and each pose starts from rest", function()
      local document = gltf.document { nodes = {
        { translation = { 1, 0, 0 } },
        { matrix = { 0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 0, 0, 5, 1 }, children = { 2 } },
        { rotation = { 0, 0, HALF, HALF }, scale = { 3, 1, 1 }, children = { 0 } },
      } }
      document:animate(0, "translation", { 0, 1 }, { 0, 0, 0, 0, 0, 1 })
      document:animate(2, "scale", { 0, 1 }, { 3, 1, 1, 5, 1, 1 })
      local model = load(document)
      model:pose(1, 1)
      check.near({ 0, 0, 7 }, place(model.nodes[1]), 1e-5)
      model:pose(2, 0.5)
      check.near({ -8, 0, 5 }, place(model.nodes[1]), 1e-5)
    end)

    it("are shown if they are in the default scene", function()
      local document = triangle()
      document:shape { 5, 0, 0, 6, 0, 0, 5, 1, 0 }
      check.near({ 0, 0, 0, 6, 1, 0 }, extent(load(document)))
      document.json.scenes = { { nodes = { 0 } }, { nodes = { 1 } } }
      check.near({ 0, 0, 0, 1, 1, 0 }, extent(load(document)))
      document.json.scene = 1
      check.near({ 5, 0, 0, 6, 1, 0 }, extent(load(document)))
    end)

    it("are morphed by the weights of the mesh, the node or a channel", function()
      local document, primitive = triangle()
      primitive.targets = {
        { POSITION = document:accessor("VEC3", { 0, 0, 0, 4, 0, 0, 0, 0, 0 }) },
        { POSITION = document:accessor("VEC3", { 0, 0, 0, 0, 0, 0, 0, 4, 0 }) },
      }
      document.json.meshes[1].weights = { 0.5, 0 }
      check.near({ 0, 0, 0, 3, 1, 0 }, extent(load(document)))
      document.json.nodes[1].weights = { 0, 0.25 }
      check.near({ 0, 0, 0, 1, 2, 0 }, extent(load(document)))
      document:animate(0, "weights", { 0, 1 }, { 9, 9, 0, 0, 2, 0, 0, 0, 0, 1, 9, 9 }, "CUBICSPLINE")
      local model = load(document)
      model:pose(1, 0.5)
      check.near({ 0, 0, 0, 2, 3, 0 }, extent(model))
    end)

    it("are skinned by their joints alone", function()
      local document, primitive = triangle()
      primitive.attributes.JOINTS_0 =
        document:accessor("VEC4", { 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0 }, gltf.UNSIGNED_SHORT)
      primitive.attributes.WEIGHTS_0 = document:accessor("VEC4", { 1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0 })
      local node = document.json.nodes[1]
      node.translation = { 100, 0, 0 }
      node.skin = document:add("skins", {
        joints = { document:add("nodes", {}), document:add("nodes", {}) },
        inverseBindMatrices = document:accessor("MAT4", {
          1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1,
        }),
      })
      document:animate(2, "translation", { 0, 1 }, { 0, 1, 0, 0, 5, 0 })
      local model = load(document)
      model:pose(1, 1)
      check.near({ 0, 0, 0, 1, 3, 0 }, extent(model), 1e-6)
    end)
  end)

  describe("a file that breaks the rules", function()
    for cause, damage in pairs {
      ["'nodes' must be an array"] = function(json) json.nodes = 3 end,
      ["nodes[0] must be an object"] = function(json) json.nodes[1] = "node" end,
      ["nodes[0]: 'scale' must be an array of 3 numbers"] = function(json) json.nodes[1].scale = { 1 } end,
      ["'scale' is too large"] = function(json) json.nodes[1].scale = { 1, 1, 1e300 } end,
      ["'mesh' refers to meshes[4], which does not exist"] = function(json) json.nodes[1].mesh = 4 end,
      ["form a cycle"] = function(json) json.nodes = { { children = { 1 } }, { children = { 0 } } } end,
      ["nodes[1] has a parent already"] = function(json) json.nodes = { { children = { 1, 1 } }, {} } end,
      ["accessors[0]: its 3 elements run past the end"] = function(json) json.accessors[1].count = 3 end,
      ["'count' must be at least 1"] = function(json) json.accessors[1].count = 0 end,
      ["'byteOffset' must be a whole number"] = function(json) json.accessors[1].byteOffset = -4 end,
      ["'componentType' cannot be 5124"] = function(json) json.accessors[1].componentType = 5124 end,
      ["must be a VEC3 here, not a VEC2"] = function(json) json.accessors[1].type = "VEC2" end,
      ["bufferViews[0]: it runs past the end"] = function(json) json.bufferViews[1].byteOffset = 12 end,
      ["exceed the stride of 4"] = function(json) json.bufferViews[1].byteStride = 4 end,
      ["1 outputs for 2 keys"] = function(json) json.accessors[1].count = 1 end,
      ["'interpolation' cannot be 'EASY'"] = function(_, clip) clip.samplers[1].interpolation = "EASY" end,
      ["channels[0]: 'sampler' is missing"] = function(_, clip) clip.channels[1].sampler = nil end,
      ["has no morph targets"] = function(_, clip) clip.channels[1].target.path = "weights" end,
    } do
      it("is refused: " .. cause, function()
        local document, clip = slide()
        damage(document.json, clip)
        refuses(cause, document)
      end)
    end

    it("is refused for a mesh that does not add up", function()
      local document, primitive = triangle()
      primitive.indices = document:accessor("SCALAR", { 0, 1, 3 }, gltf.UNSIGNED_INT)
      refuses("meshes[0]: primitives[0]: an index is 3, but there are only 3 vertices", document)
      primitive.indices = document:accessor("SCALAR", { 0, 1, 2 })
      refuses("'indices' must be unsigned integers", document)
      primitive.indices, primitive.attributes.NORMAL = nil, document:accessor("VEC3", { 0, 0, 1 })
      refuses("'NORMAL' has 1 elements for 3 vertices", document)
    end)
  end)

  describe("limits", function()
    local function zeros(document, count)
      return document:add("accessors", { componentType = gltf.FLOAT, type = "VEC3", count = count })
    end

    it("refuse counts that the file's size does not justify", function()
      local document, primitive = triangle()
      primitive.attributes.POSITION = zeros(document, 1 << 40)
      refuses("unpacks to more than", document)
      primitive.attributes.POSITION = zeros(document, 1e5)
      for i = 2, 5000 do document.json.meshes[1].primitives[i] = primitive end
      refuses("unpacks to more than", document)
    end)

    it("count a file once, however often it is named", function()
      folder:save("megabyte.bin", ("\0"):rep(1 << 20))
      local document, primitive = triangle()
      primitive.attributes.POSITION = zeros(document, 1e7)
      for i = 1, 100 do document:add("buffers", { uri = ("./"):rep(i) .. "megabyte.bin", byteLength = 1 << 20 }) end
      refuses("unpacks to more than", document)
    end)

    it("let thousands of channels share a long sampler", function()
      local document, times = gltf.document { nodes = {} }, {}
      for i = 1, 10000 do times[i] = i end
      local clip = document:animate(0, "translation", times, zeros(document, #times))
      for i = 1, 3000 do
        clip.channels[i] = { sampler = 0, target = { node = document:add("nodes", {}), path = "scale" } }
      end
      assert.equal(3000, #load(document).animations[1].channels)
    end)

    it("refuse a tree that is too deep", function()
      local nodes = { {} }
      for i = 1, 5000 do nodes[i + 1] = { children = { i - 1 } } end
      refuses("deep", gltf.document { nodes = nodes })
    end)
  end)
end)
