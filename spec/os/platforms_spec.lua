-- The POSIX build, which `make test` leaves in build/posix. Its watcher is tried in program/watch_spec.lua.
local lfs = require "lfs"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

local ROOT = lfs.currentdir()
local POSIX = ROOT .. "/build/posix/lilt"

local function set_of(words)
  local set = {}
  for word in words:gmatch "%S+" do set[word] = true end
  return set
end

describe("outside runtime/os", function()
  local ALLOWED = set_of [[assert ctype errno float inttypes limits math setjmp signal stdalign stdarg stdatomic stdbool
    stddef stdint stdio stdlib string lua lauxlib lualib SDL epoxy/gl cglm/cglm jansson zlib expat png jerror jpeglib
    webp/decode ft2build hb hb-ot fribidi fontconfig/fontconfig]]

  it("the C includes only standard headers and those of portable libraries", function()
    local lines = shell.must("grep", "-r", "--include=*.[ch]", "--exclude-dir=os", "#include <", "runtime", "bindings")
    for file, header in lines:gmatch "([^\n:]+):#include <(.-)%.h>" do
      assert(ALLOWED[header], ("%s includes %s.h"):format(file, header))
    end
  end)
end)

describe("the POSIX build", function()
  local folder

  local function sh(line, ...)
    local status, output = folder:spawn("sh", "-ec", line, "sh", ...):wait()
    assert(status == 0, output)
    return output
  end

  before_each(function()
    folder = program.folder()
    folder:save("app.lua", [[return { draw = function(_, g) g:text("lilt", 4, 4) end }]])
  end)
  after_each(function() folder:remove() end)

  it("names nothing of Linux, as the usual build does", function()
    for _, word in ipairs { "inotify_init1", "/proc/self", "dladdr1" } do
      assert.equal(0, select(2, shell.run("grep", "-q", word, "build/lilt")))
      assert.equal(1, select(2, shell.run("grep", "-q", word, POSIX, "build/posix/lua/lilt/core.so")))
    end
  end)

  it("is made with no linker flag or tool of GNU's", function()
    local commands = shell.must("env", "-u", "MAKEFLAGS", "make", "-nB", "V=1", "SYSTEM=posix")
    assert.matches("-o build/posix/lilt\n", commands, 1, true)
    for _, word in ipairs { "-Wl,", "-ldl", "objcopy", "install -D", "-fno-plt", "runtime/os/linux" } do
      assert(not commands:find(word, 1, true), word)
    end
  end)

  for way, line in pairs {
    ["by a relative path"] = "./bin/lilt",
    ["from PATH, past a folder and a text of its name"] = "PATH=folder:text:bin:$PATH lilt",
    ["from an empty entry in PATH"] = "cd bin; PATH=/nowhere::$PATH lilt",
  } do
    it("finds its Lua files when it is started through a link " .. way, function()
      sh([[mkdir -p bin folder/lilt text; : > text/lilt; ln -s "$1" bin/lilt]], POSIX)
      assert.equal(sh('"$1" --version', program.executable), sh(line .. " --version"))
    end)
  end

  it("draws text as the usual build does, and feeds ffmpeg", function()
    sh([["$1" render app.lua -o posix.png --size 64x32; "$2" render app.lua -o usual.png --size 64x32
      "$1" render app.lua -o posix.gif --size 64x32 --duration 0.1]], POSIX, program.executable)
    assert.equal(folder:read "usual.png", folder:read "posix.png")
    assert.is_true(folder:picture("posix.png").bytes:find "[\128-\254]" ~= nil)
    assert.matches("^GIF89a", folder:read "posix.gif")
  end)
end)

describe(".ci/need", function()
  it("gives Homebrew's name for all that the build needs, where there is no apt", function()
    local folder = program.folder ""
    finally(function() folder:remove() end)
    folder:save("brew", "")
    shell.must("chmod", "+x", folder.path .. "/brew")
    local line = shell.must("env", "-u", "MAKEFLAGS", "make", "-n", "MAKE=:", "run"):match "%.ci/need[^\n]+"
    local said = shell.must("env", "PATH=" .. folder.path, "/bin/sh", "-c", line)
    assert.matches("brew install pkgconf lua@5.4 cglm sdl2 libepoxy freetype libpng jpeg-turbo ", said, 1, true)
    assert.matches("brew install --cask font-inter font-jetbrains-mono font-dejavu\n", said, 1, true)
    assert.matches("install argparse\n", said, 1, true)
    assert.not_matches("Debian", said)
  end)
end)
