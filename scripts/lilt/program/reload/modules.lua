-- Finds and runs a script's modules, and knows which of them a save makes stale.
local Classes = require "lilt.program.reload.classes"
local compile = require "lilt.program.reload.chunk"
local definitions = require "lilt.definitions"
local host = require "lilt.host"
local patch = require "lilt.program.reload.patch"
local reach_changed = require "lilt.program.reload.reach"
local snapshot = require "lilt.program.reload.snapshot"
local tidy = require "lilt.tidy"

---One run of a file.
---@class lilt.program.Record
---@field path string
---@field text string
---@field requires table<string, true>
---@field value any What it returned.
---@field maker lilt.Maker Of what it made as it ran.
---@field late? boolean Required by running code, so no load will ask for it again.

---@class lilt.program.Modules
---@field records table<string, lilt.program.Record> By module name.
---@field loading? lilt.program.Record The module whose chunk is running.
---@field private classes? lilt.program.Classes Absent if the watch tells of no saves, which spares the snapshots.
---@field private version? lilt.program.Snapshot Of the last good load.
---@field private checkpoint? table Of `version`, while a load is under way.
local Modules = {}
Modules.__index = Modules

local SCRIPT = "(the script)"

local function is_preset(name) return (name:find "^lilt%.presets%." or name:find "^lilt%.interpolators%.") ~= nil end
local function is_own(name) return name == "lilt" or name:find "^lilt%." ~= nil end

---@private
function Modules:candidates(name)
  if name == SCRIPT then return { self.path } end
  local paths, stem = {}, name:gsub("%.", "/")
  for _, folder in ipairs(is_preset(name) and { host.root .. "/" } or self.folders) do
    paths[#paths + 1] = folder .. stem .. ".lua"
    paths[#paths + 1] = folder .. stem .. "/init.lua"
    if folder ~= host.root .. "/" then paths[#paths + 1] = folder .. stem .. ".LUA" end
  end
  if not is_preset(name) then paths[#paths + 1] = package.searchpath(name, package.path) end
  return paths
end

---While a file is empty or missing, its last good text stands in.
---@private
---@return string? path, string? text
function Modules:locate(name)
  local record = self.records[name]
  for _, path in ipairs(self:candidates(name)) do
    local text, why, too_large = self.watch:read(path)
    if too_large then error(why, 0) end
    if text and (text ~= "" or not record) then return path, text end
  end
  if record then return record.path, record.text end
end

---@private
function Modules:execute(name, path, text, ...)
  local outer, outer_maker, former = self.loading, definitions.maker, self.records[name]
  local record = { path = path, text = text, requires = {}, maker = {}, late = not outer or former and former.late }
  local _ <close> = setmetatable({}, { __close = function() self.loading, definitions.maker = outer, outer_maker end })
  self.loading, definitions.maker = record, record.maker
  record.value = compile(path, text)(...)
  self.records[name] = record
  patch.note(record)
  return record.value
end

---A module that running code requires joins the version, as if the last load had run it.
---@private
function Modules:execute_required(...)
  if self.checkpoint or self.loading or not self.version then return self:execute(...) end
  local checkpoint = snapshot.checkpoint(self.version)
  local value = self:execute(...)
  self.version = snapshot.take(self.records, self.version, checkpoint)
  return value
end

---@private
function Modules:install()
  table.insert(package.searchers, 2, function(name)
    if is_own(name) and not is_preset(name) then return nil end
    local path, text = self:locate(name)
    if not path then return ("no file '%s'"):format(self:candidates(name)[1]) end
    return function(...) return self:execute_required(name, path, text, ...) end, path
  end)
  local plain_require = require
  _G.require = function(name)
    if self.loading and type(name) == "string" then self.loading.requires[name] = true end
    return plain_require(name)
  end
end

---A linked script finds its modules beside the link, or else beside the file itself.
local function folders_of(path)
  local folders = { path:match "^.*/" or "" }
  local real_folder = (host.real_path(path) or path):match "^.*/"
  if real_folder and real_folder ~= (host.real_path(folders[1] .. ".") or "") .. "/" then folders[2] = real_folder end
  folders[#folders + 1] = host.root .. "/"
  return folders
end

---@param path string The script.
---@param watch lilt.program.Watch
---@return lilt.program.Modules
function Modules.new(path, watch)
  local self = setmetatable({ path = path, folders = folders_of(path), watch = watch, records = {} }, Modules)
  self.classes = watch.changed and Classes.new()
  for name in pairs(package.loaded) do
    if is_preset(name) then
      local preset_path, text = self:locate(name)
      self.records[name] = preset_path and { path = preset_path, text = text, requires = {}, maker = {}, late = true }
    end
  end
  self:install()
  return self
end

---The modules that were edited, and those that require one.
---@private
---@param afresh? boolean Counts all of the user's as edited.
---@return table<string, true>
function Modules:find_stale(afresh)
  local stale, preset_edited = {}, afresh
  for name, record in pairs(self.records) do
    local path, text = self:locate(name)
    stale[name] = path ~= record.path or text ~= record.text or nil
    preset_edited = preset_edited or stale[name] and is_preset(name)
  end
  repeat
    local grew = false
    for name, record in pairs(self.records) do
      -- Any module may have defined its own version of a preset, which must win again.
      local affected = preset_edited and not is_preset(name)
      for required in pairs(record.requires) do affected = affected or stale[required] end
      if affected and not stale[name] then stale[name], grew = true, true end
    end
  until not grew
  return stale
end

---Runs the stale modules and the script. The caller then calls `succeed`, or `fail` and puts package.loaded back.
---@param arguments string[]
---@param afresh? boolean Runs all of the user's modules.
---@return any value What the script returned.
function Modules:run(arguments, afresh)
  self.checkpoint = snapshot.checkpoint(self.version)
  if host.real_path(self.path) then self.folders = folders_of(self.path) end
  local stale = self:find_stale(afresh)
  for name, record in pairs(self.records) do
    if stale[name] or name == SCRIPT then definitions.retire(record.maker) end
  end
  stale[SCRIPT] = nil
  for name in pairs(stale) do package.loaded[name] = nil end
  for name in pairs(stale) do
    if is_preset(name) then require(name) end
  end
  local path, text = self:locate(SCRIPT)
  if not path or text == "" then error(self.path .. ": the file is empty", 0) end
  local value = self:execute(SCRIPT, path, text, table.unpack(arguments))
  for name in pairs(stale) do
    if self.records[name].late then require(name) end
    if package.loaded[name] == nil then self.records[name] = nil end
  end
  return value
end

---Takes back what a run has written to the tables and locals of the last good version.
function Modules:fail()
  snapshot.restore(self.checkpoint or {})
  self.checkpoint = nil
end

---A file's text, without the script's `draw` if that is there and shares no line with the start of another function.
local function without_draw(record, version)
  local text, draw = tidy(record.text), (version.contents[record.value] or {}).draw
  local is_script = rawequal(record.value, version.modules[SCRIPT])
  if not (is_script and type(draw) == "function" and version.contents[draw]) then return text end
  local lines = snapshot.source(draw)
  local head, tail = lines:match "^(.-)function.*%f[%w_]end%f[^%w_](.*)$"
  local first, last = text:find(lines, 1, true)
  if not (head and first) or lines:find "^[^\n]*function[^\n]*function" or lines:find "\n[^\n]*function[^\n]*$" then
    return text
  end
  return text:sub(1, first - 1) .. head .. tail .. text:sub(last + 1)
end

---@private
---@param former table<string, lilt.program.Record>
---@param version lilt.program.Snapshot
---@return boolean
function Modules:changes_setup(former, version)
  for name, record in pairs(self.records) do
    -- Values alone are no proof, since a file may make userdata or draw random numbers as it loads.
    local old = former[name]
    if not old or old.text ~= record.text and without_draw(old, self.version) ~= without_draw(record, version) then
      return reach_changed(self.version, version, SCRIPT)
    end
  end
  return false
end

---@private
function Modules:keep_classes(version)
  local originals = self.classes:merge(self.version, version, self.records[SCRIPT].value)
  for name, record in pairs(self.records) do
    record.value = originals[record.value] or record.value
    package.loaded[name] = originals[package.loaded[name]] or package.loaded[name]
  end
end

---Leads what still holds the former code to the new.
---@param former table<string, lilt.program.Record> The records from before the run.
---@return boolean changes_setup Whether `setup`, or anything that it uses, differs from the former version's.
function Modules:succeed(former)
  local checkpoint, changes_setup = self.checkpoint, false
  self.checkpoint = nil
  local version = self.classes and snapshot.take(self.records, self.version, checkpoint)
  if self.version then
    changes_setup = self:changes_setup(former, version)
    self:keep_classes(version)
  end
  self.version = version
  for name, record in pairs(self.records) do
    if former[name] and former[name] ~= record then patch.forward(former[name], record) end
  end
  return changes_setup
end

return Modules
