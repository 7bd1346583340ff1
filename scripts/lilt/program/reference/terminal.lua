-- Prints entries of the reference as plain text.
local entries = require "lilt.program.reference.entries"
local topics = require "lilt.program.reference.topics"

local WIDTH = 80
local WIDEST_LABEL = 28

local terminal = {}

---Prints text after a label, and goes on under its own start.
local function fill(label, text)
  local line, margin = label, (" "):rep(#label)
  for word in text:gmatch "[^ ]+" do
    if #line > #margin and utf8.len(line .. word) > WIDTH then
      print((line:gsub(" $", "")))
      line = margin
    end
    line = line .. word .. " "
  end
  print((line:gsub(" +$", "")))
end

---@param rows { [1]: string, [2]: string }[] Labels and their texts.
local function print_rows(heading, rows)
  if #rows == 0 then return end
  print("\n" .. heading)
  local width = 0
  for _, row in ipairs(rows) do width = math.max(width, math.min(#row[1], WIDEST_LABEL)) end
  for _, row in ipairs(rows) do
    local label = row[1]
    if #label > width then
      print("  " .. label)
      label = ""
    end
    fill("  " .. label .. (" "):rep(width - #label + 2), row[2])
  end
end

local function type_text(type) return (entries.short(type):gsub("|", " or ")) end

local function value_row(value, type)
  local text = type_text(type or value.type) .. (value.optional and ", optional" or "")
  return { value.name or "", value.text == "" and text or text .. ": " .. value.text }
end

local function map(list, convert)
  local converted = {}
  for i, item in ipairs(list) do converted[i] = convert(item) end
  return converted
end

---@param heading string
---@param list lilt.reference.Entry[]
function terminal.list(heading, list)
  print_rows(heading, map(list, function(entry) return { entry.title, entries.summary(entry) } end))
end

---The classes and aliases that some values name, each once.
local function types_of(all, values)
  local found = {}
  for _, value in ipairs(values) do
    for name in value.type:gmatch "lilt%.%w+" do
      if not found[name] then table.insert(found, all.types[name]) end
      found[name] = true
    end
  end
  return found
end

local printers = {}

function printers.call(all, call)
  print(table.concat(entries.signatures(call), "\n") .. "\n")
  fill("  ", call.text)
  print_rows("Parameters:", map(call.parameters, value_row))
  print_rows("Returns:", map(call.results, function(result)
    return value_row(result, entries.result_type(call, result))
  end))
  terminal.list("Types, which `lilt help` describes too:", types_of(all, call.parameters))
  if call.title == call.owner.receiver then terminal.list("Calls:", entries.members(call.owner, "call")) end
end

function printers.class(all, class)
  print(class.title .. "\n")
  fill("  ", class.text)
  local source = class
  while source do
    local from = source == class and ":" or (" from %s:"):format(source.title)
    print_rows("Fields" .. from, map(entries.members(source, "field"), value_row))
    terminal.list("Calls" .. from, entries.members(source, "call"))
    source = all.types[source.parent]
  end
end

-- What an option takes is most of what there is to know about it, so its types are given in full.
function printers.field(all, field)
  fill(field.title .. ": ", type_text(field.type))
  print()
  fill("  ", field.text)
  for _, type in ipairs(types_of(all, { field })) do
    print()
    if entries.has_methods(type) then
      fill(type.title .. ": ", type.text)
    else
      printers[type.kind](all, type)
    end
  end
end
printers.alias = printers.field

---@param all lilt.reference.Entries
---@param entry lilt.reference.Entry
function terminal.entry(all, entry) printers[entry.kind](all, entry) end

---Every call and type, by topic.
---@param all lilt.reference.Entries
function terminal.contents(all)
  local function titles(list) return table.concat(map(list, function(entry) return entry.title end), ", ") end
  for _, topic in ipairs(topics) do
    local calls, types = entries.of_topic(all, topic)
    print_rows(topic.title .. ":", { { "Calls", titles(calls) }, { "Types", titles(types) } })
  end
end

---@param commands table[] Their argparse parsers.
function terminal.commands(commands)
  print_rows("Commands:", map(commands, function(command) return { command._name, command._description } end))
end

return terminal
