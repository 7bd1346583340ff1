local lilt = require "lilt"
local check = require "spec.support.check"
local definitions = require "lilt.definitions"
local params = require "lilt.params"

describe("a param", function()
  before_each(params.reset)

  it("is its default, and is listed once in the order of first calls", function()
    assert.same({ 2, 0.5, 2 }, { lilt.param("z", 2, 0, 4), lilt.param("a", 0.5, 0, 1), lilt.param("z", 2, 0, 4) })
    assert.same({
      { name = "z", default = 2, min = 0, max = 4, value = 2 },
      { name = "a", default = 0.5, min = 0, max = 1, value = 0.5 },
    }, params.list())
    assert.equal(0, check.garbage(function() lilt.param("z", 2, 0, 4) end))
  end)

  it("keeps a set value over a reset, within its range, until the default changes", function()
    lilt.param("kept", 2, 0, 4)
    params.set("kept", 9)
    assert.equal(4, params.list()[1].value)
    params.reset()
    assert.same({}, params.list())
    assert.equal(9, lilt.param("kept", 2, 0, 10))
    assert.equal(3, lilt.param("kept", 3, 0, 10))
    assert.equal(2, lilt.param("kept", 2, 0, 10))
  end)

  it("takes a value that was set before its first call", function()
    params.set("early", 3)
    assert.equal(3, lilt.param("early", 1, 0, 4))
  end)

  it("is as it was after a load that fails", function()
    lilt.param("steady", 1, 0, 4)
    params.set("steady", 3)
    local before = params.list()
    check.raises("broken", definitions.transaction, function()
      lilt.param("extra", 1, 0, 4)
      params.reset()
      lilt.param("steady", 2, 0, 4)
      error "broken"
    end)
    assert.same(before, params.list())
  end)

  it("may be a colour, which is listed as hex text and has no range", function()
    local array = { 0, 0.2, 1, 0.6 }
    assert.equal("#F00", lilt.param("text", "#F00"))
    assert.equal(array, lilt.param("array", array))
    assert.same({
      { name = "text", default = "#ff0000", value = "#ff0000" },
      { name = "array", default = "#0033ff99", value = "#0033ff99" },
    }, params.list())
    assert.equal(0, check.garbage(function() lilt.param("text", "#F00") end))
  end)

  it("gives a set colour in the form of its default, until that is another colour", function()
    lilt.param("tint", "#ff0000")
    params.set("tint", "#00ff33")
    assert.equal("#00ff33", lilt.param("tint", "#ff0000"))
    check.near({ 0, 1, 0.2, 1 }, lilt.param("tint", { 1, 0, 0 }), 1e-6)
    assert.equal("#0000ff", lilt.param("tint", "#0000ff"))
    assert.equal("#ff0000", lilt.param("tint", "#ff0000"))
  end)

  it("ignores a set value of the other kind", function()
    params.set("hue", 3)
    params.set("size", "#ffffff")
    assert.same({ "#ff0000", 1 }, { lilt.param("hue", "#ff0000"), lilt.param("size", 1, 0, 4) })
  end)

  it("refuses bad arguments", function()
    check.raises("name must be a string", lilt.param, 1, 1, 0, 2)
    check.raises("the default of the param 'p' must be a finite number", lilt.param, "p", 0 / 0, 0, 1)
    check.raises("the max of the param 'p' must be a finite number, not nil", lilt.param, "p", 0, 0)
    check.raises("must be below its max", lilt.param, "p", 1, 1, 1)
    check.raises("must be from 0 to 1, not 2", lilt.param, "p", 2, 0, 1)
    check.raises("the default of the param 'p' must be a number with its range, or a colour", lilt.param, "p", "#ff")
    check.raises("the default of the param 'p' must be a finite number", lilt.param, "p", "#ff0000", 0, 1)
    check.raises("the value of the param 'p'", params.set, "p", "1")
    assert.same({}, params.list())
  end)
end)
