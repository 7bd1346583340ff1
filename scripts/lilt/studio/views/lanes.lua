-- The lanes: a row for each call that makes animations. A timeline's row folds its steps away, and the row of a
-- call with many targets unfolds into one for each.
local BarDrag = require "lilt.studio.views.bar_drag"
local Ruler = require "lilt.studio.views.ruler"
local bars = require "lilt.studio.views.bars"
local icons = require "lilt.ui.icons"
local label = require "lilt.ui.label"
local scalar = require "lilt.scalar"
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.studio.Row
---@field lane lilt.studio.Lane
---@field bars lilt.studio.Bar[]
---@field depth integer
---@field target? integer If it is one of an unfolded lane.
---@field is_open? boolean Absent if it does not fold.
---@field clusters? lilt.studio.Cluster[] For the view in `clustered_for`.
---@field clustered_for? string

---@class lilt.studio.Lanes: lilt.ui.Widget
---@field private studio lilt.studio.App
---@field private ruler lilt.studio.Ruler
---@field private rows lilt.studio.Row[]
---@field private opened table<string, boolean> By lane, where the user has chosen.
---@field private scroll number
---@field private drag? lilt.studio.BarDrag
local Lanes = {}
Lanes.__index = Lanes

local ROW, NAMES, INDENT, MARGIN, REACH = 28, 250, 14, 14, 5
local PLACE = { size = 11, mono = true, align = "right", valign = "middle" }
local CURSORS = { start = "ew-resize", ["end"] = "ew-resize", body = "move" }

---@param studio lilt.studio.App
---@return lilt.studio.Lanes
function Lanes.new(studio)
  return setmetatable({ studio = studio, ruler = Ruler.new(studio), rows = {}, opened = {}, scroll = 0 }, Lanes)
end

---@private
function Lanes:add_rows(lane, children, depth)
  local row, steps = { lane = lane, bars = lane.bars, depth = depth }, children[lane]
  if steps or #lane.targets > 1 then
    row.is_open = self.opened[lane.id]
    if row.is_open == nil then row.is_open = steps ~= nil end
  end
  table.insert(self.rows, row)
  if not row.is_open then return end
  for _, step in ipairs(steps or {}) do self:add_rows(step, children, depth + 1) end
  for target, list in ipairs(steps and {} or lane.targets) do
    table.insert(self.rows, { lane = lane, bars = list, depth = depth + 1, target = target })
  end
end

---@private
function Lanes:gather(recording)
  local children = { [false] = {} }
  for _, lane in ipairs(recording.lanes) do
    local parent = lane.parent or false
    children[parent] = children[parent] or {}
    table.insert(children[parent], lane)
  end
  self.rows, self.recording, self.revision = {}, recording, recording.revision
  for _, lane in ipairs(children[false]) do self:add_rows(lane, children, 0) end
end

---Chooses the first animation of the row that is so many further down.
---@param step integer
function Lanes:step(step)
  local model, at = self.studio.model, 0
  local note = model.selection and model.selection.note
  for i, row in ipairs(self.rows) do
    local is_in_lane = note and row.lane == note.lane
    if is_in_lane and (not row.target or row.target == note.target and note.number > 1) then at = i end
  end
  at = scalar.clamp(at + step, 1, #self.rows)
  if self.rows[at] and self.rows[at].target == 1 and step > 0 then at = math.min(at + 1, #self.rows) end
  if not self.rows[at] then return end
  self:choose_row(self.rows[at])
  self.scroll = scalar.clamp(self.scroll, at * ROW - self.height, (at - 1) * ROW)
end

---The animation that runs at the playhead, or else the last before it.
---@private
function Lanes:choose_row(row)
  local note = row.bars[1] and row.bars[1].note or row.lane.notes[1]
  for _, bar in ipairs(row.target and row.bars or {}) do
    if bar.start <= self.studio.player.playhead then note = bar.note end
  end
  self.studio.model:choose(note)
end

---@private
---@return lilt.studio.Row?, lilt.studio.Bar?
function Lanes:hit(x, y)
  local row, scale = self.rows[(y - self.y + self.scroll) // ROW + 1], self.studio.timescale
  for _, cluster in ipairs(row and x >= self.x + NAMES and row.clusters or {}) do
    if x >= cluster.left - REACH and x <= cluster.right + REACH then
      local best = cluster.lead
      if x >= scale:x(best.start) - 2 and x <= scale:x(best.stop) + 2 then return row, best end
      for _, bar in ipairs(row.bars) do
        if scale:x(bar.start) > x + 2 then break end
        if not bar.void and scale:x(bar.stop) >= x - 2 then best = bar end
      end
      return row, best
    end
  end
  return row
end

---@private
function Lanes:press(event)
  local studio, row, bar = self.studio, self:hit(event.x, event.y)
  if bar then
    studio.model:choose(bar.note)
    studio:hold(true)
    self.drag = BarDrag.new(studio.model, bar, studio.timescale, event.x)
  elseif event.x >= self.x + NAMES then
    self.is_scrubbing = true
    self.ruler:pointer(event)
  elseif row and row.is_open ~= nil and (event.clicks == 2 or event.x < self.x + MARGIN + (row.depth + 1) * INDENT) then
    self.opened[row.lane.id], self.recording = not row.is_open, nil
  elseif row then
    self:choose_row(row)
  else
    studio.model:choose(nil)
  end
end

---@param event lilt.PointerEvent
function Lanes:pointer(event)
  local studio = self.studio
  if event.type == "wheel" then
    if not studio.timescale:wheel(event) then self.scroll = self.scroll + 2 * ROW * event.dy end
  elseif event.type == "down" then
    self:press(event)
  elseif event.type == "up" then
    self.drag, self.is_scrubbing = nil, false
    studio:hold(false)
  elseif self.drag then
    studio:try(self.drag.move, self.drag, event.x)
  elseif self.is_scrubbing then
    self.ruler:pointer(event)
  end
end

---@param lane lilt.studio.Lane
---@return string place Its line, with the file unless that is the script.
function Lanes:place_of(lane)
  local site = lane.site
  local name = site.file:match "[^/]*$"
  if site.line == 0 then return "" end
  return name == self.studio.player.setting.path:match "[^/]*$" and ":" .. site.line or name .. ":" .. site.line
end

---@private
function Lanes:draw_name(g, row, x, middle, is_chosen)
  local lane, left, right = row.lane, x + MARGIN + (row.depth + 1) * INDENT, x + NAMES - 10
  if row.target then
    return g:text("#" .. row.target, left, middle, is_chosen and theme.text or theme.faint, style.small)
  end
  if row.is_open ~= nil then
    g:push()
    g:translate(left - 10, middle)
    g:rotate(row.is_open and math.pi / 2 or 0)
    icons.next(g, theme.muted)
    g:pop()
  end
  local place, color = self:place_of(lane), is_chosen and theme.text or theme.soft
  g:text(place, right, middle, self.studio.model:entry_for(lane.site) and theme.accent or theme.faint, PLACE)
  right = right - g:measure(place, PLACE) - 8
  local name = label.fit(g, lane.title, right - left, style.small)
  g:text(name, left, middle, color, style.small)
  left = left + g:measure(name, style.small) // 1 + 7
  local detail = #lane.targets > 1 and "×" .. #lane.targets or lane.site.verb ~= "timeline" and lane.site.target or ""
  if right - left <= 24 then return end
  g:text(label.fit(g, detail, right - left, style.small), left, middle, theme.faint, style.small)
end

---@private
function Lanes:draw_rows(g, x, y, width, height)
  local scale, selection = self.studio.timescale, self.studio.model.selection
  local chosen, first = selection and selection.note, self.scroll // ROW + 1
  local last = math.min(#self.rows, (self.scroll + height) // ROW + 1)
  local view = ("%a %a %d %d %p"):format(scale.from, scale.span, scale.left, scale.width, chosen)
  local hot = surface.is_hot(self) and not self.drag and select(2, self:hit(surface.x, surface.y)) or nil
  if not self.drag then self.cursor = hot and CURSORS[BarDrag.part_at(hot, scale, surface.x)] end
  g:push()
  g:clip(x, y, width, height)
  for i = first, last do
    local row, top = self.rows[i], y + (i - 1) * ROW - self.scroll
    local is_chosen = chosen and row.lane == chosen.lane and (row.target or chosen.target) == chosen.target
    if is_chosen then g:rect(x, top, width, ROW, "#ffffff0b") end
    self:draw_name(g, row, x, top + ROW // 2, is_chosen)
  end
  g:clip(x + NAMES, y, width - NAMES, height)
  local shown = 0
  for i = first, last do
    local row = self.rows[i]
    if row.clustered_for ~= view then row.clusters, row.clustered_for = bars.cluster(row.bars, scale, chosen), view end
    bars.draw(g, row.clusters, scale, y + (i - 1) * ROW - self.scroll + (ROW - bars.HEIGHT) // 2, chosen, hot)
    shown = shown + #row.clusters
  end
  g:pop()
  if shown == 0 and self.rows[1] and scale.from > 0 then
    g:text("Nothing moves at this time. Home goes back to the start.", scale.left + scale.width // 2, y + height // 2,
      theme.muted, style.small_center)
  end
end

---@param g lilt.Graphics
function Lanes:draw(g, x, y, width, height)
  local scale, recording = self.studio.timescale, self.studio.scout.recording
  local top, room = y + Ruler.HEIGHT, height - Ruler.HEIGHT
  if recording and (recording ~= self.recording or recording.revision ~= self.revision) then self:gather(recording) end
  scale.left, scale.width = x + NAMES + 10, width - NAMES - 30
  self.scroll = scalar.clamp(self.scroll, 0, math.max(0, #self.rows * ROW + 6 - room)) // 1
  surface.place(self, x, top, width, room)
  g:rect(x, top - 1, width, 1, theme.line)
  g:rect(x + NAMES, y, 1, height, theme.line)
  self.ruler:draw_ticks(g, y, y + height)
  self:draw_rows(g, x, top, width, room)
  if recording then
    local count = recording.count == 1 and "1 animation" or recording.count .. " animations"
    g:text(recording.full and "The first " .. count or count, x + MARGIN, top - 14, theme.faint, style.heading)
  end
  if recording and not self.rows[1] then
    g:text("The animations that the script starts show here.", scale.left + scale.width // 2, top + room // 2,
      theme.faint, style.small_center)
  end
  self.ruler:draw(g, x + NAMES + 1, y, width - NAMES - 1, y + height)
  style.scrollbar(g, x + width, top, room, self.scroll, #self.rows * ROW + 6)
end

return Lanes
