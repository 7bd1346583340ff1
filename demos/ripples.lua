-- Click to send a ripple through 200,000 points. A second ripple does not stop the first.
local lilt = require "lilt"

local RINGS, PER_RING, RADIUS = 80, 2500, 450
local COUNT = RINGS * PER_RING
local TILT = 0.5 -- the pond is seen from the side, so its circles are ellipses
local COLORS = { "#2fd4e8", "#ff5d8f", "#ffb454", "#8a6bff" }

lilt.define.ease("swell", function(t) return 5 * t * (1 - t) ^ 3 * math.sin(9 * math.pi * t) end) -- try 21 for the 9

---@param state table
---@param x number
---@param y number
local function ripple(state, x, y)
  local stagger = { from = { x, y }, speed = 190, positions = state.pond }
  state.hue = state.hue % #COLORS + 1
  lilt.by(state.points, { 0, -22 }, { duration = 3, ease = "swell", stagger = stagger })
  lilt.to(state.colors, state.tints[state.hue], { duration = 1, stagger = stagger })
end

---@param tilt number
---@return lilt.Buffer
local function rings(tilt)
  return lilt.buffer(COUNT, 2):fill(function(i)
    local radius, angle = RADIUS * math.ceil(i / PER_RING) / RINGS, 2 * math.pi * i / PER_RING
    return radius * math.cos(angle), radius * math.sin(angle) * tilt
  end)
end

---@param color string
---@return lilt.Buffer
local function tint(color)
  local r, g, b = table.unpack(lilt.color(color))
  return lilt.buffer(COUNT, 4):fill(function(i) return r, g, b, 0.45 * math.sin(math.pi * i / COUNT) end)
end

return {
  title = "Ripples",

  setup = function(state)
    state.pond, state.points = rings(1), rings(TILT)
    state.colors, state.tints, state.hue = tint(COLORS[#COLORS]), {}, 0
    for i, color in ipairs(COLORS) do state.tints[i] = tint(color) end

    lilt.spawn(function() -- until the first click
      for n = 1, math.huge do
        if state.has_pointer then return end
        ripple(state, 200 * math.cos(2.4 * n), 160 * math.sin(2.4 * n))
        lilt.wait(1.8)
      end
    end)
  end,

  pointer = function(state, event)
    if event.type ~= "down" then return end
    local width, height = lilt.window.size()
    state.has_pointer = true
    ripple(state, event.x - width / 2, (event.y - height / 2) / TILT)
  end,

  draw = function(state, g)
    g:clear "#0b0d14"
    g:translate(g.width / 2, g.height / 2)
    g:blend "add"
    g:points(state.points, 0.6, state.colors)
  end,
}
