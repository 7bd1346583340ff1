local program = require "spec.support.program"

local SAMPLE = assert(io.open("spec/program/samples/version_1.take.json", "rb")):read "a"

-- Prints each event with its time, leaving out what is zero or false.
local LISTENER = [[
  local function listener(name)
    return function(_, first, second)
      local event, fields = second or type(first) == "table" and first or { text = first }, {}
      for field, value in pairs(event) do
        local text = field .. "=" .. (math.type(value) and ("%g"):format(value) or tostring(value))
        fields[#fields + 1] = value and value ~= 0 and text or nil
      end
      table.sort(fields)
      print(("%g %s %s"):format(require("lilt").clock.time, name, table.concat(fields, " ")))
    end
  end
  return { size = { 8, 8 }, pointer = listener "pointer", key = listener "key", key_up = listener "key_up",
    text = listener "text" }]]

local HEARD = [[
0 pointer dx=-0.5 dy=0.25 type=move x=1 y=2
0.5 pointer button=left clicks=1 time=0.5 type=down x=40.5 y=30
0.5 pointer button=right clicks=2 ctrl=true time=0.5 type=up
0.6 pointer alt=true dy=-1 super=true time=0.51 type=wheel
0.7 key key=a repeated=true shift=true type=key
0.7 text text=é"\
1 key_up key=a type=key_up
]]

local folder

local function in_folders()
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)
end

local function render(script, ...)
  folder:save("a.lua", script)
  local status, output = folder:lilt("render", "a.lua", "-o", "a.png", ...)
  assert.equal(0, status, output)
  return output
end

local function holding(events) return ('{ "version": 1, "events": [%s] }'):format(events) end

describe("a take", function()
  in_folders()

  ---Reads all of the texts in one process.
  ---@return string[] outcomes Each take as lilt would write it, or why it was refused.
  local function reread(texts)
    for i, text in ipairs(texts) do folder:save(i .. ".json", text) end
    render(([[
      local take = require "lilt.program.take"
      for i = 1, %d do
        local events, why = take.load(i .. ".json")
        io.open(i .. ".out", "wb"):write(why or take.format(events)):close()
      end
      os.exit(0)]]):format(#texts), "--at", 0)
    local outcomes = {}
    for i in ipairs(texts) do outcomes[i] = folder:read(i .. ".out") end
    return outcomes
  end

  it("of version 1 reaches the handlers, at the first frame that is not before each event", function()
    folder:save("t.json", SAMPLE)
    assert.equal(HEARD, render(LISTENER, "--take", "t.json", "--fps", 10, "--at", 1))
    assert.equal(HEARD:match "^.-type=up\n", render(LISTENER, "--take", "t.json", "--fps", 10, "--at", 0.5))
  end)

  it("is written as it was read, however an editor has saved it", function()
    local texts = { SAMPLE, "\xEF\xBB\xBF" .. SAMPLE, (SAMPLE:gsub("\n", "\r\n")), (SAMPLE:gsub("%s", "")),
      (SAMPLE:gsub("é", "\\u00e9")), (SAMPLE:gsub("40%.5", "4.05E1"):gsub('"clicks": 2', "%0.0")) }
    for i, outcome in ipairs(reread(texts)) do assert.equal(SAMPLE, outcome, i) end
  end)

  it("is put in time order, keeping the order of events at one time", function()
    local events = {}
    for i = 1, 20 do events[i] = ('{ "time": %d, "handler": "key", "key": "%c" }'):format(i % 2, 96 + i) end
    local keys = ""
    for key in reread({ holding(table.concat(events, ",")) })[1]:gmatch '"key": "(.)"' do keys = keys .. key end
    assert.equal("bdfhjlnprtacegikmoqs", keys)
  end)

  it("gives back exactly the input that was recorded", function()
    assert.equal("300\n", render([[
      local take, random, inputs, events = require "lilt.program.take", math.random, {}, {}
      local function pick(...) return (select(random(select("#", ...)), ...)) end
      for i = 1, 300 do
        local kind = pick("down", "up", "move", "wheel", "key", "key_up", "text")
        local input = { type = kind, text = kind == "text" and utf8.char(random(1, 127), random(0xD7FF)) or nil }
        if kind:find "key" then
          input.key, input.repeated = pick("a", '"', "\\", "left"), pick(true, false)
        elseif kind ~= "text" then
          input.x, input.y, input.dx, input.dy = 999 * random(), -random(), pick(0, 1e-7), pick(0, 1 / 3)
          input.clicks = random(0, 3)
          input.button = (kind == "down" or kind == "up" or random(2) == 1) and pick("left", "back") or nil
        end
        for key in (kind == "text" and "" or "shift ctrl alt super"):gmatch "%a+" do input[key] = pick(true, false) end
        inputs[i], events[i] = input, take.condense(input, i / 7)
      end
      io.open("t.json", "wb"):write(take.format(events)):close()
      local read = assert(take.load "t.json")
      for i, event in ipairs(read) do
        local input = take.expand(event)
        assert(event.time == i / 7)
        for field, value in pairs(input) do assert(inputs[i][field] == value, field) end
        for field, value in pairs(inputs[i]) do assert(input[field] == value, field) end
      end
      print(#read)
      os.exit(0)]], "--at", 0))
  end)

  it("is refused with its name and the cause, if it is damaged or past a limit", function()
    local function second(fields) return holding('{ "time": 0, "handler": "key" }, { ' .. fields .. " }") end
    local function pointer(fields) return second('"time": 1, "handler": "pointer", ' .. fields) end
    local TIME = "event 2: 'time' must be a number from 0 to 86400"
    local cases = {
      { "", "line 1: " },
      { SAMPLE:sub(1, 150), "line 3: " },
      { (SAMPLE:gsub("}\n%]", "},\n]")), "line 9: " },
      { pointer '"x": NaN', "line 1: " },
      { pointer '"x": 1e999', "line 1: " },
      { "\xFF\xFE" .. SAMPLE:gsub(".", "%0\0"), "the file is UTF-16" },
      { "[]", "it has no 'version'" },
      { '{ "version": "1", "events": [] }', "'version' must be a number, not a string" },
      { '{ "version": 2, "events": [] }', "it is of version 2, and this lilt reads version 1" },
      { '{ "version": 1 }', "'events' must be an array" },
      { '{ "version": 1, "events": { "time": 1 } }', "'events' must be an array" },
      { holding "1", "event 1: it must be an object" },
      { holding(('null, { "time": 0, "handler": "key" }') .. (", null"):rep(6)), "event 1: it must be an object" },
      { second '"handler": "key"', TIME },
      { second '"time": "1", "handler": "key"', TIME },
      { second '"time": -0.001, "handler": "key"', TIME },
      { second '"time": 86400.001, "handler": "key"', TIME },
      { second '"time": 1', "event 2: 'handler' is missing" },
      { second '"time": 1, "handler": "pointr"', "event 2: unknown handler 'pointr'; did you mean 'pointer'?" },
      { second '"time": 1, "handler": "key", "x": 1', "event 2: unknown field 'x'" },
      { pointer '"type": "DOWN"', "event 2: unknown type 'DOWN'; did you mean 'down'?" },
      { pointer '"button": "1"', "event 2: unknown button '1'; there are: left, right" },
      { pointer '"x": "40"', "event 2: 'x' must be a number, not a string" },
      { pointer '"shift": 1', "event 2: 'shift' must be a boolean, not a number" },
      { pointer '"clicks": 1.5', "event 2: 'clicks' must be a whole number" },
      { second(('"time": 1, "handler": "text", "text": "%s"'):format(("x"):rep(257))),
        "event 2: 'text' has more than 256 bytes" },
      { holding(("0,"):rep(200000) .. "0"), "it has more than 200000 events" },
      { holding(("0,"):rep(199999) .. "0"), "event 1: it must be an object" },
    }
    local texts = {}
    for i, case in ipairs(cases) do texts[i] = case[1] end
    for i, outcome in ipairs(reread(texts)) do
      local wanted = ("%d.json is not a sound take: %s"):format(i, cases[i][2])
      assert.equal(wanted, outcome:sub(1, #wanted))
    end
  end)

  it("may be empty, or at its limits", function()
    local last = ('\n  { "time": 86400, "handler": "text", "text": "%s" }\n'):format(("x"):rep(256))
    local texts = { holding "\n" .. "\n", holding(last) .. "\n" }
    assert.same(texts, reread(texts))
  end)

  it("that cannot be used stops a render before it writes", function()
    folder:save("a.lua", "return {}")
    folder:save("cut.json", SAMPLE:sub(1, 99))
    local huge = assert(io.open(folder.path .. "/huge.json", "wb"))
    huge:seek("set", 64 << 20)
    huge:write(" "):close()
    for name, cause in pairs { ["cut.json"] = "cut.json is not a sound take", ["."] = "cannot read the take .: ",
      ["none.json"] = "cannot read the take none.json: ", ["huge.json"] = "huge.json: a take has at most 64 MiB" } do
      local status, output = folder:lilt("render", "a.lua", "--at", 0, "-o", "a.png", "--take", name)
      assert.equal(1, status)
      assert.matches(cause, output, 1, true)
      assert.is_nil(folder:read "a.png")
    end
  end)
end)

describe("a render", function()
  in_folders()

  it("heeds the script's own random seed in `update`", function()
    local function numbers(seed)
      return render(([[return { size = { 8, 8 }, setup = function() math.randomseed(%s) end,
        update = function() print(math.random(1 << 40)) end }]]):format(seed), "--fps", 10, "--at", 0.2)
    end
    local function lua_numbers(seed)
      math.randomseed(seed)
      return ("%d\n%d\n%d\n"):format(math.random(1 << 40), math.random(1 << 40), math.random(1 << 40))
    end
    assert.equal(lua_numbers(1), numbers(1))
    assert.equal(lua_numbers(42), numbers(42))
    assert.equal(numbers "", numbers "")
  end)

  it("leaves a panel out with --no-panel, and the panel still plays", function()
    local script = [[return { size = { 480, 120 },
      setup = function(state) state.panel = require("lilt").panel { duration = 4 } end,
      draw = function(state, g)
        g:clear "#000"
        g:rect(0, 0, 10 * state.panel:time(), 10, "#fff")
        state.panel:draw(g)
      end }]]
    render(script, "--at", 2)
    assert.is_true(folder:picture("a.png"):ink() > 300)
    render(script, "--at", 2, "--no-panel")
    assert.near(200, folder:picture("a.png"):ink(), 0.5)
  end)
end)
