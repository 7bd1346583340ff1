local drive = require "spec.studio.drive"
local program = require "spec.support.program"

-- Each @ becomes a digit, anew at every save.
local FILES = {
  { name = "a.lua", text = [[
    local lilt, tuning = require "lilt", require "tuning"
    local file <close> = assert(io.open "data.txt")
    local gain = file:read "n"
    if @ > 5 then math.randomseed(@) end
    loads = (loads or 0) + 1
    lilt.define.spring("follow", { duration = 0.@, bounce = 0.@ })
    return {
      size = { 96, 64 },
      setup = function(s)
        s.ball, s.hopper, s.bar, s.sum, s.log = { x = 0, y = 0 }, { x = 0 }, { w = 0, h = 0 }, math.random(), ""
        lilt.timeline { loops = math.huge, yoyo = true }:to(s.bar, { w = @0 }, { duration = 0.@, ease = "cubic_out" })
          :call(function() s.sum = s.sum + 1 end):to(s.bar, { h = tuning.height }, { duration = 0.4 })
        lilt.spawn(function()
          while true do
            lilt.to(s.hopper, { x = math.random(90) }, { spring = { stiffness = @00, damping = 12 } })
            lilt.wait(0.@ * math.random())
          end
        end)
      end,
      update = function(s, dt) s.sum = s.sum + gain * dt * math.random() + s.ball.x / 1000 + tuning.count() end,
      pointer = function(s, event)
        s.log = s.log .. event.type .. event.dx .. "/" .. math.random(9)
        lilt.to(s.ball, { x = event.x, y = event.y }, { spring = "follow" })
      end,
      key = function(s, key) s.log = s.log .. key end,
      draw = function(s, g)
        local noise = math.random()
        g:clear "#123"
        g:rect(2, 2, s.bar.w, 4 + s.bar.h, "#fb5")
        g:circle(s.ball.x, s.ball.y, 6, "#f58c")
        g:circle(s.hopper.x, 50, 4 + 4 * noise, "#2de")
        io.open("seen.txt", "w"):write(("%a "):rep(9):format(lilt.clock.time, loads, s.ball.x, s.ball.y, s.hopper.x,
          s.bar.w, s.bar.h, s.sum, noise), s.log):close()
      end,
    }]] },
  { name = "tuning.lua", text = [[
    local calls = 0
    return { height = @@, count = function() calls = calls + @ return calls % 7 end }]] },
  { name = "data.txt", text = "@.@@\n" },
}

---Does things at random, and keeps in folders 1, 2... the files, the take and what the studio showed of them.
local function wander(Rig, files, seed, rounds)
  local random, times = math.random, {}
  local function varied(file)
    local text = file.text:gsub("@", function() return random(9) end)
    return text == Rig.read(file.name) and text .. "\n" or text
  end
  math.randomseed(seed)
  for _, file in ipairs(files) do Rig.write(file.name, varied(file)) end
  local rig = Rig.open(0.7123)
  local player = rig.player
  local function gesture()
    for _ = 1, random(4) do
      rig:input(random(5) == 1 and { handler = "key", key = "k" } or { handler = "pointer",
        type = ({ "down", "move", "move", "up" })[random(4)], x = 96 * random(), y = 64 * random(), dx = random() })
      player:step(random(0, 5))
      player:catch_up()
    end
  end
  local function play()
    player.playing = true
    for _ = 1, random(8) do
      player:catch_up()
      player:update(0.05 * random())
      if random(4) == 1 then rig:input { handler = "pointer", x = 96 * random(), y = 9.5 } end
    end
    player.playing = false
  end
  local moves = {
    function() end,
    function() player:seek(player.playhead + random()) end,
    function() player:seek(player.playhead * random()) end,
    gesture, play,
  }
  for _, file in ipairs(files) do moves[#moves + 1] = function() rig:save(file.name, varied(file)) end end

  for round = 1, rounds do
    -- Each move first has a round to itself, where no other can make up for it.
    for _ = 1, moves[round] and 1 or random(2, 6) do
      moves[moves[round] and round or random(#moves)]()
      if random(2) == 1 then rig:settle() end
    end
    local seen = rig:settle()
    assert(not player.failure and player.shown.time == player.playhead, player.failure and player.failure.text)
    require("lilt.host").make_folder(tostring(round))
    for _, file in ipairs(files) do Rig.write(round .. "/" .. file.name, Rig.read(file.name)) end
    Rig.write(round .. "/take.json", require("lilt.program.take").format(player.events))
    Rig.write(round .. "/studio.txt", seen)
    rig:write_png(round .. "/studio.png")
    times[round] = ("%.17g"):format(player.playhead)
  end
  return times
end

describe("the studio's replay", function()
  local folder
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)

  it("shows what a fresh render does, after any seeks, saves and input", function()
    local seed, with_input = tonumber(os.getenv "SEED") or 1, 0
    for round, time in ipairs(drive(folder, wander, FILES, seed, 24)) do
      local function read(name) return assert(folder:read(round .. "/" .. name)) end
      local label = ("seed %d, round %d, at %s"):format(seed, round, time)
      assert.same({ 0, "" }, { folder:spawn("env", "-C", round, program.executable, "render", "a.lua", "--at", time,
        "--take", "take.json", "-o", "render.png"):wait() }, label)
      assert.equal(read "seen.txt", read "studio.txt", label)
      assert.is_true(read "render.png" == read "studio.png", "the pixels differ: " .. label)
      with_input = with_input + (read("seen.txt"):find "/" and 1 or 0)
    end
    assert.is_true(with_input > 0)
  end)

  it("lets nothing of a former run reach the next", function()
    local script = [[
      local lilt = require "lilt"
      %s
      return { draw = function()
        io.open("seen.txt", "w"):write(("%%s "):rep(7):format(leak, string.leak, package.loaded.leak, getmetatable(_G),
          (pcall(lilt.ease, "leak")), (pcall(lilt.spring, "leak")), lilt.ease("smooth")(0.25) == 0.25)):close()
      end }]]
    folder:save("a.lua", script:format [[
      leak, string.leak, package.loaded.leak = 1, 2, 3
      setmetatable(_G, { __metatable = 4 })
      lilt.define.ease("leak", "linear")
      lilt.define.ease("smooth", "linear")
      lilt.define.spring("leak", { duration = 1 })]])
    assert.same({ "1 2 3 4 true true true ", "nil nil nil nil false false false " }, { drive(folder, function(Rig, text)
      local rig = Rig.open(1)
      local before = rig:settle()
      rig:save("a.lua", text)
      return before, rig:settle()
    end, script:format "") })
  end)

  it("keeps the picture and the playhead through saves that fail, and then recovers", function()
    local script = [[return { size = { 8, 8 }, %s draw = function(_, g) g:clear "%s" %s end }]]
    folder:save("a.lua", script:format("", "#f00", ""))
    local failures, time = drive(folder, function(Rig, texts)
      local rig, failures = Rig.open(1), {}
      rig:write_png "0.png"
      for i, text in ipairs(texts) do
        rig:save("a.lua", text)
        rig:settle()
        rig:write_png(i .. ".png")
        failures[i] = rig.player.failure and rig.player.failure.text or "none"
      end
      return failures, rig.player.shown.time
    end, {
      "return {",
      script:format("setup = function() error 'in setup' end,", "#00f", ""),
      script:format("update = function() assert(require('lilt').clock.time < 0.5, 'midway') end,", "#00f", ""),
      script:format("", "#00f", "error 'in draw'"),
      script:format("", "#0f0", ""),
    })
    for i, cause in ipairs { "near <eof>", "in setup", "midway", "in draw" } do
      assert.matches("a.lua:1:.*" .. cause, failures[i])
      assert.is_true(folder:read "0.png" == folder:read(i .. ".png"), cause)
    end
    assert.same({ "none", 1 }, { failures[5], time })
    assert.same({ 255, 0, 0, 255 }, folder:picture("4.png"):at(4, 4))
    assert.same({ 0, 255, 0, 255 }, folder:picture("5.png"):at(4, 4))
  end)

  it("cuts the take at the playhead when there is new input", function()
    folder:save("a.lua", [[
      local keys = ""
      return { key = function(_, key) keys = keys .. key end,
        draw = function() io.open("seen.txt", "w"):write(keys):close() end }]])
    assert.same({ "abc", "a", "abc", "ax", "ay", "" }, drive(folder, function(Rig)
      local rig = Rig.open(0)
      local function press(time, key)
        rig:show(time)
        rig:input { handler = "key", key = key }
      end
      press(0.5, "a")
      press(1, "b")
      press(1.5, "c")
      local seen = { rig:show(2), rig:show(0.75), rig:show(2) }
      press(0.75, "x")
      seen[4] = rig:show(2)
      -- The run is still at 2 s when the take changes behind it.
      rig.player:seek(0.6)
      rig:input { handler = "key", key = "y" }
      seen[5] = rig:show(3)
      rig.player:set_take {}
      seen[6] = rig:settle()
      return seen
    end))
  end)

  it("says that it is replaying, except for the steps that play and the frame that is shown", function()
    folder:save("a.lua", [[
      local clock, steps = require("lilt").clock, { [true] = 0, [false] = 0 }
      return { update = function(_, dt) steps[clock.replaying] = steps[clock.replaying] + (dt > 0 and 1 or 0) end,
        draw = function()
          io.open("seen.txt", "w"):write(("%d %d %s"):format(steps[true], steps[false], clock.replaying)):close()
        end }]])
    assert.same({ "60 0 false", "60 3 false", "63 0 false", "30 0 false" }, drive(folder, function(Rig)
      local rig = Rig.open(1)
      local seen = { rig:settle() }
      rig.player.playing = true
      rig.player:update(0.05)
      seen[2] = rig:settle()
      rig:save("a.lua", Rig.read "a.lua" .. "\n")
      seen[3] = rig:settle()
      seen[4] = rig:show(0.5)
      return seen
    end))
    assert.equal(0, (folder:lilt("render", "a.lua", "--at", 1, "-o", "a.png")))
    assert.equal("0 60 false", folder:read "seen.txt")
  end)
end)
