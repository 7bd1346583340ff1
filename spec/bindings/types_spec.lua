-- Holds the LuaLS declarations against the real module, in both directions.
local core = require "lilt.core"
local declarations = require "spec.support.declarations"
local samples = require "spec.support.samples"

describe("the type declarations", function()
  local classes = declarations.read()

  local function compare(name, real)
    local declared = assert(classes[name], name .. " is not declared")
    for key in pairs(real) do
      assert.is_true(declarations.has(classes, name, key), ("%s.%s is not declared"):format(name, key))
    end
    for key, member in pairs(declared.members) do
      local value = (samples.objects[name] and samples.objects[name]() or real)[key]
      assert.is_true(value ~= nil or member.optional or member.program, ("%s.%s does not exist"):format(name, key))
      if member.parameters and value then assert.is_function(value, key) end
    end
  end

  for name, real in pairs(samples.namespaces) do
    it("match " .. name, function() compare(name, real) end)
  end
  for name, methods in pairs(core.classes) do
    if next(methods) then it("match " .. name, function() compare(name, methods) end) end
  end

  it("give each parameter a type", function()
    for name, class in pairs(classes) do
      for key, member in pairs(class.members) do
        if member.parameters then assert.same(member.parameters, member.annotated, name .. "." .. key) end
      end
    end
  end)
end)
