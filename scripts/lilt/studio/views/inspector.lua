-- The chosen animation's timing and curve, and the script's params.
local Column = require "lilt.lab.views.column"
local CurveView = require "lilt.studio.views.curve"
local forms = require "lilt.lab.forms"
local label = require "lilt.ui.label"
local lilt = require "lilt"
local style = require "lilt.lab.views.style"
local theme = require "lilt.ui.theme"

---@class lilt.studio.Inspector
---@field column lilt.lab.Column
---@field curve lilt.studio.CurveView
---@field private studio lilt.studio.App
---@field private options string[] Those that are on show.
local Inspector = {}
Inspector.__index = Inspector

local LONGEST, SHORTEST_TIME_CONSTANT = 3600, 0.01
local PACES = { stagger = "Stagger", stagger_each = "Stagger each", stagger_amount = "Stagger amount" }
local FIRST_OF_KIND = { ease = "cubic_out", spring = "snappy" }

---@param studio lilt.studio.App
---@return lilt.studio.Inspector
function Inspector.new(studio)
  local self = setmetatable({
    studio = studio,
    curve = CurveView.new(studio),
    trace = studio:button("e", { text = "Trace with keys", framed = true, tip = "Give the curve keys to drag · E" }),
    revert = studio:button("delete", { text = "Revert", tip = "Back to the source's values · Del" }),
  }, Inspector)
  self.column = Column.new(studio, self)
  return self
end

---@param setting table
---@param value any
function Inspector:change(setting, value)
  local studio = self.studio
  if setting.set then return studio:edit(setting.set, value) end
  if value == setting.value then return end
  studio:try(setting.apply or studio.model.tune, studio.model, setting.param or setting, value)
end

local function draw_title(row, g, x, y, width)
  local room = width - (row.revert and 64 or 0)
  g:text(label.fit(g, row.name, room, style.strong), x, y + 20, theme.text, style.strong)
  g:text(label.fit(g, row.place, room, style.code), x, y + 39, theme.faint, style.code)
  if row.revert then row.revert:draw(g, x + width - 60, y + 14, 60, 28) end
end

local function set_timing(model, setting, value) model:set_timing { [setting.option] = value } end

local function set_kind(model, _, kind)
  if FIRST_OF_KIND[kind] then model:set_named(kind, FIRST_OF_KIND[kind]) end
end

local function set_name(model, setting, name) model:set_named(setting.kind, name) end

---The range is fixed during a drag, or the value would run away from the pointer.
---@private
---@param recorded number
---@param scale? { low?: number, high?: number, step?: number }
function Inspector:add_seconds(text, option, recorded, scale)
  local selection = self.studio.model.selection
  local value = selection:number(option, recorded)
  scale = scale or {}
  if not (self.studio.model.history.gesture and self.ranges[option]) then
    self.ranges[option] = math.max(scale.high or 2, 2 ^ math.ceil(math.log(1.25 * value + 0.01, 2)))
  end
  self.column:add_dial { label = text, option = option, value = value, low = scale.low or 0, high = self.ranges[option],
    limit = LONGEST, step = scale.step or 0.01, default = tonumber(selection:original(option) or ""),
    apply = set_timing }
  table.insert(self.options, option)
end

---@private
function Inspector:add_timing(selection)
  local note, pace = selection.note, selection.note.pace
  self:add_seconds("Delay", "delay", note.delay)
  if selection.kind == "ease" then self:add_seconds("Duration", "duration", note.duration) end
  if note.time_constant then
    self:add_seconds("Time constant", "time_constant", note.time_constant,
      { low = SHORTEST_TIME_CONSTANT, high = 1, step = 0.005 })
  end
  if pace then self:add_seconds(PACES[pace.option], pace.option, pace.value, { high = 0.25, step = 0.001 }) end
  if note.loops > 1 then self:add_seconds("Loop delay", "loop_delay", note.loop_delay) end
end

---@private
function Inspector:add_motion(selection)
  local column, kind = self.column, selection.kind
  table.move({ "duration", "ease", "spring", "transition" }, 1, 4, #self.options + 1, self.options)
  column:add_dial { label = "Motion", options = { "ease", "spring" }, value = kind, apply = set_kind }
  if kind == "ease" or kind == "spring" then
    local names = kind == "ease" and self.studio.scout.recording.easings or lilt.names.spring()
    local name = selection.name and not selection.name:find "%(" and selection.name or "custom"
    column:add_dial { label = "Name", options = names, value = name, kind = kind, apply = set_name }
  else
    column:add_measure("Preset", selection.name or "none")
  end
  if selection.curve then column:add_widget(self.curve, CurveView.HEIGHT) end
  local form = selection.recipe and forms[selection.recipe.form]
  for _, setting in ipairs(form and form.dials(selection.recipe) or {}) do column:add_dial(setting) end
  if form and form.hint then column:add_note(form.hint(selection.recipe)) end
  if selection.curve and not form then column:add_widget(self.trace) end
end

---@private
function Inspector:add_warnings(selection)
  local told = {}
  for _, option in ipairs(self.options) do
    local reason = select(2, selection:original(option))
    if reason and not told[reason] then
      local is_tuned = selection.entry and selection.entry.values[option] ~= nil
      told[reason] = true
      local text = style.sentence(reason:sub(1, 120)) .. ". A change to it can be tried, but not saved."
      self.column:add_note(text, is_tuned and theme.error or nil)
    end
  end
end

---@private
function Inspector:add_selection(selection)
  local column, lane, note = self.column, selection.lane, selection.note
  local site, place = lane.site, lane.site.file:match "[^/]*$" .. ":" .. lane.site.line
  if note.members and not lane.name:find "elements$" then
    place = ("%s · %d members"):format(place, note.members)
  end
  column:add(draw_title, 56, {
    name = site.target and site.verb ~= "timeline" and ("%s of %s"):format(lane.title, site.target) or lane.title,
    place = #lane.notes > 1 and ("%s · %d of %d"):format(place, note.number, #lane.notes) or place,
    revert = selection.entry and self.revert,
  })
  if selection.curve then self.curve:gather(selection) end
  if not selection.call then
    if selection.curve then column:add_widget(self.curve, CurveView.HEIGHT) end
    return column:add_note "This call cannot be tuned here. Edit it in its file."
  end
  self.options = {}
  self:add_timing(selection)
  if selection:takes_curve() then
    self:add_motion(selection)
  elseif selection.curve then
    column:add_widget(self.curve, CurveView.HEIGHT)
  end
  if note.preset then column:add_note "The timeline has defaults. A change here is for this step alone." end
  self:add_warnings(selection)
end

function Inspector:gather()
  local column, model = self.column, self.studio.model
  if not column.g then return end
  self.ranges = self.ranges or {}
  column:begin()
  if model.selection then
    self:add_selection(model.selection)
  else
    column:add_heading "Animation"
    column:add_note "Choose a bar in the lanes to change its timing and its curve, or drag its ends."
  end
  column:add_params(model:params())
  if not (model.selection or model:params()[1]) then
    column:add_heading "Parameters"
    column:add_note "Each lilt.param in the script gets a slider here."
  end
  column:finish()
end

return Inspector
