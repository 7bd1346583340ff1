-- Draws the bars of one row, each with its curve in it.
local Recording = require "lilt.studio.recording"
local scalar = require "lilt.scalar"
local theme = require "lilt.ui.theme"

---Bars that overlap, or are too narrow to tell apart, are drawn as one.
---@alias lilt.studio.Cluster { left: number, right: number, lead: lilt.studio.Bar, count: integer, starts: number[] }

local bars = { HEIGHT = 22 }

bars.COLORS = {
  ease = theme.accent, spring = "#2fd4e8", transition = "#a08aff", track = "#6ee7b7", other = "#ff5d8f",
  fling = "#7fb2ff", set = "#e8d9a8", timeline = theme.muted, timer = theme.faint,
}

local NARROW, SAMPLE_GAP, INSET, NARROWEST_PASS = 4, 2, 4, 6

---@param list lilt.studio.Bar[] By their starts.
---@param scale lilt.studio.Timescale
---@param chosen? lilt.studio.Note Its bar leads its cluster.
---@return lilt.studio.Cluster[] clusters Those in view.
function bars.cluster(list, scale, chosen)
  local clusters, from, to, last = {}, scale.from, scale.from + scale.span, nil
  for _, bar in ipairs(list) do
    if bar.start > to then break end
    if bar.stop >= from and not bar.void then
      local left, right = scale:x(bar.start), scale:x(bar.stop)
      local is_crowded = last and (left < last.right - 0.5 or right - left < NARROW and left < last.right + 1)
      if not is_crowded then
        last = { left = left, right = right, lead = bar, count = 0, starts = {} }
        clusters[#clusters + 1] = last
      end
      last.right, last.count = math.max(last.right, right), last.count + 1
      if left >= (last.starts[#last.starts] or last.left) + NARROW then last.starts[#last.starts + 1] = left end
      if bar.note == chosen then last.lead = bar end
    end
  end
  return clusters
end

---@return number[] points
local function trace_curve(bar, scale, curve, top, span, lag)
  local left, right = math.max(scale:x(bar.start), scale.left - 8), math.min(scale:x(bar.stop), scale:x(math.huge))
  local count, points = math.ceil((right - left) / SAMPLE_GAP), {}
  local bottom, unit = top + bars.HEIGHT - INSET, (bars.HEIGHT - 2 * INSET) / (curve.high - curve.low)
  for i = 0, count do
    local x = left + (right - left) * i / count
    local value = curve.easing(Recording.progress_at(bar, scale:time_at(x), span, lag))
    points[2 * i + 1], points[2 * i + 2] = scalar.clamp(x, left + 1.5, right - 1.5), bottom - (value - curve.low) * unit
  end
  return points
end

local function pixels(bar, scale, own_seconds) return own_seconds / math.abs(bar.rate) * scale.width / scale.span end

---A stagger shows as a band from the curve of the first member to that of the last.
local function draw_curves(g, bar, scale, top, color)
  local curve, pass_width = Recording.curve_of(bar.note.motion), pixels(bar, scale, bar.pass)
  if not curve or not (pass_width >= NARROWEST_PASS and pass_width < math.huge) then return end
  local span, lag = Recording.spread_of(bar)
  if span <= 0 then return end
  local first = trace_curve(bar, scale, curve, top, span, 0)
  if pixels(bar, scale, lag) >= 1 then
    local last = trace_curve(bar, scale, curve, top, span, lag)
    for i = 1, #first - 2, 2 do
      local left, right, a, b = first[i] // 1, first[i + 2] // 1, first[i + 1], last[i + 1]
      g:rect(left, math.min(a, b), right - left, math.abs(a - b), color .. "40")
    end
    g:polyline(last, color .. "90", 1.5)
  end
  g:polyline(first, color, 1.5)
end

---@return number[][] stretches In which it moves: all of it, unless it has rests that are wide enough to see.
local function stretches_of(bar, scale)
  local has_rests = bar.note.loops > 1 and bar.rate ~= 0 and bar.pass < math.huge
    and pixels(bar, scale, bar.note.loop_delay) >= 2
  if not has_rests then return { { bar.start, bar.stop } } end
  return Recording.passes(bar, scale.from, scale.from + scale.span)
end

local function draw_diamond(g, x, y, color)
  g:push()
  g:translate(x, y)
  g:rotate(math.pi / 4)
  g:rect(-4.5, -4.5, 9, 9, color, 1.5)
  g:pop()
end

---@param bar lilt.studio.Bar
---@param state? "chosen"|"hot"
local function draw_bar(g, bar, scale, top, state)
  local kind, middle = bar.note.motion.kind, top + bars.HEIGHT // 2
  local color, left, right = bars.COLORS[kind], scale:x(bar.start), scale:x(bar.stop)
  if bar.note.delay > 0 and bar.time < 1e-6 and bar.rate > 0 then
    for x = left - 4, scale:x(bar.start - bar.note.delay / bar.rate), -4 do g:rect(x, middle, 2, 1, color .. "70") end
  end
  if kind == "set" then
    g:rect(left, middle - 1, right - left, 2, color .. "60")
    for _, x in ipairs { left, right } do draw_diamond(g, x, middle, state == "chosen" and theme.text or color) end
    return
  end
  local is_thin, stretches = kind == "timeline" or kind == "timer" or bar.rate == 0, stretches_of(bar, scale)
  if is_thin then g:rect(left, middle - 0.5, right - left, 1, color .. "40") end
  for _, stretch in ipairs(stretches) do
    local x = scale:x(stretch[1])
    local width = math.max(scale:x(stretch[2]) - x, 3)
    if is_thin then
      local fill = color .. (state and "c0" or "60")
      g:rect(x + 0.5, middle - 3, width - 1, 6, state == "chosen" and theme.text or fill, 3)
    else
      g:rect(x, top, width, bars.HEIGHT, theme.background, 5)
      g:rect(x, top, width, bars.HEIGHT, color .. (state and "44" or "28"), 5)
      g:stroke_rect(x, top, width, bars.HEIGHT, state == "chosen" and theme.text or color .. "58", 5)
    end
  end
  if not is_thin and right - left >= 8 then draw_curves(g, bar, scale, top, color) end
end

---@param g lilt.Graphics
---@param clusters lilt.studio.Cluster[]
---@param scale lilt.studio.Timescale
---@param top number
---@param chosen? lilt.studio.Note
---@param hot? lilt.studio.Bar
function bars.draw(g, clusters, scale, top, chosen, hot)
  for _, cluster in ipairs(clusters) do
    local lead = cluster.lead
    if cluster.count > 1 then
      local color = bars.COLORS[lead.note.motion.kind]
      g:rect(cluster.left, top + 2, math.max(cluster.right - cluster.left, 3), bars.HEIGHT - 4, color .. "1c", 4)
      for _, x in ipairs(cluster.starts) do g:rect(x // 1, top + 7, 1, bars.HEIGHT - 14, color .. "80") end
    end
    draw_bar(g, lead, scale, top, lead.note == chosen and "chosen" or lead == hot and "hot" or nil)
  end
end

return bars
