-- The studio's edits: what is chosen, what is tuned, undo, and writing it into the source.
local History = require "lilt.lab.history"
local Memo = require "lilt.lab.memo"
local Selection = require "lilt.studio.selection"
local css = require "lilt.lab.css"
local forms = require "lilt.lab.forms"
local host = require "lilt.host"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"
local trace = require "lilt.lab.trace"
local tuning = require "lilt.lab.tuning"
local write_back = require "lilt.studio.write_back"

---It holds while the call has the key, and so until its options are edited by hand.
---@class lilt.studio.TunedCall
---@field file string
---@field key string
---@field line integer
---@field values table<string, string|false> Code for each option; false takes it away.
---@field recipe? lilt.lab.Recipe That its curve is edited by.

---@alias lilt.studio.Tuning { calls: lilt.studio.TunedCall[], params: lilt.lab.Tuning[] }

---@class lilt.studio.Model
---@field history lilt.lab.History Of `{ tuning, written }`; the last is the changes to files that led to a state.
---@field selection? lilt.studio.Selection
---@field recovered boolean
---@field on_refresh? fun()
---@field private player lilt.studio.Player
---@field private scout lilt.studio.Scout
---@field private memo lilt.lab.Memo
---@field private chosen? { lane: string, number: integer }
---@field private seen table What the selection was made from.
---@field private kept? lilt.studio.Tuning
local Model = {}
Model.__index = Model

local MEMO_VERSION, UNTUNED = 1, { calls = {}, params = {} }
local SHORTEST_SPRING = 0.02

local function is_sound(note)
  return pcall(function()
    assert(note.version == MEMO_VERSION)
    for _, call in ipairs(note.calls) do
      assert(type(call.file) == "string" and type(call.key) == "string" and next(call.values))
      assert(not call.recipe or Selection.code_of(call.recipe))
    end
    for _, param in ipairs(note.params) do assert(param.name and param.default and param.value) end
  end)
end

---@param player lilt.studio.Player
---@param scout lilt.studio.Scout
---@param folder string For unsaved tuning.
---@return lilt.studio.Model
function Model.new(player, scout, folder)
  local self = setmetatable({ player = player, scout = scout, seen = {} }, Model)
  self.history = History.new { tuning = UNTUNED, written = false }
  self.memo = Memo.new(host, folder, player.setting.path, "tuning")
  local note = self.memo:recall()
  self.recovered = is_sound(note)
  if self.recovered then self:commit { calls = note.calls, params = note.params } end
  self.kept = self:tuning()
  return self
end

---@return lilt.studio.Tuning
function Model:tuning() return self.history.state.tuning end

---@return lilt.studio.Version version The newest that works.
function Model:version() return self.player.shown and self.player.shown.version or self.player.version end

---Follows the lanes, the tuning and the choice.
function Model:refresh()
  local recording, version, seen = self.scout.recording, self:version(), self.seen
  local inputs = { recording or false, recording and recording.revision or 0, version, #version.params, self:tuning(),
    self.chosen or false }
  local changed = false
  for i, input in ipairs(inputs) do changed = changed or seen[i] ~= input end
  if not changed then return end
  local lane = recording and self.chosen and recording.lanes[self.chosen.lane]
  self.seen = inputs
  self.selection = lane and Selection.new(lane, self.chosen.number, version, self:entry_for(lane.site))
  if self.on_refresh then self.on_refresh() end
end

---@param note? lilt.studio.Note
function Model:choose(note)
  self.chosen = note and { lane = note.lane.id, number = note.number }
  self:refresh()
end

---@return lilt.studio.Param[] params With their tuned values.
function Model:params()
  local list = self:version().params
  for _, param in ipairs(list) do param.value = tuning.value_of(self:tuning().params, param) end
  return list
end

---@return integer live How many calls and params differ from the source.
---@return integer outdated How many were tuned, but have been edited by hand since.
function Model:count_tuned()
  local live, tuned = 0, self:tuning()
  for _, entry in ipairs(tuned.calls) do live = live + (write_back.find_call(self:version(), entry) and 1 or 0) end
  for _, param in ipairs(self:params()) do live = live + (param.value ~= param.default and 1 or 0) end
  return live, #tuned.calls + #tuned.params - live
end

---@param site lilt.studio.Site
---@return lilt.studio.TunedCall?
function Model:entry_for(site)
  for _, entry in ipairs(self:tuning().calls) do
    if entry.file == site.file and entry.key == site.key then return entry end
  end
end

---@private
function Model:commit(tuned, written)
  self.history:change { tuning = tuned, written = written or false }
  self.player:revise(tuned)
  self:refresh()
end

---Makes one step of all changes until the release.
---@param held boolean
function Model:hold(held) self.history.gesture = held and {} or nil end

---@private
---@return lilt.studio.Selection
function Model:tunable()
  if not self.selection then error("choose a bar in the lanes first", 0) end
  if not self.selection.call then error("this call cannot be tuned here", 0) end
  return self.selection
end

---@private
function Model:replace(selection, entry)
  if plain.lua(entry or false) == plain.lua(selection.entry or false) then return end
  local list = {}
  for _, other in ipairs(self:tuning().calls) do list[#list + 1] = other ~= selection.entry and other or nil end
  list[#list + 1] = entry
  self:commit { calls = list, params = self:tuning().params }
end

local function seconds_code(seconds) return plain.lua(math.max(0, scalar.round(seconds, 0.001))) end

---The options that give the selection a motion in place of the one that it has.
local function motion_options(selection, kind, code)
  if not selection:takes_curve() then error("only the curve of `to`, `from` or `by` can be changed", 0) end
  if kind == selection.kind then return { [kind] = code } end
  if kind == "spring" then return { spring = code, ease = false, duration = false, transition = false } end
  local seconds = selection.curve and selection.curve.seconds or selection.duration
  local duration = selection:original "duration" or seconds_code(scalar.round(math.min(seconds, 10), 0.01))
  return { ease = code, duration = tonumber(duration) and duration or nil, spring = false, transition = false }
end

---@param recipe lilt.lab.Recipe An easing's or a spring's.
---@param others? table<string, string> More options.
function Model:set_curve(recipe, others)
  local selection = self:tunable()
  recipe.is_approximate = nil
  local changes = motion_options(selection, forms[recipe.form].kind, Selection.code_of(recipe))
  for option, code in pairs(others or {}) do changes[option] = code end
  self:replace(selection, selection:with(changes, recipe))
end

---@param kind "ease"|"spring"
---@param name string
function Model:set_named(kind, name)
  local selection = self:tunable()
  self:replace(selection, selection:with(motion_options(selection, kind, plain.lua(name)), false))
end

---Changes a copy of the chosen recipe.
---@param change fun(recipe: lilt.lab.Recipe, ...)
function Model:edit(change, ...)
  local former = self:tunable().recipe
  if not former then return end
  local recipe = plain.copy(former)
  change(recipe, ...)
  if plain.lua(recipe) ~= plain.lua(former) then self:set_curve(recipe) end
end

---@param timing table<string, number> Seconds by option, such as `duration`, `delay` or `stagger_each`.
function Model:set_timing(timing)
  local selection, changes = self:tunable(), {}
  for option, seconds in pairs(timing) do changes[option] = seconds_code(seconds) end
  self:replace(selection, selection:with(changes))
end

---Gives a spring another duration, with the bounce that it has.
---@param recipe lilt.lab.Recipe As it was when the drag began.
---@param factor number
---@param delay? number
function Model:stretch_spring(recipe, factor, delay)
  local stretched, dial = plain.copy(recipe), forms.spring.dials(recipe)[1]
  dial.set(stretched, math.max(SHORTEST_SPRING, scalar.round(dial.value * factor, 0.01)))
  self:set_curve(stretched, { delay = delay and seconds_code(delay) })
end

---Makes the chosen curve one through keys, which can be dragged.
function Model:trace()
  local curve = self:tunable().curve
  if not curve then error("it has no curve", 0) end
  self:set_curve(trace(curve.easing))
end

---@param text string CSS.
function Model:paste(text) self:set_curve(css.read(text)) end

---Gives the chosen call the values of its source again.
function Model:revert() self:replace(self:tunable(), nil) end

---@param param lilt.Param
---@param value number|string
function Model:tune(param, value)
  self:commit { calls = self:tuning().calls, params = tuning.with(self:tuning().params, param, value) }
end

---Writes the tuning into the source. Raises, and changes nothing, if any of it cannot be.
---@return lilt.studio.Change[]
function Model:save()
  local live, outdated = self:count_tuned()
  if live == 0 and outdated > 0 then error("what was tuned has changed in the file meanwhile", 0) end
  if live == 0 then error("nothing is tuned", 0) end
  local changes = write_back.plan(self:version(), self:tuning())
  write_back.apply(changes)
  self.player.watch:changed(false)
  self:commit(UNTUNED, changes)
  return changes
end

---Undoing a save puts the files back as well.
---@param direction "undo"|"redo"
function Model:travel(direction)
  local history = self.history
  local crossed = direction == "undo" and history.state or history.future[#history.future]
  if history.gesture then return end
  if crossed and crossed.written then
    write_back.apply(crossed.written, direction == "undo")
    self.player.watch:changed(false)
  end
  if not history[direction](history) then return end
  self.player:revise(self:tuning())
  self:refresh()
end

---Notes unsaved tuning, so that it outlives the process.
---@return boolean ok, string? why
function Model:keep()
  local tuned = self:tuning()
  if tuned == self.kept or self.history.gesture then return true end
  self.kept = tuned
  if not (tuned.calls[1] or tuned.params[1]) then return self.memo:keep(nil) end
  return self.memo:keep { version = MEMO_VERSION, calls = tuned.calls, params = tuned.params }
end

return Model
