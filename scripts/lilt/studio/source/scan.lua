-- Finds the calls in a file that can be tuned, once for each text that it has.
local calls = require "lilt.studio.source.calls"
local host = require "lilt.host"

---@class lilt.studio.Source
---@field file string Its real path.
---@field text string
---@field calls lilt.source.Call[]
---@field marked? string The text with its calls marked, if it has any.

---@type table<string, lilt.studio.Source>
local latest = {}

---@param path string
---@param text string
---@return lilt.studio.Source
return function(path, text)
  local file = host.real_path(path) or path
  if latest[file] and latest[file].text == text then return latest[file] end
  local list = calls.scan(text)
  latest[file] = { file = file, text = text, calls = list, marked = list[1] and calls.mark(text, list, "lilt_call_") }
  return latest[file]
end
