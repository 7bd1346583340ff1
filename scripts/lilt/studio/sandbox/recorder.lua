-- Notes which call made each animation of a run, and how it moves. The worlds' traces tell when.
local core = require "lilt.core"
local defaults = require "lilt.studio.sandbox.defaults"
local flings = require "lilt.studio.sandbox.flings"
local lilt = require "lilt"
local overrides = require "lilt.studio.overrides"

---How an animation moves. Many share one.
---@class lilt.studio.Motion
---@field kind "ease"|"spring"|"transition"|"fling"|"set"|"track"|"timeline"|"timer"|"other"
---@field name? string
---@field css? string Its curve, unless it is a spring or has none.
---@field spring? table The config of one.
---@field seconds? number Of a transition or a fling, for one member.

---One animation, as its call made it.
---@class lilt.studio.Note
---@field id integer Its world's number, and its serial there.
---@field lane integer
---@field timeline? integer The id of the one that it is a step of.
---@field target integer Counts the different targets of its lane.
---@field motion integer
---@field duration number The option, or its timeline's default, as are the next five.
---@field delay number
---@field loops number
---@field yoyo? boolean
---@field loop_delay number
---@field time_constant? number
---@field members? integer Of a group or a buffer.
---@field is_staggered? boolean
---@field pace? { option: string, value: number } The number that sets its stagger, if that can be tuned.
---@field preset? table<string, true> The options that its timeline's defaults would give it.

---What has happened since the last news. Lanes and motions are numbered in the order in which they come.
---@class lilt.studio.News
---@field lanes { site: lilt.studio.Site, name: string, parent?: integer }[]
---@field motions lilt.studio.Motion[]
---@field notes lilt.studio.Note[]
---@field revised table<integer, integer> The motions of flings that have begun since their calls, by id.
---@field labels { timeline: integer, name: string, time: number }[]
---@field traces { base: integer, offset: number, entries: table }[]
---@field parents table<integer, integer> The lanes of timelines that were nested, and those that they are in.
---@field easings string[]
---@field full boolean No more is recorded.

local MOST_NOTES, MOST_CURVES_PER_LANE, MOST_FLINGS_PER_LANE = 200000, 64, 1024
local MOST_LEVELS, SERIAL_BITS, CURVE_SAMPLES = 16, 40, 96
local DEFAULT_DURATION, DEFAULT_TIME_CONSTANT, NO_OPTIONS = 0.3, 0.325, {}
---The verbs that take a target, values and options, with the kinds of motion that they have.
local VERBS = { to = "ease", from = "ease", by = "ease", set = "set", fling = "fling", play = "track" }

local recorder = {}

local function weak_keys() return setmetatable({}, { __mode = "k" }) end

local function no_news()
  return { lanes = {}, motions = {}, notes = {}, revised = {}, labels = {}, traces = {}, parents = {} }
end

local news, counts = no_news(), { lanes = 0, motions = 0, notes = 0, worlds = 0 }
local lanes, motions, worlds = {}, weak_keys(), weak_keys()
---The world, the id, the lane and the defaults of each timeline; the world of each spring interpolator.
local owners = weak_keys()
local first_members = weak_keys()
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
  if not VERBS[verb] then return verb == "after" and "wait" or verb end
  if getmetatable(target) == "lilt.Buffer" then return #target .. " elements" end
  local names = {}
  for key in next, type(goal) == "table" and goal or names do names[#names + 1] = tostring(key) end
  table.sort(names)
  return names[1] and table.concat(names, ", ") or "all"
end

local function lane_for(site, owner, target, goal)
  local key = site.index and site or ("%s:%d:%s"):format(site.file, site.line, site.verb)
  if not lanes[key] then
    local lane = { site = site, name = name_of(site.verb, target, goal), parent = owner and owner.lane }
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
  if VERBS[verb] ~= "ease" then
    kind, spec = VERBS[verb] or ({ timeline = "timeline", after = "timer" })[verb] or "other", ""
  elseif options.spring then
    local spring = core.spring(options.spring)
    kind, spec = "spring", options.spring
    key = ("%s %a %a %s"):format(type(spec) == "string" and spec, spring.stiffness, spring.damping, spring.clamp)
    spec = { name = type(spec) == "string" and spec or nil, spring = spring }
  elseif options.transition then
    kind, spec = "transition", options.transition
  end
  key = key or type(spec) == "string" and kind .. ":" .. spec or spec
  -- Curves that are made anew for each call are costly to describe, and mostly alike.
  if not motions[key] and (kind == "spring" or lane.curves < MOST_CURVES_PER_LANE) then
    motions[key], lane.curves = announce("motions", { kind = kind, spec = spec }), lane.curves + 1
  end
  lane.motion = motions[key] or lane.motion
  return lane.motion
end

local function number_fling(lane, target, velocities, options)
  if lane.curves < MOST_FLINGS_PER_LANE then
    local is_group = getmetatable(target) == "lilt.Group"
    local is_staggered = is_group and options.stagger ~= nil
    if is_group then target = first_members[target] end
    local _, throw = pcall(flings.capture, target, velocities, options, is_staggered)
    lane.motion, lane.curves = announce("motions", { kind = "fling", spec = throw }), lane.curves + 1
  end
  return lane.motion
end

---A table in a timeline's defaults is not the step's to change.
local function pace_of(stagger, is_own)
  if type(stagger) == "number" then return { option = "stagger", value = stagger } end
  for _, name in ipairs(is_own and type(stagger) == "table" and { "each", "amount" } or NO_OPTIONS) do
    if stagger[name] then return { option = "stagger_" .. name, value = stagger[name] } end
  end
end

---@return table options With its timeline's defaults.
---@return table<string, true>? preset
local function options_of(verb, owner, own)
  if owner and owner.defaults and verb ~= "set" then return defaults.apply(own, owner.defaults) end
  return own
end

---@return table lane
local function note(id, site, owner, target, goal, own)
  local lane, class = lane_for(site, owner, target, goal), getmetatable(target)
  local options, preset = options_of(site.verb, owner, own)
  local told = {
    id = id, lane = lane.number, target = number_target(lane, target), preset = preset, timeline = owner and owner.id,
    duration = options.duration or DEFAULT_DURATION, delay = options.delay or 0, loops = options.loops or 1,
    yoyo = options.yoyo, loop_delay = options.loop_delay or 0,
  }
  if site.verb == "fling" then
    told.motion = number_fling(lane, target, goal, options)
    told.time_constant = options.time_constant or DEFAULT_TIME_CONSTANT
  else
    told.motion = number_motion(lane, site.verb, options)
  end
  if class == "lilt.Group" or class == "lilt.Buffer" then
    told.members, told.pace = #target, pace_of(options.stagger, own.stagger ~= nil)
    told.is_staggered = (options.stagger or options.transition) ~= nil
  end
  announce("notes", told)
  return lane
end

---Where a fling meets its limits depends on where it starts, which one that waits does not know yet.
---@param noted { id?: integer, lane?: table } Filled in once the call has returned.
---@return any options The same, or a copy that notes the curve again at the start.
local function revising(noted, owner, target, velocities, own)
  if type(own) ~= "table" and own ~= nil then return own end
  local options = options_of("fling", owner, own or NO_OPTIONS)
  local waits, on_start = owner or options.delay or options.paused, options.on_start
  if not (waits and (options.min or options.max or options.snap)) then return own end
  if on_start ~= nil and type(on_start) ~= "function" then return own end
  return rawset(overrides.copy(own), "on_start", function(...)
    if noted.lane then news.revised[noted.id] = number_fling(noted.lane, target, velocities, options) end
    noted.lane = nil
    if on_start then return on_start(...) end
  end)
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
    local id, target, goal = base + mark + 1, ...
    local options, noted = position and select(position, ...), verb == "fling" and { id = id }
    local result, lane
    if noted then
      result = method(self, target, goal, revising(noted, owners[self], target, goal, options), select(4, ...))
    else
      result = method(self, ...)
    end
    if type(options) ~= "table" then options = NO_OPTIONS end
    if core.mark(world) > mark then
      lane = note(id, site or site_on_stack(name or verb), owners[self], verb ~= "timeline" and target, goal, options)
    end
    if noted then noted.lane = lane end
    if verb == "timeline" or verb == "spring_interpolator" then
      local given = options.defaults and defaults.copy(options.defaults)
      owners[result] = { world = world, id = id, lane = lane and lane.number, defaults = given }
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

local function record_groups()
  local group = lilt.group
  rawset(lilt, "group", function(list, ...)
    local made = group(list, ...)
    first_members[made] = list[1]
    return made
  end)
end

---Call before the overrides are installed, so as to see the tuned values.
---@param clock fun(): number The run's time.
function recorder.install(clock)
  now = clock
  for _, class in ipairs { "lilt.World", "lilt.Timeline" } do
    for verb in next, VERBS do record(class, verb, 3) end
  end
  record("lilt.World", "timeline", 1)
  record("lilt.World", "after")
  record("lilt.World", "spring_interpolator")
  record("lilt.SpringInterpolator", "set_final_position", nil, "spring interpolator")
  record("lilt.Animator", "animate", nil, "structure")
  record_structure()
  record_groups()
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

local function css_of(values)
  local stops = {}
  for i, value in ipairs(values) do stops[i] = require("lilt.export.decimal").fixed(value, 4) end
  return ("linear(%s)"):format(table.concat(stops, ", "))
end

function describers.transition(motion, spec)
  local transition, values = lilt.transition(spec), {}
  motion.name, motion.seconds = transition.name, transition:duration()
  for i = 0, CURVE_SAMPLES do values[i + 1] = transition:at(motion.seconds * i / CURVE_SAMPLES) end
  motion.css = css_of(values)
end

function describers.fling(motion, throw)
  local values, seconds = flings.sample(throw, CURVE_SAMPLES)
  motion.css, motion.seconds = css_of(values), seconds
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
