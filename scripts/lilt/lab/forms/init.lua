-- The forms in which a curve can be edited, by name. A recipe is plain data, and its form gives it meaning.

---@alias lilt.lab.Kind "ease"|"spring"|"transition"|"interpolator"
---@alias lilt.lab.Recipe { form: string, [string]: any }

---A point on the plot. Its time is in seconds if the curve has a duration of its own, and else in 0..1.
---@class lilt.lab.Handle
---@field time number
---@field value number
---@field anchor? { time: number, value: number } A line joins it to this point.
---@field key? integer It is a tangent of the handle with this index, and only its direction from the anchor counts.
---@field move fun(recipe: lilt.lab.Recipe, time: number, value: number, alone?: boolean) Alone, it breaks a tangent.
---@field remove? fun(recipe: lilt.lab.Recipe) Takes it away, or resets it.

---@class lilt.lab.Dial: lilt.ui.DialSetting
---@field set fun(recipe: lilt.lab.Recipe, value: any)

---@class lilt.lab.Form
---@field kind lilt.lab.Kind
---@field title string
---@field hint? fun(recipe: lilt.lab.Recipe): string
---@field code fun(recipe: lilt.lab.Recipe): string, string? What to define, and a statement that must come first.
---@field dials fun(recipe: lilt.lab.Recipe): lilt.lab.Dial[]
---@field handles? fun(recipe: lilt.lab.Recipe): lilt.lab.Handle[]
---@field insert? fun(recipe: lilt.lab.Recipe, time: number, value: number)

local formulas = require "lilt.lab.forms.formulas"

---@type table<string, lilt.lab.Form>
return {
  bezier = formulas.bezier,
  hermite = formulas.hermite,
  back = formulas.back,
  elastic = formulas.elastic,
  steps = formulas.steps,
  spring = require "lilt.lab.forms.spring",
  phases = require "lilt.lab.forms.phases",
  keys = require "lilt.lab.forms.keys",
}
