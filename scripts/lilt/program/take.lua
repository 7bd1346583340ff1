-- A take is the input that a script was given, by time. docs/guide/studio.md describes its file.
local core = require "lilt.core"
local decimal = require "lilt.export.decimal"
local host = require "lilt.host"
local json = require "lilt.program.json"
local tidy = require "lilt.tidy"

---An event as it is stored, without the fields that have their neutral values.
---@alias lilt.program.TakeEvent { time: number, handler: "pointer"|"key"|"key_up"|"text", [string]: any }

local VERSION, LATEST, MAX_MEBIBYTES, MAX_TEXT = 1, 86400, 64, 256

local take = { MAX_EVENTS = 200000 }

local HANDLERS = { "pointer", "key", "key_up", "text" }
local KEY_FIELDS = { "key", "repeated", "shift", "ctrl", "alt", "super" }
local FIELDS = {
  pointer = { "type", "x", "y", "dx", "dy", "button", "clicks", "shift", "ctrl", "alt", "super" },
  key = KEY_FIELDS,
  key_up = KEY_FIELDS,
  text = { "text" },
}
local NEUTRAL = {
  type = "move", x = 0.0, y = 0.0, dx = 0.0, dy = 0.0, clicks = 0, key = "", text = "",
  repeated = false, shift = false, ctrl = false, alt = false, super = false,
}
local NEUTRAL_OF_PRESS = { button = "left", clicks = 1 }
local CHOICES = {
  handler = HANDLERS,
  type = { "down", "up", "move", "wheel" },
  button = { "left", "right", "middle", "back", "forward" },
}

local function neutral(event, field)
  local is_press = event.type == "down" or event.type == "up"
  return is_press and NEUTRAL_OF_PRESS[field] or NEUTRAL[field]
end

---@param event lilt.program.TakeEvent
---@return table input As a handler gets it.
function take.expand(event)
  local input = { type = event.handler }
  for _, field in ipairs(FIELDS[event.handler]) do input[field] = event[field] or neutral(event, field) end
  return input
end

---@param input table As the window gave it.
---@param time number
---@return lilt.program.TakeEvent
function take.condense(input, time)
  local event = { time = time, handler = FIELDS[input.type] and input.type or "pointer" }
  for _, field in ipairs(FIELDS[event.handler]) do
    if field == "type" or input[field] ~= neutral(input, field) then event[field] = input[field] end
  end
  return event
end

local function refuse(format, ...) error(format:format(...), 0) end

local function check_choice(value, what, names)
  for _, name in ipairs(names) do
    if name == value then return end
  end
  local meant = type(value) == "string" and not value:find "\0" and core.suggest(value, names)
  refuse("unknown %s '%.40s'; %s", what, tostring(value),
    meant and ("did you mean '%s'?"):format(meant) or "there are: " .. table.concat(names, ", "))
end

local function check_field(event, field, value)
  check_choice(field, "field", FIELDS[event.handler])
  if CHOICES[field] then return check_choice(value, field, CHOICES[field]) end
  local kind = type(NEUTRAL[field])
  if type(value) ~= kind then refuse("'%s' must be a %s, not a %s", field, kind, type(value)) end
  if kind == "string" and #value > MAX_TEXT then refuse("'%s' has more than %d bytes", field, MAX_TEXT) end
  if field == "clicks" then event.clicks = math.tointeger(value) or refuse "'clicks' must be a whole number" end
end

local function check_event(event)
  if type(event) ~= "table" then refuse "it must be an object" end
  if type(event.time) ~= "number" or event.time < 0 or event.time > LATEST then
    refuse("'time' must be a number from 0 to %d", LATEST)
  end
  if event.handler == nil then refuse "'handler' is missing" end
  check_choice(event.handler, "handler", HANDLERS)
  for field, value in next, event do
    if field ~= "time" and field ~= "handler" then check_field(event, field, value) end
  end
end

local function parse(text)
  if text:find "^\xFF\xFE" or text:find "^\xFE\xFF" then refuse "the file is UTF-16; save it as UTF-8" end
  local document = host.parse_json(tidy(text))
  local events, places = document.events, {}
  if document.version == nil then refuse "it has no 'version'" end
  if type(document.version) ~= "number" then refuse("'version' must be a number, not a %s", type(document.version)) end
  if document.version ~= VERSION then
    refuse("it is of version %s, and this lilt reads version %d", decimal.exact(document.version), VERSION)
  end
  if type(events) ~= "table" or next(events) ~= nil and #events == 0 then
    refuse "'events' must be an array"
  end
  if #events > take.MAX_EVENTS then refuse("it has more than %d events", take.MAX_EVENTS) end
  for i = 1, #events do
    local sound, why = pcall(check_event, events[i])
    if not sound then refuse("event %d: %s", i, why) end
    places[events[i]] = i
  end
  table.sort(events, function(a, b) return a.time < b.time or a.time == b.time and places[a] < places[b] end)
  return events
end

---@param path string
---@return lilt.program.TakeEvent[]? events In time order.
---@return string? why
function take.load(path)
  local file <close>, why = io.open(path, "rb")
  if not file then return nil, "cannot read the take " .. why end
  local text, cause = file:read((MAX_MEBIBYTES << 20) + 1)
  if cause then return nil, ("cannot read the take %s: %s"):format(path, cause) end
  if text and #text > MAX_MEBIBYTES << 20 then
    return nil, ("%s: a take has at most %d MiB"):format(path, MAX_MEBIBYTES)
  end
  local sound, result = pcall(parse, text or "")
  if sound then return result end
  return nil, ("%s is not a sound take: %s"):format(path, result)
end

---@param events lilt.program.TakeEvent[]
---@return string text With an event to a line.
function take.format(events)
  local lines = {}
  for i, event in ipairs(events) do
    local parts = { '"time": ' .. json(event.time), '"handler": ' .. json(event.handler) }
    for _, field in ipairs(FIELDS[event.handler]) do
      if event[field] then parts[#parts + 1] = ('"%s": %s'):format(field, json(event[field])) end
    end
    lines[i] = "\n  { " .. table.concat(parts, ", ") .. " }"
  end
  return ('{ "version": %d, "events": [%s\n] }\n'):format(VERSION, table.concat(lines, ","))
end

return take
