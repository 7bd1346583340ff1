-- Objects in `state` outlive a save, and hold their former classes. So a class keeps its identity: the former table
-- is refilled from the new one, and takes its place in the new code. No object has to be found or changed.
local match = require "lilt.program.reload.match"
local snapshot = require "lilt.program.reload.snapshot"

local METATABLE = snapshot.METATABLE

---@class lilt.program.Classes
---@field private history lilt.program.History
---@field private followers table<table, table> Weak: tables that kept their own data, and whose methods each gets.
local Classes = {}
Classes.__index = Classes

---@return lilt.program.Classes
function Classes.new()
  return setmetatable({ history = match.history(), followers = setmetatable({}, { __mode = "k" }) }, Classes)
end

local function is_meta_field(key, value)
  return type(key) == "string" and key:find "^__" and (type(value) == "table" or type(value) == "function")
end

local function is_method(_, value) return type(value) == "function" end

local function is_inner_table(key, value) return type(value) == "table" and not rawequal(key, METATABLE) end

local function has(contents, test)
  for key, value in next, contents do
    if test(key, value) then return true end
  end
  return false
end

---A table of methods with no metamethod may be some `__index`, or an object in `state` that has data to lose.
local function is_class(loaded, present, new)
  if has(present, is_meta_field) or has(new, is_meta_field) then return true end
  return has(loaded, is_method) and not has(loaded, is_inner_table) and #snapshot.differences(loaded, present) == 0
end

local function substitute(object, contents, originals)
  for key, value in next, snapshot.read(object) do
    if originals[value] then snapshot.write(object, key, originals[value]) end
    if originals[key] then
      rawset(object, originals[key], rawget(object, key))
      rawset(object, key, nil)
    end
  end
  for key, value in next, contents do contents[key] = originals[value] or value end
end

---What a constructor has set up, as with `self.__index = self`, is not in the new class until that runs again.
local function refill(class, from, loaded, successors)
  for key, value in next, class do
    if rawget(from, key) == nil then
      local is_set_up = is_meta_field(key, value) and (loaded[key] == nil or rawequal(value, class))
      rawset(class, key, is_set_up and (type(value) == "function" and successors[value] or value) or nil)
    end
  end
  for key, value in next, from do rawset(class, key, value) end
  if debug.getmetatable(from) or loaded[METATABLE] then debug.setmetatable(class, debug.getmetatable(from)) end
end

---Takes the edits to its methods and constants, but keeps its inner tables and what running code has set.
local function follow(follower, loaded, new)
  local present = snapshot.read(follower)
  for _, key in ipairs(snapshot.differences(loaded, new)) do
    local is_kept = is_inner_table(key, loaded[key]) or not snapshot.same(present[key], loaded[key])
    if not is_kept then snapshot.write(follower, key, new[key]) end
  end
end

---Sorts the former tables into those that keep their identity, and those that only follow their successors.
---@private
---@return table<table, table> originals By new table.
function Classes:choose(version, successors, pinned)
  local is_module, originals = {}, {}
  for _, value in pairs(version.modules) do
    if type(value) == "table" then is_module[value] = true end
  end
  for old, new in next, successors do
    if type(old) == "table" then
      local loaded, contents = self.history.contents[old], version.contents[new]
      if not rawequal(new, pinned) and (is_module[new] or is_class(loaded, snapshot.read(old), contents)) then
        originals[new] = old
      elseif has(loaded, is_method) or has(contents, is_method) then
        self.followers[old] = old
      end
    end
  end
  return originals
end

---Joins a new version to the former ones, and brings its snapshot up to date with that.
---@param former lilt.program.Snapshot
---@param version lilt.program.Snapshot
---@param pinned any A value of the new version that its caller holds, and that must not be replaced.
---@return table<table, table> originals By new table: the former one that has taken its place.
function Classes:merge(former, version, pinned)
  match.remember(self.history, former)
  local before, successors = self.history.contents, match.successors(self.history, version)
  local originals = self:choose(version, successors, pinned)
  for object in next, version.changed do substitute(object, version.contents[object], originals) end

  for follower, leader in next, self.followers do
    local new = successors[leader]
    if new then
      follow(follower, before[leader], version.contents[new])
      self.followers[follower] = originals[new] or new
    end
  end
  for new, old in next, originals do
    refill(old, new, before[old], successors)
    version.contents[old], version.contents[new] = version.contents[new], nil
    -- What no snapshot reaches, such as a coroutine's stack, may still hold the new table.
    self.followers[new] = old
  end
  for name, value in pairs(version.modules) do version.modules[name] = originals[value] or value end
  return originals
end

return Classes
