-- The chosen curve's sliders and measures, in a column that scrolls.
local Column = require "lilt.lab.views.column"
local export = require "lilt.export"
local forms = require "lilt.lab.forms"
local label = require "lilt.ui.label"
local params = require "lilt.params"
local plain = require "lilt.lab.plain"
local presets = require "lilt.lab.presets"
local recipes = require "lilt.lab.recipes"
local style = require "lilt.lab.views.style"
local theme = require "lilt.ui.theme"

---@class lilt.lab.Inspector
---@field private lab lilt.lab.App
---@field private column lilt.lab.Column
local Inspector = {}
Inspector.__index = Inspector

local CODE_ROW, CODE_ROWS = 16, 4

---@param lab lilt.lab.App
---@return lilt.lab.Inspector
function Inspector.new(lab)
  local trace = lab:button("e", { text = "Trace with keys", framed = true, tip = "Make a copy to drag · E" })
  local self = setmetatable({ lab = lab, trace = trace }, Inspector)
  self.keep = lab:button("k", { text = "Keep", framed = true, tip = "Make it one of your curves · K" })
  self.copy = {
    bezier = lab:button("8", { text = "Copy", framed = true, tip = "Copy the nearest Bézier · 8" }),
    spring = lab:button("9", { text = "Copy", framed = true, tip = "Copy the nearest spring · 9" }),
  }
  self.column = Column.new(lab, self)
  return self
end

local function draw_code(row, g, x, y, width)
  g:rect(x, y, width, row.height, theme.background, 8)
  for i, line in ipairs(row.lines) do g:text(line, x + 10, y + i * CODE_ROW, theme.muted, style.code) end
end

local function draw_pair(row, g, x, y, width)
  local half = (width - 6) // 2
  row.left:draw(g, x, y + 4, half, row.height - 8)
  row.right:draw(g, x + width - half, y + 4, half, row.height - 8)
end

---@param setting lilt.lab.Dial
---@param value any
function Inspector:change(setting, value)
  local lab = self.lab
  if setting.entry ~= lab.model.entry then return end
  if not setting.param then return lab:edit(setting.set, value) end
  if value ~= setting.value then lab.model:tune(setting.param, value) end
end

---@private
function Inspector:add_form(recipe)
  local column, form = self.column, recipe and forms[recipe.form]
  local is_approximate = recipe and recipe.is_approximate and self.lab.model.entry.origin ~= "draft"
  column:add_heading(is_approximate and "Handles of a close Bézier" or form and form.title or "Shape")
  if not form then return column:add_widget(self.trace) end
  for _, setting in ipairs(form.dials(recipe)) do column:add_dial(setting) end
  if form.hint then column:add_note(form.hint(recipe)) end
end

---@private
function Inspector:add_arguments(preset)
  self.column:add_heading "Arguments"
  for i, setting in ipairs(plain.copy(preset)) do
    function setting.set(recipe, value) recipes.set_argument(recipe, i, value) end
    self.column:add_dial(setting)
  end
  self.column:add_note(presets.code(preset), theme.muted)
end

---@private
function Inspector:add_fit(fit)
  local column = self.column
  column:add_heading(fit.title, style.fit)
  column:add_measure("Largest error", ("%.3f"):format(fit.error))
  for _, reading in ipairs(fit.readings) do column:add_measure(table.unpack(reading)) end
  column:add(draw_pair, 34, { left = self.copy[fit.form], right = self.keep })
end

---@private
function Inspector:add_measures(curve)
  local function measure(text, format, value) self.column:add_measure(text, format:format(value)) end
  self.column:add_heading "Measures"
  if curve.spring then measure("Damping ratio", "%.2f", curve.spring.damping_ratio) end
  measure("Overshoot", "%.1f%%", 100 * (curve.high - 1))
  if curve.low < -5e-4 then measure("Wind-up", "%.1f%%", -100 * curve.low) end
  for i, value in ipairs(curve.values) do
    if value >= 0.9 and not curve.duration then
      measure("Reaches 0.9 at", "%.0f%%", 100 * (i - 1) / (#curve.values - 1))
      break
    end
  end
  if curve.duration then measure(curve.spring and "Time to rest" or "Duration", "%.2f s", curve.duration) end
end

---@private
function Inspector:add_css(curve)
  local g, width = self.column.g, self.column.room
  local lines = { export.css(curve) }
  if g:measure(lines[1], style.code) > width - 20 then
    local opening, arguments = lines[1]:match "^(.-%()(.*)%)$"
    lines = label.wrap(g, arguments:sub(1, 400):gsub("(%d) ", "%1\u{a0}"), width - 34, style.code)
    if lines[CODE_ROWS + 1] then lines = table.move(lines, 1, CODE_ROWS - 1, 1, { [CODE_ROWS] = "…" }) end
    for i, line in ipairs(lines) do lines[i] = "  " .. line end
    table.insert(lines, 1, opening)
    table.insert(lines, ")")
  end
  self.column:add_heading "CSS"
  self.column:add(draw_code, (#lines + 1) * CODE_ROW, { lines = lines })
end

---Follows the chosen curve.
function Inspector:gather()
  local entry, column = self.lab.model.entry, self.column
  if not column.g then return end
  local own_params = entry.origin == "script" and params.list() or {}
  local preset = entry:recipe() and entry:recipe().preset
  -- An edit may take away the params or the arguments above the form's dials. The dial in use must stay the same.
  local leading = #own_params + (preset and #preset or 0)
  for _ = leading + 1, self.leading or 0 do table.insert(column.dials, table.remove(column.dials, 1)) end
  self.leading = leading
  column:begin()
  if self.lab.model.fit then self:add_fit(self.lab.model.fit) end
  column:add_params(own_params)
  if preset then self:add_arguments(preset) end
  if entry:recipe() or not entry:curve().problem then self:add_form(entry:recipe()) end
  if not entry:curve().problem then
    self:add_measures(entry:curve())
    self:add_css(entry:curve())
  end
  column:finish()
  for i = 1, column.count do column.dials[i].setting.entry = entry end
end

---@param g lilt.Graphics
function Inspector:draw(g, x, y, width, height) self.column:draw(g, x, y, width, height) end

return Inspector
