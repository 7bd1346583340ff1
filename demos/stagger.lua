-- A grid that staggers from wherever you click.
local lilt = require "lilt"

local COLUMNS, ROWS, CELL = 23, 13, 38
local COLORS = { "#ffb454", "#ff5d8f", "#8a6bff", "#2fd4e8" }

-- It ends on 0, so under `by` it leaves nothing behind, and two waves add up.
lilt.define.ease("pulse", function(t) return 3 * t ^ 0.5 * (1 - t) ^ 3 * math.sin(3 * math.pi * t) end)

---@param state table
---@param x number
---@param y number
local function wave(state, x, y)
  local stagger = { from = { x, y }, speed = 520 }
  state.hue = state.hue % #COLORS + 1
  lilt.to(state.group, { color = COLORS[state.hue] }, { duration = 0.3, space = "oklab", stagger = stagger })
  lilt.by(state.group, {
    x = function(_, tile) return 14 * math.cos(math.atan(tile.y - y, tile.x - x)) end,
    y = function(_, tile) return 14 * math.sin(math.atan(tile.y - y, tile.x - x)) end,
    size = 18,
  }, { duration = 1.5, ease = "pulse", stagger = stagger })
end

return {
  title = "Stagger",

  setup = function(state)
    state.tiles, state.hue = {}, 0
    for row = 1, ROWS do
      for column = 1, COLUMNS do
        local x, y = CELL * (column - (COLUMNS + 1) / 2), CELL * (row - (ROWS + 1) / 2)
        table.insert(state.tiles, { x = x, y = y, size = 14, color = "#2fd4e8" })
      end
    end
    state.group = lilt.group(state.tiles)
    local outwards = { grid = { COLUMNS, ROWS }, from = "center", amount = 0.6 }
    lilt.from(state.group, { size = 0 }, { duration = 0.5, ease = "back_out", stagger = outwards })

    lilt.spawn(function() -- until the first click
      lilt.wait(0.8)
      for n = 1, math.huge do
        if state.has_pointer then return end
        wave(state, 300 * math.cos(2.4 * n), 150 * math.sin(2.4 * n))
        lilt.wait(1.9)
      end
    end)
  end,

  pointer = function(state, event)
    if event.type ~= "down" then return end
    local width, height = lilt.window.size()
    state.has_pointer = true
    wave(state, event.x - width / 2, event.y - height / 2)
  end,

  draw = function(state, g)
    g:clear "#0b0d14"
    g:translate(g.width / 2, g.height / 2)
    for _, tile in ipairs(state.tiles) do
      local size = math.max(tile.size, 0)
      g:rect(tile.x - size / 2, tile.y - size / 2, size, size, tile.color, 0.3 * size)
    end
  end,
}
