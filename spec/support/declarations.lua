-- Reads the classes that bindings/types declares.
local lfs = require "lfs"

local declarations = {}

local IN_PROGRAM = { program = true, image = true, svg = true, text = true }

local function read_file(classes, name)
  local class, annotated, class_of = nil, {}, {}
  local program = IN_PROGRAM[name:sub(1, -5)]
  for line in io.lines("bindings/types/" .. name) do
    local class_name, parent = line:match "^%-%-%-@class ([%w.]+):? ?([%w.]*)"
    if class_name then
      class = classes[class_name] or { members = {}, parent = parent }
      classes[class_name] = class
    end
    local variable = line:match "^local ([%w_]+) = "
    if variable then class_of[variable] = class end
    local field, field_type = line:match "^%-%-%-@field ([%w_]+)(%?? %S+)"
    if field then class.members[field] = { optional = field_type:find "?" ~= nil, program = program } end
    annotated[#annotated + 1] = line:match "^%-%-%-@param ([%w_.]+)"
    local owner, method, list = line:match "^function ([%w_]+)[.:]([%w_]+)%((.*)%) end"
    if owner then
      local parameters = {}
      for parameter in list:gmatch "[^, ]+" do parameters[#parameters + 1] = parameter end
      local members = class_of[owner].members
      members[method] = { parameters = parameters, annotated = annotated, program = program }
    end
    if not line:find "^%-%-%-" then annotated = {} end
  end
end

--- By class name: its parent, and its members with their parameters and those that are annotated.
function declarations.read()
  local classes = {}
  for name in lfs.dir "bindings/types" do
    if name:find "%.lua$" then read_file(classes, name) end
  end
  return classes
end

function declarations.has(classes, name, key)
  local class = classes[name]
  return class ~= nil and (class.members[key] ~= nil or declarations.has(classes, class.parent, key))
end

return declarations
