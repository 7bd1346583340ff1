-- Turns any error into a report that points at the user's line.
local host = require "lilt.host"
local progress = require "lilt.program.progress"

---@class lilt.program.Failure
---@field message string Without the place.
---@field path? string
---@field line? integer
---@field excerpt { number: integer, text: string }[] The lines round `line`.
---@field callers string[] The user's frames further out, as "file:line".
local Failure = {}
Failure.__index = Failure

local CONTEXT_LINES, MAX_CALLERS, MAX_LEVELS, MAX_MESSAGE, MAX_LINE = 2, 6, 200, 4000, 300
local OWN_SOURCE = "@" .. host.root .. "/lilt/"

local failure = {}

---@type table<string, string>
local texts = {}

---Records the text that is about to run, since the file may have moved on by the time that it fails.
---@param path string
---@param text string
function failure.remember(path, text) texts[path] = text end

-- Lua shortens a long path to "..." and its end.
local function full_path(short)
  if texts[short] then return short end
  local tail = short:match "^%.%.%.(.+)"
  for path in pairs(texts) do
    if tail and path:sub(-#tail) == tail then return path end
  end
end

local function excerpt(path, line)
  local lines, number = {}, 0
  for text in (texts[path] or ""):gmatch "([^\n]*)\n?" do
    number = number + 1
    if number > line + CONTEXT_LINES then break end
    if number >= line - CONTEXT_LINES then
      lines[#lines + 1] = { number = number, text = text:sub(1, MAX_LINE):gsub("\t", "  ") }
    end
  end
  return lines
end

local function user_frames()
  local frames = {}
  for level = 2, MAX_LEVELS do
    local info = debug.getinfo(level, "Sl")
    if not info then break end
    local path = info.source:match "^@(.*)"
    if path and (texts[path] or info.source:sub(1, #OWN_SOURCE) ~= OWN_SOURCE) then
      frames[#frames + 1] = { path = path, line = info.currentline }
    end
  end
  return frames
end

local function describe(value)
  if type(value) == "string" or type(value) == "number" then return tostring(value) end
  local meta = debug.getmetatable(value)
  if meta and rawget(meta, "__tostring") then
    local ok, text = pcall(tostring, value)
    if ok then return text end
  end
  local message = type(value) == "table" and rawget(value, "message")
  return type(message) == "string" and message or ("the error is a %s value"):format(type(value))
end

---The message handler for every call into a script.
---@param value any
---@return lilt.program.Failure
function failure.capture(value)
  if getmetatable(value) == Failure then return value end
  local message, frames = describe(value):sub(1, MAX_MESSAGE), user_frames()
  local short, line, rest = message:match "^([^\n]-):(%d+): (.*)"
  local place = frames[1]
  if short and full_path(short) and math.tointeger(tonumber(line)) then
    place, message = { path = full_path(short), line = tonumber(line) }, rest
  elseif short and short:find "lilt/program/reload/modules%.lua$" then
    message = rest -- `require` blames its wrapper
  end
  if message:find "a nil value %(global 'lilt'%)$" then
    message = message .. '; begin with local lilt = require "lilt"'
  end

  local self = setmetatable({ message = message, excerpt = {}, callers = {} }, Failure)
  if place then self.path, self.line, self.excerpt = place.path, place.line, excerpt(place.path, place.line) end
  for _, frame in ipairs(frames) do
    if #self.callers < MAX_CALLERS and (frame.path ~= self.path or frame.line ~= self.line) then
      self.callers[#self.callers + 1] = frame.path .. ":" .. frame.line
    end
  end
  return self
end

---@return string
function Failure:__tostring()
  local lines = { self.path and ("%s:%d: %s"):format(self.path, self.line, self.message) or self.message }
  for _, row in ipairs(self.excerpt) do
    if row.number == self.line then lines[#lines + 1] = ("%5d | %s"):format(row.number, row.text) end
  end
  for _, caller in ipairs(self.callers) do lines[#lines + 1] = "  called from " .. caller end
  return table.concat(lines, "\n")
end

---Writes it to standard error.
---@param report lilt.program.Failure|string
function failure.tell(report)
  progress.clear()
  io.stderr:write("lilt: ", tostring(report), "\n")
end

---Calls `fn` under the watchdog. An error is told on standard error, and returned.
---@param timeout number
---@param fn function
---@return boolean ok
---@return any result The first result, or the Failure.
function failure.guard(timeout, fn, ...)
  local ok, result = host.guard(timeout, failure.capture, fn, ...)
  if ok then return true, result end
  -- Lua runs no handler when it is out of memory.
  result = failure.capture(result)
  failure.tell(result)
  return false, result
end

return failure
