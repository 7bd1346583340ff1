-- Moves named entities between structures, each on its own clock. bindings/types/structure.lua describes it.
local arguments = require "lilt.arguments"
local core = require "lilt.core"
local trajectories = require "lilt.trajectory"

---@class lilt.animator.Entry
---@field entity userdata
---@field rank integer Later entities have higher ones.
---@field animations lilt.Animation[] A trajectory; or the change under way and those that are delayed, oldest first.
---@field plays boolean? Whether it is a trajectory.

---@class lilt.Animator
---@field private world lilt.World
---@field private entries table<any, lilt.animator.Entry>
---@field private added integer
---@field private is_enabled boolean
local Animator = {}
local CLASS = { __name = "lilt.Animator", __index = Animator }
core.classes["lilt.Animator"] = Animator
local check_self = arguments.self_check(CLASS, "lilt.Animator")

---@param self lilt.Animator
---@param id any
---@return userdata
local function entity_of(self, id)
  check_self(self)
  if self.entries[id] then return self.entries[id].entity end
  local names = {}
  for i, known in ipairs(self:ids()) do names[i] = tostring(known) end
  core.unknown("entity", tostring(id), names)
end

---An entity is listed only once it has been started, so that bad input changes nothing.
---@param self lilt.Animator
---@param id any
---@param start fun(entity: userdata, ...): lilt.Animation
---@return lilt.Animation
local function take_over(self, id, start, ...)
  check_self(self)
  if id == nil or id ~= id then core.fail("an entity's id cannot be " .. tostring(id)) end
  local entry = self.entries[id] or { entity = core.entity.new(), animations = {} }
  local animation, plays = start(entry.entity, ...), start == trajectories.play
  if not self.entries[id] then
    self.added = self.added + 1
    self.entries[id], entry.rank = entry, self.added
  end
  -- A change takes the entity from another by itself, once its delay is over.
  local formers, displaces = entry.animations, plays or entry.plays
  entry.animations, entry.plays = {}, plays
  for _, former in ipairs(formers) do
    if not (displaces or former:done()) then table.insert(entry.animations, former) end
  end
  table.insert(entry.animations, animation)
  for _, former in ipairs(displaces and formers or {}) do former:cancel() end
  return animation
end

local function change(entity, self, structure, transition, timing)
  arguments.optional_table(timing, "options")
  local options = {}
  for name, value in pairs(timing or options) do options[name] = value end
  local pair = options.pair
  if pair ~= nil and pair ~= "order" and pair ~= "sequence" then
    core.fail(("pair must be 'order' or 'sequence', not '%s'"):format(tostring(pair)))
  end
  options.transition, options.pair = nil, nil
  if self.is_enabled then options.transition = transition == nil and "smooth" or transition end
  return (core.entity.to(self.world, entity, structure, options, pair == "sequence"))
end

function Animator:animate(id, structure, transition, options)
  return (take_over(self, id, change, self, structure, transition, options))
end

function Animator:play(id, structure, trajectory, options)
  return (take_over(self, id, trajectories.play, self, structure, trajectory, options))
end

function Animator:residue(id, index) return (core.entity.residue(entity_of(self, id), index)) end

function Animator:count(id) return (core.entity.count(entity_of(self, id))) end

function Animator:backbone(id) return (core.entity.backbone(entity_of(self, id))) end

function Animator:sidechains(id) return (core.entity.sidechains(entity_of(self, id))) end

function Animator:ids()
  check_self(self)
  local ids, entries = {}, self.entries
  for id in next, entries do ids[#ids + 1] = id end
  table.sort(ids, function(a, b) return entries[a].rank < entries[b].rank end)
  return ids
end

function Animator:remove(id)
  check_self(self)
  local entry = self.entries[id]
  if not entry then return end
  self.entries[id] = nil
  for _, animation in ipairs(entry.animations) do animation:cancel() end
end

function Animator:enabled()
  check_self(self)
  return self.is_enabled
end

function Animator:set_enabled(enabled)
  check_self(self)
  if type(enabled) ~= "boolean" then core.fail("enabled must be true or false, not " .. type(enabled)) end
  self.is_enabled = enabled
  for _, id in ipairs(enabled and {} or self:ids()) do
    local entry = self.entries[id]
    for _, animation in ipairs(entry and not entry.plays and entry.animations or {}) do animation:finish() end
  end
end

core.classes["lilt.World"].animator = function(world)
  core.classes["lilt.World"].time(world) -- checks the type of world
  return setmetatable({ world = world, entries = {}, added = 0, is_enabled = true }, CLASS)
end

return { entity_of = entity_of }
