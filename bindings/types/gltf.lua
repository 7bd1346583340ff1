---@meta
-- docs/3d/gltf.md has examples.

---Reads glTF models.
---@class lilt.Gltf
local Gltf = {}

---Loads glTF 2.0, as JSON or GLB, with the files that it names. An error names the file and the cause.
---Draco and meshopt need the plug-in `codecs.so`. What is passed over is in the model's `warnings`.
---@param path string
---@return lilt.Model
function Gltf.load(path) end

---@class lilt
---@field gltf lilt.Gltf Reads glTF models.
local lilt = {}
