-- Easings that are a formula and a few arguments, which are the recipe's array.
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"

local CORNERS = { { time = 0, value = 0 }, { time = 1, value = 1 } }
local DIRECTIONS = { "out", "in", "in-out" }
local TURNS = { out = "", ["in"] = ":reverse()", ["in-out"] = ":reverse():mirror()" }

local function slider(label, low, high, step) return { label = label, low = low, high = high, step = step or 0.01 } end

---@return lilt.lab.Form
local function formula(title, template, settings)
  local form = { kind = "ease", title = title }

  function form.code(recipe)
    local arguments = {}
    for i, value in ipairs(recipe) do arguments[i] = type(value) == "string" and value or plain.lua(value) end
    return template:format(table.concat(arguments, ", ")) .. TURNS[recipe.direction or "out"]
  end

  function form.dials(recipe)
    local dials = plain.copy(settings)
    for i, dial in ipairs(dials) do
      local field = dial.field or i
      dial.value, dial.set = recipe[field], function(edited, value) edited[field] = value end
    end
    return dials
  end

  return form
end

local direction = { label = "Direction", options = DIRECTIONS, field = "direction" }

local formulas = {
  bezier = formula("Cubic Bézier", '"cubic-bezier(%s)"',
    { slider("x1", 0, 1), slider("y1", -1, 2), slider("x2", 0, 1), slider("y2", -1, 2) }),
  hermite = formula("Hermite", "lilt.ease.hermite(%s)", { slider("c1", -1, 2), slider("c2", -1, 2) }),
  back = formula("Back", "lilt.ease.back(%s)", { slider("Overshoot", 0, 6), direction }),
  elastic = formula("Elastic", "lilt.ease.elastic(%s)",
    { slider("Amplitude", 1, 3), slider("Period", 0.05, 1), direction }),
  steps = formula("Steps", '"steps(%s)"', {
    slider("Count", 1, 24, 1),
    { label = "Position", options = { "jump-end", "jump-start", "jump-both", "jump-none" } },
  }),
}

function formulas.bezier.handles(recipe)
  local function handle(x, y, anchor)
    return { time = recipe[x], value = recipe[y], anchor = anchor, move = function(edited, time, value)
      edited[x], edited[y] = scalar.round(scalar.clamp(time, 0, 1), 0.01), scalar.round(value, 0.01)
    end }
  end
  return { handle(1, 2, CORNERS[1]), handle(3, 4, CORNERS[2]) }
end

function formulas.hermite.handles(recipe)
  local function handle(i)
    return { time = i / 3, value = recipe[i], anchor = CORNERS[i], move = function(edited, _, value)
      edited[i] = scalar.round(value, 0.01)
    end }
  end
  return { handle(1), handle(2) }
end

return formulas
