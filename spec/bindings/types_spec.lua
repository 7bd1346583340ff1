-- Holds the LuaLS declarations against the real module, in both directions.
local core = require "lilt.core"
local declarations = require "lilt.program.reference.declarations"
local lfs = require "lfs"
local samples = require "spec.support.samples"

-- What these files declare is missing from a stock Lua.
local IN_PROGRAM = { program = true, image = true, svg = true, text = true }

describe("the type declarations", function()
  local classes = declarations.read "bindings/types"

  local function compare(name, real)
    local declared = assert(classes[name], name .. " is not declared")
    for key in pairs(real) do
      assert.truthy(declarations.member(classes, name, key), ("%s.%s is not declared"):format(name, key))
    end
    for _, member in ipairs(declared.members) do
      local key = member.name == "[integer]" and 1 or member.name
      local value = (samples.objects[name] and samples.objects[name]() or real)[key]
      local may_lack = member.optional or IN_PROGRAM[member.file]
      assert.truthy(value ~= nil or may_lack, ("%s.%s does not exist"):format(name, key))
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
    for _, class in ipairs(classes) do
      for _, member in ipairs(class.members or {}) do
        local annotated = {}
        for i, parameter in ipairs(member.parameters or {}) do annotated[i] = parameter.name end
        assert.same(member.listed or {}, annotated, class.name .. "." .. member.name)
      end
    end
  end)

  it("are all in the list of files to read", function()
    local files, listed = {}, { table.unpack(declarations.FILES) }
    for name in lfs.dir "bindings/types" do files[#files + 1] = name:match "^(.*)%.lua$" end
    table.sort(files)
    table.sort(listed)
    assert.same(files, listed)
  end)
end)
