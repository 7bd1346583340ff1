-- The script that is soaked. With a number as its argument, it reads its gauges that many frames apart.
local art = require "parts.art"
local cast = require "parts.cast"
local gauges = require "gauges"
local stage = require "parts.stage"
local version = 0

-- An unused mesh or texture stays on the card for 120 frames.
local SETTLING_FRAMES, CUE_FRAMES, SOLID_FRAMES, REBUILD_FRAMES = 125, 4, 10, 300
local interval = tonumber(arg[1])

return {
  title = "soak " .. version,
  size = { 64, 64 },

  setup = function(state)
    state.frame = 0
    cast.setup(state)
  end,

  reload = function(state)
    state.reloaded = true
    state.reading = os.remove "read-gauges" and state.frame + SETTLING_FRAMES
  end,

  update = function(state)
    state.frame = state.frame + 1
    if state.frame % CUE_FRAMES == 0 then cast.cue(state) end
    if interval and state.frame % REBUILD_FRAMES == 1 then stage.rebuild() end
  end,

  pointer = function() end,

  draw = function(state, g)
    local trap = rawget(_G, "trap")
    rawset(_G, "trap", nil)
    stage.draw_flat(state, g)
    art.draw_flat(state, g)
    if state.reloaded or state.frame % SOLID_FRAMES == 1 then
      stage.draw_solid(state, g)
      art.draw_layered(state, g)
    end
    if trap then return trap(g) end
    if state.reloaded or state.frame == 1 then print "drawn" end
    state.reloaded = false
    if state.frame == state.reading or interval and state.frame % interval == 0 then gauges() end
  end,
}
