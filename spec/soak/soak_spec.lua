local soak = require "spec.soak.soak"

describe("a short soak", function()
  for part, count in pairs { reloads = 630, frames = 14400, studio = 42 } do
    it(("holds no more at the end of %s than half way"):format(part), function()
      local readings = soak[part](count, count // 2)
      assert.equal(2, #readings)
      assert.same({}, soak.growth(readings))
    end)
  end
end)
