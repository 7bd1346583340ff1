-- Installs lilt in each of its three ways from a fresh clone, takes the clone away, and uses what is left.
local gltf = require "spec.support.gltf"
local lilt = require "lilt"
local packing = require "spec.support.packing"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

local JOB = [[
local lilt = require "lilt"
lilt.define.ease("square", function(t) return t * t end)
local function start(world)
  local points = lilt.buffer(1000, 2):fill(function(i) return 0, i / 25 end)
  world:to(points, lilt.buffer(1000, 2):fill(function(i) return 80, i / 25 end), { duration = 2, ease = "square" })
  return points
end
if not lilt.quit then
  local world = lilt.world()
  local points = start(world)
  world:update(1)
  io.write(("%.1f"):format((points:get(1000))))
end
return {
  setup = function(state) state.points = start(lilt.default_world) end,
  draw = function(state, g) g:clear "#000"; g:points(state.points, 3, "#fff") end,
}
]]

-- Nothing of the make that runs the tests, or of the user's own set-up, may reach an install.
local UNSET = "unset MAKEFLAGS MAKELEVEL MFLAGS BUILD DESTDIR PREFIX LIBDIR DISPLAY WAYLAND_DISPLAY LD_LIBRARY_PATH "
  .. "LUA_PATH LUA_CPATH LUA_PATH_5_4 LUA_CPATH_5_4 $(git rev-parse --local-env-vars)"
local PREFIX, PACKAGED, STAGED = "it's mine", "debian root/usr", "staging area/opt/my tools"
local ROCKSPEC = ("bindings/lilt-%s-1.rockspec"):format(lilt.version)

local is_debian = select(2, shell.run("dpkg-query", "-W", "libc6")) == 0
local on_debian = is_debian and it or pending

describe("an install", function()
  local folder

  ---Runs shell commands in the scratch folder, which is $HOME, and returns what they print.
  local function sh(commands, ...)
    local script = ('%s; cd "$0"; export HOME="$0"; %s'):format(UNSET, commands)
    return shell.must("bash", "-euo", "pipefail", "-c", script, folder.path, ...)
  end

  local function listing(path) return sh('cd "$1"; find . | sort', path) end

  local function check_module(prefix, libdir)
    assert.equal("20.0", sh('LUA_PATH="$1/share/lua/5.4/?.lua;$1/share/lua/5.4/?/init.lua" '
      .. 'LUA_CPATH="$1/$2/lua/5.4/?.so" lua5.4 job.lua', prefix, libdir))
  end

  local function check_program(executable)
    assert.equal("", sh('rm -f job.png; "$1" render job.lua -o job.png --at 1 --size 80x40', executable))
    local picture = folder:picture "job.png"
    assert.same({ { 255, 255, 255, 255 }, { 0, 0, 0, 255 } }, { picture:at(20, 20), picture:at(40, 20) })
    local document, positions = gltf.document(), { width = 3, values = { 0, 0, 0, 1, 0, 0, 0, 1, 0 } }
    local bytes = packing.draco(3, { 0, 1, 2 }, { positions })
    packing.draco_shape(document, bytes, { { name = "POSITION", type = "VEC3" } })
    folder:save("packed.glb", document:glb())
    assert.equal("", sh('"$1" view packed.glb -o packed.png --size 80x40', executable))
  end

  local function check_demo(prefix, build)
    local rows = sh('cp "$1/share/lilt/demos/embed.c" .; ' .. build .. "; ./embed", prefix)
    assert.equal(12, select(2, rows:gsub("o\n", "")))
    assert.equal(60, #rows:match "^ *")
  end

  lazy_setup(function()
    -- Lua's paths and LuaRocks cannot hold the usual folder's awkward name.
    folder = program.folder ""
    folder:save("job.lua", JOB)
    sh([[
      git init -q --bare origin.git
      # The working tree is what is tested, committed or not.
      from_tree() { git -C "$1" --git-dir="$HOME/origin.git" --work-tree=. "${@:2}"; }
      from_tree "$1" add -A
      from_tree "$1" -c user.name=lilt -c user.email=lilt@example.invalid commit -qm Snapshot
      git clone -q "file://$HOME/origin.git" 'a clone'

      mkdir no-sdl
      for name in lua5.4 jansson zlib; do cp "$(pkg-config --variable=pcfiledir $name)/$name.pc" no-sdl; done
      export CFLAGS=-O0
      cd 'a clone'
      PKG_CONFIG_LIBDIR=~/no-sdl make -s -j"$(nproc)" module
      PKG_CONFIG_LIBDIR=~/no-sdl luarocks --lua-version 5.4 --tree ~/rocks make "$2" CFLAGS=-O0
      make install PREFIX="$HOME/$3"
      if $4; then make deb; mv build/lilt_*.deb ~/lilt.deb; fi
    ]], require("lfs").currentdir(), ROCKSPEC, PREFIX, is_debian)
  end)
  lazy_teardown(function() folder:remove() end)

  describe("under DESTDIR", function()
    local function make(target, ...)
      return sh([[make -C 'a clone' "$@" DESTDIR="$HOME/staging area" PREFIX='/opt/my tools']], target, ...)
    end

    before_each(function()
      sh([[rm -rf 'staging area'; mkdir -p "$1"/{bin,include,share/lua/5.4}; touch "$1/bin/other"]], STAGED)
    end)

    it("names PREFIX alone in its files", function()
      make("install", "LIBDIR=/opt/my tools/lib64")
      assert.matches("^prefix=/opt/my\\ tools\nlibdir=${prefix}/lib64\n",
        folder:read(STAGED .. "/lib64/pkgconfig/lilt.pc"))
      assert.equal("", sh([[grep -rlF -e 'staging area' -e 'a clone' "$1"/{lib64,share/{lilt,man}} || :]], STAGED))
    end)

    it("is undone exactly, even after a second install to other folders", function()
      local before = listing "staging area"
      make("install", "LIBDIR=lib64")
      make "install"
      make "uninstall"
      assert.equal(before, listing "staging area")
      assert.matches("Nothing to remove", make "uninstall")
    end)

    it("leaves what others have put in its folders", function()
      make "install"
      folder:save(STAGED .. "/share/lua/5.4/lilt/presets/mine.lua", "")
      make "uninstall"
      assert.equal("./bin/other\n./share/lua/5.4/lilt/presets/mine.lua\n",
        sh('cd "$1"; find . ! -type d | sort', STAGED))
    end)

    it("refuses a LIBDIR outside PREFIX, and writes nothing", function()
      local before = listing "staging area"
      assert.error_matches(function() make("install", "LIBDIR=/elsewhere") end, "LIBDIR must lie under PREFIX")
      assert.equal(before, listing "staging area")
    end)
  end)

  describe("with the clone gone", function()
    lazy_setup(function() sh "mv 'a clone' moved" end)
    lazy_teardown(function() sh "mv moved 'a clone'" end)

    it("renders, and has the module", function()
      check_program(PREFIX .. "/bin/lilt")
      check_module(PREFIX, "lib")
    end)

    it("runs through a symlink, and starts a script with its own types", function()
      sh('mkdir links; ln -s "../$1/bin/lilt" links/lilt; PATH=~/links lilt new fresh/sketch', PREFIX)
      check_program "links/lilt"
      assert.matches(PREFIX .. "/share/lilt/types", folder:read "fresh/.luarc.json", 1, true)
      assert.equal("", sh "links/lilt run fresh/sketch.lua --headless --frames 2")
    end)

    it("finds argparse whatever LUA_PATH says", function()
      assert.equal("lilt " .. lilt.version .. "\n", sh('LUA_PATH=/nowhere/?.lua "$1/bin/lilt" --version', PREFIX))
    end)

    it("has the lab, and demos with their modules", function()
      assert.equal("", sh([["$1/bin/lilt" lab --headless --frames 2
        "$1/bin/lilt" run "$1/share/lilt/demos/peptides.lua" --headless --frames 2 --size 160x90]], PREFIX))
    end)

    for kind, flag in pairs { shared = "", static = "--static" } do
      it("links the C demo to the " .. kind .. " library through pkg-config", function()
        check_demo(PREFIX, ([[export PKG_CONFIG_PATH="$1/lib/pkgconfig" LD_LIBRARY_PATH="$1/lib"
          flags=$(pkg-config --cflags --libs %s lilt)
          eval "cc -std=c99 -pedantic -Wall -Wextra -Werror %s embed.c $flags -o embed"]]):format(flag, flag))
        assert.equal(kind == "shared", sh "readelf -d embed":find "%[liblilt%.so%.1%]" ~= nil)
      end)
    end

    it("has headers that C++ can use", function()
      folder:save("user.cpp", "#include <lilt.h>\n#include <lilt_scene.h>\n"
        .. "int main() { lilt_node_release(lilt_node_new(nullptr)); return lilt_options_default().duration <= 0; }\n")
      assert.equal("", sh([[c++ -std=c++11 -pedantic -Wall -Wextra -Werror -I"$1/include" user.cpp "$1/lib/liblilt.a" \
        -pthread -o user; ./user]], PREFIX))
    end)

    it("has every command's options in its man page and its completion", function()
      local page = sh('mandoc -Tascii -Wwarning "$1/share/man/man1/lilt.1"', PREFIX):gsub(".\b", "")
      local zsh = sh('zsh -n "$1"; cat "$1"', PREFIX .. "/share/zsh/site-functions/_lilt")
      local function complete(...)
        return sh([[set +u; . "$1/share/bash-completion/completions/lilt"; COMP_WORDS=(lilt "${@:2}")
          COMP_CWORD=$(($# - 1)); _lilt; printf '%s ' "${COMPREPLY[@]}"]], PREFIX, ...)
      end
      assert.not_matches("mandoc:", page)
      assert.equal("render ", complete "ren")
      for command in complete "":gmatch "%S+" do
        local section = page:match("Usage: lilt " .. command .. ".-\n\n(.-)\n\n ? ? ?%S")
        local offered = complete(command, "-")
        for option in sh('"$1/bin/lilt" $2 --help', PREFIX, command):gmatch "\n   (%-%-[%w-]+)" do
          for _, text in ipairs { section, offered, zsh } do assert.matches(option, text, 1, true) end
        end
      end
    end)

    it("from the rockspec has the module alone", function()
      check_module("rocks", "lib")
      assert.not_matches("program", listing "rocks")
      assert.not_matches("codecs", listing "rocks")
      assert.not_matches("SDL", sh "ldd rocks/lib/lua/5.4/lilt/core.so")
    end)

    on_debian("from the Debian package does all three jobs, and can be removed", function()
      local depends = sh "dpkg-deb --field lilt.deb Depends"
      for _, name in ipairs { "libsdl2", "libjansson", "libegl1", "libgl1-mesa-dri", "fonts-inter", "lua-argparse" } do
        assert.matches(name, depends, 1, true)
      end
      sh('dpkg-checkbuilddeps -d "${1%?}" /dev/null', depends)

      -- The scratch root has none of those dependencies: the program uses this machine's.
      local dpkg = [[PATH=$PATH:/usr/sbin:/sbin dpkg --root="$HOME/debian root" --log=/dev/null --force-not-root ]]
      sh("mkdir -p 'debian root'/var/lib/dpkg; " .. dpkg .. "--force-depends --install lilt.deb")
      local libdir = "lib/" .. sh "dpkg-architecture -q DEB_HOST_MULTIARCH":match "%S+"
      check_program(PACKAGED .. "/bin/lilt")
      check_module(PACKAGED, libdir)
      check_demo(PACKAGED, ([[ln -sfn "$1" usr; export LD_LIBRARY_PATH=usr/%s PKG_CONFIG_PATH=usr/%s/pkgconfig
        cc embed.c $(pkg-config --define-variable=prefix=usr --cflags --libs lilt) -o embed]]):format(libdir, libdir))
      sh(dpkg .. "--remove lilt")
      assert.not_matches("usr", listing "debian root")
    end)
  end)
end)
