-- Poses a model by one clip, and cross-fades when it is given another.
local lilt = require "lilt"

---@class lilt.program.Mixer
---@field private model lilt.Model
---@field private layers lilt.Layer[] The clip that plays, then those that fade out, newest first.
---@field private durations table<integer|string, number> By clip.
local Mixer = {}
Mixer.__index = Mixer

local FADE = { duration = 0.35, ease = "sine_out" }
-- However fast the clips are changed, one this far back has no weight left to speak of.
local MOST_LAYERS = 32

---@param model lilt.Model
---@param clip integer|string
---@param duration number
---@return lilt.program.Mixer
function Mixer.new(model, clip, duration)
  local layers = { { clip = clip, time = 0, weight = 1 } }
  return setmetatable({ model = model, layers = layers, durations = { [clip] = duration } }, Mixer)
end

---All weights move by one curve from where they are, so their sum stays 1.
---@param clip integer|string
---@param duration number
function Mixer:fade_to(clip, duration)
  local layers = self.layers
  self.durations[clip] = duration
  table.insert(layers, 1, { clip = clip, time = 0, weight = 0 })
  layers[MOST_LAYERS + 1] = nil
  for i, layer in ipairs(layers) do lilt.to(layer, { weight = i == 1 and 1 or 0 }, FADE) end
end

---Moves on the clips that fade out.
---@param dt number
function Mixer:advance(dt)
  local layers = self.layers
  for i = #layers, 2, -1 do
    local layer = layers[i]
    local duration = self.durations[layer.clip]
    if duration > 0 and dt > 0 then layer.time = (layer.time + dt) % duration end
    if layer.weight == 0 then table.remove(layers, i) end
  end
end

---@param time number In the clip that plays.
function Mixer:pose(time)
  self.layers[1].time = time
  self.model:blend(self.layers)
end

return Mixer
