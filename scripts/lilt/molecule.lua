-- Draws an entity as a tube with ball-and-stick sidechains. C places the solids, and this says how they look.
local animators = require "lilt.animator"
local arguments = require "lilt.arguments"
local core = require "lilt.core"

---@class lilt.molecule.Solids
---@field node lilt.Node
---@field buffers table<string, lilt.Buffer>

---@class lilt.molecule.Molecule: lilt.Molecule
---@field private animator lilt.Animator
---@field private id any
---@field private style table As core.fill_molecule reads it.
---@field private balls lilt.molecule.Solids
---@field private sticks lilt.molecule.Solids
local Molecule = {}
local CLASS = { __name = "lilt.Molecule", __index = Molecule }
core.classes["lilt.Molecule"] = Molecule
local check_self = arguments.self_check(CLASS, "lilt.Molecule")

local DEFAULTS = {
  colors = { "#2fd4e8", "#8a6bff", "#ff5d8f", "#ffb454" },
  elements = {},
  tube_radius = 0.6,
  ball_radius = 0.3,
  stick_radius = 0.13,
  segments = 8,
  sidechains = true,
}
local KEYS = { "colors", "elements", "tube_radius", "ball_radius", "stick_radius", "segments", "sidechains" }
local ELEMENTS = { C = "#aab1c8", N = "#5b8cff", O = "#ff5a5f", S = "#ffd84d", P = "#ff9640", H = "#e8eaf2" }
local OTHER_ELEMENT, HYDROGEN_SIZE = "#6ee7b7", 0.6
local STEPS_BETWEEN_COLORS, MOST_COLORS = 16, 1000000
-- So that a sidechain that grows atom by atom does not ask for new buffers each time.
local HEADROOM = 1.25

---@param colors lilt.Color[]
---@return lilt.Buffer
local function ramp_of(colors)
  local count = #colors
  if math.type(count) ~= "integer" or count < 1 or count > MOST_COLORS then
    core.fail(("colors must hold at least one colour, and at most %d"):format(MOST_COLORS))
  end
  return core.buffer((count - 1) * STEPS_BETWEEN_COLORS + 1, 3):fill(function(i)
    local stop, step = (i - 1) // STEPS_BETWEEN_COLORS + 1, (i - 1) % STEPS_BETWEEN_COLORS
    local r, g, b = core.mix(colors[stop], colors[math.min(stop + 1, count)], step / STEPS_BETWEEN_COLORS, "oklab")
    return r, g, b
  end)
end

---@param colors table<string, lilt.Color>
---@param radius number
---@return lilt.Buffer
local function palette_of(colors, radius)
  for letter in pairs(colors) do
    if not tostring(letter):find "^[A-Z]$" then
      core.fail(("a key of elements must be one capital letter, not '%s'"):format(letter))
    end
  end
  return core.buffer(26, 4):fill(function(i)
    local letter = string.char(("A"):byte() + i - 1)
    local color = core.color(colors[letter] or ELEMENTS[letter] or OTHER_ELEMENT)
    return color[1], color[2], color[3], radius * (letter == "H" and HYDROGEN_SIZE or 1)
  end)
end

---@param given lilt.MoleculeStyle?
---@return table
local function style_of(given)
  arguments.optional_table(given, "style")
  local style = {}
  for key, value in pairs(DEFAULTS) do style[key] = value end
  for key, value in pairs(given or {}) do
    arguments.known_key(key, "style key", KEYS)
    if type(value) ~= type(DEFAULTS[key]) then
      core.fail(("%s must be a %s, not %s"):format(key, type(DEFAULTS[key]), type(value)))
    end
    if key:find "radius" and not (value >= 0 and value <= 1000) then
      core.fail(("%s must be from 0 to 1000, not %s"):format(key, value))
    end
    style[key] = value
  end
  style.ramp, style.elements = ramp_of(style.colors), palette_of(style.elements, style.ball_radius)
  return style
end

---@param solids lilt.molecule.Solids
---@param count integer
---@return boolean grown
local function reserve(solids, count)
  if solids.buffers and count <= #solids.buffers.positions then return false end
  count = math.ceil(count * HEADROOM)
  local buffers = { positions = core.buffer(count, 3), rotations = core.buffer(count, 4),
    scales = core.buffer(count, 3), colors = core.buffer(count, 4) }
  solids.node.instances, solids.buffers = buffers, buffers
  return true
end

---@param name string
---@param mesh string
---@return lilt.molecule.Solids
local function new_solids(name, mesh)
  local solids = { node = core.node { name = name, mesh = mesh } }
  reserve(solids, 0)
  return solids
end

function Molecule:update()
  check_self(self)
  local entity = animators.entity_of(self.animator, self.id)
  local balls, sticks = core.fill_molecule(entity, self.style, self.balls.buffers, self.sticks.buffers)
  local more_balls, more_sticks = reserve(self.balls, balls), reserve(self.sticks, sticks)
  if more_balls or more_sticks then core.fill_molecule(entity, self.style, self.balls.buffers, self.sticks.buffers) end
  return self
end

---@param animator lilt.Animator
---@param id any
---@param style lilt.MoleculeStyle?
---@return lilt.Molecule
return function(animator, id, style)
  local class = getmetatable(animator)
  if type(class) ~= "table" or class.__name ~= "lilt.Animator" then core.fail "animator must be a lilt.Animator" end
  local balls, sticks = new_solids("balls", "sphere"), new_solids("sticks", "cylinder")
  return (setmetatable({ animator = animator, id = id, style = style_of(style), balls = balls, sticks = sticks,
    node = core.node { sticks.node, balls.node } }, CLASS):update())
end
