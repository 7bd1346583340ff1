-- Opening, saving and clearing the studio's take.
local Memo = require "lilt.lab.memo"
local host = require "lilt.host"
local take = require "lilt.program.take"

local take_files = {}

local function usual_path(studio) return studio.take_path or studio:beside_script ".take.json" end

---Raises if the file is no sound take.
---@param studio lilt.studio.App
---@param path string
function take_files.open(studio, path)
  local events, why = take.load(path)
  if not events then error(why, 0) end
  studio.player:set_take(events)
  studio.take_path = path
end

---Replaces nothing but a take.
---@param studio lilt.studio.App
---@param path string
function take_files.save(studio, path)
  if path == "" then error("the file needs a name", 0) end
  if select(2, Memo.read(path)) and not take.load(path) then error(path .. " exists already, and is no take", 0) end
  local written, why = host.write_text(path, take.format(studio.player.events))
  if not written then error(why, 0) end
  studio.take_path = path
  studio:tell("Saved the take to " .. path)
end

---@param studio lilt.studio.App
function take_files.ask_open(studio)
  studio.dialogs:ask("Open a take", usual_path(studio), function(path) take_files.open(studio, path) end)
end

---@param studio lilt.studio.App
function take_files.ask_save(studio)
  if not studio.player.events[1] then error("the take is empty; click or drag in the picture to record one", 0) end
  studio.dialogs:ask("Save the take as", usual_path(studio), function(path) take_files.save(studio, path) end)
end

---Done again while the take is still empty, it brings the former one back.
---@param studio lilt.studio.App
function take_files.clear(studio)
  local events = studio.player.events
  studio.player:set_take(not events[1] and studio.cleared_take or {})
  studio.cleared_take = events[1] and events or nil
  if events[1] then studio:tell "Cleared the take. X brings it back." end
end

return take_files
