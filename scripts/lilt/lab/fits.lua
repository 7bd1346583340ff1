-- The nearest Bézier or spring to a curve, for tools that take nothing else.
local analysis = require "lilt.lab.analysis"
local export = require "lilt.export"
local lilt = require "lilt"
local scalar = require "lilt.scalar"

---@alias lilt.lab.FitForm "bezier"|"spring"

---@class lilt.lab.Fit
---@field form lilt.lab.FitForm
---@field title string
---@field text string As `lilt export --fit` prints it.
---@field error number
---@field readings string[][] Its numbers, each after a label.
---@field recipe lilt.lab.Recipe
---@field curve lilt.lab.Curve To plot over the curve that it follows.

local fits = {}

local CLOSE = 0.04

local DESCRIBE = {}

function DESCRIBE.bezier(found)
  local readings = {
    { "x1, y1", ("%.3f, %.3f"):format(found.x1, found.y1) },
    { "x2, y2", ("%.3f, %.3f"):format(found.x2, found.y2) },
  }
  return "Nearest Bézier", readings, { form = "bezier", found.x1, found.y1, found.x2, found.y2 }
end

function DESCRIBE.spring(found)
  local readings = {
    { "Stiffness", ("%.1f"):format(found.stiffness) },
    { "Damping", ("%.2f"):format(found.damping) },
    { "Duration", ("%.2f s"):format(found.duration) },
    { "Bounce", ("%.2f"):format(scalar.round(found.bounce, 0.01)) },
  }
  local config = { stiffness = found.stiffness, damping = found.damping }
  return "Nearest spring", readings, { form = "spring", config = config }
end

---@param curve lilt.lab.Curve
---@param form lilt.lab.FitForm
---@param seconds number That the curve takes, which a spring then takes to rest.
---@return lilt.lab.Fit
function fits.of(curve, form, seconds)
  local found = export.fit({ kind = curve.kind, name = curve.name, easing = curve.easing, duration = seconds }, form)
  local fit = { form = form, text = found.text, error = found.error }
  fit.title, fit.readings, fit.recipe = DESCRIBE[form](found)
  local easing = form == "bezier" and lilt.ease(found.text) or lilt.ease.spring(fit.recipe.config)
  fit.curve = analysis.of(easing)
  fit.curve.easing, fit.curve.duration = easing, curve.duration
  return fit
end

---@param easing lilt.Easing
---@return lilt.lab.Recipe? bezier Whose handles can stand in for the easing's, if one follows it closely.
function fits.stand_in(easing)
  local found = export.fit({ kind = "ease", name = "", easing = easing }, "bezier")
  if found.error >= CLOSE then return nil end
  local recipe = { form = "bezier", is_approximate = true }
  for i, name in ipairs { "x1", "y1", "x2", "y2" } do recipe[i] = scalar.round(found[name], 0.01) end
  return recipe
end

return fits
