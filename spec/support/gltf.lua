-- Writes small glTF files for specs. Indices are glTF's, from 0.
local lilt = require "lilt"

local gltf = {
  BYTE = 5120, UNSIGNED_BYTE = 5121, SHORT = 5122, UNSIGNED_SHORT = 5123, UNSIGNED_INT = 5125, FLOAT = 5126,
}

local FORMATS = { [5120] = "i1", [5121] = "I1", [5122] = "i2", [5123] = "I2", [5125] = "I4", [5126] = "f" }
local WIDTHS = { SCALAR = 1, VEC2 = 2, VEC3 = 3, VEC4 = 4, MAT4 = 16 }
local DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

--- An empty table becomes an object.
local function encode(value)
  if type(value) == "string" then return '"' .. value:gsub('["\\]', "\\%0") .. '"' end
  if type(value) ~= "table" then return tostring(value) end
  local parts = {}
  if value[1] ~= nil then
    for i, item in ipairs(value) do parts[i] = encode(item) end
    return "[" .. table.concat(parts, ",") .. "]"
  end
  for key, item in pairs(value) do parts[#parts + 1] = encode(key) .. ":" .. encode(item) end
  table.sort(parts)
  return "{" .. table.concat(parts, ",") .. "}"
end

function gltf.data_uri(bytes)
  return "data:application/octet-stream;base64," .. bytes:gsub("..?.?", function(group)
    local bits, digits = string.unpack(">I3", group .. "\0\0"), {}
    for i = 0, #group do digits[i + 1] = string.char(DIGITS:byte((bits >> 18 - 6 * i & 63) + 1)) end
    return table.concat(digits) .. ("="):rep(3 - #group)
  end)
end

function gltf.pack(numbers, component)
  local parts = {}
  for i, number in ipairs(numbers) do parts[i] = string.pack("<" .. FORMATS[component or gltf.FLOAT], number) end
  return table.concat(parts)
end

local function pad(bytes, filler) return bytes .. filler:rep(-#bytes % 4) end

function gltf.chunk(kind, bytes) return string.pack("<I4c4", #bytes, kind) .. bytes end

function gltf.container(chunks) return string.pack("<c4I4I4", "glTF", 2, 12 + #chunks) .. chunks end

local Document = {}
Document.__index = Document

--- `json` is the file's JSON, to which the methods add; `binary` is its one buffer.
function gltf.document(json)
  json = json or {}
  json.asset = { version = "2.0" }
  return setmetatable({ json = json, binary = "" }, Document)
end

function Document:add(list, item)
  self.json[list] = self.json[list] or {}
  table.insert(self.json[list], item)
  return #self.json[list] - 1
end

function Document:view(bytes, stride)
  local offset = #self.binary
  self.binary = self.binary .. pad(bytes, "\0")
  self.json.buffers = self.json.buffers or {}
  self.json.buffers[1] = { byteLength = #self.binary }
  return self:add("bufferViews", { buffer = 0, byteOffset = offset, byteLength = #bytes, byteStride = stride })
end

function Document:accessor(kind, numbers, component, normalized)
  return self:add("accessors", {
    bufferView = self:view(gltf.pack(numbers, component)), componentType = component or gltf.FLOAT,
    normalized = normalized, type = kind, count = #numbers // WIDTHS[kind],
  })
end

--- Adds a clip with one channel. `output` is an accessor, or floats.
function Document:animate(node, path, times, output, interpolation)
  if type(output) == "table" then
    output = self:accessor(({ rotation = "VEC4", weights = "SCALAR" })[path] or "VEC3", output)
  end
  local clip = {
    samplers = { { input = self:accessor("SCALAR", times), output = output, interpolation = interpolation } },
    channels = { { sampler = 0, target = { node = node, path = path } } },
  }
  self:add("animations", clip)
  return clip
end

--- Adds a node with a mesh of one primitive, which it returns.
function Document:shape(positions)
  local primitive = { attributes = { POSITION = self:accessor("VEC3", positions) } }
  self:add("nodes", { mesh = self:add("meshes", { primitives = { primitive } }) })
  return primitive
end

--- The JSON, with the buffer at `uri`, or else in a data URI.
function Document:text(uri)
  if self.binary ~= "" then self.json.buffers[1].uri = uri or gltf.data_uri(self.binary) end
  return encode(self.json)
end

function Document:glb()
  if self.binary ~= "" then self.json.buffers[1].uri = nil end
  return gltf.container(gltf.chunk("JSON", pad(encode(self.json), " ")) .. gltf.chunk("BIN", self.binary))
end

function Document:load()
  local path = os.tmpname()
  assert(io.open(path, "wb")):write(self:glb()):close()
  local model = lilt.gltf.load(path)
  os.remove(path)
  return model
end

return gltf
