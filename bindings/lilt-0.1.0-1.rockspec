-- The module alone, with no SDL or GL. In a checkout: luarocks --lua-version 5.4 make bindings/lilt-0.1.0-1.rockspec
rockspec_format = "3.0"
package = "lilt"
version = "0.1.0-1"
source = { url = "file://." }
description = { summary = "Easing, springs, keyframes and timelines, scripted in Lua and run in C" }
supported_platforms = { "linux" }
dependencies = { "lua >= 5.4, < 5.5" }
external_dependencies = {
  CGLM = { header = "cglm/cglm.h" },
  JANSSON = { header = "jansson.h", library = "jansson" },
  ZLIB = { header = "zlib.h", library = "z" },
}
build = {
  type = "command",
  -- LuaRocks may be started at the top of the checkout, or in this folder.
  install_command = [[
    test -f Makefile || cd ..
    ROCK_LIBDIR="$(LIBDIR)" ROCK_LUADIR="$(LUADIR)" make rock BUILD=build/rock CC="$(CC)" CFLAGS="$(CFLAGS)" \
      CPPFLAGS='-I"$(LUA_INCDIR)" -I"$(CGLM_INCDIR)" -I"$(JANSSON_INCDIR)" -I"$(ZLIB_INCDIR)"' \
      LDFLAGS='-L"$(JANSSON_LIBDIR)" -L"$(ZLIB_LIBDIR)"']],
  copy_directories = {},
}
