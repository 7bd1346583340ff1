-- Lays out a comparison of curves, on `g` or on an SVG. A few share one large chart; more get a card each.
local Chart = require "lilt.program.plot.chart"
local decimal = require "lilt.export.decimal"
local monospace = require "lilt.program.plot.monospace"
local theme = require "lilt.ui.theme"

local COLORS = { "#ffb454", "#2fd4e8", "#ff5d8f", "#8a6bff", "#6ee7b7" }
local GRID, RAIL, TRACK = "#ffffff0d", "#ffffff38", "#ffffff10"
local KINDS = { ease = "easing", spring = "spring", transition = "transition" }
local MARGIN, GAP, PADDING, RADIUS = 20, 12, 16, 12
local KEY_WIDTH, KEY_HEIGHT, DOTS, FACT_SIZE = 270, 90, 20, 10
-- A curve of more points is noise, whose outline may be too intricate to fill.
local MAX_SHADED = 600

local function box(x, y, width, height) return { x = x, y = y, width = width, height = height } end

local function inset(outer, left, top, right, bottom)
  return box(outer.x + left, outer.y + top, outer.width - left - right, outer.height - top - bottom)
end

local function color_of(index) return COLORS[(index - 1) % #COLORS + 1] end

---@return lilt.plot.Box inside
local function card(g, place, padding)
  g:rect(place.x, place.y, place.width, place.height, theme.card_color, RADIUS)
  return inset(place, padding, padding, padding, padding)
end

local function caption(g, text, x, y, align)
  g:text(text, x, (y + 0.5) // 1, theme.muted, { size = 11, align = align, valign = "baseline" })
end

local function line_of_text(g, text, x, y, width, color, size, weight)
  text, size = monospace.fit(text, width, size)
  g:text(text, x, (y + 0.5) // 1, color, { size = size, mono = true, weight = weight, valign = "baseline" })
end

---As many as fit.
---@param series lilt.plot.Series
---@param width number
local function facts(series, width)
  local curve = series.curve
  local words = { KINDS[curve.kind], curve.duration and decimal.seconds(curve.duration) }
  if series.high >= 1.005 then words[#words + 1] = "peak " .. decimal.brief(series.high, 3) end
  if series.low <= -0.005 then words[#words + 1] = "dip " .. decimal.brief(series.low, 2) end
  for count = #words, 1, -1 do
    local text = table.concat(words, " · ", 1, count)
    if count == 1 or monospace.fit(text, width, FACT_SIZE) == text then return text end
  end
end

local function heading(g, series, color, inner, with_facts)
  g:circle(inner.x + 4, inner.y + 6, 4, color)
  line_of_text(g, series.curve.name, inner.x + 16, inner.y + 11, inner.width - 16, theme.text, 14, "medium")
  if not with_facts then return end
  line_of_text(g, facts(series, inner.width), inner.x, inner.y + 29, inner.width, theme.muted, FACT_SIZE)
end

local function rails(g, chart, area)
  for value = 0, 1 do g:line(area.x, chart:y(area, value), area.x + area.width, chart:y(area, value), RAIL, 1) end
end

local function axes(g, chart, area)
  local right, bottom, span = area.x + area.width, area.y + area.height, chart.seconds or 1
  for _, tick in ipairs(Chart.ticks(chart.low, chart.high, area.height / 56)) do
    local y = chart:y(area, tick.value)
    g:line(area.x, y, right, y, GRID, 1)
    caption(g, tick.text, area.x - 10, y + 4, "right")
  end
  for _, tick in ipairs(Chart.ticks(0, span, area.width / 70)) do
    local x = area.x + area.width * tick.value / span
    g:line(x, area.y, x, bottom, GRID, 1)
    caption(g, tick.text, x, bottom + 20, "center")
  end
  rails(g, chart, area)
  caption(g, "progress", area.x, area.y - 14, "left")
  caption(g, chart.seconds and "seconds" or "share of the duration", right, bottom + 38, "right")
end

local function shade(g, chart, points, area, color)
  if #points > 2 * MAX_SHADED then return end
  local floor = chart:y(area, 0)
  g:polygon(table.move(points, 1, #points, 5, { points[#points - 1], floor, area.x, floor }), color .. "14")
end

local function stroke(g, points, color, thickness)
  g:polyline(points, color, thickness)
  g:circle(points[#points - 1], points[#points], thickness + 1.5, color)
end

---Where the motion is at even times, as on an animator's spacing chart.
local function spacing(g, chart, series, color, inner)
  local y = inner.y + inner.height - 5
  local function x(value) return inner.x + 3 + (inner.width - 6) * (value - chart.low) / (chart.high - chart.low) end
  g:line(x(0), y, x(1), y, TRACK, 2)
  for value = 0, 1 do g:line(x(value), y - 6, x(value), y + 6, RAIL, 1) end
  for i = 0, DOTS do g:circle(x(series.curve.easing(i / DOTS)), y, 3, color .. "a0") end
end

---One of equal boxes that fill an area, row by row.
local function cell(area, columns, rows, index)
  local across, down = (area.width + GAP) / columns, (area.height + GAP) / rows
  return box(area.x + (index - 1) % columns * across, area.y + (index - 1) // columns * down, across - GAP, down - GAP)
end

---Puts the keys in a row above the chart, or else in a column beside it.
---@return lilt.plot.Box? main nil if there is room for neither
---@return (fun(index: integer): lilt.plot.Box)? key
local function arrange(count, page)
  if count > #COLORS or page.height < 3 * KEY_HEIGHT then return nil end
  if count * KEY_WIDTH <= page.width then
    local row = box(page.x, page.y, page.width, KEY_HEIGHT)
    return inset(page, 0, KEY_HEIGHT + GAP, 0, 0), function(index) return cell(row, count, 1, index) end
  end
  if page.width > 2.4 * KEY_WIDTH and count * (KEY_HEIGHT + GAP) - GAP <= page.height then
    local column = inset(page, page.width - KEY_WIDTH, 0, 0, 0)
    column.height = math.min(column.height, 1.5 * count * KEY_HEIGHT)
    return inset(page, 0, 0, KEY_WIDTH + GAP, 0), function(index) return cell(column, 1, count, index) end
  end
end

local function overlay(g, chart, main, key)
  local area = inset(main, 58, 44, 28, 54)
  card(g, main, 0)
  axes(g, chart, area)
  for i, series in ipairs(chart.series) do
    local points, color, inner = chart:points(series, area), color_of(i), card(g, key(i), PADDING)
    if #chart.series == 1 then shade(g, chart, points, area, color) end
    stroke(g, points, color, 2.5)
    heading(g, series, color, inner, true)
    spacing(g, chart, series, color, inner)
  end
end

---The number of columns that makes the cards largest, if they are a little wider than high.
local function columns_for(count, page)
  local best, best_size = 1, 0
  for columns = 1, count do
    local size = math.min(page.width / columns / 1.25, page.height / math.ceil(count / columns))
    if size > best_size then best, best_size = columns, size end
  end
  return best
end

local function grid(g, chart, page)
  local columns = columns_for(#chart.series, page)
  for i, series in ipairs(chart.series) do
    local place = cell(page, columns, math.ceil(#chart.series / columns), i)
    local roomy = place.height > 120
    local inner, color = card(g, place, roomy and PADDING or PADDING / 2), color_of(i)
    local area = inset(inner, 0, roomy and 40 or 18, 0, 0)
    local points = chart:points(series, area)
    heading(g, series, color, inner, roomy)
    rails(g, chart, area)
    shade(g, chart, points, area, color)
    stroke(g, points, color, roomy and 2 or 1.5)
  end
end

---@param g lilt.Graphics|lilt.plot.Svg
---@param curves lilt.Curve[]
return function(g, curves)
  -- The layout is drawn for 960 by 540. It grows with the picture, but shrinks only so that the cards fit.
  local pixels = g.width * g.height
  local wanted = math.max(math.sqrt(pixels / (960 * 540)), 0.9)
  local unit = math.min(wanted, math.sqrt(pixels / (#curves * 150 * 110)), g.width / 400, g.height / 240)
  local page = inset(box(0, 0, g.width / unit, g.height / unit), MARGIN, MARGIN, MARGIN, MARGIN)
  g:clear(theme.background)
  g:scale(unit)
  local main, key = arrange(#curves, page)
  if main then overlay(g, Chart.new(curves, true), main, key) else grid(g, Chart.new(curves, false), page) end
end
