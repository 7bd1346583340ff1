-- Reads a function's Lua 5.4 bytecode, to tell what it does apart from its comments and its place in the file.
local bytecode = {}

local HEADER_SIZE = 32
local INTEGER, FLOAT, SHORT_STRING, LONG_STRING = 3, 19, 4, 20
local GETUPVAL, GETTABUP, GETFIELD = 9, 11, 14

---@class lilt.program.Prototype
---@field line integer Where it is defined.
---@field body string Its parameters, instructions and constants.
---@field instructions string
---@field strings table<integer, string> By their index among the constants, from 0.
---@field upvalues string Three bytes each: whether it is a local of the enclosing function, its index there, its kind.
---@field children lilt.program.Prototype[]

---@param dump string Stripped.
---@return lilt.program.Prototype
local function parse(dump)
  local at = HEADER_SIZE + 1
  local function take(count)
    at = at + count
    return dump:sub(at - count, at - 1)
  end
  local function size()
    local value = 0
    repeat
      local byte = take(1):byte()
      value = value << 7 | byte & 0x7f
    until byte >= 0x80
    return value
  end
  local function prototype()
    size() -- the source's name
    local self = { line = size(), strings = {}, children = {} }
    size() -- the last line
    local start = at
    take(3)
    self.instructions = take(4 * size())
    for index = 0, size() - 1 do
      local tag = take(1):byte()
      if tag == INTEGER or tag == FLOAT then take(8) end
      if tag == SHORT_STRING or tag == LONG_STRING then self.strings[index] = take(size() - 1) end
    end
    self.body = dump:sub(start, at - 1)
    self.upvalues = take(3 * size())
    for index = 1, size() do self.children[index] = prototype() end
    take(4) -- the empty lists of debug information
    return self
  end
  return prototype()
end

---@type table<function, lilt.program.Prototype>
local parsed = setmetatable({}, { __mode = "k" })

local function prototype_of(fn)
  parsed[fn] = parsed[fn] or parse(string.dump(fn, true))
  return parsed[fn]
end

local function code_of(prototype, skipped)
  local parts = { prototype.body }
  for _, child in ipairs(prototype.children) do
    if child.line ~= skipped then parts[#parts + 1] = child.upvalues .. code_of(child, skipped) end
  end
  return table.concat(parts)
end

---Equal for two functions that do the same, given the same upvalues.
---@param fn function Written in Lua.
---@param skipped? integer Leaves out the inner functions that are defined on this line.
---@return string
function bytecode.code(fn, skipped) return code_of(prototype_of(fn), skipped) end

---An upvalue's index, and then the fields that are read from it in a row: `config.ball.size`.
---@alias lilt.program.Access { upvalue: integer, [integer]: string }

---@param outer table<integer, integer> For each of the prototype's upvalues, that of the outermost function.
local function scan(prototype, outer, accesses, strings)
  for _, text in pairs(prototype.strings) do strings[text] = true end
  local access, register
  for at = 1, #prototype.instructions, 4 do
    local word = string.unpack("=I4", prototype.instructions, at)
    local operation, a, b, c = word & 0x7f, word >> 7 & 0xff, word >> 16 & 0xff, word >> 24
    if (operation == GETUPVAL or operation == GETTABUP) and outer[b] then
      access, register = { operation == GETTABUP and prototype.strings[c] or nil, upvalue = outer[b] }, a
      accesses[#accesses + 1] = access
    elseif access and operation == GETFIELD and a == register and b == register then
      access[#access + 1] = prototype.strings[c]
    else
      access = nil
    end
  end
  for _, child in ipairs(prototype.children) do
    local inherited = {}
    for index = 0, #child.upvalues // 3 - 1 do
      local is_local, place = child.upvalues:byte(3 * index + 1, 3 * index + 2)
      if is_local == 0 then inherited[index] = outer[place] end
    end
    scan(child, inherited, accesses, strings)
  end
end

---What a function, with those inside it, reads from outside.
---@param fn function Written in Lua.
---@return lilt.program.Access[] accesses
---@return table<string, true> strings Its constants, which include the names of all fields and methods that it uses.
function bytecode.reads(fn)
  local prototype, own, accesses, strings = prototype_of(fn), {}, {}, {}
  for index = 1, #prototype.upvalues // 3 do own[index - 1] = index end
  scan(prototype, own, accesses, strings)
  return accesses, strings
end

return bytecode
