-- The studio as an editor: it lays the views out, and leads input to the take or to actions.
local Dialogs = require "lilt.lab.views.dialogs"
local Editor = require "lilt.lab.editor"
local Export = require "lilt.studio.export"
local Header = require "lilt.studio.views.header"
local Inspector = require "lilt.studio.views.inspector"
local Lanes = require "lilt.studio.views.lanes"
local Memo = require "lilt.lab.memo"
local Model = require "lilt.studio.model"
local Onion = require "lilt.studio.onion"
local Scout = require "lilt.studio.scout"
local Stage = require "lilt.studio.views.stage"
local Timescale = require "lilt.studio.views.timescale"
local Transport = require "lilt.studio.views.transport"
local actions = require "lilt.studio.actions"
local error_card = require "lilt.program.overlays.error"
local scalar = require "lilt.scalar"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.studio.App: lilt.lab.Editor
---@field player lilt.studio.Player
---@field scout lilt.studio.Scout
---@field onion lilt.studio.Onion
---@field model lilt.studio.Model
---@field timescale lilt.studio.Timescale
---@field stage lilt.studio.Stage
---@field lanes lilt.studio.Lanes
---@field inspector lilt.studio.Inspector
---@field lanes_height number
---@field take_path? string
---@field cleared_take? lilt.program.TakeEvent[]
---@field export? lilt.studio.Export
---@field private outdated integer
local App = setmetatable({ actions = actions }, Editor)
App.__index = App

local INSPECTOR, LANES, SMALLEST_LANES, SMALLEST_STAGE, SMALLEST_WIDTH, SMALLEST_HEIGHT = 288, 240, 96, 120, 860, 480
local FIRST_HORIZON, LEAD, LAST_HORIZON = 10, 2, 3600

---@param player lilt.studio.Player
---@return lilt.studio.App
function App.new(player)
  local self = setmetatable({ player = player, lanes_height = LANES, outdated = 0 }, App)
  self.scout, self.onion, self.timescale = Scout.new(player), Onion.new(player), Timescale.new()
  self.model, self.dialogs = Model.new(player, self.scout, Memo.folder "studio"), Dialogs.new(self)
  self.header, self.stage, self.transport = Header.new(self), Stage.new(self), Transport.new(self)
  self.lanes, self.inspector = Lanes.new(self), Inspector.new(self)
  function self.model.on_refresh() self.inspector:gather() end
  if self.model.recovered then self:tell "Recovered your unsaved tuning" end
  return self
end

---@param picture integer[] Its size.
---@return integer width, integer height Of a window that shows it whole.
function App.window_size(picture)
  return math.max(picture[1] + 2 * Stage.MARGIN + INSPECTOR, 1100),
    Header.HEIGHT + math.max(picture[2] + 2 * Stage.MARGIN, 360) + Transport.HEIGHT + LANES
end

---@param ending string
---@return string path The script's, with this in place of ".lua".
function App:beside_script(ending) return self.player.setting.path:gsub("%.[Ll][Uu][Aa]$", "") .. ending end

---@private
---@return number seconds That the script's animations and the take last, or a while if they do not end.
function App:extent()
  local recording, events = self.scout.recording, self.player.events
  local last = recording and recording.count > 0 and recording.last or math.huge
  if last >= FIRST_HORIZON and last < math.huge and last < recording.time then return last end
  last = math.max(last < FIRST_HORIZON and last or FIRST_HORIZON, events[1] and events[#events].time or 0)
  return math.max(last, 1 / self.player.setting.fps)
end

---@return number[] range The loop's, or else all.
function App:range()
  local fps = self.player.setting.fps
  return self.player.loop or { 0, math.ceil(self:extent() * fps - 1e-6) / fps }
end

---@param side 1|2
---@param time number
function App:set_loop_point(side, time)
  local player, range = self.player, self:range()
  local frame, from, to = 1 / player.setting.fps, range[1], range[2]
  if side == 1 then
    from = player:snap(time)
    to = to > from and to or player:snap(from + math.max(1, frame))
  else
    to = player:snap(math.max(time, frame))
    from = from < to and from or 0
  end
  player.loop, player.looping = { from, to }, true
end

---@return number seconds How far the lanes must reach.
function App:horizon()
  local scale, playhead = self.timescale, self.player.playhead
  local wanted = math.max(scale.from + scale.span, playhead + LEAD)
  return math.min(FIRST_HORIZON * math.ceil(wanted / FIRST_HORIZON - 1e-6), math.max(LAST_HORIZON, playhead + LEAD))
end

function App:ask_render()
  if self.export then error("still rendering " .. self.export.name, 0) end
  if self.player.failure or not self.player.shown then error("the script must run before it can be rendered", 0) end
  local range, accepted = self:range(), nil
  local title = ("Render %.2f s to %.2f s, as .gif, .mp4, .webm or .png"):format(range[1], range[2])
  self.dialogs:ask(title, self.rendered or self:beside_script ".gif", function(name)
    if name ~= self.rendered and name ~= accepted and select(2, Memo.read(name)) then
      accepted = name
      error("that file exists; Enter again replaces it", 0)
    end
    self.export, self.rendered = Export.start(self.player, range, name), name
  end)
end

---Work that could be lost holds the window open, once.
function App:close()
  local kept, why = self.model:keep()
  local risk = self.export and "Still rendering. Close again to cancel that."
    or (self.unkept or not kept) and "Save, or close again to lose your tuning. " .. (why or self.unkept)
  if risk and not self.warned then self:tell(risk, true) else self.player.stopping = true end
  self.warned = true
end

---@param event table From the window.
function App:input(event)
  local kind, has_dialog = event.type, self.dialogs.prompt or self.dialogs.help
  if kind == "close" then return self:close() end
  if kind == "interrupt" then self.player.stopping = true end
  if kind == "key" or kind == "key_up" or kind == "text" then
    if not has_dialog and self.stage:take_key(event) then return end
    if kind == "text" then return self:text(event.text) end
    if kind ~= "key" or self.model.history.gesture or event.alt then return end
    if not self.dialogs:key(event) then self:press(event) end
  elseif event.x and not self.stage:take_pointer(event) then
    surface.pointer(event)
  end
end

---@private
function App:follow_export()
  if not (self.export and self.export.has_ended()) then return false end
  local ok, why = self.export:finish()
  self:tell(ok and "Rendered to " .. self.export.name or why, not ok)
  self.export = nil
  return true
end

---@private
function App:keep_tuning()
  local former, kept, why = self.model.kept, self.model:keep()
  if self.model.kept ~= former then self.unkept = not kept and why end
  if not kept then self:tell("Unsaved tuning cannot be kept: " .. why, true) end
  local outdated = self.player.shown and self.scout.recording and select(2, self.model:count_tuned()) or 0
  if outdated > self.outdated then self:tell "Something that you tuned has changed in the file, and the file wins" end
  self.outdated = outdated
end

---@param dt number
---@return boolean moving Whether the window must be drawn again.
function App:update(dt)
  local player, scale, axes = self.player, self.timescale, self.inspector.curve.axes
  local changing = self.dialogs:changing() or axes.moving
  self:apply_edit()
  self.model:refresh()
  self:keep_tuning()
  self.dialogs:update()
  axes:update(dt)
  if scale.is_fitted and not (surface.held() or player.is_gesturing) then
    local from, seconds = scale.from, self:extent()
    scale:fit(seconds < FIRST_HORIZON and math.min(1.05 * seconds, FIRST_HORIZON) or seconds)
    scale.from = from
    scale:reveal(player.playhead)
  end
  if player.playing then scale:reveal(player.playhead) end
  return self:follow_export() or changing
end

---@param g lilt.Graphics
function App:draw(g)
  local width, height = math.max(g.width, SMALLEST_WIDTH), math.max(g.height, SMALLEST_HEIGHT)
  local failure, room, most = self.player.failure, width - INSPECTOR, height - Header.HEIGHT - Transport.HEIGHT
  self.lanes_height = scalar.clamp(self.lanes_height, SMALLEST_LANES, most - SMALLEST_STAGE)
  -- The error card lies on the lanes, so that it never covers the picture.
  local lanes = math.floor(math.max(self.lanes_height, failure and error_card.measure(g, failure, room) or 0))
  local floor = height - lanes - Transport.HEIGHT
  self.model:refresh()
  surface.clear()
  g:clear(theme.background)
  self.header:draw(g, 0, 0, width, Header.HEIGHT)
  self.stage:draw(g, 0, Header.HEIGHT, room, floor - Header.HEIGHT)
  self.lanes:draw(g, 0, floor + Transport.HEIGHT, room, lanes)
  self.transport:draw(g, 0, floor, room, Transport.HEIGHT)
  self.inspector.column:draw(g, room, Header.HEIGHT, INSPECTOR, height - Header.HEIGHT)
  if failure then
    local note = self.player.shown and "The last good picture stays. Save to try again." or "Save again to start."
    error_card.draw_card(g, failure, note, room)
  end
  self.dialogs:draw(g, room // 2, height + 28)
  self:show_cursor()
end

return App
