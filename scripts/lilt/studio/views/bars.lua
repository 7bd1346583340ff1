-- Draws the bars of one row, each with its curve in it.
local Recording = require "lilt.studio.recording"
local scalar = require "lilt.scalar"
local theme = require "lilt.ui.theme"

---Bars that overlap, or are too narrow to tell apart, are drawn as one.
---@alias lilt.studio.Cluster { left: number, right: number, lead: lilt.studio.Bar, count: integer, starts: number[] }

local bars = { HEIGHT = 22 }

bars.COLORS = {
  ease = theme.accent, spring = "#2fd4e8", transition = "#a08aff", track = "#6ee7b7", other = "#ff5d8f",
  timeline = theme.muted, timer = theme.faint,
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

---How far one element has come at a moment of the bar.
---@param bar lilt.studio.Bar
---@param time number
---@param span number The element's duration.
---@param lag number Its stagger.
---@return number
function bars.progress_at(bar, time, span, lag)
  local own = bar.time + (time - bar.start) * bar.rate
  local pass = scalar.clamp(own // bar.pass, 0, bar.note.loops - 1)
  local position = own - pass * bar.pass
  if bar.note.yoyo and pass % 2 == 1 then position = bar.pass - position end
  return (position - lag) / span
end

local function draw_curve(g, bar, scale, curve, top, span, lag, color)
  local left, right = math.max(scale:x(bar.start), scale.left - 8), math.min(scale:x(bar.stop), scale:x(math.huge))
  local count, points = math.ceil((right - left) / SAMPLE_GAP), {}
  local bottom, unit = top + bars.HEIGHT - INSET, (bars.HEIGHT - 2 * INSET) / (curve.high - curve.low)
  for i = 0, count do
    local x = left + (right - left) * i / count
    local value = curve.easing(bars.progress_at(bar, scale:time_at(x), span, lag))
    points[2 * i + 1], points[2 * i + 2] = scalar.clamp(x, left + 1.5, right - 1.5), bottom - (value - curve.low) * unit
  end
  g:polyline(points, color, 1.5)
end

local function draw_curves(g, bar, scale, top, color)
  local note = bar.note
  local curve, pass_width = Recording.curve_of(note.motion), bar.pass / math.abs(bar.rate) * scale.width / scale.span
  if not curve or bar.rate == 0 or not (pass_width >= NARROWEST_PASS and pass_width < math.huge) then return end
  -- A staggered buffer shows its first element, and more faintly its last.
  local span = note.lane.is_buffer and math.min(curve.seconds or note.duration, bar.pass) or bar.pass
  if span <= 0 then return end
  local lag = bar.pass - span
  if lag > 0.02 * bar.pass then draw_curve(g, bar, scale, curve, top, span, lag, color .. "60") end
  draw_curve(g, bar, scale, curve, top, span, 0, color)
end

---@param bar lilt.studio.Bar
---@param state? "chosen"|"hot"
local function draw_bar(g, bar, scale, top, state)
  local kind, middle = bar.note.motion.kind, top + bars.HEIGHT // 2
  local color, left = bars.COLORS[kind], scale:x(bar.start)
  local width = math.max(scale:x(bar.stop) - left, 3)
  if bar.note.delay > 0 and bar.time < 1e-6 and bar.rate > 0 then
    for x = left - 4, scale:x(bar.start - bar.note.delay / bar.rate), -4 do g:rect(x, middle, 2, 1, color .. "70") end
  end
  if kind == "timeline" or kind == "timer" or bar.rate == 0 then
    local fill = color .. (state and "c0" or "60")
    g:rect(left + 0.5, middle - 3, width - 1, 6, state == "chosen" and theme.text or fill, 3)
    return
  end
  g:rect(left, top, width, bars.HEIGHT, theme.background, 5)
  g:rect(left, top, width, bars.HEIGHT, color .. (state and "44" or "28"), 5)
  g:stroke_rect(left, top, width, bars.HEIGHT, state == "chosen" and theme.text or color .. "58", 5)
  if width >= 8 then draw_curves(g, bar, scale, top, color) end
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
