-- The card that lists the keys.
local style = require "lilt.lab.views.style"
local theme = require "lilt.ui.theme"

local COLUMN, PADDING, GUTTER, TALLEST_ROW, HEADING, TITLE, CAP = 300, 28, 44, 27, 38, 52, 20
local WIDTH = 2 * (COLUMN + PADDING) + GUTTER

local function draw_keys(g, keys, right, middle)
  local x = right + 4
  for cap in keys:gmatch "%S+" do x = x - math.max(CAP, g:measure(cap, style.caption) // 1 + 12) - 4 end
  for cap in keys:gmatch "%S+" do
    local width = math.max(CAP, g:measure(cap, style.caption) // 1 + 12)
    g:rect(x, middle - CAP // 2, width, CAP, theme.hover, 5)
    g:text(cap, x + width / 2, middle, theme.text, style.caption)
    x = x + width + 4
  end
end

---@param g lilt.Graphics
---@param groups lilt.lab.ActionGroup[] Four, for two rows of two.
return function(g, groups)
  local upper, lower = math.max(#groups[1], #groups[2]), math.max(#groups[3], #groups[4])
  local frame = TITLE + 2 * HEADING + 22
  local pitch = math.max(CAP, math.min(TALLEST_ROW, (g.height - frame) // (upper + lower)))
  local height = frame + (upper + lower) * pitch
  local left, top = (g.width - WIDTH) // 2, math.max(0, (g.height - height) // 2)
  theme.card(g, left, top, WIDTH, height, 14)
  g:text("Keys", left + PADDING, top + 34, theme.text, style.title)
  g:text("Esc", left + WIDTH - PADDING, top + 34, theme.faint, style.number)
  for i, group in ipairs(groups) do
    local x = left + PADDING + (i - 1) % 2 * (COLUMN + GUTTER)
    local y = top + TITLE + HEADING + (i > 2 and HEADING + upper * pitch or 0)
    g:text(group.title, x, y - 14, theme.accent, style.heading)
    for row, action in ipairs(group) do
      local middle = y + row * pitch - pitch // 2
      g:text(action.text, x, middle, theme.muted, style.body)
      draw_keys(g, action.keys, x + COLUMN, middle)
    end
  end
end
