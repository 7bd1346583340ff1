local folders = require "lilt.program.folders"
local host = require "lilt.host"
local json = require "lilt.program.json"

local SETTINGS = [[
{
  "runtime.version": "Lua 5.4",
  "workspace.library": [%s]
}
]]

---@return string?
local function read(path)
  local file <close> = io.open(path, "rb")
  return file and file:read "a"
end

local function shell_word(text)
  text = text:gsub("^%-", "./-")
  return text:find "[^%w_./-]" and "'" .. text:gsub("'", [['\'']]) .. "'" or text
end

---@param folder string Empty, or with its last slash.
---@return string? news
local function set_up_editor(folder)
  local types, path = folders.types(), folder .. ".luarc.json"
  if not types then return "There is no editor completion, as lilt's types are not installed." end
  if host.real_path(path .. "c") then
    path = path .. "c"
  else
    local created, why, exists = host.create_text(path, SETTINGS:format(json(types)))
    if created then return ("Created %s, for completion with LuaLS."):format(path) end
    if not exists then return ("There is no editor completion, as %s cannot be written: %s."):format(path, why) end
  end
  if (read(path) or ""):find(json(types), 1, true) then return nil end
  return ("Kept %s. For completion, add %s to its workspace.library."):format(path, json(types))
end

local function script_path(name)
  local stem = name:match "[^/]*$":gsub("%.lua$", "")
  if stem:find "^%.*$" then return nil, ("NAME must name a file, as in 'sketch', not '%s'"):format(name) end
  return name:lower():find "%.lua$" and name or name .. ".lua"
end

---@type lilt.program.Command
return {
  summary = "Write a starter script, and set up completion for an editor.",

  declare = function(parser)
    parser:argument("name", "The script to create; .lua is added."):argname "NAME":convert(script_path)
  end,

  run = function(given)
    local path = given.name
    local starter = read(host.root .. "/lilt/program/starter.lua")
    if not starter then return false, "the starter script is missing from " .. host.root end
    for slash in path:gmatch "[^/]()/" do
      local made, why = host.make_folder(path:sub(1, slash - 1))
      if not made then return false, ("cannot create %s: %s"):format(path:sub(1, slash), why) end
    end
    local created, why, exists = host.create_text(path, starter)
    if exists then return false, path .. " exists already, and is left as it is" end
    if not created then return false, ("cannot write %s: %s"):format(path, why) end
    print(("Created %s."):format(path))
    local news = set_up_editor(path:match "^.*/" or "")
    if news then print(news) end
    print("Now try: lilt studio " .. shell_word(path))
    return true
  end,
}
