local lfs = require "lfs"
local program = require "spec.support.program"

local folder
local function in_a_folder()
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)
end

local function fails(status, cause, ...)
  local got, output = folder:lilt(...)
  assert.matches(cause, output, 1, true)
  assert.equal(status, got)
end

---@return integer status, string errors
local function redirected(redirection, ...)
  return folder:spawn("sh", "-c", '"$@" ' .. redirection, "sh", program.executable, ...):wait()
end

describe("lilt export", function()
  in_a_folder()

  it("keeps a script's prints and the duration out of standard output", function()
    folder:save("a.lua", [[
      local lilt = require "lilt"
      print "one"; io.stdout:write "two\n"; os.execute "echo three"
      lilt.panel { duration = 1 }
      lilt.define.transition("mine", function(seconds)
        print "four"
        return { phases = { { duration = seconds, ease = "ease-in" } } }
      end)
    ]])
    local status, errors = redirected("> out", "export", "mine(1.5)", "--css", "--from", "a.lua")
    assert.same({ 0, "cubic-bezier(0.42, 0, 1, 1)\n" }, { status, folder:read "out" })
    assert.matches("^one\ntwo\nthree\nfour\n.*duration: 1.5 s\n$", errors)
  end)

  it("passes on the format and the tolerance", function()
    local curve, export = require("lilt.curves").find "elastic_out", require "lilt.export"
    assert.same({ 0, export.c(curve, 0.02) }, { folder:lilt("export", "elastic_out", "--c", "--tolerance", 0.02) })
    assert.same({ 0, export.csv(curve) }, { folder:lilt("export", "elastic_out", "--csv") })
    for _, format in ipairs { "c", "lua", "js", "glsl" } do
      assert.same({ 0, export[format](curve, { tolerance = 0.02, name = "twang" }) },
        { folder:lilt("export", "elastic_out", "--" .. format, "--tolerance", 0.02, "--name", "twang") })
    end
  end)

  it("prints a fit, with its error and settings on standard error", function()
    assert.same({ 0, "error: 0\nstiffness 157.914 and damping 12.5664, or duration 0.5 s and bounce 0.5\n" },
      { redirected("> out", "export", "spring(duration=0.5, bounce=0.5)", "--fit", "spring") })
    assert.equal("spring(stiffness=157.914, damping=12.5664)\n", folder:read "out")
    local _, errors = redirected("> out", "export", "gentle", "--fit", "bezier")
    assert.matches("^error: 0%.01%d+\nduration: [%d.]+ s\n$", errors)
    assert.matches("^cubic%-bezier%b()\n$", folder:read "out")
  end)

  it("fails if standard output is full or closed", function()
    for _, redirection in ipairs { "> /dev/full", ">&-" } do
      local status, errors = redirected(redirection, "export", "linear")
      assert.equal(1, status)
      assert.matches("cannot write to standard output", errors)
    end
  end)

  it("says what is wrong", function()
    folder:save("bad.lua", "\nerror 'no good'")
    folder:save("loop.lua", "require('lilt').define.transition('loop', function()\n while true do end end)")
    fails(1, "lilt: unknown curve 'rebund'; did you mean 'rebound'?", "export", "rebund")
    fails(1, "bad.lua:2: no good", "export", "linear", "--from", "bad.lua")
    fails(1, "loop.lua:2:", "export", "loop", "--from", "loop.lua", "--timeout", 0.2)
    fails(1, "cannot read", "export", "linear", "--from", "none.lua")
    fails(2, "--tolerance takes a number", "export", "linear", "--tolerance", 0)
    fails(2, "together with", "export", "linear", "--c", "--csv")
    fails(2, "together with", "export", "linear", "--js", "--fit", "spring")
    fails(2, "'bezier', 'spring'", "export", "linear", "--fit", "line")
    fails(1, "--name needs --c", "export", "linear", "--name", "a")
    fails(1, "lilt: 'end' cannot name a function in Lua: it is reserved", "export", "linear", "--lua", "--name", "end")
  end)
end)

describe("lilt plot", function()
  in_a_folder()

  it("draws a PNG where the SVG has its curve, overshoot included", function()
    for _, name in ipairs { "a.png", "a.svg" } do
      assert.same({ 0, "" }, { folder:lilt("plot", "elastic_out", "-o", name, "--size", "960x540") })
    end
    local picture, count = folder:picture "a.png", 0
    assert.same({ 960, 540 }, { picture.width, picture.height })
    for x, y in folder:read "a.svg":match '<polyline points="([^"]*)" fill="none" stroke="#ffb454"'
      :gmatch "(%S+),(%S+)" do
      assert.is_true(picture:at(tonumber(x) // 1, tonumber(y) // 1)[1] > 200)
      count = count + 1
    end
    assert.is_true(count > 30)
  end)

  it("labels a dozen curves, and keeps odd and long names as text", function()
    local names = table.move(require("lilt").names.ease(), 1, 10, 1, {})
    local odd, long = "<a>&\1\xFFé", "start" .. ("-"):rep(500) .. "end"
    folder:save("a.lua", ("for _, name in ipairs { %q, %q } do require('lilt').define.ease(name, 'ease') end")
      :format(odd, long))
    assert.equal(0, (folder:lilt("plot", "-o", "a.svg", "--from", "a.lua", odd, long, table.unpack(names))))
    local svg = folder:read "a.svg"
    for _, name in ipairs(names) do assert.matches(">" .. name .. "<", svg, 1, true) end
    assert.matches(">&lt;a&gt;&amp;\u{FFFD}\u{FFFD}é<", svg, 1, true)
    assert.matches(">start%-+…%-+end<", svg)
  end)

  it("draws noise, and fits any size", function()
    folder:save("a.lua", "require('lilt').define.ease('noise', function() return math.random() end)")
    for _, size in ipairs { "1280x720", "1x1", "2000x20" } do
      assert.same({ 0, "" }, { folder:lilt("plot", "noise", "--from", "a.lua", "-o", "a.png", "--size", size) })
    end
  end)

  it("leaves a former file alone when it fails", function()
    folder:save("a.svg", "former")
    fails(1, "unknown curve", "plot", "linear", "nonsense", "-o", "a.svg")
    local limited = "trap '' XFSZ; ulimit -f 1; exec \"$@\""
    assert.equal(1, (folder:spawn("sh", "-c", limited, "sh", program.executable, "plot", "pop", "-o", "a.svg"):wait()))
    assert.same({ "former", "a.svg\n" }, { folder:read "a.svg", (select(2, folder:spawn "ls":wait())) })
    fails(1, "cannot write none/a.svg", "plot", "linear", "-o", "none/a.svg")
    fails(2, "must end in .png or .svg", "plot", "linear", "-o", "a.pdf")
  end)
end)

describe("lilt new", function()
  in_a_folder()

  it("writes a script that moves, and settings that find the types", function()
    assert.equal(0, (folder:lilt("new", "it's/a sketch")))
    for _, time in ipairs { 2, 7 } do
      assert.same({ 0, "" }, { folder:lilt("render", "it's/a sketch.lua", "-o", time .. ".png", "--at", time) })
    end
    assert.is_true(folder:read "2.png" ~= folder:read "7.png")
    assert.truthy(lfs.attributes(folder:read "it's/.luarc.json":match '%["(.*)"%]' .. "/lilt.lua"))
  end)

  it("finds the types of an installation", function()
    local install = 'mkdir -p p/bin p/share/lua p/share/lilt && cp "$1" p/bin/lilt && '
      .. 'cp -r "$2/scripts" p/share/lua/5.4 && cp -r "$2/bindings/types" p/share/lilt && p/bin/lilt new a'
    assert.equal(0, (folder:spawn("sh", "-c", install, "sh", program.executable, lfs.currentdir()):wait()))
    assert.matches('/p/share/lilt/types"', folder:read ".luarc.json", 1, true)
  end)

  it("overwrites nothing", function()
    folder:save("a.lua", "mine")
    folder:save(".luarc.json", "{}")
    lfs.link("elsewhere", folder.path .. "/link.lua", true)
    fails(1, "a.lua exists already", "new", "a.lua")
    fails(1, "link.lua exists already", "new", "link")
    fails(2, "must name a file", "new", "a/")
    assert.matches("Kept .luarc.json. For completion, add", select(2, folder:lilt("new", "b")), 1, true)
    assert.same({ "mine", "{}" }, { folder:read "a.lua", folder:read ".luarc.json", folder:read "elsewhere" })
  end)
end)
