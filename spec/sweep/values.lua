-- What takes the place of an argument or a field. Each is made from the value that it replaces and the trial.
local collector = require "spec.sweep.collector"
local REENTRY = require "spec.sweep.reentry"
local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local values = {}

--- `only` is the type or class of value that it replaces, if not all.
local function add(name, make, only) values[#values + 1] = { name = name, make = make, only = only } end

local function constant(name, value) add(name, function() return value end) end

constant("nil", nil)
for _, value in ipairs {
  true, false, 0 / 0, math.huge, -math.huge, 0, -1, 0.5, 2, 4097, 1e-9, 1e-300, 5e-324, 1e19, 3e38, 1e308, -1e308,
  1 << 31, (1 << 32) + 1, math.maxinteger, math.mininteger,
} do
  constant(tostring(value), value)
end
for name, text in pairs {
  empty = "", numeric = "1", ["zero-byte"] = "a\0b", long = ("x"):rep(1e5), blank = (" "):rep(1e5) .. "x y(",
  spaced = (" "):rep(1e5) .. "x y", format = "%s%n%1(", colour = "#f80", ["broken UTF-8"] = "\xff\xc0\xe2\x82",
} do
  constant(name .. " string", text)
end
constant("file", io.stderr)
constant("light userdata", debug.upvalueid(add, 1))
constant("C function", os.clock)
add("thread", function() return coroutine.create(print) end)
add("function", function() return function() end end)
add("empty table", function() return {} end)
add("array", function() return { 1, 2, 3 } end)
add("table with odd keys", function() return { [true] = 1, [0.5] = 1, [{}] = 1, [-1] = 1 } end)

local function copy(original)
  local result = {}
  for key, value in next, type(original) == "table" and original or result do result[key] = value end
  return result
end

add("cyclic table", function(original)
  local cycle = copy(original)
  for key in pairs(cycle) do cycle[key] = cycle end
  cycle[1] = cycle
  return cycle
end)

add("deep table", function()
  local deep = { 1 }
  for _ = 1, 300 do deep = { deep } end
  return deep
end)

add("sparse table", function(original)
  local sparse = copy(original)
  for power = 62, 0, -1 do sparse[1 << power] = rawget(original, 1) or 1 end
  return sparse
end, "table")

for _, length in ipairs { -1, 0, 3, 4, 1000, 1 << 40, math.maxinteger, 0.5, "many" } do
  add("table of length " .. length, function(original)
    return setmetatable(copy(original), { __len = function() return length end })
  end, "table")
end

add("table without end", function(original)
  return setmetatable({}, {
    __len = function() return 1 << 40 end,
    __index = function(_, key) return original[math.type(key) == "integer" and 1 or key] end,
  })
end, "table")

for class, make in pairs(objects.make) do
  if class ~= "Graphics" then
    add(class, make)
    local world = objects.world
    constant("finalised " .. class, collector.finalised(function()
      objects.world = lilt.world()
      local object = make()
      objects.world = world
      return object
    end))
  end
end
for name, make in pairs(objects.spent) do
  add(name, make)
  if name:find "^finished" then constant("finalised and " .. name, collector.finalised(make)) end
end

local function meddling(trial, reentry, action)
  return function(...)
    if trial:may_meddle() then reentry(trial) end
    return action(...)
  end
end

local function metamethods(original, trial, reentry)
  return {
    __index = meddling(trial, reentry, function(_, key) return original[key] end),
    __newindex = meddling(trial, reentry, function(_, key, value) original[key] = value end),
    __len = meddling(trial, reentry, function() return #original end),
    __pairs = meddling(trial, reentry, function() return next, original end),
  }
end

for name, reentry in pairs(REENTRY) do
  add("function that " .. name, function(original, trial) return meddling(trial, reentry, original) end, "function")
  add("track that " .. name, function(_, trial)
    local sampler = objects.interpolator()
    local track = objects.make.Track():set_interpolator(function() return function(t) return sampler(t) end end)
    sampler = meddling(trial, reentry, sampler)
    return track
  end, "Track")
  add("proxy that " .. name, function(original, trial)
    return setmetatable({}, metamethods(original, trial, reentry))
  end, "table")
  add("table that " .. name, function(original, trial)
    return setmetatable(copy(original), metamethods(original, trial, reentry))
  end, "table")
end

for _, result in ipairs { 0 / 0, math.huge, 1e308, "text", {} } do
  local name = type(result) == "number" and result or type(result)
  add("function that returns " .. name, function() return function() return result, result, result end end, "function")
end

table.sort(values, function(a, b) return a.name < b.name end)
return values
