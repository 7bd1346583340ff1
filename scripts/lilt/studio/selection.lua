-- The chosen animation's duration, delay and curve, as the script and the tuning give them.
local Recording = require "lilt.studio.recording"
local calls = require "lilt.studio.source.calls"
local css = require "lilt.lab.css"
local forms = require "lilt.lab.forms"
local library = require "lilt.lab.library"
local fits = require "lilt.lab.fits"
local lilt = require "lilt"
local overrides = require "lilt.studio.overrides"
local plain = require "lilt.lab.plain"
local recipes = require "lilt.lab.recipes"
local scalar = require "lilt.scalar"
local write_back = require "lilt.studio.write_back"

---It is made anew whenever the tuning or the lanes change.
---@class lilt.studio.Selection
---@field lane lilt.studio.Lane
---@field note lilt.studio.Note
---@field call? lilt.source.Call Absent if it cannot be tuned.
---@field source? lilt.studio.Source
---@field entry? lilt.studio.TunedCall
---@field kind string As a motion's.
---@field name? string Of its easing, spring or transition.
---@field duration number
---@field delay number
---@field recipe? lilt.lab.Recipe
---@field curve? lilt.studio.Curve
local Selection = {}
Selection.__index = Selection

local STOCK, CSS_TOLERANCE = lilt.names.ease(), 0.002
local TWEENS = { to = true, from = true, by = true }

local function is_alike(a, b)
  for i = 0, 31 do
    if math.abs(a(i / 31) - b(i / 31)) > 0.01 then return false end
  end
  return true
end

---A Hermite curve is a Bézier whose handles cannot move sideways, and here they should.
local function freed(recipe)
  if not recipe or recipe.form ~= "hermite" then return recipe end
  return { form = "bezier", 0.33, scalar.round(recipe[1], 0.01), 0.67, scalar.round(recipe[2], 0.01) }
end

---@param motion lilt.studio.Motion
---@param code? string That gives the easing in the source.
---@return lilt.lab.Recipe?
local function recipe_of(motion, code)
  if motion.spring then return { form = "spring", config = motion.spring } end
  local curve, name = Recording.curve_of(motion), motion.name
  if motion.kind ~= "ease" or not curve then return nil end
  if plain.find(STOCK, name) and is_alike(lilt.ease(name), curve.easing) then return freed(recipes.ease(name, true)) end
  if name and name:find "%(" then return css.read(name) end
  if not motion.css:find "^linear" then return css.read(motion.css) end
  local formula = code and code:match "^lilt%.ease%..*" and library.read_formula(code)
  return freed(formula) or fits.stand_in(curve.easing)
end

---@param recipe lilt.lab.Recipe
---@return string code One expression, which needs nothing but `lilt`.
function Selection.code_of(recipe)
  local code, preamble = forms[recipe.form].code(recipe)
  if not preamble then return code end
  return plain.lua(lilt.ease(library.evaluate(recipe)):to_css(CSS_TOLERANCE))
end

---@private
function Selection:follow_script()
  local motion = self.note.motion
  self.kind, self.name, self.curve = motion.kind, motion.name, Recording.curve_of(motion)
  if motion.recipe == nil then motion.recipe = recipe_of(motion, (self:original "ease")) or false end
  self.recipe = motion.recipe or nil
end

---The lanes follow a moment later, and a drag must not wait for them.
---@private
function Selection:follow_recipe(recipe)
  self.kind, self.recipe = forms[recipe.form].kind, recipe
  local spec = overrides.evaluate(self.entry.values[self.kind])
  if self.kind == "spring" then
    self.curve = Recording.measure(lilt.ease.spring(spec), lilt.spring(spec):duration())
  else
    self.curve = Recording.measure(lilt.ease(spec))
  end
end

---@param lane lilt.studio.Lane
---@param number integer Of the animation, among those of its lane.
---@param version lilt.studio.Version
---@param entry? lilt.studio.TunedCall
---@return lilt.studio.Selection
function Selection.new(lane, number, version, entry)
  local self = setmetatable({ lane = lane, entry = entry, note = lane.notes[math.min(number, #lane.notes)] }, Selection)
  self.call, self.source = write_back.find_call(version, lane.site)
  self.duration, self.delay = self:number("duration", self.note.duration), self:number("delay", self.note.delay)
  if self.entry and self.entry.recipe then self:follow_recipe(self.entry.recipe) else self:follow_script() end
  return self
end

---@param option string
---@param recorded number As the lanes have it, which follow the tuning a moment later.
---@return number
function Selection:number(option, recorded)
  return tonumber(self.entry and self.entry.values[option] or "") or recorded
end

---@return boolean Whether its verb takes an easing or a spring.
function Selection:takes_curve() return TWEENS[self.lane.site.verb] == true end

---@param option string
---@return string? code As the source has it.
---@return string? reason Why it cannot be written there.
function Selection:original(option)
  if self.call then return calls.option(self.source.text, self.call, option) end
end

local DEFAULTS = { duration = "0.3", delay = "0", ease = '"smooth"', loop_delay = "0", time_constant = "0.325" }

---@private
function Selection:is_original(option, code)
  local original, reason = self:original(option)
  if reason then return false end
  local is_preset = self.note.preset and self.note.preset[option]
  if not original then return code == false or code == DEFAULTS[option] and not is_preset end
  return code and (original:gsub("'", '"') == code or tonumber(code) and tonumber(code) == tonumber(original))
end

---@param changes table<string, string|false> Code for options; false takes one away.
---@param recipe? lilt.lab.Recipe|false Of its new curve; false if that has none.
---@return lilt.studio.TunedCall? entry The call's new tuning, unless it is all as in the source.
function Selection:with(changes, recipe)
  local site = self.lane.site
  local entry = plain.copy(self.entry) or { file = site.file, key = site.key, values = {} }
  entry.line = site.line
  if recipe ~= nil then entry.recipe = recipe or nil end
  for option, code in pairs(changes) do
    entry.values[option] = code
    if self:is_original(option, code) then entry.values[option] = nil end
  end
  if entry.recipe and not entry.values[forms[entry.recipe.form].kind] then entry.recipe = nil end
  return next(entry.values) and entry or nil
end

return Selection
