-- Tells whether a function differs between two versions, in its code or in anything that it reads.
local bytecode = require "lilt.program.reload.bytecode"
local snapshot = require "lilt.program.reload.snapshot"

local METATABLE = snapshot.METATABLE

---@class lilt.program.Reach
---@field private before lilt.program.Snapshot
---@field private after lilt.program.Snapshot
---@field private pending { old: any, new: any, is_module: boolean? }[] Pairs that are yet to be compared.
---@field private seen table<any, table<any, true>>
---@field private named table<string, true> The strings in the code so far.
---@field private unnamed table<string, table[]> Pairs that count once the code names their key.
local Reach = {}
Reach.__index = Reach

local function sample(at)
  return function(object)
    local values = {}
    for i = 1, 16 do values[i] = table.concat({ at(object, (i / 8.3) ^ 2) }, " ") end
    return table.concat(values, " ")
  end
end

-- Each run of a file makes its own userdata, so motions go by their values, and the rest by their class.
local DESCRIBE = {
  ["lilt.Spring"] = sample(function(spring, time) return spring:at(time) end),
  ["lilt.Easing"] = sample(function(easing, time) return easing(time) end),
  ["lilt.Transition"] = sample(function(transition, time) return (transition:at(time)), transition:duration(2) end),
  ["lilt.Track"] = sample(function(track, time) return track:at(time) end),
}

local function describe(value)
  if type(value) == "function" then
    local info = debug.getinfo(value, "Su")
    return info.nups == 0 and value or info.source .. info.linedefined
  end
  local class = type(value) == "userdata" and getmetatable(value)
  if not DESCRIBE[class] then return type(class) == "string" and class end
  local ok, description = pcall(DESCRIBE[class], value)
  return ok and description
end

local function is_meta(key) return type(key) == "string" and key:find "^__" ~= nil end

---Code that is handed a class or a module uses only the members that it names. Data may be used whole.
local function has_members(contents, is_module)
  for key, value in next, contents do
    if is_meta(key) then return true end
    if type(value) == "function" and (is_module or key == "new" or debug.getlocal(value, 1) == "self") then
      return true
    end
  end
  return false
end

---@private
function Reach:add(old, new, is_module) table.insert(self.pending, { old = old, new = new, is_module = is_module }) end

---@private
function Reach:add_member(name, old, new)
  if self.named[name] then return self:add(old, new) end
  self.unnamed[name] = self.unnamed[name] or {}
  table.insert(self.unnamed[name], { old = old, new = new })
end

---Follows fields as far as both versions have them in plain tables.
---@private
function Reach:add_path(old, new, path)
  for _, key in ipairs(path) do
    local olds, news = self.before.contents[old], self.after.contents[new]
    if not (olds and news) or type(old) ~= "table" or type(new) ~= "table" then break end
    if olds[key] == nil and news[key] == nil and olds[METATABLE] and not rawequal(old, _G) then break end
    old, new = olds[key], news[key]
  end
  self:add(old, new)
end

---@private
function Reach:name(text)
  self.named[text] = true
  for _, pair in ipairs(self.unnamed[text] or {}) do table.insert(self.pending, pair) end
  self.unnamed[text] = nil
end

---@private
function Reach:add_reads(fn, olds, news)
  local accesses, strings = bytecode.reads(fn)
  for _, access in ipairs(accesses) do self:add_path(olds[access.upvalue], news[access.upvalue], access) end
  for text in pairs(strings) do
    self:name(text)
    local old, new = self.before.modules[text], self.after.modules[text]
    if strings.require and old ~= nil then self:add(old, new, true) end
  end
end

---@private
function Reach:add_fields(olds, news, by_name)
  local keys = {}
  for key in next, olds do keys[key] = true end
  for key in next, news do keys[key] = true end
  for key in next, keys do
    if by_name and type(key) == "string" and (not is_meta(key) or key == "__tostring") then
      self:add_member(key, olds[key], news[key])
    elseif rawequal(key, METATABLE) or type(key) ~= "table" and type(key) ~= "function" then
      self:add(olds[key], news[key])
    end
  end
end

---Compares a pair on the surface, and adds what lies beneath it.
---@private
---@return boolean
function Reach:differs(old, new, is_module)
  local kind = type(old)
  if kind ~= type(new) then return true end
  if kind == "number" or kind == "string" or kind == "boolean" then return not snapshot.same(old, new) end
  local olds, news = self.before.contents[old], self.after.contents[new]
  if not (olds and news) then
    return not rawequal(old, new) and (olds ~= news or describe(old) ~= describe(new))
  end
  self.seen[old] = self.seen[old] or {}
  if self.seen[old][new] then return false end
  self.seen[old][new] = true

  if kind == "function" then
    self:add_reads(new, olds, news)
    return bytecode.code(old) ~= bytecode.code(new)
  end
  self:add_fields(olds, news, rawequal(new, _G) or has_members(news, is_module))
  return snapshot.bulk(olds) ~= snapshot.bulk(news)
end

---@param before lilt.program.Snapshot
---@param after lilt.program.Snapshot
---@param module string
---@param field string Of that module's value.
---@return boolean changed
return function(before, after, module, field)
  local self = { before = before, after = after, pending = {}, seen = {}, named = { [field] = true }, unnamed = {} }
  setmetatable(self, Reach)
  self:add_path(before.modules[module], after.modules[module], { field })
  while #self.pending > 0 do
    local pair = table.remove(self.pending)
    if self:differs(pair.old, pair.new, pair.is_module) then return true end
  end
  return false
end
