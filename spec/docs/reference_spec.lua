-- Holds docs/reference against the declarations that it is made from.
local entries = require "lilt.program.reference.entries"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

describe("the reference", function()
  local all = entries.read "bindings/types"

  it("has a sentence for every call, type and field", function()
    local lacking = {}
    for _, entry in ipairs(all) do
      local start = entry.kind == "call" and "^%u%l+s " or "^%S"
      if not (entry.text:find(start) and entry.text:find "%.$") then lacking[#lacking + 1] = entry.title end
    end
    assert.same({}, lacking, "a sentence ends in a full stop, and a call's starts with a verb, such as 'Draws'")
  end)

  it("is what `make reference` writes", function()
    local folder = program.folder()
    finally(function() folder:remove() end)
    shell.must("env", "LUA_PATH_5_4=scripts/?.lua", "lua5.4", ".packaging/reference.lua", folder.path)
    shell.must("diff", "-ru", "docs/reference", folder.path)
  end)

  it("gives each heading of a page its own anchor", function()
    local seen = {}
    for _, entry in ipairs(all) do
      if entry.kind ~= "field" then
        local address = entry.topic.page .. "#" .. entry.title:lower():gsub("[.:]", "")
        assert.is_nil(seen[address], address)
        seen[address] = true
      end
    end
  end)

  it("names calls as a script writes them", function()
    assert.same({ "lilt.to(target, goal[, options])" }, entries.signatures(all.titled["lilt.to"]))
    assert.same({ "lilt.ease(spec)" }, entries.signatures(all.titled["lilt.ease"]))
    assert.same({ "lilt.quat.euler(x, y, z)" }, entries.signatures(all.titled["lilt.quat.euler"]))
    assert.same({ "g:image(image, x, y[, width[, height[, options]]])", "g:image(image, x, y, options)" },
      entries.signatures(all.titled["g:image"]))
  end)

  it("tells a type from the text after it", function()
    local key, results = all.titled["App.key"], all.titled["lilt.segment"].results
    assert.equal("fun(state: table, key: string, event: lilt.KeyEvent): boolean?", key.type)
    assert.matches("^Gets a key", key.text)
    assert.equal(4, #results)
    assert.same({ name = "index", type = "integer", optional = false, text = "of the key before" }, results[4])
  end)

  it("leaves out the program's own host", function()
    assert.truthy(all.types["lilt.program.Host"])
    for _, entry in ipairs(all) do assert.is_nil(entry.title:lower():find "host", entry.title) end
  end)
end)
