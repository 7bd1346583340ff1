-- Finds which table or function of a new version stands for which former one.
--
-- Both are walked side by side from their names: modules, globals and file-level locals. Where the paths disagree,
-- as when an alias or a parent class has been edited, the most similar pair wins.
local snapshot = require "lilt.program.reload.snapshot"

local MAX_CANDIDATES = 8

---What former versions left. It outlasts a save in which a class is missing.
---@class lilt.program.History
---@field contents table<table|function, lilt.program.Contents> Weak.
---@field names table<string, table|function> Weak.

local match = {}

---@return lilt.program.History
function match.history()
  return { contents = setmetatable({}, { __mode = "k" }), names = setmetatable({}, { __mode = "v" }) }
end

---The modules' values and the files' locals. A name that stands for two is false.
local function names_in(version)
  local names = {}
  local function add(name, value)
    if version.contents[value] then names[name] = (names[name] == nil or rawequal(names[name], value)) and value end
  end
  for name, value in pairs(version.modules) do add("module " .. name, value) end
  for object, contents in next, version.contents do
    if type(object) == "function" then
      local source = debug.getinfo(object, "S").source
      for name, value in pairs(snapshot.by_name(object, contents)) do add(source .. " " .. name, value) end
    end
  end
  return names
end

---@param history lilt.program.History
---@param version lilt.program.Snapshot One that a newer is about to replace.
function match.remember(history, version)
  for object, contents in next, version.contents do history.contents[object] = contents end
  for name, value in pairs(names_in(version)) do history.names[name] = value or nil end
end

local function similarity(before, after, old, new)
  if type(old) == "function" then return snapshot.source(old) == snapshot.source(new) and 1 or 0 end
  local score = 0
  for key, value in next, before[old] do
    local other = after[new][key]
    if other == nil then
      score = score - 1
    elseif type(value) == "function" and type(other) == "function" and before[value] and after[other] then
      score = score + 1 + similarity(before, after, value, other)
    else
      score = score + (snapshot.same(value, other) and 2 or 1)
    end
  end
  return score
end

---Every pair that some path leads to, with the number of those paths as its score.
local function find_candidates(history, version)
  local before, after, candidates, by_old = history.contents, version.contents, {}, {}
  local function propose(old, new)
    if not (before[old] and after[new]) or type(old) ~= type(new) then return end
    local rivals = by_old[old] or {}
    by_old[old] = rivals
    if not rivals[new] and #rivals < MAX_CANDIDATES then
      rivals[new] = { old = old, new = new, score = 0, order = #candidates }
      table.insert(rivals, rivals[new])
      table.insert(candidates, rivals[new])
    end
    if rivals[new] then rivals[new].score = rivals[new].score + 1 end
  end

  propose(_G, _G)
  for name, new in pairs(names_in(version)) do propose(history.names[name], new) end
  -- The list grows as it is walked.
  for _, pair in ipairs(candidates) do
    local olds, news = before[pair.old], after[pair.new]
    if type(pair.old) == "function" then
      olds, news = snapshot.by_name(pair.old, olds), snapshot.by_name(pair.new, news)
    end
    for key, old in next, olds do propose(old, news[key]) end
  end
  return candidates
end

---@param history lilt.program.History
---@param version lilt.program.Snapshot
---@return table<table|function, table|function> successors By former object. One that is still in use has none.
function match.successors(history, version)
  local before, after, ranked = history.contents, version.contents, {}
  for _, pair in ipairs(find_candidates(history, version)) do
    if not after[pair.old] and not before[pair.new] then
      pair.score = pair.score + similarity(before, after, pair.old, pair.new)
      ranked[#ranked + 1] = pair
    end
  end
  table.sort(ranked, function(a, b)
    if a.score ~= b.score then return a.score > b.score end
    return a.order < b.order
  end)
  local successors, taken = {}, {}
  for _, pair in ipairs(ranked) do
    if not successors[pair.old] and not taken[pair.new] then successors[pair.old], taken[pair.new] = pair.new, true end
  end
  return successors
end

return match
