-- Finds all that scripts can call, by name: "lilt.quat.new", "World:to", "Buffer:__len".
local core = require "lilt.core"
local declarations = require "lilt.program.reference.declarations"
local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local classes = declarations.read "bindings/types"
local functions = {}

local function add_methods(class, methods, is_wanted)
  for key, method in pairs(methods) do
    if type(method) == "function" and (not is_wanted or is_wanted(key)) then functions[class .. ":" .. key] = method end
  end
end

-- A finaliser is hidden from scripts, and only the collector calls it.
local function add_metamethods(class, metatable)
  add_methods(class, metatable or {}, function(key) return key:find "^__" and key ~= "__gc" end)
end

local function add_namespace(path, namespace)
  for key, value in pairs(namespace) do
    if type(value) == "function" then functions[path .. "." .. key] = value end
    if type(value) == "table" then add_namespace(path .. "." .. key, value) end
  end
  add_metamethods(path, getmetatable(namespace))
end

add_namespace("lilt", lilt)
for _, name in ipairs { "curves", "export" } do add_namespace(name, require("lilt." .. name)) end
for class, methods in pairs(core.classes) do add_methods(class:match "[^.]*$", methods) end
local host = package.loaded["lilt.host"]
if host then add_methods("Text", host.classes["lilt.Text"]) end
for _, metatable in pairs(debug.getregistry()) do
  local class = type(metatable) == "table" and tostring(rawget(metatable, "__name")):match "^lilt%.(.*)"
  if class and classes["lilt." .. class] then add_metamethods(class, metatable) end
end
add_metamethods("Vector", debug.getmetatable(objects.make.Vector()))

-- These are plain tables, whose private methods are those that are not declared.
for _, class in ipairs { "Camera", objects.make.Panel and "Panel" } do
  local declared = classes["lilt." .. class].members
  add_methods(class, getmetatable(objects.make[class]()), function(key) return declared[key] end)
end
if objects.make.Graphics then
  add_methods("Graphics", objects.make.Graphics())
  add_metamethods("Graphics", getmetatable(objects.make.Graphics()))
end

local surface = { functions = functions }

--- The declared fields of a class, which its `__index` serves.
function surface.properties(class)
  local names = {}
  for _, member in ipairs((classes["lilt." .. class] or { members = {} }).members) do
    if member.kind == "field" and member.name ~= "[integer]" then names[#names + 1] = member.name end
  end
  table.sort(names)
  return names
end

--- Whether a method is declared to take nothing but its object.
function surface.is_plain(class, method)
  local declared = classes["lilt." .. class]
  if not declared then return false end
  local member = declared.members[method]
  if member then return member.parameters ~= nil and #member.parameters == 0 end
  if method == "__len" or method == "__close" then return true end
  return declared.parent ~= nil and surface.is_plain(declared.parent:match "[^.]*$", method)
end

return surface
