-- Each case runs in a process with 1 GiB of address space, where only a prompt refusal can give the right message.
local dcd = require "spec.support.dcd"
local gltf = require "spec.support.gltf"
local lfs = require "lfs"
local pdb = require "spec.support.pdb"
local png = require "spec.support.png"
local program = require "spec.support.program"

local PRELUDE = [[
local lilt = require "lilt"
local ORIGIN = { 0, 0, 0 }
local function list(count, item)
  local items = {}
  for i = 1, count do items[i] = item end
  return items
end
-- An array that is 2^bits long, as far as # can tell.
local function long(bits, item)
  local items = {}
  for bit = 0, bits do items[1 << bit], items[(1 << bit) + 1] = item, item end
  assert(#items > 1 << bits)
  return items
end
local function nested(depth, leaf)
  for _ = 1, depth do leaf = { leaf } end
  return leaf
end
-- Uses up all memory but about that many MiB.
local ballast = {}
local function leave(mebibytes)
  local function take() ballast[#ballast + 1] = lilt.buffer(1 << 21, 1) end
  while pcall(take) do end
  for _ = 1, mebibytes // 8 do table.remove(ballast) end
  for _ = 1, 4 do collectgarbage() end
end
local function residue(sidechain) return { n = ORIGIN, ca = ORIGIN, c = ORIGIN, sidechain = sidechain } end
]]

describe("with 1 GiB of memory,", function()
  local folder
  before_each(function()
    folder = program.folder()
    -- Each thread of the software rasteriser would reserve memory of its own.
    folder.environment = folder.environment .. " LP_NUM_THREADS=1 MALLOC_ARENA_MAX=1"
  end)
  after_each(function() folder:remove() end)

  local function ends_with(expected, cause, ...)
    local status, output = folder:spawn("sh", "-c", 'ulimit -v 1048576 && exec "$@"', "sh", ...):wait()
    assert.matches(cause, output, 1, true)
    assert.equal(expected, status)
  end

  local function fails(cause, ...) ends_with(1, cause, ...) end

  local function module_refuses(cause, code)
    folder:save("a.lua", PRELUDE .. code)
    local lua = lfs.currentdir() .. "/build/lua/"
    fails(cause, "env", ("LUA_PATH_5_4=%s?.lua;%s?/init.lua"):format(lua, lua), "LUA_CPATH_5_4=" .. lua .. "?.so",
      "lua5.4", "a.lua")
  end

  local function drawing_refuses(cause, code)
    folder:save("a.lua", PRELUDE .. "return { draw = function(_, g) " .. code .. " end }")
    fails(cause, program.executable, "render", "a.lua", "-o", "a.png", "--size", "64x64")
  end

  local function stretch(name, bytes, size)
    folder:save(name, bytes)
    assert.equal(0, (folder:spawn("truncate", "-s", size, name):wait()))
  end

  describe("the module refuses", function()
    for code, cause in pairs {
      ["lilt.buffer((1 << 26) + 1, 1)"] = "67108864",
      ["lilt.buffer(1, 5)"] = "from 1 to 4",
      ["lilt.to(nested(34, 0), nested(34, 1))"] = "nested more than 32 deep",
      ["lilt.to(list(5e6, 0), list(5e6, 1))"] = "at most 4194304 fields",
      ["lilt.to({ 0 }, { 1 }):set_speed(2e9)"] = "from 0 to 1e+09",
      ["lilt.timeline():add(lilt.timeline { loops = 1e9 }:to({ 0 }, { 1 }))"] = "at most 2097152 steps",
      ["lilt.transition { phases = list(4097, { duration = 1 }) }"] = "1 to 4096 phases",
      ["lilt.ease 'steps(100001)'"] = "to 100000",
      ["lilt.ease('linear(' .. ('0,'):rep(1 << 20) .. '1)')"] = "at most 1048576 stops",
      ["local e = lilt.ease 'ease' for _ = 1, 13 do e = e:mirror() end"] = "at most 12 times",
      ["lilt.track(long(24, { time = 0, value = 0 }))"] = "1 to 16777216 keys",
      ["lilt.track { { time = 0, value = list(65537, 0) } }"] = "at most 65536 numbers",
      ["lilt.track(list(1025, { time = 0, value = list(65536, 0) }))"] = "at most 67108864 numbers",
      ["local node = lilt.node {} for _ = 1, 1024 do node = node:add(lilt.node {}) end"] = "at most 1024 deep",
      ["lilt.mesh { positions = long(24, ORIGIN) }"] = "at most 16777216 positions",
      ["lilt.chain { wheels = long(20, { center = ORIGIN, radius = 1 }), links = 8 }"] = "at most 1048576 wheels",
      ["lilt.chain { wheels = { { center = ORIGIN, radius = 1 } }, links = (1 << 24) + 1 }"] = "to 16777216",
      ["lilt.structure(long(22, residue {}))"] = "at most 4194304 residues",
      ["lilt.structure { residue(list(251, ORIGIN)) }"] = "at most 250",
      ["lilt.structure(list(1 << 22, residue(list(20, ORIGIN))))"] = "at most 67108864 atoms",
    } do
      it(cause, function() module_refuses(cause, code) end)
    end

    it("tracks whose interpolators nest too deep", function()
      module_refuses("more than 16 deep", [[
        local track = lilt.track { { time = 0, value = 0 } }
        for _ = 1, 17 do
          local inner = track
          track = lilt.track { { time = 0 }, interpolator = function() return function(t) return inner:at(t) end end }
        end]])
    end)

    it("a blend of too many layers", function()
      local document = gltf.document { nodes = { {} } }
      document:animate(0, "scale", { 0 }, { 1, 1, 1 })
      folder:save("a.glb", document:glb())
      module_refuses("at most 64 layers", "lilt.gltf.load 'a.glb':blend(list(65, { 1, 0 }))")
    end)

    it("a file that is too large", function()
      stretch("huge", "", "1025M")
      for _, format in ipairs { "gltf", "pdb" } do
        module_refuses("'huge': it is larger than 1024 MiB", ("lilt.%s.load 'huge'"):format(format))
      end
    end)

    it("a tree of JSON that is too deep", function()
      folder:save("a.gltf", ("["):rep(2049))
      module_refuses("a.gltf: invalid JSON at line 1, column 2049: maximum parsing depth", "lilt.gltf.load 'a.gltf'")
    end)
  end)

  describe("the program refuses", function()
    for code, cause in pairs {
      ["for _ = 1, 257 do g:push() end"] = "nested more than 256 deep",
      ["g:polygon(lilt.buffer(32768, 2), '#fff')"] = "at most 32767 points",
      ["g:scene(lilt.node { mesh = 'box', instances = { positions = lilt.buffer((1 << 22) + 1, 3) } })"] =
        "at most 4194304 meshes",
    } do
      it(cause, function() drawing_refuses(cause, code) end)
    end

    it("a picture that is too large", function()
      folder:save("a.lua", "return {}")
      local status, output = folder:lilt("render", "a.lua", "-o", "a.png", "--size", "8193x1")
      assert.matches("8192", output)
      assert.equal(2, status)
    end)

    it("a script that is too large", function()
      stretch("huge.lua", "", "4G")
      fails("huge.lua: a file has at most 64 MiB", program.executable, "render", "huge.lua", "-o", "a.png")
      drawing_refuses("huge.lua: a file has at most 64 MiB", "require 'huge'")
    end)
  end)

  local function draws_texture(cause, name)
    local document = gltf.document { textures = { { source = 0 } }, images = { { uri = name } } }
    local primitive = document:shape { 0, 0, 0, 1, 0, 0, 0, 1, 0 }
    primitive.attributes.TEXCOORD_0 = document:accessor("VEC2", { 0, 0, 0, 1, 1, 0 })
    primitive.material = document:add("materials", { pbrMetallicRoughness = { baseColorTexture = { index = 0 } } })
    folder:save("a.glb", document:glb())
    local code = "leave(128) g:scene(lilt.gltf.load 'a.glb')"
    folder:save("a.lua", PRELUDE .. "return { draw = function(_, g) " .. code .. " end }")
    ends_with(0, name .. " is left out: " .. cause, program.executable, "render", "a.lua", "-o", "out.png",
      "--size", "64x64")
  end

  local function zeros(count)
    local document = gltf.document()
    document:shape { 0, 0, 0 }.attributes.POSITION =
      document:add("accessors", { componentType = gltf.FLOAT, type = "VEC3", count = count })
    return document
  end

  describe("nothing is allocated for a false count", function()
    local function patch(bytes, at, word) return bytes:sub(1, at - 1) .. ("<I4"):pack(word) .. bytes:sub(at + 4) end

    it("in glTF and GLB", function()
      local glb, long_buffer, long_accessor = zeros(3):glb(), zeros(3), zeros(3)
      long_buffer.json.buffers[1].byteLength = 1 << 31
      long_accessor.json.accessors[2].bufferView, long_accessor.json.accessors[2].count = 0, 1 << 28
      for bytes, cause in pairs {
        [patch(glb, 9, 1 << 31)] = "the file is cut short",
        [patch(glb, 13, 1 << 31)] = "the chunk at byte 12 runs past the end",
        [long_buffer:glb()] = "buffers[0]: the binary chunk is cut short",
        [long_accessor:text()] = "meshes[0]: primitives[0]: accessors[1]: its 268435456 elements run past the end",
        [zeros(1 << 28):text()] = "meshes[0]: primitives[0]: the file unpacks to more than 64 MiB plus 64 times",
      } do
        folder:save("model", bytes)
        module_refuses("model: " .. cause, "lilt.gltf.load 'model'")
      end
    end)

    it("in DCD", function()
      local FIXED, TITLES, ATOMS, plain = 41, 93, 189, dcd.bytes { claimed = 0x7FFFFFFF }
      for bytes, cause in pairs {
        [patch(plain, TITLES, 0x7FFFFFFF)] = "it ends within its header",
        [patch(plain, ATOMS, 1 << 26)] = "it has no whole frame",
        [patch(plain, ATOMS, (1 << 26) + 1)] = "the number of atoms must be from 1 to 67108864",
        [patch(patch(plain, ATOMS, 1 << 26), FIXED, 1)] = "it ends within its list of moving atoms",
      } do
        folder:save("a.dcd", bytes)
        module_refuses("a.dcd: " .. cause, "leave(32) lilt.dcd.open 'a.dcd':frame(1)")
      end
    end)

    it("in PNG", function()
      stretch("a.png", png.bytes("RGB", { side = 8192 }), "100K")
      draws_texture("the image is damaged: it is too short for the size", "a.png")
      folder:save("a.png", png.bytes("RGB", { side = 8193 }))
      draws_texture("the image has 8193x8193 pixels, and a side may have at most 8192", "a.png")
    end)

    it("in JPEG", function()
      stretch("a.jpg", string.pack(">c4I2BI2I2c4", "\xFF\xD8\xFF\xC0", 11, 8, 8192, 8192, "\1\1\x11\0")
        .. "\xFF\xDA\0\8\1\1\0\0\63\0", "50K")
      draws_texture("the image is damaged: it is too short for the size", "a.jpg")
    end)
  end)

  describe("what is within the limits but does not fit is an error:", function()
    for name, code in pairs {
      ["a buffer"] = "lilt.buffer(1 << 26, 4)",
      ["an animation"] = "local b = lilt.buffer(1 << 25, 4) lilt.to(b, b)",
      ["a track"] = "leave(32) lilt.track(list(1024, { time = 0, value = list(65536, 0) }))",
      ["a structure"] = "leave(32) lilt.structure(list(1 << 18, residue(list(250, ORIGIN))))",
      ["nodes"] = "leave(32) local root = lilt.node {} while true do root:add(lilt.node {}) end",
    } do
      it(name, function() module_refuses("not enough memory", code) end)
    end

    it("a file", function()
      stretch("a.glb", "", "1024M")
      module_refuses("'a.glb': not enough memory", "lilt.gltf.load 'a.glb'")
    end)

    it("a model", function()
      stretch("a.glb", zeros(4e7):glb(), "32M")
      module_refuses("a.glb: meshes[0]: primitives[0]: accessors[1]: not enough memory", "lilt.gltf.load 'a.glb'")
    end)

    it("JSON", function()
      folder:save("a.gltf", "[" .. ("{},"):rep(1e6) .. "{}]")
      module_refuses("a.gltf: not enough memory", "leave(32) lilt.gltf.load 'a.gltf'")
    end)

    it("a protein", function()
      folder:save("a.pdb", (pdb.residue(1) .. "END\n"):rep(5e4))
      module_refuses("a.pdb: not enough memory", "leave(32) lilt.pdb.load 'a.pdb'")
    end)

    it("a texture, which is only a warning", function()
      stretch("a.png", png.bytes("RGB", { side = 8192 }), "1M")
      draws_texture("not enough memory", "a.png")
    end)
  end)
end)
