-- The first Lua that the executable runs. It returns the exit status.
local root, arguments, executable = ...

-- package.path cannot name a folder that has "?" or ";" in it.
table.insert(package.searchers, 2, function(name)
  if name ~= "lilt" and not name:find "^lilt%." then return nil end
  local stem = root .. "/" .. name:gsub("%.", "/")
  for _, path in ipairs { stem .. ".lua", stem .. "/init.lua" } do
    local file <close> = io.open(path)
    if file then return assert(loadfile(path)), path end
  end
  return ("no file '%s.lua'"):format(stem)
end)

-- A LUA_PATH that is meant for other programs must not hide argparse.
if not package.searchpath("argparse", package.path) then
  local path = package.searchpath("argparse", root .. "/?.lua;/usr/local/share/lua/5.4/?.lua;/usr/share/lua/5.4/?.lua")
  if not path then
    io.stderr:write "lilt: argparse for Lua 5.4 is missing; install lua-argparse, or the rock argparse\n"
    return 1
  end
  package.preload.argparse = assert(loadfile(path))
end

local host = require "lilt.host"
host.root, host.executable = root, executable
return require("lilt.program.cli").main(arguments)
