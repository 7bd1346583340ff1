local program = require "spec.support.program"

local SPY = [[local Notice, spy = require "lilt.program.overlays.notice", { made = 0, shown = 0 }
local new, draw = Notice.new, Notice.draw
function Notice.new(...) spy.made = spy.made + 1 return new(...) end
function Notice.draw(...) draw(...) spy.shown = spy.made end
return spy]]

local FILES = {
  ["main.lua"] = [[local lilt, look, spy = require "lilt", require "look", require "spy"
local COUNT, INK = 3, "red"
local config = { ball = { size = 10 }, paper = "white" }
local builders = { function() return "built" end }
SPEED = 20
local function helper() return COUNT * SPEED end
local Ball = {}
Ball.__index = Ball
function Ball.new() return setmetatable({}, Ball):grow() end
function Ball:grow() self.size = 30 return self end
function Ball:paint() return "painted" end
local script = {}
function script.setup(state)
  -- What to draw.
  state.all = { helper(), config.ball.size, look.width, Ball.new(), require("late").depth, "body", script.title }
  for _, build in ipairs(builders) do build() end
end
function script.update() return "updated" end
function script.draw()
  print("save@", spy.shown, INK, config.paper, look.height, lilt.ease)
end
return script]],
  ["look.lua"] = "return { width = 40, height = 50 }",
  ["late.lua"] = "return { depth = 60 }",
}

describe("the notice about `setup`", function()
  local folder, process, files, saves, shown
  before_each(function()
    folder, process, files, saves, shown = program.folder(), nil, {}, 0, 0
    folder:save("spy.lua", SPY)
  end)
  after_each(function() folder:remove() end)

  ---Each save also edits `draw`, whose output tells that the save has been taken up.
  local function is_shown_after_save()
    saves = saves + 1
    folder:save("main.lua", (files["main.lua"]:gsub("@", saves .. ":")))
    process = process or folder:start("run", "main.lua", "--headless", "--size", "64x64")
    process:expect("save" .. saves .. ":")
    local former = shown
    shown = tonumber(process:expect("save" .. saves .. ":"):match "\t(%d+)")
    return shown > former
  end

  local function start(given)
    for name, text in pairs(given) do
      files[name] = text
      folder:save(name, text)
    end
    assert.is_false(is_shown_after_save())
  end

  local function is_shown_after(from, to, name)
    name = name or "main.lua"
    files[name] = assert(files[name]:find(from) and files[name]:gsub(from, to, 1), from)
    if name ~= "main.lua" then folder:save(name, files[name]) end
    return is_shown_after_save()
  end

  it("follows a change to `setup` or to what it uses", function()
    start(FILES)
    for _, edit in ipairs {
      { '"body"', '"other"' }, { "= 3,", "= 4," }, { "COUNT %*", "COUNT +" }, { "= 20", "= 21" }, { "= 10", "= 11" },
      { "= 30", "= 31" }, { '"built"', '"made"' }, { "40", "41", "look.lua" }, { "60", "61", "late.lua" },
    } do
      assert.is_true(is_shown_after(table.unpack(edit)), edit[1])
      assert.is_false(is_shown_after_save(), "after " .. edit[1])
    end
  end)

  it("does not follow other changes", function()
    start(FILES)
    for _, edit in ipairs {
      { '"red"', '"blue"' }, { '"white"', '"black"' }, { '"painted"', '"inked"' }, { '"updated"', '"moved"' },
      { "What to", "Things to" }, { "local COUNT", "\n\nlocal COUNT" }, { "50", "51", "look.lua" },
    } do
      assert.is_false(is_shown_after(table.unpack(edit)), edit[1])
    end
  end)

  it("tells `draw` from values that differ on every load", function()
    start { ["main.lua"] = [[local lilt, spy = require "lilt", require "spy"
      local spring, start = lilt.spring { duration = 1 }, os.clock()
      return { setup = function(state) state.spring, state.start = spring, start end,
        draw = function() print("save@", spy.shown) end }]] }
    assert.is_false(is_shown_after_save())
    assert.is_false(is_shown_after("print", "\n\nprint"))
    assert.is_true(is_shown_after("duration = 1", "duration = 2"))
  end)

  for name, newline in pairs { ["one line"] = " ", CRLF = "\r\n", CR = "\r" } do
    it("reads a script written with " .. name, function()
      start { ["main.lua"] = table.concat({ 'local spy = require "spy"',
        'return { draw = function() print("save@", spy.shown) end,', "setup = function(state) state.x = 1 end }" },
        newline) }
      assert.is_false(is_shown_after_save())
      assert.is_true(is_shown_after("x = 1", "x = 2"))
    end)
  end
end)
