-- Makes the entries of the reference: the public declarations, under the names that a script would write.
local declarations = require "lilt.program.reference.declarations"
local topics = require "lilt.program.reference.topics"

---@class lilt.reference.Entry: lilt.reference.Declaration
---@field title string Such as "lilt.to", "world:to", "Timeline" or "Options.stagger".
---@field topic lilt.reference.Topic
---@field receiver? string Of a class: what stands before its calls, such as "world" or "lilt.quat".

---The entries in order.
---@class lilt.reference.Entries
---@field [integer] lilt.reference.Entry
---@field titled table<string, lilt.reference.Entry>
---@field types table<string, lilt.reference.Entry> The classes and aliases, by their full names.

local entries = {}

local TOPIC_OF = {}
for _, topic in ipairs(topics) do
  for _, guide in ipairs(topic) do TOPIC_OF[guide .. ".md"] = topic end
end

---@param type string
---@return string
function entries.short(type) return (type:gsub("lilt%.", "")) end

---@param type lilt.reference.Declaration
---@return boolean
function entries.has_methods(type)
  for _, member in ipairs(type.members or {}) do
    if member.is_method then return true end
  end
  return false
end

local function receiver(types, class)
  if class.name == "lilt.Graphics" then return "g" end
  for _, field in ipairs(types.lilt.members) do
    if field.type == class.name and not entries.has_methods(class) then return "lilt." .. field.name end
  end
  return (entries.short(class.name):gsub("(%l)(%u)", "%1_%2"):lower())
end

local function is_in_lilt(class) return class.receiver:find "^lilt" ~= nil end

---A table of functions that can be called itself, as `lilt.ease` can.
local function as_call(class)
  local name, type, result = class.overloads[1]:match "^fun%((%w+): (%S+)%): (%S+)$"
  return {
    kind = "call", name = class.receiver:match "%w+$", owner = class, guide = class.guide, text = class.text,
    parameters = { { name = name, type = type, text = "" } }, results = { { type = result, text = "" } },
    overloads = {},
  }
end

---@param folder string That of the declarations.
---@return lilt.reference.Entries
function entries.read(folder)
  local types = declarations.read(folder)
  local all = { types = types, titled = {} }

  local function add(entry, title)
    entry.title = title
    entry.topic = assert(TOPIC_OF[entry.guide], title .. " needs a page of the guide that topics.lua lists")
    table.insert(all, entry)
    all.titled[title] = entry
  end

  local function add_members(class)
    class.receiver = receiver(types, class)
    if is_in_lilt(class) and class.overloads[1] then add(as_call(class), class.receiver) end
    for _, member in ipairs(class.members) do
      local prefix = (member.kind == "call" or is_in_lilt(class)) and class.receiver or class.title
      -- A field such as `lilt.quat` is explained where its class is.
      if class == types.lilt and types[member.type] then member.guide = types[member.type].guide end
      add(member, prefix .. (member.is_method and ":" or ".") .. member.name)
    end
  end

  for _, type in ipairs(types) do
    if not type.name:find "^lilt%.program%." then
      add(type, entries.short(type.name))
      if type.kind == "class" then add_members(type) end
    end
  end
  return all
end

---@param call lilt.reference.Entry
---@return string[] forms Such as "lilt.to(target, goal[, options])".
function entries.signatures(call)
  local list, closing = "", ""
  for i, parameter in ipairs(call.parameters) do
    if parameter.optional then list, closing = list .. "[", closing .. "]" end
    list = list .. (i > 1 and ", " or "") .. parameter.name
  end
  local forms = { ("%s(%s%s)"):format(call.title, list, closing) }
  for _, overload in ipairs(call.overloads) do
    local names = {}
    for name in overload:gsub("%(self: ", "("):gmatch "([%w_]+): " do table.insert(names, name) end
    table.insert(forms, ("%s(%s)"):format(call.title, table.concat(names, ", ")))
  end
  return forms
end

---@param entry lilt.reference.Entry
---@return string sentence Its first.
function entries.summary(entry) return entry.text:match "^(.-%.) [%u`]" or entry.text end

---@param call lilt.reference.Entry
---@param result lilt.reference.Value
---@return string
function entries.result_type(call, result) return result.type == "self" and call.owner.name or result.type end

---@param class lilt.reference.Entry
---@param kind "field"|"call"
---@return lilt.reference.Entry[] members Its own.
function entries.members(class, kind)
  local found = {}
  for _, member in ipairs(class.members or {}) do
    if member.kind == kind then table.insert(found, member) end
  end
  return found
end

---@param all lilt.reference.Entries
---@param topic lilt.reference.Topic
---@return lilt.reference.Entry[] calls, lilt.reference.Entry[] types
function entries.of_topic(all, topic)
  local calls, types = {}, {}
  for _, entry in ipairs(all) do
    if entry.topic == topic and entry.kind ~= "field" then
      table.insert(entry.kind == "call" and calls or types, entry)
    end
  end
  return calls, types
end

return entries
