-- Writes the pages of the reference into a folder, from bindings/types: reference.lua FOLDER
local entries = require "lilt.program.reference.entries"
local topics = require "lilt.program.reference.topics"

local NOTICE = "<!-- `make reference` writes this page from bindings/types. Make your changes there. -->"

local INTRODUCTION = [[
Every call, by topic. Each links to its signature and its options. `lilt help NAME` prints the same in a terminal, and
[the guide](../README.md) teaches by example.

Times are in seconds, angles are in radians, and indices start at 1. In a signature, square brackets mark what may be
left out. `world:to` is a method of any `World`, and `g` is what a script's `draw` gets.]]

local folder = assert(..., "name the folder to write to")
local all = entries.read "bindings/types"

local lines

local function put(text, ...) table.insert(lines, text:format(...)) end

local function write_page(name, title, put_body)
  lines = {}
  put("# %s\n\n%s", title, NOTICE)
  put_body()
  local file = assert(io.open(("%s/%s.md"):format(folder, name), "w"))
  assert(file:write(table.concat(lines, "\n"), "\n"))
  assert(file:close())
end

local function address(entry) return ("%s.md#%s"):format(entry.topic.page, entry.title:lower():gsub("[.:]", "")) end

local function link(entry) return ("[%s](%s)"):format(entry.title, address(entry)) end

local function guide_link(entry) return ("Guide: [%s](../%s)."):format(entry.guide:match "([^/]*)%.", entry.guide) end

local function type_text(type)
  local function named(name) return link(assert(all.types[name], name .. " is not declared")) end
  return (type:gsub("|", " or "):gsub("<", "\\<"):gsub('"[^"]*"', "`%0`"):gsub("lilt%.%w+", named))
end

---A parameter with no comment of its own is described by its type.
local function meaning(value)
  if value.text == "" then return all.types[value.type] and entries.summary(all.types[value.type]) or "" end
  return (value.text:gsub("^%l", string.upper):gsub("[^.]$", "%0."))
end

---@param values lilt.reference.Value[]
local function put_table(heading, values)
  if #values == 0 then return end
  put("\n| %s | Type | Meaning |\n|---|---|---|", heading)
  for _, value in ipairs(values) do
    local optional = value.optional and ", optional" or ""
    put("| `%s` | %s%s | %s |", value.name, type_text(value.type), optional, meaning(value))
  end
end

local function put_results(call)
  local parts = {}
  for i, result in ipairs(call.results) do
    local type = type_text(entries.result_type(call, result)) .. (result.optional and " or nil" or "")
    local remark = result.text == "" and "" or ": " .. result.text:gsub("%.$", ""):gsub("^%u%f[%l]", string.lower)
    parts[i] = result.name and ("`%s` (%s%s)"):format(result.name, type, remark) or type
  end
  if #parts > 0 then put("\nResult%s: %s", #parts > 1 and "s" or "", table.concat(parts, ", ")) end
end

local function put_call(call)
  put("\n### %s\n\n```\n%s\n```", call.title, table.concat(entries.signatures(call), "\n"))
  put("\n%s %s", call.text, guide_link(call))
  put_table("Parameter", call.parameters)
  put_results(call)
end

local function put_type(type)
  put("\n### %s\n\n%s %s", type.title, type.text, guide_link(type))
  if type.kind == "alias" then return put("\nType: %s", type_text(type.type)) end
  if type.parent then put("\nIt also has all that %s has.", type_text(type.parent)) end
  put_table("Field", entries.members(type, "field"))
  local links = {}
  for i, call in ipairs(entries.members(type, "call")) do links[i] = link(call) end
  if #links > 0 then put("\nCalls: %s.", table.concat(links, ", ")) end
end

write_page("README", "Reference", function()
  put("\n%s", INTRODUCTION)
  for _, topic in ipairs(topics) do
    local calls, types = entries.of_topic(all, topic)
    put("\n## %s\n\n| Call | What it does |\n|---|---|", topic.title)
    for _, call in ipairs(calls) do put("| %s | %s |", link(call), entries.summary(call)) end
    for i, type in ipairs(types) do types[i] = link(type) end
    put("\nOptions and types: %s.", table.concat(types, ", "))
  end
end)

for _, topic in ipairs(topics) do
  write_page(topic.page, topic.title, function()
    local calls, types = entries.of_topic(all, topic)
    put "\nThis page has the calls, and then their [options and types](#options-and-types)."
    put "[The index](README.md) lists every call.\n\n## Calls"
    for _, call in ipairs(calls) do put_call(call) end
    put "\n## Options and types"
    for _, type in ipairs(types) do put_type(type) end
  end)
end
