-- Runs the C tests, each in a process of its own, plainly and under ASan and UBSan.
local shell = require "spec.support.shell"

for _, program in ipairs { "build/core_test", "build/sanitized/core_test" } do
  describe(program .. ":", function()
    for name in shell.must(program):gmatch "%S+" do
      it(name:gsub("_", " "), function() assert.same({ "", 0 }, { shell.run(program, name) }) end)
    end
  end)
end

describe("the module", function()
  local function lua(code, ...)
    local paths = { "LUA_PATH_5_4=build/lua/?.lua;build/lua/?/init.lua", "LUA_CPATH_5_4=build/lua/?.so", ... }
    return shell.must("env", table.unpack(table.move({ "lua5.4", "-e", code }, 1, 3, #paths + 1, paths)))
  end

  it("links neither Lua, SDL nor GL", function()
    local libraries = shell.must("ldd", "build/lua/lilt/core.so")
    for _, name in ipairs { "liblua", "libSDL", "libGL", "libepoxy" } do assert.is_nil(libraries:find(name)) end
  end)

  it("takes its instruction set from LILT_SIMD", function()
    assert.equal("scalar", lua("io.write(require 'lilt'.simd())", "LILT_SIMD=scalar"))
    assert.not_equal("scalar", lua("io.write(require 'lilt'.simd())", "LILT_SIMD="))
  end)
end)
