local check = require "spec.support.check"
local drive = require "spec.studio.drive"
local lilt = require "lilt"
local program = require "spec.support.program"

local SCRIPT = [[
local lilt = require "lilt"
local a, b, c = { x = 0 }, { y = 0 }, { z = 0 }
local gain, tint = lilt.param("gain", 2, 0, 10), lilt.param('tint', "#ff0000") -- gain = 2
lilt.to(a, { x = 100 }, {duration=1, ease="linear"}); lilt.to(b, { y = 100 }, {duration=1, ease="linear"})
lilt.to(c, { z = 100 }, { -- delay = 0.25
  delay  = 0.25,
  spring = { duration = 1, bounce = 0 },
})
return { size = { 8, 8 }, draw = function()
  io.open("seen.txt", "w"):write(("%.2f %.2f %.2f %g %s"):format(a.x, b.y, c.z, gain, tint)):close()
end }
]]

---What SCRIPT shows at 0.5 s.
local function seen(values)
  local world, c = lilt.world(), { z = 0 }
  world:to(c, { z = 100 }, { delay = values.delay or 0.25, spring = values.spring or { duration = 1, bounce = 0 } })
  world:update(0.5)
  return ("%.2f %.2f %.2f %g %s"):format(values.x or 50, values.y or 50, c.z, values.gain or 2,
    values.tint or "#ff0000")
end

local function replaced(text, old, new)
  local first, last = assert(text:find(old, 1, true))
  return text:sub(1, first - 1) .. new .. text:sub(last + 1)
end

local folder

local function in_folders()
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)
end

describe("the studio's lanes", function()
  in_folders()

  it("have a bar from the start of each animation to its end", function()
    folder:save("a.lua", [[
      local lilt = require "lilt"
      local o = { late = 0, first = 0, second = 0, placed = 0, taken = 0, thrice = 0, long = 0, endless = 0, hop = 0 }
      lilt.to(o, { late = 1 }, { duration = 1, delay = 0.505 })
      lilt.timeline():to(o, { first = 1 }, { duration = 0.4 }):label "middle"
        :to(o, { second = 1 }, { duration = 0.7 })
        :to(o, { placed = 1 }, { duration = 0.5, at = 0.2 })
      lilt.to(o, { taken = 1 }, { duration = 3 })
      lilt.after(1.01, function() lilt.to(o, { taken = 2 }, { duration = 0.5 }) end)
      lilt.to(o, { thrice = 1 }, { duration = 0.5, loops = 3, yoyo = true })
      lilt.to(o, { long = 1 }, { duration = 5, loops = 2 })
      lilt.to(o, { endless = 1 }, { duration = 0.5, loops = math.huge })
      lilt.spawn(function()
        for i = 1, 3 do lilt.to(o, { hop = i }, { duration = 0.25 }) lilt.wait(1) end
      end)
      return {}]])
    local lanes, labels = drive(folder, function(Rig)
      local recording, lanes = Rig.open(0).scout.recording, {}
      for i, lane in ipairs(recording.lanes) do
        lanes[i] = { name = lane.site.line .. " " .. lane.name, parent = lane.parent and lane.parent.name }
        for _, bar in ipairs(lane.bars) do
          if not bar.void then table.move({ bar.start, math.min(bar.stop, 1e9) }, 1, 2, #lanes[i] + 1, lanes[i]) end
        end
      end
      return lanes, recording.labels
    end)
    for _, lane in ipairs(lanes) do lanes[lane.name] = lane end
    for name, times in pairs {
      ["3 late"] = { 0.505, 1.505 },
      ["4 timeline"] = { 0, 1.1 }, ["4 first"] = { 0, 0.4 }, ["5 second"] = { 0.4, 1.1 }, ["6 placed"] = { 0.2, 0.7 },
      ["7 taken"] = { 0, 1.01 }, ["8 taken"] = { 1.01, 1.51 },
      ["9 thrice"] = { 0, 1.5 }, ["10 long"] = { 0, 10 }, ["11 endless"] = { 0, 1e9 },
      ["13 hop"] = { 0, 0.25, 1, 1.25, 2, 2.25 },
    } do check.near(times, assert(lanes[name], name), 1e-6, name) end
    assert.same({ "timeline" }, { lanes["5 second"].parent, lanes["3 late"].parent })
    assert.same({ 1, "middle", 0.4 }, { #labels, labels[1].name, labels[1].time })
  end)
end)

describe("tuning in the studio", function()
  in_folders()

  local SPRING = { duration = 0.5, bounce = 0.4 }
  local EDITS = {
    { lane = "y", verb = "set_timing", { duration = 2 }, shows = { y = 25 },
      old = 'duration=1, ease="linear"})\n', new = 'duration=2, ease="linear"})\n' },
    { lane = "x", verb = "set_named", "ease", "quad_in", shows = { x = 25 }, old = '"linear"', new = '"quad_in"' },
    { lane = "z", verb = "set_timing", { delay = 0.1 }, shows = { delay = 0.1 }, old = "0.25,", new = "0.1," },
    { lane = "z", verb = "set_curve", { form = "spring", config = SPRING }, shows = { spring = SPRING },
      old = "duration = 1, bounce = 0", new = "duration = 0.5, bounce = 0.4" },
    { "gain", 3.5, shows = { gain = 3.5 }, old = '"gain", 2', new = '"gain", 3.5' },
    { "tint", "#00ff80", shows = { tint = "#00ff80" }, old = "#ff0000", new = "#00ff80" },
  }

  for name, vary in pairs {
    ["a plain file"] = function(text) return text end,
    ["a file with CRLF and a byte-order mark"] = function(text) return "\xEF\xBB\xBF" .. text:gsub("\n", "\r\n") end,
  } do
    it("shows at once, changes only the value's bytes in " .. name .. ", and can be undone", function()
      folder:save("a.lua", vary(SCRIPT))
      local stages = drive(folder, function(Rig, edits)
        local rig, stages = Rig.open(0.5), {}
        local model = rig.model
        for i, edit in ipairs(edits) do
          local function stage() return { rig:settle(), Rig.read "a.lua", (model:count_tuned()) } end
          local function travel(direction)
            model:travel(direction)
            return stage()
          end
          if edit.lane then
            rig:choose(edit.lane)
            model[edit.verb](model, table.unpack(edit))
          else
            rig:tune(table.unpack(edit))
          end
          local tuned = stage()
          model:save()
          stages[i] = { tuned, stage(), travel "undo", travel "redo", travel "undo", travel "undo" }
        end
        return stages
      end, EDITS)
      for i, edit in ipairs(EDITS) do
        local tuned = { seen(edit.shows), vary(SCRIPT), 1 }
        local saved = { seen(edit.shows), vary(replaced(SCRIPT, edit.old, edit.new)), 0 }
        assert.same({ tuned, saved, tuned, saved, tuned, { seen {}, vary(SCRIPT), 0 } }, stages[i], edit.new)
      end
    end)
  end

  it("is not written, nor a save undone, over a file that has changed meanwhile", function()
    folder:save("a.lua", SCRIPT)
    local saving, undoing, shown = drive(folder, function(Rig)
      local rig = Rig.open(0.5)
      local model = rig.model
      rig:tune("gain", 5)
      rig:settle()
      rig:save("a.lua", Rig.read "a.lua" .. "-- one\n")
      local _, saving = pcall(model.save, model)
      rig:settle()
      model:save()
      rig:save("a.lua", Rig.read "a.lua" .. "-- two\n")
      return saving, select(2, pcall(model.travel, model, "undo")), rig:settle()
    end)
    assert.same({ "a.lua has changed meanwhile", "a.lua has changed meanwhile" }, { saving, undoing })
    assert.equal(seen { gain = 5 }, shown)
    assert.equal(replaced(SCRIPT, '"gain", 2', '"gain", 5') .. "-- one\n-- two\n", folder:read "a.lua")
  end)

  it("follows its call when lines are added, and yields to an edit of that call", function()
    folder:save("a.lua", SCRIPT)
    assert.same({ seen { y = 25 }, seen { y = 12.5 }, "what was tuned has changed in the file meanwhile" },
      { drive(folder, function(Rig, edited)
        local rig = Rig.open(0.5)
        rig:choose "y"
        rig.model:set_timing { duration = 2 }
        rig:save("a.lua", "require('lilt').to({ w = 0 }, { w = 1 })\n" .. Rig.read "a.lua")
        local moved = rig:settle()
        rig:save("a.lua", edited)
        return moved, rig:settle(), select(2, pcall(rig.model.save, rig.model))
      end, replaced(SCRIPT, "y = 100 }, {duration=1", "y = 100 }, {duration=4")) })
  end)

  it("shows for a computed value, but then none of it is written", function()
    local script = replaced(SCRIPT, "duration=1", "duration=gain / 2")
    folder:save("a.lua", script)
    local shown, why = drive(folder, function(Rig)
      local rig = Rig.open(0.5)
      rig:tune("tint", "#0000ff")
      rig:choose "x"
      rig.model:set_timing { duration = 2 }
      return rig:settle(), select(2, pcall(rig.model.save, rig.model))
    end)
    assert.equal(seen { x = 25, tint = "#0000ff" }, shown)
    assert.matches("^a.lua, line 4: .*computed", why)
    assert.equal(script, folder:read "a.lua")
  end)

  describe("that is unsaved", function()
    local TUNED = seen { y = 25, spring = SPRING, gain = 3.5, tint = "#00ff80" }

    it("outlives the process, until it is saved", function()
      folder:save("a.lua", SCRIPT)
      drive(folder, function(Rig, spring)
        local rig = Rig.open(0.5)
        rig:choose "y"
        rig.model:set_timing { duration = 2 }
        rig:choose "z"
        rig.model:set_curve { form = "spring", config = spring }
        rig:tune("gain", 3.5)
        rig:tune("tint", "#00ff80")
        assert(rig.model:keep())
      end, SPRING)
      assert.same({ true, TUNED, false, TUNED }, { drive(folder, function(Rig)
        local rig = Rig.open(0.5)
        local shown = rig:settle()
        rig.model:save()
        assert(rig.model:keep())
        local later = Rig.open(0.5)
        return rig.model.recovered, shown, later.model.recovered, later:settle()
      end) })
    end)

    it("is read from a file of version 1, and left alone in a damaged or newer one", function()
      local file <close> = assert(io.open("spec/studio/samples/version_1.tuning", "rb"))
      local sample = file:read "a"
      folder:save("a.lua", SCRIPT)
      assert.same({ TUNED, seen {}, seen {}, seen {} }, drive(folder, function(Rig, notes)
        local host, shown = require "lilt.host", {}
        -- The file's name is part of the format: the FNV-1a hash of the script's real path.
        local script, hash = host.real_path "a.lua", 0xcbf29ce484222325
        for i = 1, #script do hash = (hash ~ script:byte(i)) * 0x100000001b3 end
        local path = ("notes/%016x.tuning.1"):format(hash)
        host.make_folder "notes"
        for i, note in ipairs(notes) do
          note = note:gsub("/home/ada/a%.lua", function() return script end)
          Rig.write(path, note)
          local rig = Rig.open(0.5)
          shown[i] = rig:settle()
          assert(rig.model:keep() and Rig.read(path) == note)
        end
        return shown
      end, { sample, sample:sub(1, 99), replaced(sample, "version = 1", "version = 2"), "{ version = 1 }" }))
    end)
  end)
end)
