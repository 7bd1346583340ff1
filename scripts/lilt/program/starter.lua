-- Open this with `lilt studio`, and pause with Space. Change anything and save: you see the same instant again.
local lilt = require "lilt"

local COUNT, RADIUS, TURN = 240, 190, math.pi * (3 - math.sqrt(5))

-- A curve is any function from 0 to 1. The studio makes a slider of each param.
local wobble, glow = lilt.param("wobble", 9, 0, 20), lilt.param("glow", "#8a6bff30")
lilt.define.ease("bloom", function(t) return 1 - (1 - t) ^ 3 * math.cos(wobble * t) end)
lilt.define.spring("follow", { duration = 0.6, bounce = 0.4 })

-- Each shape gives the angle and the distance of dot i, whose share of the way through is u.
local SHAPES = {
  function(i, u) return i * TURN, math.sqrt(u) end,
  function(_, u) return 2 * math.pi * u, 0.75 + 0.25 * math.cos(12 * math.pi * u) end,
  function(_, u) return 8 * math.pi * math.sqrt(u), math.sqrt(u) end,
}

local function change_shape(state)
  state.shape = state.shape % #SHAPES + 1
  local goal = lilt.buffer(#state.dots, 2):fill(function(i)
    local angle, distance = SHAPES[state.shape](i, i / #state.dots)
    return RADIUS * distance * math.cos(angle), RADIUS * distance * math.sin(angle)
  end)
  lilt.to(state.dots, goal, { duration = 1.2, ease = "bloom", stagger = 0.003 })
end

---@type lilt.App
return {
  setup = function(state)
    local width, height = lilt.window.size()
    state.center, state.shape = { x = width / 2, y = height / 2 - 10 }, 0
    state.dots = lilt.buffer(COUNT, 2)
    state.colors = lilt.buffer(COUNT, 4):fill(function(i) return lilt.mix("#ffb454", "#8a6bff", i / COUNT, "hsv") end)
    lilt.spawn(function()
      while true do
        change_shape(state)
        lilt.wait(2.4)
      end
    end)
  end,

  pointer = function(state, event)
    lilt.to(state.center, { x = event.x, y = event.y }, { spring = "follow" })
    if event.type == "down" then change_shape(state) end
  end,

  draw = function(state, g)
    g:clear "#0b0d14"
    g:plot("bloom", 32, g.height - 72, 64, 40, "#ffb454")
    g:text("Move, click, or edit the script and save.", 112, g.height - 48, "#7d849b", 14)
    g:translate(state.center.x, state.center.y)
    g:glow(0, 0, 1.7 * RADIUS, glow)
    g:points(state.dots, 5, state.colors)
  end,
}
