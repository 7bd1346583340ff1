-- Notes which call made each animation of a run, and how it moves. The worlds' traces tell when.
local core = require "lilt.core"
local lilt = require "lilt"
local overrides = require "lilt.studio.overrides"

---How an animation moves. Many share one.
---@class lilt.studio.Motion
---@field kind "ease"|"spring"|"transition"|"track"|"timeline"|"timer"|"other"
---@field name? string
---@field css? string Its curve, unless it is a spring or has none.
---@field spring? table The config of one.
---@field seconds? number Of a transition, for one element.

---One animation, as its call made it.
---@class lilt.studio.Note
---@field id integer Its world's number, and its serial there.
---@field lane integer
---@field target integer Counts the different targets of its lane.
---@field motion integer
---@field duration number The option, as are the next three.
---@field delay number
---@field loops number
---@field yoyo? boolean

---What has happened since the last news. Lanes and motions are numbered in the order in which they come.
---@class lilt.studio.News
---@field lanes { site: lilt.studio.Site, name: string, is_buffer: boolean, parent?: integer }[]
---@field motions lilt.studio.Motion[]
---@field notes lilt.studio.Note[]
---@field labels { timeline: integer, name: string, time: number }[]
---@field traces { base: integer, offset: number, entries: table }[]
---@field parents table<integer, integer> The lanes of timelines that were nested, and those that they are in.
---@field easings string[]
---@field full boolean No more is recorded.

local MOST_NOTES, MOST_CURVES_PER_LANE, MOST_LEVELS, SERIAL_BITS, TRANSITION_SAMPLES = 200000, 64, 16, 40, 96
local DEFAULT_DURATION, NO_OPTIONS = 0.3, {}

local recorder = {}

local function weak_keys() return setmetatable({}, { __mode = "k" }) end
local function no_news() return { lanes = {}, motions = {}, notes = {}, labels = {}, traces = {}, parents = {} } end

local news, counts = no_news(), { lanes = 0, motions = 0, notes = 0, worlds = 0 }
local lanes, motions, worlds = {}, weak_keys(), weak_keys()
---The world, the id and the lane of each timeline; the world of each spring interpolator.
local owners = weak_keys()
local now

local function announce(kind, item)
  table.insert(news[kind], item)
  counts[kind] = counts[kind] + 1
  return counts[kind]
end

local function follow(world)
  if not worlds[world] then
    counts.worlds = counts.worlds + 1
    local offset = world == lilt.default_world and 0 or now() - world:time()
    worlds[world] = { base = counts.worlds << SERIAL_BITS, offset = offset }
    core.trace(world)
  end
  return worlds[world]
end

---For a call that was not marked: the innermost line that is the user's.
local function site_on_stack(verb)
  for level = 3, MOST_LEVELS do
    local info = debug.getinfo(level, "Sl")
    if not info then break end
    if info.currentline > 0 and info.source:sub(1, #core.hooks.library) ~= core.hooks.library then
      return { file = info.source:sub(2), line = info.currentline, verb = verb }
    end
  end
  return { file = "", line = 0, verb = verb }
end

local function name_of(verb, target, goal)
  if verb ~= "to" and verb ~= "play" then return verb == "after" and "wait" or verb end
  if getmetatable(target) == "lilt.Buffer" then return #target .. " elements" end
  local names = {}
  for key in next, type(goal) == "table" and goal or names do names[#names + 1] = tostring(key) end
  table.sort(names)
  return names[1] and table.concat(names, ", ") or "all"
end

local function lane_for(site, owner, target, goal)
  local key = site.index and site or ("%s:%d:%s"):format(site.file, site.line, site.verb)
  if not lanes[key] then
    local lane = { site = site, name = name_of(site.verb, target, goal), parent = owner and owner.lane,
      is_buffer = getmetatable(target) == "lilt.Buffer" }
    lanes[key] = { number = announce("lanes", lane), targets = weak_keys(), target_count = 0, curves = 0 }
  end
  return lanes[key]
end

local function number_target(lane, target)
  if type(target) ~= "table" and type(target) ~= "userdata" then return 1 end
  if not lane.targets[target] then
    lane.target_count = lane.target_count + 1
    lane.targets[target] = lane.target_count
  end
  return lane.targets[target]
end

local function number_motion(lane, verb, options)
  local kind, spec, key = "ease", options.ease or "smooth", nil
  if options.spring then
    local spring = core.spring(options.spring)
    kind, spec = "spring", options.spring
    key = ("%s %a %a %s"):format(type(spec) == "string" and spec, spring.stiffness, spring.damping, spring.clamp)
    spec = { name = type(spec) == "string" and spec or nil, spring = spring }
  elseif options.transition then
    kind, spec = "transition", options.transition
  elseif verb ~= "to" then
    kind, spec = ({ play = "track", timeline = "timeline", after = "timer" })[verb] or "other", ""
  end
  key = key or type(spec) == "string" and kind .. ":" .. spec or spec
  -- Curves that are made anew for each call are costly to describe, and mostly alike.
  if not motions[key] and (kind == "spring" or lane.curves < MOST_CURVES_PER_LANE) then
    motions[key], lane.curves = announce("motions", { kind = kind, spec = spec }), lane.curves + 1
  end
  lane.motion = motions[key] or lane.motion
  return lane.motion
end

local function note(id, site, owner, target, goal, options)
  local lane = lane_for(site, owner, target, goal)
  announce("notes", {
    id = id, lane = lane.number, target = number_target(lane, target), motion = number_motion(lane, site.verb, options),
    duration = options.duration or DEFAULT_DURATION, delay = options.delay or 0, loops = options.loops or 1,
    yoyo = options.yoyo,
  })
  return lane.number
end

local function world_of(self)
  if getmetatable(self) == "lilt.World" then return self end
  return owners[self] and owners[self].world or type(self) == "table" and rawget(self, "world") or nil
end

---@param position? integer Of its options among the arguments.
---@param name? string For its lane, in place of the verb.
local function record(class, verb, position, name)
  local method = core.classes[class][verb]
  core.classes[class][verb] = function(self, ...)
    local site, world = overrides.site, world_of(self)
    overrides.site = nil
    if not world or counts.notes >= MOST_NOTES then return (method(self, ...)) end
    local base, mark = follow(world).base, core.mark(world)
    local result = method(self, ...)
    local id, target, goal, lane = base + mark + 1, ...
    if core.mark(world) > mark then
      local options = position and select(position, ...) or NO_OPTIONS
      lane = note(id, site or site_on_stack(name or verb), owners[self], verb ~= "timeline" and target, goal, options)
    end
    if verb == "timeline" or verb == "spring_interpolator" then
      owners[result] = { world = world, id = id, lane = lane }
    end
    return result
  end
end

local function record_structure()
  local Timeline = core.classes["lilt.Timeline"]
  local label, add = Timeline.label, Timeline.add
  function Timeline.label(self, name, ...)
    label(self, name, ...)
    if owners[self] then
      table.insert(news.labels, { timeline = owners[self].id, name = name, time = self:labels()[name] })
    end
    return self
  end
  function Timeline.add(self, inner, ...)
    add(self, inner, ...)
    if owners[self] and owners[inner] then news.parents[owners[inner].lane] = owners[self].lane end
    return self
  end
end

---Call before the overrides are installed, so as to see the tuned values.
---@param clock fun(): number The run's time.
function recorder.install(clock)
  now = clock
  for _, class in ipairs { "lilt.World", "lilt.Timeline" } do
    record(class, "to", 3)
    record(class, "play", 3)
  end
  record("lilt.World", "timeline", 1)
  record("lilt.World", "after")
  record("lilt.World", "spring_interpolator")
  record("lilt.SpringInterpolator", "set_final_position", nil, "spring interpolator")
  record("lilt.Animator", "animate", nil, "structure")
  record_structure()
end

local describers = {}

function describers.ease(motion, spec)
  motion.name = type(spec) == "string" and spec or nil
  motion.css = lilt.ease(spec):to_css(0.002)
end

function describers.spring(motion, spec)
  local spring = spec.spring
  motion.name = spec.name
  motion.spring = { stiffness = spring.stiffness, damping = spring.damping, clamp = spring.clamp or nil }
end

function describers.transition(motion, spec)
  local transition, stops = lilt.transition(spec), {}
  motion.name, motion.seconds = transition.name, transition:duration()
  for i = 0, TRANSITION_SAMPLES do
    stops[i + 1] = require("lilt.export.decimal").fixed(transition:at(motion.seconds * i / TRANSITION_SAMPLES), 4)
  end
  motion.css = ("linear(%s)"):format(table.concat(stops, ", "))
end

---@return lilt.studio.News
function recorder.collect()
  local told = news
  news = no_news()
  for _, motion in ipairs(told.motions) do
    if describers[motion.kind] then pcall(describers[motion.kind], motion, motion.spec) end
    motion.spec = nil
  end
  for world, followed in next, worlds do
    table.insert(told.traces, { base = followed.base, offset = followed.offset, entries = core.trace(world) })
  end
  told.easings, told.full = lilt.names.ease(), counts.notes >= MOST_NOTES
  return told
end

return recorder
