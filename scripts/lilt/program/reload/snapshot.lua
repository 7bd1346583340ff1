-- The tables and functions of a version as its files left them, without what running code has done to them since.
local tidy = require "lilt.tidy"

local snapshot = {}

-- A larger table is bulk data, which is not copied. So a save costs little, however much a script holds.
local MAX_LENGTH, MAX_FIELDS = 256, 4096

---A shallow copy: a table's fields and metatable, or a function's upvalues by index.
---@alias lilt.program.Contents table<any, any>

---@class lilt.program.Snapshot
---@field modules table<string, any> What each file returned.
---@field contents table<table|function, lilt.program.Contents> Of all that the modules and the globals reach.
---@field changed table<table|function, true> What the last load made, or wrote to.

local METATABLE, BULK = {}, {}
snapshot.METATABLE = METATABLE

local WEAK_KEYS = { __mode = "k" }

---The file that each function came from, as it was then.
---@type table<function, { text: string, lines?: string[] }>
local files = setmetatable({}, WEAK_KEYS)

---@return boolean
function snapshot.same(a, b)
  local both_nan = a ~= a and b ~= b
  return rawequal(a, b) or both_nan
end

---@param object table|function
---@return lilt.program.Contents
function snapshot.read(object)
  local contents = setmetatable({}, WEAK_KEYS)
  if type(object) == "function" then
    for index = 1, debug.getinfo(object, "u").nups do contents[index] = select(2, debug.getupvalue(object, index)) end
    return contents
  end
  local length, count = rawlen(object), 0
  for key, value in next, object do
    count = count + 1
    if length > MAX_LENGTH or count > MAX_FIELDS then return { [BULK] = true } end
    contents[key] = value
  end
  contents[METATABLE] = debug.getmetatable(object)
  return contents
end

---@param object table|function
---@param key any As in its contents.
---@param value any
function snapshot.write(object, key, value)
  if type(object) == "function" then
    debug.setupvalue(object, key, value)
  elseif rawequal(key, METATABLE) then
    debug.setmetatable(object, value)
  else
    rawset(object, key, value)
  end
end

---@param contents lilt.program.Contents
---@return boolean
function snapshot.is_bulk(contents) return contents[BULK] == true end

---@param fn function
---@param contents lilt.program.Contents
---@return table<string, any> upvalues
function snapshot.by_name(fn, contents)
  local values = {}
  for index, value in next, contents do values[debug.getupvalue(fn, index)] = value end
  return values
end

---@param fn function One that a snapshot holds.
---@return string lines Those that define it.
function snapshot.source(fn)
  local file, info = files[fn], debug.getinfo(fn, "S")
  if not file.lines then
    file.lines = {}
    for line in tidy(file.text):gmatch "[^\n]*" do table.insert(file.lines, line) end
  end
  return table.concat(file.lines, "\n", math.max(info.linedefined, 1), math.min(info.lastlinedefined, #file.lines))
end

---@param a lilt.program.Contents
---@param b lilt.program.Contents
---@return any[] keys Those whose values differ; none for bulk data.
function snapshot.differences(a, b)
  local keys = {}
  if a[BULK] or b[BULK] then return keys end
  for key, value in next, a do
    if not snapshot.same(value, b[key]) then keys[#keys + 1] = key end
  end
  for key in next, b do
    if a[key] == nil then keys[#keys + 1] = key end
  end
  return keys
end

---How a version's objects stand now. Taken before a load, it tells what that load writes to them.
---@param version? lilt.program.Snapshot
---@return table<table|function, lilt.program.Contents>
function snapshot.checkpoint(version)
  local checkpoint = {}
  for object in next, version and version.contents or {} do checkpoint[object] = snapshot.read(object) end
  return checkpoint
end

---@param checkpoint table<table|function, lilt.program.Contents>
function snapshot.restore(checkpoint)
  for object, contents in next, checkpoint do
    for _, key in ipairs(snapshot.differences(contents, snapshot.read(object))) do
      snapshot.write(object, key, contents[key])
    end
  end
end

---The former contents of an object that outlives a load, with what that load wrote.
local function amend(former, before, after)
  local written = snapshot.differences(before, after)
  if #written == 0 then return former end
  local contents = setmetatable({}, WEAK_KEYS)
  for key, value in next, former do contents[key] = value end
  for _, key in ipairs(written) do contents[key] = after[key] end
  return contents
end

---Tells the script's own objects from those of lilt, Lua and C modules, and notes each function's file.
local function ownership(records)
  local sources, libraries = {}, { [package.loaded] = true }
  for name, module in next, package.loaded do
    if type(module) == "table" and not records[name] and name ~= "_G" then libraries[module] = true end
  end
  for _, record in pairs(records) do sources["@" .. record.path] = { text = record.text } end
  return function(value)
    if type(value) ~= "function" then return type(value) == "table" and not libraries[value] end
    files[value] = files[value] or sources[debug.getinfo(value, "S").source]
    return files[value] ~= nil
  end
end

---Call when a load has just ended.
---@param records table<string, lilt.program.Record>
---@param former? lilt.program.Snapshot
---@param checkpoint table<table|function, lilt.program.Contents> Of `former`, from before the load.
---@return lilt.program.Snapshot
function snapshot.take(records, former, checkpoint)
  local version, pending, is_own = { modules = {}, contents = {}, changed = {} }, { _G }, ownership(records)
  for name, record in pairs(records) do
    version.modules[name] = record.value
    pending[#pending + 1] = record.value
  end
  while #pending > 0 do
    local object = table.remove(pending)
    if not version.contents[object] and is_own(object) then
      local contents, known = snapshot.read(object), checkpoint[object] and former.contents[object]
      if known then contents = amend(known, checkpoint[object], contents) end
      version.contents[object], version.changed[object] = contents, contents ~= known or nil
      for _, value in next, contents do
        if type(value) == "table" or type(value) == "function" then pending[#pending + 1] = value end
      end
    end
  end
  return version
end

return snapshot
