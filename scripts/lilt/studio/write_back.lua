-- Puts tuned values into the script's files.
local Memo = require "lilt.lab.memo"
local colors = require "lilt.colors"
local calls = require "lilt.studio.source.calls"
local core = require "lilt.core"
local host = require "lilt.host"
local plain = require "lilt.lab.plain"
local rewrite = require "lilt.studio.source.rewrite"
local scalar = require "lilt.scalar"
local tuning = require "lilt.lab.tuning"

---A file's text before and after.
---@alias lilt.studio.Change { file: string, before: string, after: string }

local write_back = {}

local function name_of(file) return file:match "[^/]*$" end

---@param version lilt.studio.Version
---@param place { file: string, key?: string }
---@return lilt.source.Call?, lilt.studio.Source?
function write_back.find_call(version, place)
  local source = version.sources[place.file]
  for _, call in ipairs(source and source.calls or {}) do
    if call.key == place.key then return call, source end
  end
end

---A colour is written as it was before: as text, or as an array.
local function param_code(value, former)
  if type(value) ~= "string" or not (former or ""):find "^{" then return plain.lua(value) end
  local channels = core.color(value)
  for i, channel in ipairs(channels) do channels[i] = scalar.round(channel, 0.001) end
  assert(colors.hex(channels) == value)
  return plain.lua(channels)
end

local function param_edits(version, param, value, add)
  if not next(param.sites) then error(("the call that makes the param '%s' was not found"):format(param.name), 0) end
  for id, site in pairs(param.sites) do
    for _, other in ipairs(version.params) do
      if other ~= param and other.sites[id] then
        error(("%s, line %d: one call makes both '%s' and '%s'"):format(name_of(site.file), site.line, param.name,
          other.name), 0)
      end
    end
    local call, source = write_back.find_call(version, site)
    add(source, call, { default = param_code(value, (calls.option(source.text, call, "default"))) })
  end
end

---Raises if a value cannot be written.
---@param version lilt.studio.Version That the picture shows.
---@param tuned lilt.studio.Tuning
---@return lilt.studio.Change[]
function write_back.plan(version, tuned)
  local edits, changes = {}, {}
  local function add(source, call, values)
    edits[source] = edits[source] or {}
    table.insert(edits[source], { call = call, values = values })
  end
  for _, entry in ipairs(tuned.calls) do
    local call, source = write_back.find_call(version, entry)
    if call then add(source, call, entry.values) end
  end
  for _, param in ipairs(version.params) do
    local value = tuning.value_of(tuned.params, param)
    if value ~= param.default then param_edits(version, param, value, add) end
  end
  for source, list in pairs(edits) do
    local text, why = rewrite(source.text, list)
    if not text then error(("%s, %s"):format(name_of(source.file), why), 0) end
    changes[#changes + 1] = { file = source.file, before = source.text, after = text }
  end
  table.sort(changes, function(a, b) return a.file < b.file end)
  return changes
end

---Writes all of the files or none. Raises if one is not as expected.
---@param changes lilt.studio.Change[]
---@param undo? boolean
function write_back.apply(changes, undo)
  local arguments = {}
  for _, change in ipairs(changes) do
    local expected, wanted = change.before, change.after
    if undo then expected, wanted = wanted, expected end
    if Memo.read(change.file) ~= expected then error(name_of(change.file) .. " has changed meanwhile", 0) end
    -- A file is replaced by a rename, which would not heed its permissions.
    local writable <close> = io.open(change.file, "r+b")
    if not writable then error(name_of(change.file) .. " is read-only", 0) end
    table.insert(arguments, change.file)
    table.insert(arguments, wanted)
  end
  local written, why = host.write_text(table.unpack(arguments))
  if not written then error(why, 0) end
end

return write_back
