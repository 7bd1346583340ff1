-- Writes the fuzzers' first inputs into a folder: lua5.4 spec/fuzz/seeds.lua FOLDER
local cif = require "spec.support.cif"
local dcd = require "spec.support.dcd"
local gltf = require "spec.support.gltf"
local lilt = require "lilt"
local packing = require "spec.support.packing"
local pdb = require "spec.support.pdb"
local shell = require "spec.support.shell"

local seeds = {}

function seeds.cif()
  local residue, traces = cif.residue, {}
  for i = 1, 40 do
    local fields = { model = i // 22, residue = ({ "ALA", "GLY", "HSD" })[i * i % 7 % 3 + 1], chain = i // 15 }
    traces[i] = residue(i, fields, { "CA" })
  end
  local pair = cif.HEADER .. residue(1) .. residue(2, { alternate = "A", insertion = "'B'" })
  return {
    pair, cif.gzip(pair), cif.HEADER .. table.concat(traces),
    "data_A # a comment\n_a.b\n;text\n;\n" .. pair .. residue(5, { record = "HETATM", residue = '"SAH"', label = "B" }),
  }
end

function seeds.css()
  return {
    "ease-in-out", "step-start", "bounce_out", " Cubic-Bezier( .3 , -1.5e0 , +1 , 2 ) /* a comment */", "steps(4)",
    "steps(3, jump-none)", "steps(2,jump-both)", "linear(0, 0.25 25% 75%, 1)",
    "linear(-20% 0, 1 50%, 0 50%, .5, 2 120%)", lilt.ease("back_out"):to_css(),
  }
end

function seeds.dcd()
  local cell = { 10, 90, 20, 90, 90, 30 }
  return {
    dcd.bytes {}, dcd.bytes { order = ">", cell = cell }, dcd.bytes { marker = 8, cell = { 1, 0, 2, 0.5, 0, 3 } },
    dcd.bytes { marker = 8, order = ">", fourth = true }, dcd.bytes { version = 0, claimed = 0 },
    dcd.bytes { moving = { 2, 4 }, cell = cell }, dcd.bytes { frames = 0 },
  }
end

function seeds.path()
  local frame, ring = "M0 0H30V30H0ZM10 10V20H20V10Z", "M9 0A9 9 0 1 0-9 0a9 9 0 109 0zm-4 0a5 5 0 01-9 0 5 5 0 019 0"
  local wave, cusp = "m1,2q5-9 9 0t9 0 9 0c1 2 3 4 5 6s1e1.5 2 3", "M0 0C9 9 0 9 9 0M3 3h0M5 5z"
  return {
    frame, ring, wave, cusp, frame .. "|" .. ring, wave .. "|" .. frame, cusp .. "|" .. wave, "|" .. ring,
    frame .. "m2 2h4v4z|M0 0V9H9V0ZM1 1H3V3ZM5 5H7V7Z",
  }
end

function seeds.pdb()
  local residue = pdb.residue
  return {
    "MODEL 1\n" .. residue(1) .. residue(2, nil, {}) .. "ENDMDL\nMODEL 2\n" .. residue(3) .. "ENDMDL\nEND\n",
    residue(1, { segment = "PROA" }, { "O1", "1HB", "SE" }) .. "TER\n" .. residue(2, { chain = "B", insertion = "A" }),
    residue(1, { alternate = "A" }) .. residue(1, { alternate = "B", residue = "SER", element = "C" }),
    residue(1, { serial = 100000, number = 10000 }) .. pdb.atom("O", 0, 0, { record = "HETATM", residue = "HOH" }),
  }
end

local function scenery()
  local document = gltf.document { scene = 0, scenes = { { nodes = { 0, 2 } } }, nodes = {
    { name = "stem", matrix = { 0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 0, 0, 5, 1 }, children = { 1 } },
    { translation = { 1, 2, 3 }, rotation = { 0, 0, 0.6, 0.8 }, scale = { 1, 2, 1 } },
  } }
  return document, document:shape { 0, 0, 0, 1, 0, 0, 0, 1, 0 }
end

local models = {}

function models.animated(document)
  document:animate(1, "translation", { 0, 1 }, { 0, 0, 0, 2, 4, 6 }, "STEP").name = "slide"
  document:animate(1, "rotation", { 0, 2 }, document:accessor("VEC4", { 0, 0, 0, 127, 90, 0, 0, -90 }, gltf.BYTE, true))
  document:animate(2, "scale", { 1, 3 }, { 0, 0, 0, 1, 1, 1, 4, 0, 0, 0, 4, 0, 2, 2, 2, 0, 0, 0 }, "CUBICSPLINE")
end

function models.skinned(document, primitive)
  local attributes = primitive.attributes
  attributes.NORMAL = attributes.POSITION
  attributes.JOINTS_0 = document:accessor("VEC4", { 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0 }, gltf.UNSIGNED_BYTE)
  attributes.WEIGHTS_0 = document:accessor("VEC4", { 1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0 })
  local binds = {}
  for i = 0, 31 do binds[i + 1] = i % 16 % 5 == 0 and 1 or 0 end
  document.json.nodes[3].skin =
    document:add("skins", { joints = { 0, 1 }, inverseBindMatrices = document:accessor("MAT4", binds) })
end

function models.morphed(document, primitive)
  local sparse = document:add("accessors", { componentType = gltf.FLOAT, type = "VEC3", count = 3, sparse = {
    count = 1, values = { bufferView = document:view(gltf.pack { 2, 4, 6 }), byteOffset = 0 },
    indices = { bufferView = document:view "\1", componentType = gltf.UNSIGNED_BYTE },
  } })
  primitive.attributes.NORMAL, primitive.targets = 0, { { POSITION = sparse }, { POSITION = 0, NORMAL = sparse } }
  document.json.meshes[1].weights, document.json.nodes[3].weights = { 0.5, 0 }, { 0, 1 }
  document:animate(2, "weights", { 0, 1 }, { 0, 1, 1, 0 }, "LINEAR")
end

function models.painted(document, primitive)
  primitive.mode, primitive.indices = 5, document:accessor("SCALAR", { 0, 1, 2, 1 }, gltf.UNSIGNED_SHORT)
  primitive.attributes.COLOR_0 = 0
  primitive.attributes.TEXCOORD_0 = document:add("accessors", {
    bufferView = document:view(("\1\2\3\4"):rep(3), 4), byteOffset = 0, componentType = gltf.UNSIGNED_BYTE,
    normalized = true, type = "VEC2", count = 3,
  })
  local json = document.json
  json.images = { { bufferView = document:view "\x89PNG" }, { uri = "a%20b.png" }, { uri = gltf.data_uri "PNG" } }
  json.samplers, json.textures = { { wrapS = 33071, wrapT = 33648, magFilter = 9728 } }, { { source = 0, sampler = 0 } }
  local transform = { offset = { 1, 2 }, rotation = 1, scale = { 2, 3 }, texCoord = 0 }
  primitive.material = document:add("materials", {
    alphaMode = "MASK", alphaCutoff = 0.3, doubleSided = true, extensions = { KHR_materials_unlit = {} },
    pbrMetallicRoughness = {
      baseColorFactor = { 1, 0.5, 0, 1 },
      baseColorTexture = { index = 0, texCoord = 0, extensions = { KHR_texture_transform = transform } },
    },
  })
end

function models.varied(document, primitive)
  models.painted(document, primitive)
  models.skinned(document, primitive)
  local json, attributes = document.json, primitive.attributes
  attributes.JOINTS_1, attributes.WEIGHTS_1 = attributes.JOINTS_0, attributes.WEIGHTS_0
  json.scene, json.scenes, json.extensionsRequired = nil, nil, { "KHR_texture_transform" }
  json.images[1] = { uri = "gone" }
  for mode = 0, 6 do json.meshes[1].primitives[mode + 2] = { mode = mode, attributes = { POSITION = 0 } } end
end

function models.draco(document)
  local bytes = packing.draco(3, { 0, 1, 2 }, {
    { width = 3, values = { 0, 0, 0, 1, 0, 0, 0, 1, 0 } },
    { width = 3, values = { 1, 2, 3, 4, 5, 6, 7, 8, 9 }, component = gltf.UNSIGNED_BYTE },
  })
  packing.draco_shape(document, bytes, {
    { name = "POSITION", type = "VEC3" },
    { name = "COLOR_0", type = "VEC3", componentType = gltf.UNSIGNED_BYTE, normalized = true },
  })
end

function models.meshopt(document, primitive)
  primitive.attributes.NORMAL = packing.meshopt_accessor(document, packing.meshopt_attributes(("\0\0\127\0"):rep(3), 4),
    { mode = "ATTRIBUTES", filter = "OCTAHEDRAL", count = 3, byteStride = 4 },
    { type = "VEC3", componentType = gltf.BYTE, normalized = true })
  primitive.indices = packing.meshopt_accessor(document, packing.meshopt_indices { 2, 0, 1 },
    { mode = "INDICES", count = 3, byteStride = 2 }, { type = "SCALAR", componentType = gltf.UNSIGNED_SHORT })
end

function models.extended(document, primitive)
  document.json.extensionsRequired = { "KHR_materials_pbrSpecularGlossiness" }
  document.json.nodes[3].extensions = {
    EXT_mesh_gpu_instancing = { attributes = { TRANSLATION = 0, SCALE = 0, _COLOR_0 = 0 } },
    KHR_node_visibility = { visible = true },
  }
  document:animate(1, "translation", { 0, 1 }, { 0, 0, 0, 2, 4, 6 }).channels[1].target =
    { path = "pointer", extensions = { KHR_animation_pointer = { pointer = "/nodes/1/scale" } } }
  local image = document:add("images", { bufferView = document:view("RIFF\0\0\0\0WEBPVP8L" .. ("\1"):rep(16)) })
  local use = { index = document:add("textures", { extensions = { EXT_texture_webp = { source = image } } }) }
  primitive.attributes.TEXCOORD_0 = document:accessor("VEC2", { 0, 0, 1, 0, 0, 1 })
  primitive.material = document:add("materials", { emissiveFactor = { 0, 1, 0 }, emissiveTexture = use, extensions = {
    KHR_materials_emissive_strength = { emissiveStrength = 2 },
    KHR_materials_pbrSpecularGlossiness = { diffuseFactor = { 1, 0, 0, 1 }, diffuseTexture = use },
  } })
end

function seeds.gltf()
  local files = {}
  for _, name in ipairs { "animated", "skinned", "morphed", "painted", "varied", "draco", "meshopt", "extended" } do
    local document, primitive = scenery()
    models[name](document, primitive)
    table.move({ document:glb(), document:text(), document:text "data.bin" .. "\0" .. document.binary },
      1, 3, #files + 1, files)
  end
  return files
end

for name, make in pairs(seeds) do
  local folder = arg[1] .. "/" .. name
  shell.must("mkdir", "-p", folder)
  for i, bytes in ipairs(make()) do assert(io.open(folder .. "/" .. i, "wb")):write(bytes):close() end
end
