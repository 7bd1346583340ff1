local calls = require "lilt.studio.source.calls"
local rewrite = require "lilt.studio.source.rewrite"

local BOM = "\239\187\191"
local HEAD = 'local lilt = require "lilt"\n'

local function compile(text, environment)
  local code = text:gsub("^" .. BOM, ""):gsub("\r\n?", "\n"):gsub("^#[^\n]*", "")
  return assert(load(code, "=text", "t", environment))
end

local function summary(text)
  local lines = {}
  for i, call in ipairs(calls.scan(text)) do
    lines[i] = ("%d %s/%d %s"):format(call.line, call.verb, call.count, call.target)
  end
  return lines
end

---Rewrites the first calls of the text, one for each table of values.
local function edited(text, ...)
  local list, edits = calls.scan(text), {}
  for i, values in ipairs { ... } do edits[i] = { call = list[i], values = values } end
  return rewrite(text, edits)
end

describe("calls.scan", function()
  it("finds verbs however they are called", function()
    assert.same({ "1 to/2 a . b", "1 timeline/1 { loops = 2 }", "2 to/3 c", "3 play/2 d", '3 param/4 "p"' },
      summary 'lilt.to(a  .\tb, {}) lilt.timeline { loops = 2 }\n:to(c, {}, {})\nplay(d, t) param("p", 1, 0, 2)')
  end)

  it("passes over definitions, strings, comments and calls with no arguments", function()
    assert.same({}, summary [===[
      function M.to(a, b) end function M.n:play(a) end local function to(a) end panel:play() goto_to(a) to.x(a)
      s = "to(a, b)\" to(c)" .. 'to(d)' .. [=[ ]] to(e) ]=] -- to(f)
      --[==[ ]]
      to(g) ]==]]===])
  end)

  it("does not split arguments at the commas of functions, tables and strings", function()
    assert.same({ "1 to/3 f(a, b)" },
      summary 'to(f(a, b), function() local c, d = ",", 2 if c then return c, d end end, { 1, 2 })')
  end)

  it("counts lines of every ending, in strings and comments too", function()
    assert.same({ "2 to/1 a", "4 to/1 b", "10 to/1 c" },
      summary(BOM .. '#!lilt to(x)\rto(a)\n\rto(b) s = "\\\r\n\\z\r\n\n" --[[\r\n]] s = [[\r]] -- \rto(c)'))
  end)

  it("gives keys that survive other edits", function()
    local function key(text) return calls.scan(text)[1].key end
    local original = key 'to(a.b, { x = 1 }, { duration = 0.5, ease = "in", done = function() f() end })'
    assert.equal(original, key "\n-- c\nto(a . b, {x=2}, {\n done = function() end; ease = 'in', duration = .50, })")
    assert.not_equal(original, key 'to(a.b, { x = 1 }, { duration = 0.6, ease = "in" })')
    assert.not_equal(original, key 'to(a.c, { x = 1 }, { duration = 0.5, ease = "in" })')
    assert.equal(key "timeline { done = function() f() end }", key "timeline({ done = function() g() end })")
    assert.equal(key "to(a, b, with(function() f() end))", key "to(a, b, with(function() g() end))")
    assert.not_equal(key "to(a, b, slow)", key "to(a, b, fast)")
    assert.equal(key 'param("p", 1, 0, 2)', key 'param("p", 2, 0, 3)')
    local twins = calls.scan "to(a, b) to(a, c)"
    assert.not_equal(twins[1].key, twins[2].key)
  end)

  it("takes linear time on unfinished and deeply nested text", function()
    local count, start = 20000, os.clock()
    local pieces = { "to(", "timeline{", "--[[", "[=", '"\\', "a.to.", "to(a) ", "function ", " ", ")", "1e" }
    for _, piece in ipairs(pieces) do calls.scan(piece:rep(count)) end
    calls.scan(("to("):rep(count // 10) .. "a" .. (")"):rep(count // 10))
    assert.is_true(os.clock() - start < 20)
  end)
end)

describe("calls.option", function()
  local function option(text, name) return { calls.option(text, calls.scan(text)[1], name or "ease") } end

  it("reads what can be written", function()
    for _, code in ipairs { "1", "-0.5", "1e-3", "0x1p-1", "'a'", "[[a]]", "false", "{ 1, -2; a = { ['b'] = true } }",
      "lilt.ease.back(-2)", 'require("lilt").ease.steps(2, "end"):reverse():mirror()', "function(t, u) end" } do
      assert.same({ code }, option(("to(a, b, { ease = %s, delay = x })"):format(code)))
    end
    assert.same({ "2" }, option 'to(a, b, { ease = x, ["ease"] = 2 })')
    assert.same({ "-1" }, option('param("p", -1, lo, hi)', "default"))
  end)

  it("finds absent options writable", function()
    for _, text in ipairs { "to(a, b)", "to(a, b, nil)", "to(a, (f()))", "to(a, f().x)", "to(a, 1 + f())",
      "to(a, { ease = 1 }, { x = { ease = 1 }, 'ease = 1' --[[ ease = 1 ]], ease == 1 })" } do
      assert.same({}, option(text))
    end
  end)

  it("says why a value cannot be written", function()
    for _, code in ipairs { "i * 0.1", "1 - 2", "-x", "{ a = b }", "'a' .. 'b'", "lilt.ease.back(x)", "my.ease.back(1)",
      "lilt.ease.back(1):scale()", "lilt.ease.back(1)(2)", "x or lilt.ease.back(1)", "function() end or x" } do
      assert.same({ code, "`ease` is computed: " .. code }, option(("to(a, b, { ease = %s })"):format(code)))
    end
    for text, code in pairs { ["to(a, b, linear(1))"] = "linear(1)", ["to(a, f {})"] = "f {}", ["to(a, ...)"] = "...",
      ["to(table.unpack(t))"] = "table.unpack(t)", ["to(a, b, {} or c)"] = "{} or c" } do
      assert.same({ nil, "the options are computed: " .. code }, option(text))
    end
    assert.equal("`ease` is a function that holds a comment", option("timeline { ease = function() --\n end }")[2])
    assert.same({ nil, "`default` is computed: ..." }, option("param(...)", "default"))
  end)
end)

describe("calls.mark", function()
  local function marked(text) return calls.mark(text, calls.scan(text), "M") end

  it("wraps last arguments, nested ones too", function()
    assert.equal("to(a, M(1, b) -- c\r\n):to(M(2, ...))", marked "to(a, b -- c\r\n):to(...)")
    assert.equal("to(a, M(1, timeline(M(2, { to(M(3, b)) }))))", marked "to(a, timeline{ to(b) })")
  end)

  it("leaves every Lua file of the project compiling", function()
    local paths, count = assert(io.popen "find demos scripts spec -name '*.lua'"), 0
    for path in paths:lines() do
      local file <close> = assert(io.open(path, "rb"))
      local text = file:read "a"
      local result = marked(text)
      if pcall(compile, text) then compile(result) end
      assert.equal(select(2, text:gsub("\n", "")), select(2, result:gsub("\n", "")), path)
      count = count + #calls.scan(text)
    end
    paths:close()
    assert.is_true(count > 100)
  end)
end)

describe("rewrite", function()
  local function check(before, values, after)
    assert.same({ HEAD .. "to(a, b, " .. after .. ")" }, { edited(HEAD .. "to(a, b, " .. before .. ")", values) })
  end

  it("changes only the values' bytes", function()
    local text = BOM .. '#!lilt\r\n-- duration = 1\r\nto(a, "duration = 1", {duration\t=  %s --[[ 1 ]]}) '
      .. "to(a, b, { duration = %s, done = function() to(c, d, { duration = %s }) end })\rparam('p', %s, 1, 9)\n"
    assert.equal(text:format(2, 3, 4, 5),
      edited(text:format(1, 1, 1, 1), { duration = "2" }, { duration = "3" }, { duration = "4" }, { default = "5" }))
    check('{ delay = 1, ["delay"] = 2 }', { delay = "3" }, '{ delay = 1, ["delay"] = 3 }')
    check("{ delay = nil }", { delay = "3" }, "{ delay = 3 }")
  end)

  it("keeps a string's quotes", function()
    check("{ ease = 'in' }", { ease = [["it's"]] }, [[{ ease = 'it\'s' }]])
    check("{ ease = [=[in]=] }", { ease = '"out"' }, "{ ease = [=[out]=] }")
  end)

  it("merges tables field by field", function()
    check("{ spring = {bounce=.1, --[[c]] duration=.50} }", { spring = "{ duration = 0.5, bounce = 0.3 }" },
      "{ spring = {bounce=0.3, --[[c]] duration=.50} }")
    check("{ spring = { mass = 1, damping = 2 } }", { spring = "{ bounce = 0 }" }, "{ spring = { bounce = 0 } }")
    assert.equal("param('c', {1.0, 0.5, 0})", edited("param('c', {1.0, 0, 0, 1})", { default = "{ 1, 0.5, 0 }" }))
  end)

  it("adds options in the table's style", function()
    for before, after in pairs {
      ["nil"] = "{ delay = 2 }",
      ["{}"] = "{ delay = 2 }",
      ["{at=1}"] = "{at=1, delay=2}",
      ["{ at = 1, }"] = "{ at = 1, delay = 2, }",
      ["{ at = 1; x = 1 }"] = "{ at = 1; x = 1; delay = 2 }",
      ["{ at = 1 --[[c]] }"] = "{ at = 1, --[[c]] delay = 2 }",
      ["{ at = 1 -- c\n}"] = "{ at = 1, delay = 2 -- c\n}",
      ["{\r\n\tat = 1, -- c\r\n}"] = "{\r\n\tat = 1, -- c\r\n\tdelay = 2,\r\n}",
      ["{\r  at = 1 -- c\r}"] = "{\r  at = 1, -- c\r  delay = 2\r}",
      ["{ x = 1,\n  at = 1 }"] = "{ x = 1,\n  at = 1,\n  delay = 2 }",
      ["{ -- c\n  }"] = "{ -- c\n    delay = 2,\n  }",
    } do check(before, { delay = "2" }, after) end
    assert.equal("to(a, b, { duration = 1, delay = 2, ease = 3, spring = 4 } -- c\n)",
      edited("to(a, b -- c\n)", { spring = "4", ease = "3", delay = "2", duration = "1" }))
    assert.equal("to(a, b)", edited("to(a, b)", { ease = false }))
  end)

  it("removes options tidily, and keeps comments", function()
    for before, after in pairs {
      ["{ ease = 1 }"] = "{}",
      ["{\n  ease = 1,\n}"] = "{}",
      ["{ease = 1, at = 1}"] = "{at = 1}",
      ["{ ease = 1, at = 1, ease = 2 }"] = "{ at = 1 }",
      ["{\r\n  at = 1, -- c\r\n  ease = 1,\r\n}"] = "{\r\n  at = 1, -- c\r\n}",
      ["{\n  ease = 1, -- c\n  at = 1,\n}"] = "{\n  -- c\n  at = 1,\n}",
      ["{ at = 1, ease = --[[c]] 1 }"] = "{ at = 1 --[[c]] }",
      ["{\n  ease = { -- c\n    1,\n  },\n  at = 1,\n}"] = "{\n  -- c\n  at = 1,\n}",
    } do check(before, { ease = false }, after) end
    check("{\n  ease = 1\n}", { ease = false, spring = "2" }, "{\n  spring = 2\n}")
    check("{ spring = { 1 --[[c]] } }", { spring = '"soft"' }, '{ spring = --[[c]] "soft" }')
  end)

  it("requires lilt where it has no name", function()
    for head, module in pairs {
      [""] = 'require("lilt")',
      ["t = { lilt = 1 } t.lilt = 1 do local lilt = 1 end "] = 'require("lilt")',
      ["lilt = f() "] = "lilt",
      ["local lilt <const>, other = f() "] = "lilt",
    } do
      assert.equal(head .. "to(a, b, { ease = " .. module .. ".ease.back(2) }) local lilt = 1",
        edited(head .. "to(a, b) local lilt = 1", { ease = "lilt.ease.back(2)" }))
    end
  end)

  it("gives new lines the file's ending", function()
    assert.equal("to(a, b, { ease = function()\r\nend })\r\n", edited("to(a, b)\r\n", { ease = "function()\nend" }))
  end)

  it("refuses all the edits or none", function()
    local function refuses(reason, ...) assert.same({ nil, reason }, { edited(...) }) end
    refuses("line 2: `delay` is computed: i * 0.1", "to(a, b)\rto(a, b, { delay = i * 0.1 })",
      { delay = "1" }, { delay = false })
    refuses("line 1: the new `delay` is no Lua expression: 1, 2", "to(a, b)", { delay = "1, 2" })
    refuses("line 1: `default` cannot be removed", "param('p', 1)", { default = false })
    refuses("line 1: the call is inside a value that another edit replaces",
      "to(a, b, { ease = function() to(c, d) end })", { ease = "1" }, { delay = "1" })
    assert.matches("^line 2: the file does not compile", select(2, edited("to(a, b)\nend", { delay = "1" })))
    assert.matches("^line 1: the result would not compile",
      select(2, edited("function f() to(a, b) end", { delay = "..." })))
    assert.same({ nil, "line 1: the call has changed" },
      { rewrite("\n\nto(a, b)", { { call = calls.scan("to(a, b)")[1], values = { delay = "1" } } }) })
  end)
end)

describe("random sources", function()
  local NAMES = { "duration", "delay", "ease", "spring" }
  local CODES = { "1", "-0.25", "2e-1", '"in"', "'a\"b, }'", "[[--]]", "true", "{ }", "{ 1 , 2 , 3 }", "{ 4 ; }",
    "{ duration = 0.5 , bounce = 0.3 }", "{ bounce = 0 , ['end'] = { 1 } , }", "{ [2] = 1 }", "lilt.ease.back( 2 )" }
  local GAPS = { "", " ", " ", " ", "\t", "\n  ", "\r\n", "\r", " -- @ease=1,\n ", "--[[@\r\n}]]", " --@to(a)\r\n\t" }

  local function pick(list) return list[math.random(#list)] end

  -- A blank in these templates stands for any gap.
  local function random_call()
    local fields = {}
    for i = 1, math.random(0, 4) do
      fields[i] = pick { "%s = ", '["%s"] = ' }:format(pick(NAMES)) .. pick(CODES):gsub(", }'", ",}'")
    end
    if math.random(3) == 1 then table.insert(fields, math.random(#fields + 1), "note = 'delay=1,'") end
    local options = "{ " .. table.concat(fields, pick { " , ", " ; " }) .. (fields[1] and pick { " }", " , }" } or " }")
    return pick { "lilt.to( 1 , { } , %s )", "lilt.timeline %s", "lilt.play( 1 , 2 , %s )", "lilt.to( 1 , 2 )" }
      :format(options)
  end

  local function random_source()
    local body = {}
    for i = 1, 4 do body[i] = random_call() end
    return pick { "", BOM, "#!lilt\r" } .. pick { "", HEAD }
      .. table.concat(body, " ; "):gsub(" ", function() return pick(GAPS) end)
  end

  ---@return table[] options that arrive, integer[] marks, table environment
  local function run(text)
    local arrived, marks = {}, {}
    local lilt = { ease = { back = function(amount) return "back " .. amount end } }
    function lilt.timeline(options) arrived[#arrived + 1] = options or {} end
    function lilt.to(_, _, options) lilt.timeline(options) end
    lilt.play = lilt.to
    local environment = { lilt = lilt, require = function() return lilt end }
    function environment.M(i, ...)
      marks[#marks + 1] = i
      return ...
    end
    compile(text, environment)()
    return arrived, marks, environment
  end

  it("deliver the edited values and no others, with every comment kept", function()
    math.randomseed(10)
    for _ = 1, 1500 do
      local text = random_source()
      local list, edits = calls.scan(text), {}
      local expected, _, environment = run(text)
      local arrived, marks = run(calls.mark(text, list, "M"))
      assert.same({ expected, { 1, 2, 3, 4 } }, { arrived, marks }, text)
      for i, call in ipairs(list) do
        edits[i] = { call = call, values = {} }
        for _ = 1, math.random(0, 4) do
          local name, code = pick(NAMES), math.random(3) > 1 and pick(CODES)
          edits[i].values[name] = code
          expected[i][name] = code and compile("return " .. code, environment)() or nil
        end
      end
      local result = assert(rewrite(text, edits))
      assert.same(expected, (run(result)), text .. "\n" .. result)
      assert.equal(select(2, text:gsub("@", "")), select(2, result:gsub("@", "")), text)
    end
  end)

  it("never raise once damaged", function()
    math.randomseed(11)
    for _ = 1, 1500 do
      local text = random_source()
      for _ = 1, 3 do
        local at = math.random(#text + 1)
        local stray = pick { "", "(", ")", "{", "}", "[", "]", ",", "=", '"', "\\", "\0", "\255", " function ", " do " }
        text = text:sub(1, at - 1) .. stray .. text:sub(at + math.random(0, 6))
      end
      local list = calls.scan(text)
      calls.mark(text, list, "M")
      for _, call in ipairs(list) do
        calls.option(text, call, pick(NAMES))
        local result, reason = rewrite(text, { { call = call, values = { [pick(NAMES)] = pick(CODES) } } })
        assert.truthy(result or reason:find "^line %d+: ")
      end
    end
  end)
end)
