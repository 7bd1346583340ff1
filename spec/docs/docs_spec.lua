-- Runs every snippet of the README and the manual, and follows every link.
local alanines = require "spec.support.alanines"
local dcd = require "spec.support.dcd"
local gltf = require "spec.support.gltf"
local lfs = require "lfs"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

local ROOT = lfs.currentdir()

local function read(path)
  local file <close> = assert(io.open(path))
  return file:read "a"
end

local pages = { "README.md" }
for page in shell.must("find", "docs", "-name", "*.md"):gmatch "[^\n]+" do pages[#pages + 1] = page end
table.sort(pages)

local function snippets(text)
  local found = {}
  for start, language, code in text:gmatch "()\n```(%a*)\n(.-\n)```" do
    found[#found + 1] = { language = language, code = code, line = select(2, text:sub(1, start):gsub("\n", "")) + 1 }
  end
  return found
end

-- The real program, but with a small picture, and with an end.
local LILT = [[#!/bin/sh
case " $* " in
  *" -o "*) [ "$1" = plot ] || set -- "$@" --size 96x54 ;;
  " run "* | " studio "* | " lab "* | " view "*) set -- "$@" --headless --frames 3 ;;
esac
exec %s "$@"
]]
-- Building, testing and installing have tests of their own, so here their goals need only exist.
local MAKE = '#!/bin/sh\nPATH=${PATH#*:} exec make -C %s -n "$@" >/dev/null\n'
local REFUSE = '#!/bin/sh\necho "$0 belongs in the tests of installing"; exit 1\n'

local function furnish(folder, page)
  local lilt = LILT:format(program.quote(program.executable))
  local tools = { ["build/lilt"] = lilt, ["tools/lilt"] = lilt, ["tools/make"] = MAKE:format(program.quote(ROOT)) }
  -- A snippet must never install anything on this machine.
  for _, name in ipairs { "sudo", "apt", "apt-get", "dpkg", "luarocks" } do tools["tools/" .. name] = REFUSE end
  for path, script in pairs(tools) do
    folder:save(path, script)
    assert(folder:spawn("chmod", "+x", path):wait() == 0)
  end
  for _, path in ipairs { "demos", "runtime", "build/lua", "build/liblilt.a" } do
    assert(lfs.link(ROOT .. "/" .. path, folder.path .. "/" .. path, true))
  end
  folder:save("tools/lilt.pc", "Name: lilt\nDescription:\nVersion:\nCflags: -Iruntime/core\nLibs: -Lbuild -llilt -lm\n")

  local fox = gltf.document()
  fox:shape { 0, 0, 0, 1, 0, 0, 0, 1, 0 }
  fox:animate(0, "translation", { 0, 1 }, { 0, 0, 0, 1, 0, 0 }).name = "Run"
  folder:save("fox.glb", fox:glb())
  for bend, name in ipairs { "closed.pdb", "open.pdb", "protein.pdb" } do folder:save(name, alanines.records(bend)) end
  folder:save("run.dcd", dcd.bytes { atoms = alanines.ATOMS, position = alanines.position })
  if page == "docs/guide/first-animation.md" then return end
  folder:save("sketch.lua", [[require("lilt").define.ease("bloom", function(t) return t * t end)]])
end

local function run(folder, script)
  local setting = 'export PATH="$PWD/tools:$PATH" XDG_STATE_HOME="$PWD" PKG_CONFIG_PATH=tools\n'
  local status, output = folder:spawn("sh", "-ec", setting .. script):wait()
  assert.equal(0, status, output)
  return output
end

local RUNNERS = { sh = run }

function RUNNERS.lua(folder, code)
  -- The name by which a page's commands know its latest script.
  folder:save("motion.lua", code)
  local output = run(folder, code:find "\nreturn {" and "lilt render motion.lua -o out.png --at 1.5"
    or "LUA_PATH='build/lua/?.lua;build/lua/?/init.lua' LUA_CPATH='build/lua/?.so' lua5.4 motion.lua")
  for promised in code:gmatch "%-%-> ([^\n]*)" do
    local pattern = promised:gsub("%p", "%%%0"):gsub(" +", "%%s+")
    assert.truthy(("\n" .. output):find("\n" .. pattern .. "\n"), ("%q is not in: %s"):format(promised, output))
  end
end

function RUNNERS.json(folder, code)
  folder:save("take.json", code)
  run(folder, "lilt render demos/springs.lua -o out.png --at 1.5 --take take.json")
end

function RUNNERS.html(_, code)
  assert.equal(1, require("lilt").ease(code:match "linear%b()")(1))
end

local function anchors(text)
  local found = {}
  for heading in text:gmatch "\n#+ ([^\n]*)" do found[heading:lower():gsub("[^%w _-]", ""):gsub(" ", "-")] = true end
  return found
end

for _, page in ipairs(pages) do
  describe(page, function()
    local text, folder = read(page), nil
    lazy_setup(function()
      folder = program.folder()
      furnish(folder, page)
    end)
    lazy_teardown(function() folder:remove() end)

    for _, snippet in ipairs(snippets(text)) do
      -- A fence with no language holds a diagram or output.
      if snippet.language ~= "" then
        it("runs its snippet at line " .. snippet.line, function()
          assert(RUNNERS[snippet.language], "nothing runs " .. snippet.language)(folder, snippet.code)
        end)
      end
    end

    it("links to what exists", function()
      for path, anchor in text:gsub("\n```.-\n```", ""):gmatch "%]%(([^)#]*)#?([^)]*)%)" do
        local target = path == "" and page or (page:match "^.*/" or "") .. path
        assert.truthy(path:find "^https://" or lfs.attributes(target), target)
        if anchor ~= "" and target:find "%.md$" then assert.truthy(anchors(read(target))[anchor], anchor) end
      end
    end)
  end)
end
