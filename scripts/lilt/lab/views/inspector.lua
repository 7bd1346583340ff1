-- The chosen curve's sliders and measures, in a column that scrolls.
local Column = require "lilt.lab.views.column"
local export = require "lilt.export"
local forms = require "lilt.lab.forms"
local label = require "lilt.ui.label"
local params = require "lilt.params"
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
  self.column = Column.new(lab, self)
  return self
end

local function draw_code(row, g, x, y, width)
  g:rect(x, y, width, row.height, theme.background, 8)
  for i, line in ipairs(row.lines) do g:text(line, x + 10, y + i * CODE_ROW, theme.muted, style.code) end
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
  column:add_heading(is_approximate and "Nearest Bézier" or form and form.title or "Shape")
  if not form then return column:add_widget(self.trace) end
  self.first_of_form = column.count + 1
  for _, setting in ipairs(form.dials(recipe)) do column:add_dial(setting) end
  column:add_note(form.hint or "")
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
  -- An edit may turn a script's curve into a draft, which shows no params. The dial in use must stay the same.
  if self.origin == "script" and entry.origin == "draft" and self.first_of_form then
    for _ = 2, self.first_of_form do table.insert(column.dials, table.remove(column.dials, 1)) end
  end
  self.first_of_form, self.origin = nil, entry.origin
  column:begin()
  if entry.origin == "script" then column:add_params(params.list()) end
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
