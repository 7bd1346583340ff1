-- Drag the cards and let go: they coast, snap to a card, and spring back from either end.
local lilt = require "lilt"

local NAMES = { "sine_in_out", "expo_out", "back_out", "elastic_out", "bounce_out", "back_in_out", "circ_in" }
local COLORS = { "#ffb454", "#ff8a5c", "#ff5d8f", "#c65fe0", "#8a6bff", "#4d96ff", "#2fd4e8", "#4fe3a3" }
local PITCH = 250
local THROWS = { 1500, 800, 3600, -2300, -3600 } -- pixels per second
local LAST = PITCH * (#NAMES - 1)

---@param rail table
---@param velocity number
local function release(rail, velocity)
  lilt.fling(rail, { x = velocity }, { snap = { x = PITCH }, min = { x = 0 }, max = { x = LAST } })
end

---Beyond an end, the cards follow the pointer less and less.
---@param x number
---@return number
local function grip(x)
  return math.max(1 - math.max(-x, x - LAST, 0) / 160, 0) ^ 2
end

return {
  title = "Carousel",

  setup = function(state)
    state.rail = { x = 0 }
    lilt.spawn(function() -- until the first press
      for n = 1, math.huge do
        lilt.wait(n == 1 and 0.4 or 1.7)
        if state.has_pointer then return end
        release(state.rail, THROWS[(n - 1) % #THROWS + 1])
      end
    end)
  end,

  pointer = function(state, event)
    local rail = state.rail
    if event.type == "down" then
      state.has_pointer, state.is_held = true, true
      lilt.cancel(rail)
    elseif event.type == "move" and state.is_held then
      rail.x = rail.x - event.dx * grip(rail.x)
    elseif event.type == "up" and state.is_held then
      state.is_held = false
      release(rail, -event.vx * grip(rail.x))
    end
  end,

  draw = function(state, g)
    g:clear "#0b0d14"
    for i, name in ipairs(NAMES) do
      local offset = (i - 1) * PITCH - state.rail.x
      local focus = math.exp(-(offset / PITCH) ^ 2 * 2.5)
      g:push()
      g:translate(g.width / 2 + offset, g.height / 2 - 16)
      g:scale(0.8 + 0.3 * focus)
      g:shadow(-95, -110, 190, 270, lilt.color(COLORS[i + 1], 0.35 * focus), 22, 50)
      g:gradient(-110, -150, 220, 300, COLORS[i], COLORS[i + 1], 22, 1.1)
      g:plot(name, -78, -68, 156, 124, "#ffffff", 4)
      g:text(name, -84, 104, "#ffffff", { size = 20, weight = "bold" })
      g:rect(-111, -151, 222, 302, lilt.color("#0b0d14", 0.6 * (1 - focus)), 22)
      g:pop()
      local dot = g.width / 2 + 26 * (i - (#NAMES + 1) / 2)
      g:rect(dot - 3 - 8 * focus, g.height - 54, 6 + 16 * focus, 6, lilt.color("#e8eaf2", 0.25 + 0.75 * focus), 3)
    end
  end,
}
