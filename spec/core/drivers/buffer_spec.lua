local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises, even = check.near, check.raises, check.even

describe("a buffer", function()
  it("stores elements of floats", function()
    local points = lilt.buffer(3, 2):fill(function(i) return i, -i end)
    local copy = points:copy()
    points:set(2, 0.5, 0.25)
    assert.same({ 3, 2, 0.5, 0.25 }, { #points, points.width, points:get(2) })
    assert.same({ 2, -2 }, { copy:get(2) })
  end)

  it("refuses bad input, and keeps its contents", function()
    local points = check.filled(3, 1, 2)
    raises("index", points.get, points, 4)
    raises("value 2 is nothing", points.set, points, 1, 9)
    raises("finite", points.set, points, 1, 9, 1e300)
    raises("element 3", points.fill, points, function(i) return 9, i < 3 and 9 or nil end)
    raises("width", lilt.buffer, 1, 5)
    raises("count", lilt.buffer, 1e12)
    raises("3 of width 2", lilt.world().to, lilt.world(), points, lilt.buffer(3, 3))
    assert.same({ 1, 2 }, { points:get(1) })
  end)

  it("copies its goal at the call", function()
    local world, points, goals = lilt.world(), lilt.buffer(2), check.filled(2, 0.1)
    local want = goals:get(1)
    world:to(points, goals, { delay = 1 })
    goals:set(1, 7)
    world:update(2)
    assert.equal(want, points:get(1))
  end)

  it("follows every easing under a stagger as single values do", function()
    local specs = require("lilt.core").ease.names()
    table.move({ "steps(7)", "ease", lilt.ease "bounce_out":mirror():reverse() }, 1, 3, #specs + 1, specs)
    for _, spec in ipairs(specs) do
      local world, points, ease = lilt.world(), lilt.buffer(1201), lilt.ease(spec)
      world:to(points, check.filled(1201, 1), { duration = 1, ease = ease, stagger = 0.001 })
      world:update(1.10037)
      for i = 1, 1201 do near(ease(1.10037 - (i - 1) * 0.001), points:get(i), 2e-5, tostring(spec)) end
    end
  end)

  it("runs its whole stagger back in a yoyo, to exactly its start", function()
    local world, points = lilt.world(), check.filled(11, 0.3)
    local start = points:get(1)
    world:to(points, check.filled(11, 1.3), even(1, { stagger = 0.1, loops = 2, yoyo = true }))
    world:update(2)
    world:update(1.5)
    near(0.8, points:get(1), 1e-6)
    assert.equal(start, points:get(11))
    assert.is_false(world:update(0.5))
    assert.equal(start, points:get(1))
  end)

  it("may be empty", function()
    local world = lilt.world()
    world:to(lilt.buffer(0), lilt.buffer(0), { transition = "cascade" })
    assert.is_false(world:update(0.5))
  end)

  it("waits on the very angles that it had, and comes back to them", function()
    local world, angles = lilt.world(), check.filled(2, 0.5)
    world:to(angles, check.filled(2, 6), { angle = true, loops = 2, yoyo = true, stagger = 1 })
    world:update(0.1)
    assert.equal(0.5, angles:get(2))
    world:update(9)
    assert.equal(0.5, angles:get(1))
  end)
end)

describe("a buffer of millions", function()
  it("moves to the same values on any number of threads", function()
    local former, count, results = lilt.threads(), 2400001, {}
    finally(function() lilt.threads(former) end)
    local ones = lilt.buffer(count, 4)
    for i = 1, count, 4099 do ones:set(i, 1, 1, 1, i) end
    for _, threads in ipairs { 1, 2, 3 } do
      lilt.threads(threads)
      local values = {}
      for _, stagger in ipairs { 0, 0.5 / count } do
        local world, points = lilt.world(), lilt.buffer(count, 4)
        world:to(points, ones, { duration = 1, ease = "elastic_out", stagger = stagger })
        world:update(0.6)
        for i = 1, count, 4099 do
          check.near(lilt.ease "elastic_out"(0.6 - (i - 1) * stagger), (points:get(i)), 1e-4)
          values[#values + 1] = select(4, points:get(i))
        end
      end
      results[threads] = values
    end
    assert.same({ results[1], results[1] }, { results[2], results[3] })
  end)
end)
