local check = require "spec.support.check"
local drive = require "spec.studio.drive"
local program = require "spec.support.program"

local HEAD = [[local lilt = require "lilt"; local o = setmetatable({}, { __index = function() return 0 end }); ]]
  .. "local list = { { x = 0 }, { x = 0 }, { x = 0 } }; local cards = lilt.group(list)\n"

describe("choreography in the studio", function()
  local folder
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)

  ---By line and title: the times of the bars; of the first its spread, its passes, and its curve at `times`.
  local function lanes_of(script, times)
    folder:save("a.lua", HEAD .. script .. "\nreturn {}")
    local found = drive(folder, function(Rig, moments)
      local Recording, lanes = require "lilt.studio.recording", {}
      for _, lane in ipairs(Rig.open(0).scout.recording.lanes) do
        local seen = { name = lane.site.line .. " " .. lane.title, times = {}, curve = {} }
        for _, bar in ipairs(lane.bars) do
          if not bar.void and not seen.spread then
            local curve = Recording.curve_of(bar.note.motion)
            seen.kind, seen.spread = bar.note.motion.kind, { Recording.spread_of(bar) }
            seen.passes = bar.note.loop_delay > 0 and Recording.passes(bar, 0, 99) or nil
            for i, time in ipairs(curve and moments or {}) do
              seen.curve[i] = curve.easing(Recording.progress_at(bar, time, seen.spread[1], 0))
            end
          end
          if not bar.void then table.move({ bar.start, bar.stop }, 1, 2, #seen.times + 1, seen.times) end
        end
        table.insert(lanes, seen)
      end
      return lanes
    end, times)
    for _, lane in ipairs(found) do found[lane.name] = lane end
    return found
  end

  it("has a bar for each verb, which a cancel ends", function()
    local lanes = lanes_of([[
      lilt.from(o, { a = 1, b = 2 }, { duration = 1, ease = "quad_in" })
      lilt.by(o, { c = 1 }, { duration = 2, ease = function(t) return 4 * t * (1 - t) end })
      lilt.set(o, { d = 1 })
      lilt.timeline():to(o, { e = 1 }, { duration = 1 })
        :set(o, { f = 1 }, "<0.25")
        :by(o, { g = 1 }, { duration = 0.5, at = "-=0.2" })
      lilt.to(o, { h = 1 }, { duration = 3 })
      lilt.by(o, { h = 1 }, { duration = 3 })
      lilt.after(0.7, function() lilt.cancel(o, "h") end)]], { 0.5, 1, 2 })
    for name, times in pairs {
      ["2 from a, b"] = { 0, 1 }, ["3 by c"] = { 0, 2 }, ["4 set d"] = { 0, 0 }, ["6 set f"] = { 0.25, 0.25 },
      ["7 by g"] = { 0.8, 1.3 }, ["8 h"] = { 0, 0.7 }, ["9 by h"] = { 0, 0.7 },
    } do check.near(times, assert(lanes[name], name).times, 1e-6, name) end
    check.near({ 0.25, 1, 1 }, lanes["2 from a, b"].curve, 0.003)
    check.near({ 0.75, 1, 0 }, lanes["3 by c"].curve, 0.003)
  end)

  it("shows the course that a fling takes, also past a bound from a start that is known late", function()
    local times = { 0.25, 1.1, 1.2, 1.4, 1.6 }
    local lanes = lanes_of([[
      lilt.fling(o, { a = 400, b = 3 }, { time_constant = 0.5 })
      lilt.timeline():to(o, { c = 80 }, { duration = 1 }):fling(o, { c = 600 }, { max = { c = 100 } })]], times)
    local world, o, coasted, bounced = require("lilt").world(), { c = 0 }, {}, {}
    local timeline = world:timeline():to(o, { c = 80 }, { duration = 1 }):fling(o, { c = 600 }, { max = { c = 100 } })
    for i, time in ipairs(times) do
      timeline:seek(time)
      coasted[i], bounced[i] = 1 - math.exp(-time / 0.5), math.max(0, (o.c - 80) / 20)
    end
    assert.is_true(bounced[2] > 1.5)
    check.near(coasted, lanes["2 fling a, b"].curve, 0.005)
    check.near(bounced, lanes["3 fling c"].curve, 0.05)
  end)

  it("has one bar for a group or a buffer, with its spread", function()
    local lanes = lanes_of [[
      lilt.from(cards, { x = 9 }, { duration = 0.5, stagger = 0.2 })
      lilt.to(lilt.buffer(5, 1), lilt.buffer(5, 1), { duration = 1, stagger = { amount = 0.7, from = "center" } })
      lilt.by(cards, { x = 9 }, { duration = 0.5 })
      lilt.to(cards, { x = 5 }, { spring = "snappy", stagger = 0.1, delay = 1 })
      lilt.fling(lilt.group { { y = 0 }, { y = 0 } }, { y = 50 }, { stagger = 0.3 })]]
    check.near({ 0, 0.9 }, lanes["2 from x"].times, 1e-6)
    check.near({ 0.5, 0.4 }, lanes["2 from x"].spread, 1e-6)
    check.near({ 1, 0.7 }, lanes["3 5 elements"].spread, 1e-6)
    check.near({ 0.5, 0 }, lanes["4 by x"].spread, 1e-6)
    check.near({ 0.2, 0.3 }, { lanes["5 x"].spread[2], lanes["6 fling y"].spread[2] }, 0.01)
  end)

  it("has a step of a looped timeline once in each pass", function()
    local lanes = lanes_of [[
      lilt.timeline { loops = 2, loop_delay = 0.5 }:to(o, { a = 1 }, { duration = 1 }):set(o, { b = 1 }, 0.25)
        :set(o, { c = 1 })]]
    check.near({ 0, 1, 1.5, 2.5 }, lanes["2 a"].times, 1e-6)
    check.near({ 0.25, 0.25, 1.75, 1.75 }, lanes["2 set b"].times, 1e-6)
    check.near({ 1, 1, 2.5, 2.5 }, lanes["3 set c"].times, 1e-6)
  end)

  it("rests between passes", function()
    local lane = lanes_of([[
      lilt.to(o, { a = 1 }, { duration = 2, ease = "linear", loops = 3, loop_delay = 0.5, yoyo = true })]],
      { 1, 2.25, 3, 4.75, 5.5 })["2 a"]
    check.near({ 0, 7 }, lane.times, 1e-6)
    check.near({ 0.5, 1, 0.75, 0, 0.25 }, lane.curve, 1e-3)
    assert.same({ { 0, 2 }, { 2.5, 4.5 }, { 5, 7 } }, lane.passes)
  end)

  it("shows the motion that a step takes from its timeline", function()
    local lanes = lanes_of([[
      lilt.timeline { defaults = { duration = 2, ease = "quad_in", stagger = 0.25 } }:to(o, { a = 1 })
        :from(cards, { x = 1 }, { duration = 1, at = 0 })
        :to(o, { b = 1 }, { spring = "snappy" })
      lilt.timeline { defaults = { spring = "snappy" } }:by(o, { c = 1 }):to(o, { d = 1 }, { duration = 1 })]], { 0.5 })
    check.near({ 0.0625, 0.25 }, { lanes["2 a"].curve[1], lanes["3 from x"].curve[1] }, 0.003)
    check.near({ 1, 0.5 }, lanes["3 from x"].spread, 1e-6)
    assert.same({ "spring", "spring", "ease" }, { lanes["4 b"].kind, lanes["5 by c"].kind, lanes["5 d"].kind })
  end)

  local LINEAR = 'duration = 1, ease = "linear"'
  for _, case in ipairs {
    { "lilt.from(list[3], { x = 8 }, { %s })", LINEAR, 'duration = 2, ease = "linear"', 6,
      "set_timing", { duration = 2 } },
    { "lilt.by(list[3], { x = 8 }, { %s })", LINEAR, 'duration = 1, ease = "quad_in"', 2,
      "set_named", "ease", "quad_in" },
    { "lilt.to(cards, { x = 8 }, { " .. LINEAR .. ", stagger = %s })", "0.2", "0.125", 2,
      "set_timing", { stagger = 0.125 } },
    { "lilt.to(cards, { x = 8 }, { " .. LINEAR .. ", stagger = { from = #list - 2, amount = %s } })", "1", "0.25", 2,
      "set_timing", { stagger_amount = 0.25 } },
    { "lilt.fling(list[3], { x = 8 }%s)", "", ", { time_constant = 0.5 }", 4 * (1 - math.exp(-1)),
      "set_timing", { time_constant = 0.5 } },
    -- The usual value must be written too, where the timeline has another.
    { "lilt.timeline { defaults = { delay = 0.4, " .. LINEAR .. " } }:to(list[3], { x = 8 }%s)", "", ", { delay = 0 }",
      4, "set_timing", { delay = 0 } },
  } do
    local code, old, new, shown = table.unpack(case)
    it("tunes and writes " .. code:format(new), function()
      local tail = '\nreturn { draw = function() io.open("seen.txt", "w"):write(list[3].x):close() end }'
      folder:save("a.lua", HEAD .. code:format(old) .. tail)
      check.near({ shown, shown }, drive(folder, function(Rig, method, ...)
        local rig = Rig.open(0.5)
        rig:choose "x"
        rig.model[method](rig.model, ...)
        local tuned = rig:settle()
        rig.model:save()
        return { tonumber(tuned), tonumber(rig:settle()) }
      end, table.unpack(case, 5)), 1e-4)
      assert.equal(HEAD .. code:format(new) .. tail, folder:read "a.lua")
    end)
  end
end)
