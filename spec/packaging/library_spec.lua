-- What liblilt, the module and the program show to a linker, and that the C tests reach all of the API.
local program = require "spec.support.program"
local shell = require "spec.support.shell"

describe("the C library", function()
  local folder, declared

  ---Runs shell commands at the top of the checkout, with a scratch folder as $0.
  local function sh(commands, ...) return shell.must("bash", "-euo", "pipefail", "-c", commands, folder.path, ...) end

  local function defined(table, path)
    return sh([[nm $1 --defined-only "$2" | awk 'NF == 3 { print $3 }' | sort]], table, path)
  end

  local function link(source, flags)
    folder:save("user.c", source)
    return sh([[cc -std=c99 -pedantic -Wall -Wextra -Werror -Iruntime/core "$0/user.c" build/liblilt.a $1 \
      -lm -pthread -o "$0/user"; "$0/user"]], flags)
  end

  lazy_setup(function()
    folder = program.folder()
    declared = sh [[gcc -fsyntax-only -aux-info "$0/declared" -x c runtime/core/lilt_scene.h
      sed -n 's/.* extern [^(]*\(lilt_[a-z0-9_]*\) (.*/\1/p' "$0/declared" | sort]]
    assert.matches("lilt_pose_sample.*lilt_world_update", declared)
  end)
  lazy_teardown(function() folder:remove() end)

  it("has every public function called from a C test", function()
    local called = sh [[for file in spec/c/*.c; do nm -u "build/obj/${file%.c}.o"; done]]
    local missed = {}
    for name in declared:gmatch "%S+" do
      if not called:find(" " .. name .. "\n", 1, true) then missed[#missed + 1] = name end
    end
    assert.same({}, missed)
  end)

  it("exports just what its headers declare", function() assert.equal(declared, defined("-D", "build/liblilt.so")) end)

  it("is all that the module exports, but for its entry", function()
    assert.equal(declared .. "luaopen_lilt_core\n", defined("-D", "build/lua/lilt/core.so"))
  end)

  it("leaves the program exporting Lua's API, and no binding", function()
    local names = "\n" .. sh "nm -D build/lilt | awk '{ print $NF }'"
    assert.matches("\nlua_pushnumber", names)
    assert.not_matches("\nl_", names)
  end)

  it("brings no name without its prefix to a static link", function()
    assert.equal("", (defined("-g", "build/liblilt.a"):gsub("%f[%w_]lilt_[%w_]+\n", "")))
  end)

  it("brings no world, path or thread to a program that uses one easing", function()
    link('#include <lilt.h>\nint main(void) { return lilt_ease_at(lilt_ease_new("quad_in", 0), 0.5) != 0.25; }\n', "")
    local names = defined("-g", folder.path .. "/user")
    assert.matches("lilt_ease_at", names)
    for _, part in ipairs { "world", "path", "buffer", "node", "parallel_for" } do
      assert.not_matches("lilt_" .. part, names)
    end
  end)

  it("warns of a field of the wrong type", function()
    local source = "#include <lilt.h>\nint main(void) { float x = 0; return !lilt_goal_%s(&x, 1).object; }\n"
    assert.equal("", link(source:format "float", ""))
    assert.error_matches(function() link(source:format "double", "") end, "incompatible%-pointer%-types")
  end)

  it("prints what the manual's example says", function()
    local source, output = sh "cat docs/embedding.md":match "<<'END'\n(.-\n)END\n.-```\n\n```\n(.-\n)```"
    assert.equal(output, link(source, "-Wl,--gc-sections"))
  end)
end)
