-- The lab as a source: loading it runs the user's script, so that errors are told as `lilt run` tells them.
local Catalog = require "lilt.lab.catalog"
local Lab = require "lilt.lab.app"
local Memo = require "lilt.lab.memo"
local Script = require "lilt.program.script"
local Store = require "lilt.lab.store"
local definitions = require "lilt.definitions"
local host = require "lilt.host"
local lilt = require "lilt"
local params = require "lilt.params"

---@class lilt.lab.Source: lilt.program.Source
---@field private lab lilt.lab.App
---@field private script? lilt.program.Script
---@field private loads integer
---@field private saved? boolean The next load is for a save, and not only for a param.
local Source = {}
Source.__index = Source

---@param options { script?: string, output?: string, script_arguments?: string[] }
---@return lilt.lab.Source?, string? why
function Source.open(options)
  local path, output = options.script, options.output
  if path and not output and Store.is_library(path) then path, output = nil, path end
  output = output or (path and path:match "^.*/" or "") .. "curves.lua"
  local script, why
  if path then script, why = Script.open(path, options.script_arguments) end
  if why then return nil, why end
  local store = Store.new { path = output, script = path, folder = Memo.folder "lab", disk = host }
  local stand_in = script and "The lab is open without this script."
  return setmetatable({ name = path or "lab", script = script, stand_in = stand_in, lab = Lab.new(store), loads = 0 },
    Source)
end

---@private
function Source:run_script()
  local own
  local _ <close> = setmetatable({}, { __close = function() lilt.default_world:clear() end })
  definitions.transaction(function()
    params.reset()
    own = Catalog.record(function() self.script:load(function() end, true) end)
  end)
  self.stand_in = nil
  self.lab.model:adopt(own, not self.saved)
end

---The first load leaves the script out, so that there is a lab to go on if that fails.
---@param check function
function Source:load(check)
  self.loads, self.lab.model.retuned = self.loads + 1, false
  if self.loads > 1 then self:run_script() end
  self.saved = false
  return check(self.lab.handlers)
end

---@param retry boolean
---@return boolean
function Source:changed(retry)
  if not self.script then return false end
  self.saved = self.script:changed(retry) or self.loads == 1
  return self.saved or self.lab.model.retuned
end

return Source
