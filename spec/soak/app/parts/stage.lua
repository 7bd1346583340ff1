-- Draws with all that holds an OpenGL object: shapes, text, points, meshes, models and a texture.
local lilt = require "lilt"
local version = 0

local stage = {}

local CAMERA = lilt.camera { position = { 0, 1, 6 } }

local twin

local function build()
  local model = lilt.gltf.load "tile.gltf"
  twin = model:instance()
  return lilt.node { model, twin, lilt.node { mesh = lilt.mesh("cone", 3 + version % 5) } }
end

local scenery = build()

function stage.rebuild() scenery = build() end

function stage.draw_flat(state, g)
  g:clear "#0b0d14"
  g:circle(state.ball.x, state.ball.y, state.ball.radius, state.ball.color)
  g:plot("swell", 0, 0, 30, 30)
  g:points(state.points, 1, "#ff5d8f")
  g:text(("%d é %d"):format(version, state.cues), state.dial[1], 0, "#e8eaf2", 8 + state.cues % 40)
end

function stage.draw_solid(state, g)
  scenery:add(state.node)
  scenery:add(state.molecule:update().node)
  twin:pose(1, state.cues % 10 / 10)
  g:scene(scenery, CAMERA)
end

return stage
