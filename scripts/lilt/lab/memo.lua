-- A note about a file, which outlives the process. Labs that are open at once never spoil each other's notes.
local plain = require "lilt.lab.plain"

---@class lilt.lab.Memo
---@field private disk lilt.lab.Disk
---@field private folder string
---@field private stem string Of the slots' paths.
---@field private slot? string The one in use.
---@field private text? string What that held when this lab last read or wrote it.
local Memo = {}
Memo.__index = Memo

local SLOTS, NO_SUCH_FILE = 64, 2

---@param path string
---@return string? text, boolean exists
function Memo.read(path)
  local file <close>, _, code = io.open(path, "rb")
  return file and file:read "a", code ~= NO_SUCH_FILE
end

---@param text? string
---@return table? note
function Memo.parse(text)
  local ok, note = pcall(text and load("return " .. text, "=note", "t", {}) or error)
  return ok and type(note) == "table" and note or nil
end

---@param tool string Such as "lab".
---@return string folder Where its notes go.
function Memo.folder(tool)
  local state = os.getenv "XDG_STATE_HOME"
  return (state and state:find "^/" and state or (os.getenv "HOME" or ".") .. "/.local/state") .. "/lilt/" .. tool
end

---@param disk lilt.lab.Disk
---@param folder string Where notes go.
---@param path string The file that they are about.
---@param topic string
---@return lilt.lab.Memo
function Memo.new(disk, folder, path, topic)
  local place, name = path:match "^(.-)([^/]*)$"
  local whole, hash = (disk.real_path(place .. ".") or place) .. "/" .. name, 0xcbf29ce484222325
  for i = 1, #whole do hash = (hash ~ whole:byte(i)) * 0x100000001b3 end -- FNV-1a
  return setmetatable({ disk = disk, folder = folder, stem = ("%s/%016x.%s."):format(folder, hash, topic) }, Memo)
end

---@return table note The first that is sound, or an empty one.
function Memo:recall()
  for number = 1, SLOTS do
    local text = Memo.read(self.stem .. number)
    local note = Memo.parse(text)
    if note then
      self.slot, self.text = self.stem .. number, text
      return note
    end
  end
  return {}
end

---@private
function Memo:free_slot()
  for number = 1, SLOTS - 1 do
    if not Memo.read(self.stem .. number) then return self.stem .. number end
  end
  return self.stem .. SLOTS
end

---@param note? table Plain data; without it, the note is removed.
---@return boolean, string? why
function Memo:keep(note)
  local slot, text = self.slot and Memo.read(self.slot) == self.text and self.slot, note and plain.lua(note) .. "\n"
  if not text then
    if slot then os.remove(slot) end
    self.slot = nil
    return true
  end
  if slot and text == self.text then return true end
  for stop in (self.folder .. "/"):gmatch ".()/" do self.disk.make_folder(self.folder:sub(1, stop - 1)) end
  slot = slot or self:free_slot()
  local written, why = self.disk.write_text(slot, text)
  if written then self.slot, self.text = slot, text end
  return written, why
end

return Memo
