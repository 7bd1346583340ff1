-- Packs data in the plainest forms that Draco and meshopt have, for specs and fuzz seeds.
local gltf = require "spec.support.gltf"

local packing = {}

local DRACO_TYPES = { [gltf.UNSIGNED_BYTE] = 2, [gltf.UNSIGNED_SHORT] = 4, [gltf.FLOAT] = 9 }

local function varint(number)
  if number < 128 then return string.char(number) end
  return string.char(number & 127 | 128) .. varint(number >> 7)
end

local function zigzag(number) return number < 0 and -2 * number - 1 or 2 * number end

---A sequential mesh. An attribute's id is its place in the list, from 0.
---@param vertices integer Below 256, or from 2^16 to 2^21: there an index below 128 is one byte.
---@param indices integer[] Each below 128.
---@param attributes { width: integer, values: number[], component: integer? }[]
---@return string
function packing.draco(vertices, indices, attributes)
  local parts = { "DRACO\2\2\1\0\0\0", varint(#indices // 3), varint(vertices), "\1" }
  for _, index in ipairs(indices) do parts[#parts + 1] = varint(index) end
  parts[#parts + 1] = "\1" .. varint(#attributes)
  for i, attribute in ipairs(attributes) do
    local role = i == 1 and 0 or 4
    parts[#parts + 1] = string.char(role, DRACO_TYPES[attribute.component or gltf.FLOAT], attribute.width, 0, i - 1)
  end
  parts[#parts + 1] = ("\0"):rep(#attributes)
  for _, attribute in ipairs(attributes) do parts[#parts + 1] = gltf.pack(attribute.values, attribute.component) end
  return table.concat(parts)
end

---Adds a node whose one primitive is packed, and returns that primitive.
---@param document table
---@param bytes string
---@param accessors table[] In the order of their ids, each with the attribute's `name`.
---@return table primitive
function packing.draco_shape(document, bytes, accessors)
  local extension = { bufferView = document:view(bytes), attributes = {} }
  local primitive = { attributes = {}, extensions = { KHR_draco_mesh_compression = extension } }
  for i, accessor in ipairs(accessors) do
    accessor.count, accessor.componentType = 3, accessor.componentType or gltf.FLOAT
    primitive.attributes[accessor.name] = document:add("accessors", accessor)
    extension.attributes[accessor.name] = i - 1
  end
  document:add("nodes", { mesh = document:add("meshes", { primitives = { primitive } }) })
  document:add("extensionsRequired", "KHR_draco_mesh_compression")
  return primitive
end

---@param bytes string Up to 16 elements.
---@param stride integer Up to 32.
---@return string
function packing.meshopt_attributes(bytes, stride)
  local parts = { "\xa0" }
  for column = 1, stride do
    local last = 0
    parts[#parts + 1] = "\3"
    for row = 0, 15 do
      local byte = bytes:byte(row * stride + column) or last
      parts[#parts + 1] = string.char(zigzag((byte - last + 128) % 256 - 128))
      last = byte
    end
  end
  return table.concat(parts) .. ("\0"):rep(32)
end

---@param indices integer[]
---@return string
function packing.meshopt_indices(indices)
  local parts = { "\xd1" }
  for i, index in ipairs(indices) do parts[i + 1] = varint(zigzag(index - (indices[i - 1] or 0)) << 1) end
  return table.concat(parts) .. "\0\0\0\0"
end

---Adds a packed view and an accessor for it.
---@param document table
---@param bytes string
---@param extension table Its mode, count, stride and any filter.
---@param accessor table Its types.
---@return integer accessor
function packing.meshopt_accessor(document, bytes, extension, accessor)
  accessor.bufferView, accessor.count = document:view(bytes), extension.count
  local view = document.json.bufferViews[accessor.bufferView + 1]
  extension.buffer, extension.byteOffset, extension.byteLength = 0, view.byteOffset, view.byteLength
  view.buffer, view.byteOffset, view.byteLength = 1, 0, extension.count * extension.byteStride
  view.extensions = { EXT_meshopt_compression = extension }
  document.json.buffers[2] =
    { byteLength = view.byteLength, extensions = { EXT_meshopt_compression = { fallback = true } } }
  document.json.extensionsRequired = { "EXT_meshopt_compression" }
  return document:add("accessors", accessor)
end

return packing
