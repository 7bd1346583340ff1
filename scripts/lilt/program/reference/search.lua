-- Finds the entries of the reference that a name may mean.
local core = require "lilt.core"
local declarations = require "lilt.program.reference.declarations"
local entries = require "lilt.program.reference.entries"
local lilt = require "lilt"

local SPECS = { "EaseSpec", "SpringSpec", "TransitionSpec", "InterpolatorSpec" }

local search = {}

---"World:to", "world.to" and "world:to()" are all one name.
local function plain(name) return (name:lower():gsub("%(.*", ""):gsub(":", ".")) end

local function last_word(name) return plain(name):match "[^.]*$" end

---@return lilt.reference.Entry?
local function as_member(all, name)
  local owner, key = plain(name):match "^(.*)%.(.*)$"
  for _, class in ipairs(all) do
    if class.kind == "class" and (owner == class.receiver or owner == plain(class.title)) then
      local member = declarations.member(all.types, class.name, key)
      if member then return member end
    end
  end
end

---The entry that a name means before any other. A bare word is first a call of `lilt`, and then an option of a tween.
---@return lilt.reference.Entry?
local function first_meaning(all, name)
  local entry = all.titled[name] or all.titled[name:match "^lilt%.(%u.*)"] or as_member(all, name)
  return entry or all.titled["lilt." .. name] or declarations.member(all.types, "lilt.Options", name)
end

---A built-in curve's name, such as "back_out", leads to the type that takes it.
---@return lilt.reference.Entry?
local function as_curve(all, name)
  for _, spec in ipairs(SPECS) do
    for _, defined in ipairs(lilt.names[spec:match "(.*)Spec":lower()]()) do
      if defined == name then return all.titled[spec] end
    end
  end
end

---@return lilt.reference.Entry[] calls Those whose first sentence has that word, or its plural.
local function mentioning(all, word)
  local found = {}
  if not word:find "^%a%a%a%a+$" then return found end
  for _, entry in ipairs(all) do
    local has_word = entries.summary(entry):lower():find("%f[%a]" .. word:lower() .. "s?%f[%A]")
    if has_word and entry.kind == "call" then table.insert(found, entry) end
  end
  return found
end

---@param all lilt.reference.Entries
---@param name string
---@return lilt.reference.Entry? meant
---@return lilt.reference.Entry[] others Those that end in the same word, or else the calls that mention it.
function search.find(all, name)
  local meant, others = first_meaning(all, name), {}
  if meant and name:find "[.:]" then return meant, others end
  for _, entry in ipairs(all) do
    local is_shown = entry == meant or all.titled[entry.title] ~= entry
    if not is_shown and last_word(entry.title) == last_word(name) then table.insert(others, entry) end
  end
  if meant or #others > 1 then return meant, others end
  meant = others[1] or as_curve(all, name)
  return meant, meant and {} or mentioning(all, name)
end

---@param all lilt.reference.Entries
---@param name string
---@param commands string[]
---@return string? nearest
function search.suggest(all, name, commands)
  local titles, words = {}, { table.unpack(commands) }
  for _, entry in ipairs(all) do
    table.insert(titles, entry.title)
    table.insert(words, last_word(entry.title))
  end
  return name:find "[.:]" and core.suggest(name, titles) or core.suggest(name:match "[^.:]*$", words)
end

return search
