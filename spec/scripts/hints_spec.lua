local check = require "spec.support.check"
local lilt = require "lilt"

describe("a habit from another library", function()
  local world, box
  before_each(function() world, box = lilt.world(), { x = 0 } end)

  local function refuses(text, options) check.raises(text, world.to, world, box, { x = 1 }, options) end

  it("is told which option takes a curve of another kind", function()
    refuses('the spring of that name goes in spring = "bouncy"', { ease = "bouncy" })
    refuses('transition = "pop"', { ease = "pop" })
    refuses('ease = "back_out"', { spring = "back_out" })
    refuses("lilt.ease.spring", { ease = lilt.spring "bouncy" })
    refuses("lilt.ease.bezier", { ease = { 0.2, 0, 0, 1 } })
  end)

  it("is told how to call", function()
    check.raises("call lilt.to with a dot", lilt.to, lilt, box, { x = 1 })
    check.raises("to(target, goal, { duration = seconds })", world.to, world, box, 2, { x = 1 })
  end)

  it("is told how to run a timeline", function()
    local timeline = world:timeline():to(box, { x = 1 }, { duration = 1 })
    check.raises("use resume or restart", timeline.play, timeline)
  end)

  it("is told that a key's value is an array", function()
    check.raises("the value at time 0 must be an array", lilt.track, { { time = 0, value = { x = 1, y = 2 } } })
  end)

  it("gets all of a few names in place of a far guess", function()
    assert.matches("there are: .*box", check.raises("unknown mesh 'cube'", lilt.node, { mesh = "cube" }))
    check.raises("did you mean 'sphere'?", lilt.node, { mesh = "spehre" })
  end)
end)
