-- Seeded random scenes, which must not depend on how time is cut or in what order it is visited.
local lilt = require "lilt"
local core = require "lilt.core"
local check = require "spec.support.check"

local function swerve(t) return t * math.cos(6 * (1 - t)) end

local EASES = { "linear", "smooth", "back_out", "bounce_in_out", "ease", swerve }
local KEYS = { "x", "y", "z" }
local VERBS = { "to", "to", "to", "from", "set", "by", "fling" }

-- A generator of its own, so that each callback draws the same numbers in every run.
local function generator(seed)
  local state = seed * 7919 + 1
  local function random(count)
    state = state * 6364136223846793005 + 1442695040888963407
    return (state >> 33) % count + 1
  end
  return random
end

local function random_options(random)
  local motion = random(4)
  local options = motion == 1 and { spring = { duration = 0.2 + random(5) / 10, bounce = random(5) / 10 - 0.2 } }
    or motion == 2 and { transition = lilt.transition("pop", random(8) / 8) }
    or { duration = (random(9) - 1) / 8, ease = EASES[random(#EASES)] }
  options.delay = random(3) == 1 and random(8) / 8 or 0
  if random(4) == 1 then options.loops, options.yoyo = random(3), random(2) == 1 end
  if options.loops and random(2) == 1 then options.loop_delay = random(4) / 8 end
  return options
end

local function new_targets()
  return { { x = 0, y = 0, z = 0 }, { x = 1, y = 1, z = 1 }, lilt.buffer(13) }
end

local function random_stagger(random)
  if random(2) == 1 then return (random(3) - 1) / 61 end
  return { amount = random(8) / 17, from = ({ "center", "edges", "end", 2 })[random(4)] }
end

local function fling(player, target, random, options)
  local key = KEYS[random(3)]
  options.duration, options.ease, options.transition = nil, nil, nil
  options.time_constant = random(4) / 20
  options[({ "snap", "min", "max" })[random(3)]] = { [key] = random(9) }
  return player:fling(target, { [key] = 10 * random(9) }, options)
end

local function start(player, targets, random, options)
  local which, verb = random(4), VERBS[random(#VERBS)]
  local target = which == 4 and lilt.group { targets[1], targets[2] } or targets[which]
  local function values()
    if which == 3 then return check.filled(13, random(20)) end
    return { [KEYS[random(3)]] = random(20), [KEYS[random(3)]] = -random(20) }
  end
  if which >= 3 then options.stagger = random_stagger(random) end
  if verb == "fling" and which ~= 3 then return fling(player, target, random, options) end
  if verb == "set" then
    for _, key in ipairs { "duration", "ease", "spring", "transition" } do options[key] = nil end
  elseif verb ~= "by" and verb ~= "from" then
    verb, options.from = "to", random(3) == 1 and values() or nil
  end
  return player[verb](player, target, values(), options)
end

local function snapshot(targets)
  local values = {}
  for i = 1, 2 do
    for _, key in ipairs(KEYS) do values[#values + 1] = targets[i][key] end
  end
  for i = 1, 13 do values[#values + 1] = targets[3]:get(i) end
  return values
end

local function random_timeline(world, targets, random, depth)
  local timeline = world:timeline { loops = random(3), yoyo = random(2) == 1 }
  for _ = 1, 1 + random(4) do
    local at = random(2) == 1 and random(16) / 8 or nil
    if depth < 3 and random(4) == 1 then
      timeline:add(random_timeline(world, targets, random, depth + 1), at)
    else
      local options = random_options(random)
      options.at = at
      start(timeline, targets, random, options)
    end
    core.validate(world)
  end
  return timeline
end

local function play_scene(seed, cuts)
  local world, targets, events = lilt.world(), new_targets(), {}
  local running = { world:to(targets[1], { x = 5 }) }
  local function launch(id, generation)
    local random = generator(seed * 1000 + id)
    local options = random_options(random)
    for _, event in ipairs { "on_start", "on_loop", "on_complete", "on_cancel" } do
      options[event] = function()
        events[#events + 1] = ("%d %s %.5f"):format(id, event, world:time() + 1e-7)
        local action, other = random(10), running[random(#running)]
        if action <= 3 and generation < 3 then launch(#events + 100, generation + 1) end
        if action > 3 and action <= 7 then other[({ "cancel", "pause", "resume", "reverse" })[action - 3]](other) end
      end
    end
    local animation = start(world, targets, random, options)
    running[#running + 1] = animation
  end
  for id = 1, 8 do
    launch(id, 1)
    core.validate(world)
  end
  running[#running + 1] = random_timeline(world, targets, generator(seed), 1)

  local random, now = generator(seed + cuts), 0
  for left = cuts, 1, -1 do
    local dt = left == 1 and 2.03 - now or (2.03 - now) * random(200) / 101 / left
    now = now + dt
    world:update(dt)
    core.validate(world)
  end
  return snapshot(targets), events
end

describe("a random scene", function()
  it("gives the same values and events however time is cut", function()
    for seed = 1, 300 do
      local values, events = play_scene(seed, 1)
      for _, cuts in ipairs { 7, 150 } do
        local other_values, other_events = play_scene(seed, cuts)
        assert.same(events, other_events, "seed " .. seed)
        check.near(values, other_values, 1e-4, "seed " .. seed)
      end
    end
  end)
end)

describe("a random timeline", function()
  local function build(seed)
    local world, targets = lilt.world(), new_targets()
    return world, targets, random_timeline(world, targets, generator(seed), 1)
  end

  ---Goes to random times, and holds each against a timeline that has only played forwards.
  local function visit(go)
    for seed = 1, 300 do
      local world, targets, timeline = build(seed)
      local random = generator(-seed)
      for _ = 1, 6 do
        local time = (random(1000) - 0.37) / 1000 * timeline:duration() * timeline:loops()
        local fresh, played = build(seed)
        fresh:update(time)
        go(world, timeline, time)
        core.validate(world)
        check.near(snapshot(played), snapshot(targets), 1e-4, ("seed %d at %g"):format(seed, time))
      end
    end
  end

  it("shows at any time, in any order, what playing to that time shows", function()
    visit(function(_, timeline, time) timeline:seek(time) end)
  end)

  it("shows the same when it is played backwards", function()
    visit(function(world, timeline, time)
      local way = time - timeline:time()
      if (way < 0) ~= timeline:reversed() then timeline:reverse() end
      for _ = 1, 3 do world:update(math.abs(way) / 3) end
    end)
  end)
end)

describe("a world under random controls", function()
  local CONTROLS = { "pause", "resume", "cancel", "finish", "reverse", "restart", "seek", "set_speed" }

  it("stays sound after each", function()
    for seed = 1, 200 do
      local world, targets, random, all = lilt.world(), new_targets(), generator(seed), {}
      local function control()
        local animation = all[random(#all)]
        animation[CONTROLS[random(#CONTROLS)]](animation, random(16) / 8, { events = random(2) == 1 })
      end
      all[1] = random_timeline(world, targets, random, 1)
      for _ = 1, 60 do
        local action = random(9)
        if action <= 2 then
          local options = random_options(random)
          options.paused, options.on_complete, options.on_start = random(6) == 1, control, control
          all[#all + 1] = start(world, targets, random, options)
        elseif action <= 5 then
          control()
        elseif action == 6 then
          all[#all + 1] = random_timeline(world, targets, random, 2)
        elseif action == 7 then
          world:cancel(targets[random(3)])
        else
          world:update(random(20) / 31)
        end
        core.validate(world)
      end
      world:clear()
      core.validate(world)
      assert.equal(0, world:count())
    end
  end)
end)
