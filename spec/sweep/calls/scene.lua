local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local make, buffer = objects.make, objects.buffer

local function fields()
  return { name = "n", position = { 1, 2, 3 }, rotation = { euler = { 1, 0, 0 } }, scale = 2, color = "#f80",
    opacity = 0.5, visible = true, weights = { 0.5 }, mesh = "box",
    instances = { positions = buffer(2, 3), rotations = buffer(2, 4), scales = buffer(2, 1), colors = buffer(2, 4) } }
end

return function(call, class)
  class "Node Vector Model Channel Camera"
  call("lilt.node", function() return { make.Node(), make.Model(), position = make.Track(), name = "n" } end)
  for _, name in ipairs(require("spec.sweep.surface").properties "Node") do
    if name ~= "parent" and name ~= "children" then
      call("Node:__newindex!", function() return lilt.node { mesh = "box" }, name, assert(fields()[name]) end)
    end
  end
  call("Node:add", make.Node)
  call("Node:remove!", function()
    local node = make.Node()
    return node, node:find "child"
  end)
  call("Node:find", function() return "child" end)
  call("Node:pose Camera:pose Camera:view", function() return 0.5 end)
  call("Node:matrix", function() return {} end)
  call("Node:track", function() return "position" end)
  call("Vector:__newindex", function() return "x", 2 end)

  call("lilt.mesh", function() return "sphere", 4 end)
  call("lilt.mesh", function()
    return { positions = { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 } }, indices = { 1, 2, 3 }, normals = buffer(3, 3),
      colors = { "#f00", "#0f0", "#00f8" } }
  end)

  call("lilt.gltf.load", function() return objects.files.gltf end)
  call("Model:pose", function() return "walk", 0.5 end)
  call("Model:pose", function() return "*", 0.5 end)
  call("Model:instance", function() end)
  call("Model:blend", function() return { { clip = "walk", time = 0.5, weight = 0.5 }, { 1, 0.2, 1 } } end)
  call("Channel:__newindex", function() return "track", make.Track() end)

  call("lilt.camera", function() return { position = make.Track(), focus = { 0, 1, 0 }, up = { 0, 1, 0 }, fov = 1 } end)
  call("Camera:pointer", function() return { type = "move", button = "left", dx = 1, dy = 2, shift = false } end)
  call("Camera:pointer", function() return { type = "move", button = "right", dx = 1, dy = 2 } end)
  call("Camera:pointer", function() return { type = "wheel", dy = 2 } end)
  call("Camera:frame", make.Node)
end
