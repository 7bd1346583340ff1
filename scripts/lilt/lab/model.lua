-- The lab without its window: what is listed, chosen, edited and compared.
local Catalog = require "lilt.lab.catalog"
local Entry = require "lilt.lab.entry"
local History = require "lilt.lab.history"
local Player = require "lilt.lab.player"
local analysis = require "lilt.lab.analysis"
local css = require "lilt.lab.css"
local forms = require "lilt.lab.forms"
local fits = require "lilt.lab.fits"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"
local trace = require "lilt.lab.trace"
local tuning = require "lilt.lab.tuning"

---@class lilt.lab.Model
---@field catalog lilt.lab.Catalog
---@field history lilt.lab.History Of `{ drafts, tunings, chosen }`, where the last is an entry's id.
---@field player lilt.lab.Player
---@field entry lilt.lab.Entry The chosen one.
---@field pins (lilt.lab.Entry|false)[] By slot, so that each keeps its colour.
---@field ghosts table<string, lilt.lab.Curve> By id: a curve as it was before its last change.
---@field fit_form? lilt.lab.FitForm
---@field fit? lilt.lab.Fit To the chosen curve. During a drag, it is the one from before.
---@field private fitted? { curve: lilt.lab.Curve, form: lilt.lab.FitForm, seconds: number }
---@field revision integer Counts changes, for what is cached.
---@field on_refresh? fun()
---@field retuned? boolean The script must run again.
local Model = {}
Model.__index = Model

---@param drafts lilt.lab.Draft[]
---@param unsaved? lilt.lab.Draft[] Recovered edits, which can be undone.
---@param tunings? lilt.lab.Tuning[]
---@return lilt.lab.Model
function Model.new(drafts, unsaved, tunings)
  local self = setmetatable({
    catalog = Catalog.new(), player = Player.new(), pins = { false, false, false, false }, ghosts = {}, revision = 0,
    history = History.new { drafts = drafts, tunings = tunings or {}, chosen = false },
  }, Model)
  if unsaved then self.history:change { drafts = unsaved } end
  self:refresh()
  return self
end

---A fit is a search, and too slow for each frame of a drag.
---@private
function Model:refit()
  local curve, form, last = self.entry:curve(), self.fit_form, self.fitted
  local seconds = self.player:seconds(curve)
  if self.history.gesture or last and last.curve == curve and last.form == form and last.seconds == seconds then
    return
  end
  self.fitted = { curve = curve, form = form, seconds = seconds }
  self.fit = form and not curve.problem and fits.of(curve, form, seconds) or nil
end

---@private
function Model:refresh()
  local state, catalog = self.history.state, self.catalog
  catalog:list(state.drafts)
  self.entry = catalog.by_id[state.chosen] or catalog.entries[1]
  local shown = { self.entry:curve() }
  for slot, pin in ipairs(self.pins) do
    pin = pin and (catalog.by_id[pin.id] or pin)
    self.pins[slot] = pin
    if pin and pin ~= self.entry then shown[#shown + 1] = pin:curve() end
  end
  self.player:show(shown)
  self:refit()
  self.retuned, self.revision = tuning.apply(state.tunings) or self.retuned, self.revision + 1
  if self.on_refresh then self.on_refresh() end
end

---Takes up what the script has just defined.
---@param own lilt.lab.Definition[]
---@param tuned? boolean A param was the cause, and no save.
function Model:adopt(own, tuned)
  local former, before = self.catalog.by_id, self.entry
  self.catalog:define(own)
  self.catalog:list(self.history.state.drafts)
  for id, entry in pairs(self.catalog.by_id) do
    -- Working a curve out also meets the params inside it.
    local curve, old = entry.origin == "script" and entry:curve(), former[id]
    old = curve and old and old.origin == "script" and old:curve()
    if old and not tuned and not old.problem and not analysis.alike(old, curve) then self.ghosts[id] = old end
  end
  self:refresh()
  if not tuned or before.id ~= self.entry.id then self.player:replay() end
end

---@param entry lilt.lab.Entry
function Model:choose(entry)
  self.history.state.chosen = entry.id
  self:refresh()
  self.player:replay()
end

---Makes one step of all changes until the release.
---@param held boolean
function Model:hold(held)
  local gesture = self.history.gesture
  self.history.gesture, self.revision = held and {} or nil, self.revision + 1
  if gesture and self.fit then self:refresh() end
  if gesture and gesture.began and not self.player.playing then self.player:replay() end
end

---@private
function Model:commit(changes)
  local gesture, before = self.history.gesture, self.entry:curve()
  local first = not (gesture and gesture.began)
  self.history.state.chosen = self.entry.id
  self.history:change(changes)
  self:refresh()
  if not gesture then self.player:replay() end
  return first and not before.problem and before
end

---Puts a draft in the place of an entry's, or else last. Raises if it makes no curve.
---@private
function Model:put(draft, replaced)
  local entry, drafts = Entry.of_draft(draft), {}
  if entry:curve().problem then error(entry:curve().problem, 0) end
  for i, other in ipairs(self.history.state.drafts) do
    drafts[i] = self.catalog.drafted[other] == replaced and draft or other
  end
  if not plain.find(drafts, draft) then drafts[#drafts + 1] = draft end
  self.catalog.drafted[draft] = entry
  return self:commit { drafts = drafts, chosen = entry.id }
end

---@private
function Model:revise(recipe)
  local entry, name = self.entry, self.entry.name
  if entry.origin ~= "draft" then
    name = self.catalog:free_name(forms[recipe.form].kind, "my_" .. name:gsub("%(.*", ""):gsub("-", "_"))
  end
  local before = self:put({ name = name, recipe = recipe }, entry)
  self.ghosts[self.entry.id] = before or self.ghosts[entry.id]
end

---Changes a copy of the chosen recipe. A curve that is no draft stays as it is, and a new draft is chosen.
---@param change fun(recipe: lilt.lab.Recipe, ...)
function Model:edit(change, ...)
  local recipe = plain.copy(self.entry:recipe())
  local preset = recipe.preset
  change(recipe, ...)
  if plain.lua(recipe) == plain.lua(self.entry:recipe()) then return end
  -- After any other edit, the phases are no longer what the preset's arguments make.
  if recipe.preset == preset then recipe.preset = nil end
  self:revise(recipe)
end

---Makes an editable approximation of the chosen curve.
function Model:trace()
  local curve = self.entry:curve()
  if curve.problem then error(curve.problem, 0) end
  local recipe = trace(curve.easing)
  if self.entry:recipe() then self:add(self.entry.name .. "_keys", recipe) else self:revise(recipe) end
end

---@param form lilt.lab.FitForm It is shown, or hidden if it shows.
function Model:toggle_fit(form)
  self.fit_form = self.fit_form ~= form and form or nil
  self:refresh()
end

---Makes a draft of the fit that shows, with the curve that it follows as its ghost.
function Model:keep_fit()
  local fit, entry = self.fit, self.entry
  if not fit then error("there is no fit to keep; B or F shows one", 0) end
  self.fit_form = nil
  self:add(entry.name:gsub("%(.*", "") .. "_" .. fit.form, fit.recipe)
  self.ghosts[self.entry.id] = entry:curve()
end

---@param wish string For its name.
---@param recipe lilt.lab.Recipe
function Model:add(wish, recipe)
  self:put { name = self.catalog:free_name(forms[recipe.form].kind, wish), recipe = recipe }
end

---@param text string CSS.
function Model:paste(text) self:add("pasted", css.read(text)) end

---A curve that is no draft is copied under the name.
---@param name string
function Model:rename(name)
  local entry = self.entry
  local recipe = entry:recipe() or trace(entry:curve().easing)
  name = name:match "^%s*(.-)%s*$"
  if name == entry.name and entry.origin == "draft" then return end
  if name == "" or name:find "\0" then error("a curve needs a name", 0) end
  if self.catalog:free_name(forms[recipe.form].kind, name) ~= name then error(("“%s” is taken"):format(name), 0) end
  local slot = entry.origin == "draft" and plain.find(self.pins, entry)
  self:put({ name = name, recipe = recipe }, entry)
  if slot then self.pins[slot] = self.entry end
  self:refresh()
end

function Model:delete()
  if self.entry.origin ~= "draft" then error("only your own curves can be deleted", 0) end
  local drafts, entries, slot = {}, self.catalog.entries, plain.find(self.pins, self.entry)
  for _, draft in ipairs(self.history.state.drafts) do
    drafts[#drafts + 1] = self.catalog.drafted[draft] ~= self.entry and draft or nil
  end
  if slot then self.pins[slot] = false end
  self:commit { drafts = drafts, chosen = entries[plain.find(entries, self.entry) + 1].id }
end

---@param param lilt.Param
---@param value number
function Model:tune(param, value)
  local before = self:commit { tunings = tuning.with(self.history.state.tunings, param, value) }
  self.ghosts[self.entry.id] = before or self.ghosts[self.entry.id]
end

---@param direction "undo"|"redo"
function Model:travel(direction)
  if not self.history[direction](self.history) then return end
  self:refresh()
  self.ghosts[self.entry.id] = nil
  self.player:replay()
end

---@param entry lilt.lab.Entry
function Model:toggle_pin(entry)
  local slot = plain.find(self.pins, entry) or plain.find(self.pins, false)
  if not slot then error("four curves are pinned already", 0) end
  self.pins[slot] = not self.pins[slot] and entry
  self:refresh()
end

---@param seconds number For curves that have no duration of their own.
function Model:set_duration(seconds)
  self.player.duration = scalar.clamp(scalar.round(seconds, 0.001), 0.1, 4)
  self:refresh()
  if not self.history.gesture then self.player:replay() end
end

return Model
