-- Files that a script draws: found beside it, watched like it, and read into the same object again after a save.
local core = require "lilt.core"

local assets = {}

---Fills the object from a file's bytes. If they are damaged, it changes nothing and gives the reason.
---@alias lilt.program.Decoder fun(object: any, bytes: string): string?

---The objects are the values, since a weak key stays for a cycle after its finaliser has run.
---@type table<{ kind: string, name: string, path: string, bytes: string, decode: lilt.program.Decoder }, any>
local opened = setmetatable({}, { __mode = "v" })
---@type lilt.program.Modules?
local modules

---@param script_modules lilt.program.Modules They know the script's folders, and its watch.
function assets.serve(script_modules) modules = script_modules end

---@return string? path, string bytes_or_why
local function find(name)
  if not modules then return nil, "no script is running" end
  local first_why
  for index, folder in ipairs(name:find "^/" and { "" } or modules.folders) do
    -- The last of several is lilt's own.
    if index > 1 and index == #modules.folders then break end
    -- Running code may open a file just after its save, which the objects opened before must still take up.
    local bytes, why = modules.watch:read(folder .. name, not modules.loading)
    if bytes then return folder .. name, bytes end
    first_why = first_why or why
  end
  return nil, first_why
end

local function complaint(kind, name, why) return ("cannot read the %s '%s': %s"):format(kind, name, why) end

---Raises at the user's line if the file is missing or damaged.
---@generic T
---@param object T
---@param kind string Such as "image", for messages.
---@param name any
---@param decode lilt.program.Decoder
---@return T object
function assets.open(object, kind, name, decode)
  if type(name) ~= "string" or name:find "\0" then core.fail(("the %s's file name must be a string"):format(kind)) end
  local path, bytes = find(name)
  if not path then core.fail(complaint(kind, name, bytes:match ".*: (.*)" or bytes)) end
  local why = decode(object, bytes)
  if why then core.fail(complaint(kind, name, why)) end
  opened[{ kind = kind, name = name, path = path, bytes = bytes, decode = decode }] = object
  return object
end

---Takes up saved files. An object whose file is now damaged stays as it was, and this raises.
function assets.refresh()
  local problem
  for file, object in pairs(opened) do
    local bytes = modules.watch:read(file.path)
    local is_new = bytes and bytes ~= "" and bytes ~= file.bytes
    local why = is_new and file.decode(object, bytes)
    if is_new and not why then file.bytes = bytes end
    problem = problem or why and complaint(file.kind, file.name, why)
  end
  if problem then error(problem, 0) end
end

return assets
