local program = require "spec.support.program"

local MAIN = [[local look = require "look"
return {
  setup = function(state) state.frames = 0; print "setup" end,
  update = function(state) state.frames = state.frames + 1; print(look.word(), state.frames) end,
}]]

local function look(word) return ("return { word = function() return '%s' end }"):format(word) end

local function count(text, pattern) return select(2, text:gsub(pattern, "")) end

describe("hot reload", function()
  local folder
  before_each(function()
    folder = program.folder()
    folder:save("look.lua", look "first")
  end)
  after_each(function() folder:remove() end)

  local function start(main, awaited)
    folder:save("main.lua", main)
    local process = folder:start("run", "main.lua", "--headless", "--size", "64x64", "--timeout", 1)
    process:expect(awaited or "first")
    return process
  end

  it("keeps the state through saves in place and by rename", function()
    local process = start(MAIN)
    for i = 1, 4 do
      folder:save("look.lua", look("word" .. i), i % 2 == 0)
      assert.is_true(tonumber(process:expect("word" .. i):match "\t(%d+)") > i)
    end
    local status, output = process:stop()
    assert.same({ 0, 1 }, { status, count(output, "setup") })
  end)

  it("takes all of a save or none, and tells of an error once", function()
    local main = [[local lilt = require "lilt"
      lilt.define.ease("mine", "%s") WORD = "%s" %s
      return { update = function() print(WORD, lilt.ease "mine"(0.5)) end }]]
    local process = start(main:format("linear", "first", ""))
    folder:save("main.lua", main:format("quad_in", "second", "error 'broken'"))
    process:expect "main.lua:2: broken"
    for _ = 1, 3 do assert.equal("first\t0.5", process:expect "\t") end
    folder:save("main.lua", main:format("quad_in", "third", ""))
    assert.equal("third\t0.25", process:expect "third")
    assert.equal(1, count(select(2, process:stop()), ":2: broken"))
  end)

  it("takes up a good module that was saved while another file was broken", function()
    local process = start(MAIN)
    folder:save("main.lua", "return {")
    process:expect "main.lua:1"
    folder:save("look.lua", look "second")
    process:expect "main.lua:1"
    assert.matches("first", process:expect "\t")
    folder:save("main.lua", MAIN)
    process:expect "second"
  end)

  it("holds the frame at an error or an endless loop, until the next save", function()
    local process = start(MAIN)
    for i, body in ipairs { "return nil .. 1", "while true do end" } do
      folder:save("look.lua", "return { word = function()\n" .. body .. " end }")
      process:expect "look.lua:2"
      folder:save("look.lua", look("mended" .. i))
      assert.matches("mended" .. i, process:expect "\t")
    end
  end)

  it("starts once a script that never ran is mended", function()
    local process = start("return { setup = function() error 'early' end }", "early")
    folder:save("main.lua", MAIN)
    assert.equal("first\t1", process:expect "first")
  end)

  it("waits out an empty or missing file", function()
    local process = start(MAIN)
    folder:save("look.lua", "")
    for _ = 1, 5 do process:expect "first" end
    os.remove(folder.path .. "/look.lua")
    folder:save("main.lua", MAIN .. " -- edited")
    for _ = 1, 5 do process:expect "first" end
    folder:save("look/init.lua", look "moved")
    process:expect "moved"
    assert.equal(0, count(select(2, process:stop()), "lilt:"))
  end)

  it("sees a missing module appear, and a link's target change", function()
    local process = start(MAIN:gsub('"look"', '"parts.look"'), "not found")
    folder:save("parts/look.lua", look "appeared")
    process:expect "appeared"
    folder:save("elsewhere/real.lua", look "linked")
    folder:spawn("ln", "-sf", "../elsewhere/real.lua", "parts/look.lua"):wait()
    process:expect "linked"
    folder:save("elsewhere/real.lua", look "edited")
    assert.matches("^edited\t%d+$", process:expect "edited")
  end)

  it("cancels what a failed load has started, and nothing else", function()
    local main = [[local lilt = require "lilt" %s
      return { setup = function() lilt.after(1e6, print) end,
        update = function() print("active " .. lilt.default_world:count()) end }]]
    local process = start(main:format "", "active 1")
    folder:save("main.lua", main:format [[
      lilt.to({ 0 }, { 1 }, { loops = math.huge, on_cancel = function() print "ghost" end })
      lilt.timeline():call(function() print "ghost" end)
      lilt.spawn(function() while true do lilt.wait(0) print "ghost" end end) error "broken"]])
    process:expect "broken"
    for _ = 1, 3 do assert.equal("active 1", process:expect "active") end
    assert.equal(0, count(select(2, process:stop()), "\nghost"))
  end)

  it("lets a definition change shape along with what the files make with it", function()
    local main = [[local lilt = require "lilt"
      lilt.define.interpolator("mine", function(keys) return function() return %s end end)
      lilt.define.transition("mine", function(given) return { phases = { { duration = %s } } } end)
      local track = lilt.track { interpolator = "mine", { time = 0, value = 1, %s } }
      local transition = lilt.transition("mine", %s)
      return { setup = function(state) state.old = track end,
        update = function(state) print("got", state.old:at(0), transition:duration(), track:at(0)) end }]]
    local process = start(main:format("1", "given", "", "2"), "got\t1.0\t2.0\t1.0")
    folder:save("main.lua", main:format("keys[1].more + 1, 5", "given.seconds", "more = 3", "{ seconds = 6 }"))
    assert.equal("got\t1.0\t6.0\t4.0\t5.0", process:expect "5.0")
  end)

  it("refuses a definition that does not suit the state, until R", function()
    local main = [[local lilt = require "lilt"
      lilt.define.interpolator("mine", function() return function() return %s end end)
      lilt.define.transition("mine", function(given) return { phases = { { duration = %s } } } end)
      return { title = "unsuited", update = function(state) print("got", state.pop:duration(), state.track:at(0)) end,
        setup = function(state)
          state.track = lilt.track { interpolator = "mine", { time = 0, value = 1 } }
          state.pop = lilt.transition("mine", %s)
        end }]]
    folder:open_display()
    folder:save("main.lua", main:format("1", "given", "2"))
    local process = folder:start("run", "main.lua", "--size", "64x64")
    process:expect "got"
    folder:focus "unsuited"
    for _, step in ipairs {
      { main:format("1, 3", "given", "2"), "got\t2.0\t1.0", "got\t2.0\t1.0\t3.0" },
      { main:format("1, 3", "given.seconds", "{ seconds = 4 }"), "got\t2.0\t1.0\t3.0", "got\t4.0\t1.0\t3.0" },
    } do
      folder:save("main.lua", step[1])
      process:expect "R restarts with it"
      assert.equal(step[2], process:expect "got")
      folder:xdotool("key", "r")
      process:expect(step[3])
    end
  end)

  it("shows a redefinition at once while the clock is paused", function()
    local main = [[local lilt = require "lilt"
      lilt.define.ease("mine", "%s")
      return { title = "paused", draw = function() print("%s", box.x) end,
        setup = function() box = { x = 0 } lilt.to(box, { x = 1 }, { duration = 30, ease = "mine" }) end }]]
    folder:open_display()
    folder:save("main.lua", main:format("linear", "first"))
    local process = folder:start("run", "main.lua", "--size", "64x64")
    process:expect "first"
    folder:focus "paused"
    for _ = 1, 5 do process:expect "first" end
    folder:xdotool("key", "space")
    folder:save("main.lua", main:format("linear", "second"))
    process:expect "second"
    folder:save("main.lua", main:format("linear", "third"))
    local linear = tonumber(process:expect "third":match "\t(.*)")
    folder:save("main.lua", main:format("quad_out", "fourth"))
    assert.is_true(linear > 0)
    assert.near(linear * (2 - linear), tonumber(process:expect "fourth":match "\t(.*)"), 1e-6)
  end)

  it("copes with a module that changes shape", function()
    local process = start [[local look = require "look"
      return { update = function() print(type(look) == "table" and look.word() or look()) end }]]
    for i, text in ipairs { "return function() return 'shape1' end", look "shape2" } do
      folder:save("look.lua", text)
      assert.equal("shape" .. i, process:expect "shape")
    end
  end)

  it("reruns only what a save affects", function()
    folder:save("heavy.lua", "print 'heavy'")
    folder:save("middle.lua", "local word = require('look').word return { word = word }")
    local process = start("require 'heavy' " .. MAIN:gsub('"look"', '"middle"'))
    folder:save("look.lua", look "second")
    process:expect "second"
    assert.equal(1, count(select(2, process:stop()), "heavy"))
  end)

  it("leads old callbacks, objects and locals to the new code", function()
    local main = [[local lilt, look = require "lilt", require "look"
      local kept
      local function word() return "%s" end
      return { setup = function(state)
        kept, state.object = "kept", setmetatable({}, { __index = look })
        lilt.spawn(function() while true do print(word(), state.object.word(), kept) lilt.wait(0.02) end end)
      end }]]
    local process = start(main:format "one")
    for _, word in ipairs { "two", "three" } do
      folder:save("main.lua", main:format(word))
      process:expect(word)
      folder:save("look.lua", look("look " .. word))
      assert.equal(("%s\tlook %s\tkept"):format(word, word), process:expect("look " .. word))
    end
  end)

  it("reloads a preset, in a copy of the program under an awkward path", function()
    folder:spawn("cp", "-r", program.executable, program.executable:match "^(.*)/" .. "/lua", "."):wait()
    folder:save("main.lua", [[local pop = require("lilt").transition "pop"
      return { update = function() print("lasts " .. pop:duration()) end }]])
    local process = folder:spawn("./lilt", "run", "main.lua", "--headless", "--size", "64x64")
    process:expect "lasts"
    folder:save("lua/lilt/presets/pop.lua",
      [[require("lilt").define.transition("pop", function() return { phases = { { duration = 7 } } } end)]])
    assert.equal("lasts 7.0", process:expect "lasts 7")
  end)
end)
