-- A script on disk as a source: loaded with what it requires, all at once or not at all.
local Modules = require "lilt.program.reload.modules"
local Watch = require "lilt.program.reload.watch"
local assets = require "lilt.program.assets"
local core = require "lilt.core"
local definitions = require "lilt.definitions"
local failure = require "lilt.program.failure"
local lilt = require "lilt"

---@class lilt.program.Script: lilt.program.Source
---@field private watch lilt.program.Watch
---@field private modules lilt.program.Modules
---@field private arguments string[]
---@field private loaded? boolean
---@field changes_setup? boolean The last good load changed `setup`, or something that it uses.
local Script = {}
Script.__index = Script

local UNSUITED = "\nThe new definition does not suit what the script has made with the former. R restarts with it."

---@param path string
---@param arguments? string[]
---@param watch? lilt.program.Watch Reads its files. A new one by default.
---@return lilt.program.Script?, string? why
function Script.open(path, arguments, watch)
  watch = watch or Watch.new()
  local text, why = watch:read(path)
  if not text then return nil, "cannot read " .. why end
  arguments = arguments or {}
  _G.arg = table.move(arguments, 1, #arguments, 1, { [0] = path })
  local modules = Modules.new(path, watch)
  assets.serve(modules)
  return setmetatable({ name = path, arguments = arguments, watch = watch, modules = modules }, Script)
end

local function copy(from, to)
  for key, value in next, from do rawset(to, key, value) end
  return to
end

local function restore(target, saved)
  for key in next, target do
    if saved[key] == nil then rawset(target, key, nil) end
  end
  copy(saved, target)
end

---@param check fun(value: any): any Vets what the script returns; raising refuses the version.
---@param afresh? boolean For a restart: runs every module again, and lets go of what running code has made.
---@return any checked
function Script:load(check, afresh)
  local modules = self.modules
  assets.refresh()
  local globals, loaded, former = copy(_G, {}), copy(package.loaded, {}), copy(modules.records, {})
  local mark, ran, result = core.mark(lilt.default_world), false, nil
  local ok, problem = pcall(definitions.transaction, function()
    if afresh then definitions.retire(definitions.maker) end
    ran, result = xpcall(function() return check(modules:run(self.arguments, afresh)) end, failure.capture)
    if not ran then error(result, 0) end
  end)
  if not ok then
    core.clear_since(lilt.default_world, mark)
    modules:fail()
    restore(_G, globals)
    restore(package.loaded, loaded)
    restore(modules.records, former)
    error(ran and self.loaded and not afresh and type(problem) == "string" and problem .. UNSUITED or problem, 0)
  end
  self.loaded = true
  if afresh then definitions.maker = {} end
  self.changes_setup = modules:succeed(former)
  return result
end

---@param word string
---@return boolean
function Script:mentions(word)
  for _, record in next, self.modules.records do
    if record.text:find(word, 1, true) then return true end
  end
  return false
end

---@param retry boolean
---@return boolean
function Script:changed(retry) return self.watch:changed(retry) end

return Script
