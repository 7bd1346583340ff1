-- Finds what is installed with the program, beside its Lua.
local host = require "lilt.host"

local folders = {}

---@param places string[] Seen from the Lua tree that the executable found: a checkout's, a build's, and an install's.
---@param file string One that the folder must have.
local function find(places, file)
  for _, place in ipairs(places) do
    local folder = host.real_path(host.root .. "/" .. place)
    if folder and host.real_path(folder .. "/" .. file) then return folder end
  end
end

---@return string? folder Of the LuaLS declarations.
function folders.types()
  return find({ "../bindings/types", "../../bindings/types", "../../lilt/types" }, "lilt.lua")
end

---@return string? folder Of the manual.
function folders.docs() return find({ "../docs", "../../docs", "../../doc/lilt/docs" }, "reference/README.md") end

return folders
