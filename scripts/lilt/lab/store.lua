-- The file that curves are saved to, and the copy of unsaved work that outlives the process.
local Memo = require "lilt.lab.memo"
local library = require "lilt.lab.library"

---The part of lilt.host that the store needs.
---@class lilt.lab.Disk
---@field write_text fun(path: string, text: string): boolean, string? Whole or not at all.
---@field make_folder fun(path: string): boolean
---@field real_path fun(path: string): string?

---@class lilt.lab.Store
---@field path string
---@field saved string The drafts' text as of the last save.
---@field foreign? boolean When opened, the file was neither the lab's nor the script.
---@field private seen? string The file's text when the lab last read or wrote it, if it is the lab's.
---@field private disk lilt.lab.Disk
---@field private folder string Of recovery files.
---@field private script? string
---@field private edits lilt.lab.Memo
---@field private tunings? lilt.lab.Memo
local Store = {}
Store.__index = Store

local read = Memo.read

---@param path string
---@return boolean
function Store.is_library(path) return library.read(read(path) or "") ~= nil end

---@param fields { path: string, script?: string, folder: string, disk: lilt.lab.Disk } Becomes the store.
---@return lilt.lab.Store
function Store.new(fields) return setmetatable(fields, Store) end

---@return lilt.lab.Draft[] saved
---@return lilt.lab.Draft[]? unsaved
---@return lilt.lab.Tuning[] tunings
function Store:open()
  local text = read(self.path)
  local drafts = text and library.read(text)
  self.seen, self.saved = drafts and text, library.write(drafts or {})
  self.foreign = text and not drafts and self.path ~= self.script
  self.edits = Memo.new(self.disk, self.folder, self.path, "curves")
  self.tunings = self.script and Memo.new(self.disk, self.folder, self.script, "params")
  local kept = self.edits:recall()
  local unsaved = type(kept.text) == "string" and kept.text ~= self.saved and library.read(kept.text) or nil
  -- The file may have moved on since those edits were made, and then they must not replace it.
  if unsaved then self.seen = kept.seen end
  return drafts or {}, unsaved, self.tunings and self.tunings:recall() or {}
end

---Keeps what is unsaved for the next run.
---@param drafts lilt.lab.Draft[]
---@param tunings lilt.lab.Tuning[]
---@return boolean, string? why
function Store:keep(drafts, tunings)
  local text = library.write(drafts)
  local ok, why = self.edits:keep(text ~= self.saved and { text = text, seen = self.seen } or nil)
  if ok and self.tunings then return self.tunings:keep(tunings[1] and tunings) end
  return ok, why
end

---@param drafts lilt.lab.Draft[]
---@param path? string Another file, which is the store's from then on.
---@return boolean, string? why
function Store:save(drafts, path)
  path = path or self.path
  local text, present, exists = library.write(drafts), read(path)
  if exists and not (path == self.path and present and present == self.seen) then
    local name = path:match "[^/]*$"
    if path ~= self.path then return false, name .. " exists already" end
    return false, name .. (self.seen and " has changed since the lab read it" or " is not as the lab wrote it")
  end
  local written, why = self.disk.write_text(path, text)
  if not written then return false, why end
  self.edits:keep(nil)
  self.edits = Memo.new(self.disk, self.folder, path, "curves")
  self.path, self.seen, self.saved = path, text, text
  return true
end

---@return string path Beside the store's file, where nothing is.
function Store:free_path()
  local stem, number = self.path:gsub("%.[Ll][Uu][Aa]$", ""):gsub("_%d+$", ""), 2
  while read(("%s_%d.lua"):format(stem, number)) do number = number + 1 end
  return ("%s_%d.lua"):format(stem, number)
end

return Store
