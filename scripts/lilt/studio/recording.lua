-- The animations of a run, as bars in lanes: one lane for each call in the script.
local lilt = require "lilt"
local scalar = require "lilt.scalar"

---A stretch of time in which an animation ran at one rate.
---@class lilt.studio.Bar
---@field start number
---@field stop number What is expected, while it is still running.
---@field time number Its own, at `start`.
---@field rate number 0 while it is paused.
---@field pass number The duration of one.
---@field note lilt.studio.Note
---@field void? boolean It was only passed through, as by a seek.

---@class lilt.studio.Lane
---@field id string The same in the next version, unless calls are added before it.
---@field site lilt.studio.Site
---@field name string Its fields.
---@field title string The same, after the verb if that tells more.
---@field parent? lilt.studio.Lane A timeline's.
---@field notes lilt.studio.Note[]
---@field bars lilt.studio.Bar[] By their starts.
---@field targets lilt.studio.Bar[][] The same bars, by target.

---@class lilt.studio.Recording
---@field lanes lilt.studio.Lane[] In the order of their first calls; also by id.
---@field labels { name: string, time: number }[] By time.
---@field easings string[]
---@field time number How far it goes.
---@field last number When the last bar ends; infinite if one never does.
---@field count integer Of animations.
---@field full? boolean
---@field revision integer
---@field private motions lilt.studio.Motion[]
---@field private notes table<integer, lilt.studio.Note>
---@field private open table<lilt.studio.Note, lilt.studio.Bar>
---@field private inside_pass table<lilt.studio.Note, boolean> Steps that have played after the start of a pass.
---@field private unplaced table[] Labels of timelines that have not played yet.
---@field private last_closed number
local Recording = {}
Recording.__index = Recording

local INSTANT, NUMBERS_PER_ENTRY, RANGE_SAMPLES = 1e-6, 6, 48
local NAMED_VERBS = { from = true, set = true, by = true, fling = true }

---@return lilt.studio.Recording
function Recording.new()
  return setmetatable({
    lanes = {}, labels = {}, easings = {}, time = 0, last = 0, count = 0, revision = 0,
    motions = {}, notes = {}, open = {}, inside_pass = {}, unplaced = {}, last_closed = 0,
  }, Recording)
end

---@private
function Recording:add_lane(lane)
  local site = lane.site
  lane.id = site.index and ("%s#%d"):format(site.file, site.index)
    or ("%s:%d:%s"):format(site.file, site.line, site.verb)
  lane.title = NAMED_VERBS[site.verb] and site.verb .. " " .. lane.name or lane.name
  lane.parent, lane.notes, lane.bars, lane.targets = self.lanes[lane.parent], {}, {}, {}
  self.lanes[#self.lanes + 1], self.lanes[lane.id] = lane, lane
end

---@private
function Recording:add_note(note)
  local lane = self.lanes[note.lane]
  note.lane, note.motion, note.number = lane, self.motions[note.motion], #lane.notes + 1
  lane.notes[note.number], lane.targets[note.target] = note, lane.targets[note.target] or {}
  self.notes[note.id], self.count = note, self.count + 1
end

---A timeline that starts a new pass runs back through its steps, and one that takes no time seems to play then.
---@private
function Recording:is_rewound(note, now)
  local timeline = self.open[self.notes[note.timeline]]
  if not timeline or timeline.note.loops == 1 then return false end
  local own = timeline.time + (now - timeline.start) * timeline.rate
  local is_turning = (own + INSTANT) % (timeline.pass + timeline.note.loop_delay) < 2 * INSTANT
  self.inside_pass[note] = self.inside_pass[note] or not is_turning
  return is_turning and self.inside_pass[note]
end

---@private
function Recording:observe(note, running, now, time, rate, pass)
  local bar = self.open[note]
  local jumped = bar and rate ~= 0 and math.abs(bar.time + (now - bar.start) * rate - time) > INSTANT
  if bar and (not running or rate ~= bar.rate or jumped) then
    local is_instant = not running and bar.pass == 0 and not self:is_rewound(note, now)
    bar.stop, bar.void = now, now - bar.start < INSTANT and not is_instant or nil
    self.last_closed = math.max(self.last_closed, now)
    bar = nil
  end
  if running and not bar then
    bar = { start = now, time = time, rate = rate, note = note }
    table.insert(note.lane.bars, bar)
    table.insert(note.lane.targets[note.target], bar)
  end
  if bar then bar.pass = pass end
  if bar and rate > 0 and not note.played then note.played = bar end
  if note.played and note.played.void then note.played = nil end
  self.open[note] = bar
end

---@private
function Recording:expect_ends()
  self.last = self.last_closed
  for note, bar in pairs(self.open) do
    local total = (bar.pass + note.loop_delay) * note.loops - note.loop_delay
    local left = bar.rate > 0 and total - bar.time or bar.time
    bar.stop = bar.rate ~= 0 and left == left and bar.start + left / math.abs(bar.rate) or math.huge
    if bar.rate ~= 0 then self.last = math.max(self.last, bar.stop) end
  end
end

---@private
function Recording:place_labels(labels)
  local waiting = table.move(labels, 1, #labels, #self.unplaced + 1, self.unplaced)
  self.unplaced = {}
  for _, label in ipairs(waiting) do
    local bar = self.notes[label.timeline].played
    if bar then label.time = bar.start + (label.time - bar.time) / bar.rate end
    table.insert(bar and self.labels or self.unplaced, label)
  end
  table.sort(self.labels, function(a, b) return a.time < b.time or a.time == b.time and a.name < b.name end)
end

local function is_within(lane, other)
  while lane and lane ~= other do lane = lane.parent end
  return lane ~= nil
end

---@param news lilt.studio.News
---@param time number
function Recording:add(news, time)
  for _, lane in ipairs(news.lanes) do self:add_lane(lane) end
  for inner, outer in pairs(news.parents) do
    -- One call may make the timelines at every depth.
    if not is_within(self.lanes[outer], self.lanes[inner]) then self.lanes[inner].parent = self.lanes[outer] end
  end
  table.move(news.motions, 1, #news.motions, #self.motions + 1, self.motions)
  for _, note in ipairs(news.notes) do self:add_note(note) end
  for id, motion in pairs(news.revised) do self.notes[id].motion = self.motions[motion] end
  for _, trace in ipairs(news.traces) do
    local entries = trace.entries
    for i = 1, #entries, NUMBERS_PER_ENTRY do
      local serial, running, now, own_time, rate, pass = table.unpack(entries, i, i + NUMBERS_PER_ENTRY - 1)
      local note = self.notes[trace.base + serial]
      if note then self:observe(note, running, now + trace.offset, own_time, rate, pass) end
    end
  end
  self:expect_ends()
  self:place_labels(news.labels)
  self.time, self.easings, self.full, self.revision = time, news.easings, news.full, self.revision + 1
end

---@alias lilt.studio.Curve { easing: lilt.Easing, low: number, high: number, seconds?: number }

---@param easing lilt.Easing
---@param seconds? number
---@return lilt.studio.Curve
function Recording.measure(easing, seconds)
  local curve = { easing = easing, seconds = seconds, low = 0, high = 1 }
  for i = 0, RANGE_SAMPLES do
    local value = easing(i / RANGE_SAMPLES)
    curve.low, curve.high = math.min(curve.low, value), math.max(curve.high, value)
  end
  return curve
end

---@param motion lilt.studio.Motion
---@return lilt.studio.Curve?
function Recording.curve_of(motion)
  if motion.curve == nil then
    local spring = motion.spring and lilt.spring(motion.spring)
    local made, easing = pcall(spring and lilt.ease.spring or lilt.ease, spring or motion.css)
    motion.curve = made and Recording.measure(easing, spring and spring:duration() or motion.seconds)
  end
  return motion.curve or nil
end

---@param bar lilt.studio.Bar
---@return number span The seconds that one member's curve takes.
---@return number lag By which the last member follows the first.
function Recording.spread_of(bar)
  local note = bar.note
  local curve = Recording.curve_of(note.motion)
  local span = curve and curve.seconds or note.duration
  if not note.is_staggered then return note.motion.kind == "fling" and span or bar.pass, 0 end
  span = math.min(span, bar.pass)
  return span, bar.pass - span
end

---How far one member has come at a moment of the bar. Between passes it rests.
---@param bar lilt.studio.Bar
---@param time number
---@param span number The member's duration.
---@param lag number Its delay.
---@return number
function Recording.progress_at(bar, time, span, lag)
  local own, period = bar.time + (time - bar.start) * bar.rate, bar.pass + bar.note.loop_delay
  local pass = scalar.clamp(own // period, 0, bar.note.loops - 1)
  local position = math.min(own - pass * period, bar.pass)
  if bar.note.yoyo and pass % 2 == 1 then position = bar.pass - position end
  return scalar.clamp((position - lag) / span, 0, 1)
end

---@param bar lilt.studio.Bar
---@param from number
---@param to number
---@return number[][] stretches Those of the bar's passes that reach between these times, without the rests.
function Recording.passes(bar, from, to)
  local period, stretches = bar.pass + bar.note.loop_delay, {}
  local function own_at(time) return bar.time + (scalar.clamp(time, bar.start, bar.stop) - bar.start) * bar.rate end
  local function time_at(own) return scalar.clamp(bar.start + (own - bar.time) / bar.rate, bar.start, bar.stop) end
  local a, b = own_at(from) // period, own_at(to) // period
  for pass = math.min(a, b), math.min(math.max(a, b), bar.note.loops - 1) do
    local start, stop = time_at(pass * period), time_at(pass * period + bar.pass)
    if start ~= stop then stretches[#stretches + 1] = { math.min(start, stop), math.max(start, stop) } end
  end
  return stretches
end

return Recording
