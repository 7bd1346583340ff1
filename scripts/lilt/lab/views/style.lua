-- The lab's type and colours, beyond the theme's.
local function text(size, weight, align, mono)
  return { size = size, weight = weight, align = align, mono = mono, valign = "middle" }
end

local style = {
  grid = "#ffffff09",
  rule = "#ffffff26",
  ghost = "#e8eaf250",
  fit = "#c6f06b",
  pins = { "#2fd4e8", "#ff5d8f", "#8a6bff", "#6ee7b7" },

  title = text(17, "bold"),
  heading = text(11, "medium"),
  body = text(13),
  strong = text(13, "medium"),
  small = text(12),
  small_center = text(12, nil, "center"),
  caption = text(11, nil, "center"),
  button = text(12, "medium", "center"),
  code = text(11, nil, "left", true),
  number = text(12, nil, "right", true),
  tick = text(10, nil, "right", true),
  tick_center = text(10, nil, "center", true),
}

---@param g lilt.Graphics
---@param right number
---@param top number
---@param room number The height that shows.
---@param scroll number
---@param extent number The whole height.
function style.scrollbar(g, right, top, room, scroll, extent)
  local unit = (room - 8) / extent
  if extent > room then g:rect(right - 5, top + 4 + scroll * unit, 2, room * unit, style.rule, 1) end
end

---Fills a side panel. Under software OpenGL, clearing is far cheaper than a large rectangle.
---@param g lilt.Graphics
---@param widget lilt.ui.Widget
function style.fill_panel(g, widget)
  g:push()
  g:clip(widget.x, widget.y, widget.width, widget.height)
  g:clear "#10131c"
  g:pop()
end

---About three figures, and never an exponent.
---@param number number
---@return string
function style.format(number)
  local size = math.abs(number)
  return size < 0.005 and "0" or (size < 10 and "%.2f" or size < 100 and "%.1f" or "%.0f"):format(number)
end

---@param problem string
---@return string
function style.sentence(problem) return problem:find "^%l+ " and problem:gsub("^.", string.upper) or problem end

return style
