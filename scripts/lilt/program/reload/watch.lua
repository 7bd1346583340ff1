-- Reads files, and tells when one of them has been saved with other contents.
--
-- The system tells of most saves at once. The rest are found by polling: a link or a parent folder that has been
-- replaced, a write through a hard link or from another machine, and every save where the system cannot watch.
local host = require "lilt.host"

---@class lilt.program.Watch
---@field private texts table<string, string|false> By path; false where there was no file.
---@field private assets table<string, true> The paths of files that are followed, but not read.
---@field private targets table<string, string> By path: where its links lead.
---@field private stamps table<string, integer> By path, as of the last read.
---@field private polled table<string, integer> The same, as of the last poll.
---@field private writing table<string, boolean> By the files' names, without folders: whether a save is under way.
---@field private holders table<string, integer> By the same names: how many have the file open, since its last save.
---@field private folders table<integer, true> The system's watches.
---@field private next_poll number
local Watch = {}
Watch.__index = Watch

local POLL_SECONDS, POLL_SECONDS_UNWATCHED = 0.25, 0.05
local MAX_MEBIBYTES, PIECE = 64, 1 << 16

---@return lilt.program.Watch
function Watch.new()
  return setmetatable({
    texts = {}, assets = {}, targets = {}, stamps = {}, polled = {}, writing = {}, holders = {}, folders = {},
    next_poll = 0,
  }, Watch)
end

local function read(path)
  local file <close>, why = io.open(path, "rb")
  if not file then return nil, why end
  -- In pieces, since a device has no size and may never end.
  local pieces = {}
  while #pieces * PIECE <= MAX_MEBIBYTES << 20 do
    local piece, cause = file:read(PIECE)
    if cause then return nil, path .. ": " .. cause end
    if not piece then return table.concat(pieces) end
    pieces[#pieces + 1] = piece
  end
  return nil, ("%s: a file has at most %d MiB"):format(path, MAX_MEBIBYTES), true
end

local function folder_of(path) return path:match "^(.+)/" or path:match "^/" or "." end

---A folder that does not exist yet is seen appearing in its parent.
---@private
---@return boolean writing
function Watch:follow(path)
  local name, watch, missing = path:match "[^/]*$", nil, true
  while missing and path ~= folder_of(path) do
    path = folder_of(path)
    watch, missing = host.watch(path)
  end
  if watch then self.folders[watch] = true end
  self.writing[name] = self.writing[name] or false
  return self.writing[name]
end

---Reads a file, and watches its place from now on, even if nothing is there. Of a file that is half written, it
---gives the former text.
---@param path string
---@param peek? boolean A save that this read finds is still told by `changed`.
---@return string?, string? why, boolean? too_large
function Watch:read(path, peek)
  local writing, target = self:follow(path), host.real_path(path)
  if target and self:follow(target) or writing then
    if self.texts[path] then return self.texts[path] end
  end
  if peek and self.texts[path] then return read(path) end
  self.stamps[path], self.targets[path] = host.stamp(path), target or self.targets[path]
  local text, why, too_large
  if self.assets[path] then
    text = self.stamps[path] ~= 0 and tostring(self.stamps[path]) or nil
  else
    text, why, too_large = read(path)
  end
  if text ~= "" or not self.texts[path] then self.texts[path] = text or self.texts[path] or false end
  return text, why, too_large
end

---As `read`, but a file that has been read gives the text that it had then, or at the last `changed`.
---@param path string
---@return string?, string? why, boolean? too_large
function Watch:recall(path)
  if self.assets[path] then self.assets[path], self.texts[path] = nil, nil end
  if self.texts[path] then return self.texts[path] end
  return self:read(path)
end

---Watches a file that something else reads, such as a model. Its stamp stands in for its text.
---@param path string
function Watch:add_asset(path)
  if self.texts[path] ~= nil then return end
  self.assets[path] = true
  self:read(path)
end

---@param path string
function Watch:remove_asset(path)
  if self.assets[path] then self.assets[path], self.texts[path], self.stamps[path] = nil, nil, nil end
end

---A save is under way only while the file is open: setting its time or its length by name is told as a write is,
---and no closing follows.
---@private
---@return boolean saved
function Watch:note(name, change)
  local holders = self.holders[name] or 0
  if change == "opened" then holders = holders + 1 end
  if change == "closed" then holders = math.max(holders - 1, 0) end
  if change == "saved" then holders = 0 end
  local modified = self.writing[name] or change == "modified" or change == "saved"
  self.holders[name], self.writing[name] = holders, modified and holders > 0
  return modified and holders == 0
end

---@private
---@return boolean saved, boolean unsure
function Watch:take_news()
  local saved, unsure = false, false
  for name, change in host.next_change do
    if name == "" then
      unsure = true
      for known in next, self.writing do self.writing[known], self.holders[known] = false, 0 end
    elseif self.writing[name] ~= nil then
      saved = self:note(name, change) or saved
    end
  end
  return saved, unsure
end

---Whether a file has changed, and then stayed the same from one poll to the next.
---@private
---@return boolean
function Watch:poll()
  if host.now() < self.next_poll then return false end
  self.next_poll = host.now() + (next(self.folders) and POLL_SECONDS or POLL_SECONDS_UNWATCHED)
  local settled = false
  for path, known in next, self.stamps do
    local stamp = host.stamp(path)
    settled = settled or stamp ~= known and stamp == self.polled[path]
    self.polled[path] = stamp
  end
  return settled
end

---An empty or missing file is a save in progress, and no change.
---@param retry boolean Counts a save that left the text as it was.
---@return boolean
function Watch:changed(retry)
  local saved, unsure = self:take_news()
  if not (saved or unsure or self:poll()) then return false end

  local changed, former_folders = false, self.folders
  self.folders = {}
  for path, former in pairs(self.texts) do
    local stamp, target = self.stamps[path], self.targets[path]
    local text = self:read(path)
    local differs = text ~= former or self.targets[path] ~= target or retry and self.stamps[path] ~= stamp
    if text and text ~= "" and differs then changed = true end
  end
  for watch in pairs(former_folders) do
    if not self.folders[watch] then host.unwatch(watch) end
  end
  return changed
end

return Watch
