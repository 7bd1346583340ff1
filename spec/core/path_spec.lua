local check = require "spec.support.check"
local lilt = require "lilt"

local near, raises, even, pi = check.near, check.raises, check.even, math.pi
local path = lilt.path

local CIRCLE = "M10 0A10 10 0 0 1 -10 0A10 10 0 0 1 10 0Z"
local FRAME = "M0 0H30V30H0ZM10 10V20H20V10Z"

local function outlines(shape)
  local list = {}
  for data in shape:to_svg():gmatch "M[^M]*" do list[#list + 1] = path(data) end
  return list
end

local function area(outline)
  local points, sum = outline:points(4000), 0
  for i = 1, #points do
    local x, y = points:get(i)
    local next_x, next_y = points:get(i % #points + 1)
    sum = sum + (x * next_y - next_x * y) / 2
  end
  return sum
end

describe("a path", function()
  it("has the length of its curves, without the gaps", function()
    near(20 * pi, path(CIRCLE):length(), 1e-3)
    near(math.sqrt(5) / 2 + math.log(2 + math.sqrt(5)) / 4, path "M0 0Q.5 0 1 1":length(), 1e-9)
    near(2 * math.sqrt(2) - 1, path "M0 0C1 1 0 1 1 0":length(), 1e-7, "a cusp")
    near(7, path "M0 0h3M50 50v4":length())
  end)

  it("gives the point and the direction at a share of its length", function()
    near({ 10 * math.cos(0.2 * pi), 10 * math.sin(0.2 * pi), 0.7 * pi }, { path(CIRCLE):at(0.1) }, 1e-3)
    near({ 2.5, 0, 0 }, { path "M0 0C0 0 0 0 10 0":at(0.25) })
    near({ 0, 0, pi / 4 }, { path "M0 0C0 0 5 5 10 0":at(0) }, 1e-5)
    near({ 10, 0, pi / 2 }, { path "M0 0H10V10":at(0.5) })
    near({ 0, 0, pi }, { path "M10 0H0":at(7) })
    near({ 3, 4, 0 }, { path "M3 4z":at(0.5) })
    near({ 0, 0, 0 }, { path "":at(0.5) })
    raises("share", path "".at, path "", 0 / 0)
  end)

  it("is trimmed across outlines, and backwards", function()
    assert.equal("M0 30L0 0M10 10L10 20L20 20", path(FRAME):trim(9 / 16, 14 / 16):to_svg())
    assert.equal("M0 0L30 0L30 30L0 30Z", path(FRAME):trim(-1, 0.75):to_svg())
    assert.equal("M10 10L10 20L20 20L20 10Z", path(FRAME):trim(0.75, 1):to_svg())
    assert.equal("M5 5L5 0L0 0M9 9L9 9", path "M9 9h0M0 0H5V5":trim(1, 0):to_svg())
    assert.equal("", path(FRAME):trim(0.3, 0.3):to_svg())
  end)

  it("is written as SVG data", function()
    assert.equal("M1 2C3 4 5 -6 7.13 8Z", path "m1 2c2 2 4-8 6.126 6z":to_svg(2))
    near(path(CIRCLE):length(), path(path(CIRCLE):to_svg()):length(), 1e-5)
    raises("decimals", path "".to_svg, path "", 16)
  end)

  it("spaces points evenly, and puts one on the end only if it is open", function()
    near({ 10, 0 }, { path "M0 0H10":points(3):get(3) })
    near({ 0, 10 }, { path "M0 0H10V10H0Z":points(4):get(4) })
    near({ 1, 2 }, { path "M1 2H10":points(1):get(1) })
    assert.equal(0, #path "M1 2H10":points(0))
  end)

  it("scatters points evenly over its inside, by either rule", function()
    local function cells(points)
      local counts = { 0, 0, 0, 0, 0, 0, 0, 0, 0 }
      for i = 1, #points do
        local x, y = points:get(i)
        local cell = x // 10 + 3 * (y // 10) + 1
        counts[cell] = counts[cell] + 1
      end
      return counts
    end
    local same_way = path "M0 0H30V30H0ZM10 10H20V20H10Z"
    near({ 900, 900, 900, 900, 0, 900, 900, 900, 900 }, cells(path(FRAME):scatter(7200)), 12)
    near({ 900, 900, 900, 900, 0, 900, 900, 900, 900 }, cells(same_way:scatter(7200, { rule = "evenodd" })), 12)
    near({ 800, 800, 800, 800, 800, 800, 800, 800, 800 }, cells(same_way:scatter(7200)), 12)
    assert.same({ same_way:scatter(99):get(42) }, { same_way:scatter(99):get(42) })
    raises("no inside", same_way.scatter, path "M0 0L5 5", 1)
    raises("rule", same_way.scatter, same_way, 1, { rule = "odd" })
  end)
end)

describe("a morph", function()
  local function morph(from, to) return lilt.morph(path(from), path(to)) end

  it("is exact at its ends", function()
    assert.equal(path(FRAME):to_svg(15), morph(FRAME, CIRCLE):at(0):to_svg(15))
    assert.equal(path(CIRCLE):to_svg(15), morph(FRAME, CIRCLE):at(1):to_svg(15))
    near(160, morph(FRAME, CIRCLE):at(1e-6):length(), 1e-3)
  end)

  it("keeps corners, wherever the outlines start and whichever way they run", function()
    local middle = morph("M0 0H100V20H0Z", "M20 50V0H0V100H20Z"):at(0.5)
    near({ 0, 0, 60, 60 }, { middle:bounds() })
    near(240, middle:length(), 1e-6)
    assert.equal("M0 5L10 5", morph("M0 0H10", "M10 10H0"):at(0.5):to_svg())
  end)

  it("leaves a corner alone if the others would have to go out of their way", function()
    local heart = "M0 9C-7 3-10 0-10-4A5 5 0 0 1 0-5A5 5 0 0 1 10-4C10 0 7 3 0 9Z"
    local star = "M0-50L12-16H48L19 6L29 40L0 20L-29 40L-19 6L-48-16H-12Z"
    local left, _, right = morph(heart, star):at(0.2):bounds()
    near(-left, right, 1e-3)
  end)

  it("pairs outlines by place and size, not by order", function()
    local parts = outlines(morph("M0 0h9v9h-9zM50 0h9v9h-9z", "M50 10h9v9h-9zM0 10h9v9h-9z"):at(0.5))
    near({ 0, 5, 9, 14 }, { parts[1]:bounds() })
    near({ 50, 5, 59, 14 }, { parts[2]:bounds() })
  end)

  it("keeps a hole a hole", function()
    local parts = outlines(morph(FRAME, "M105 5H125V25H105ZM100 0V30H130V0Z"):at(0.5))
    near({ 900, -225 }, { area(parts[1]), area(parts[2]) }, 0.1)
    parts = outlines(morph(FRAME, "M100 0H130V30H100Z"):at(0.5))
    near({ 62.5, 12.5, 67.5, 17.5 }, { parts[2]:bounds() }, 1e-6)
    near(-25, area(parts[2]), 0.1)
  end)

  it("grows an outline with no partner from a point, and extrapolates", function()
    local growing = morph("M0 0H30V30H0Z", "M0 0H30V30H0ZM50 0H60V10H50Z")
    near({ 52.5, 2.5, 57.5, 7.5 }, { outlines(growing:at(0.5))[2]:bounds() }, 1e-6)
    near({ 49, -1, 61, 11 }, { outlines(growing:at(1.2))[2]:bounds() }, 1e-6)
    assert.equal(1, #outlines(growing:at(-0.2)))
    near(20, morph("", "M0 0H10V10H0Z"):at(0.5):length())
  end)

  it("is open on the way if either outline is", function()
    assert.falsy(morph("M0 0H10", CIRCLE):at(0.9):to_svg():find "Z")
    assert.truthy(morph("M0 0H10V9Z", CIRCLE):at(0.9):to_svg():find "Z")
  end)

  it("names what it cannot take", function()
    raises("the path to morph to", lilt.morph, path "", "M0 0")
    raises("at most 4096 outlines", morph, ("M0 0h1"):rep(4097), "")
  end)
end)

describe("a tween along a path", function()
  local world, car
  before_each(function() world, car = lilt.world(), { x = 0, y = 0, rotation = 0 } end)

  local function pose(target) return { target.x, target.y, target.rotation } end

  it("moves at an even speed, is eased, and can be sought", function()
    local tween = world:to(car, path "M0 0C0 0 0 0 30 0V10", { duration = 2, ease = "quad_in" })
    world:update(1)
    near({ 10, 0, 0 }, pose(car), 1e-6)
    near(40, world:velocity(car, "x") * 2, 1e-3)
    tween:seek(1.8)
    near({ 30, 2.4, pi / 2 }, pose(car), 1e-6)
    world:update(1)
    assert.same({ 30, 10 }, { car.x, car.y })
  end)

  it("counts turns, from the rotation that it finds", function()
    car.rotation = 4 * pi
    world:to(car, path(CIRCLE), even(1))
    for i = 1, 20 do
      world:update(0.05)
      near(4.5 * pi + i / 10 * pi, car.rotation, 1e-3)
    end
  end)

  it("overshoots straight on from an end, and round a closed outline", function()
    local options, share = { duration = 1, ease = "back_out" }, lilt.ease "back_out" (0.6)
    local other = { x = 0, y = 0, rotation = 0 }
    world:to(car, path "M0 0H5V5", options)
    world:to(other, path "M0 0H10V10H0Z", options)
    world:update(0.6)
    near({ 5, 10 * share - 5, pi / 2 }, pose(car), 1e-6)
    near({ 40 * (share - 1), 0, 2 * pi }, pose(other), 1e-6)
  end)

  it("rides a spring to the very end", function()
    local spring = lilt.spring { duration = 0.5, bounce = 0.3 }
    world:to(car, path "M0 0H100", { spring = spring })
    world:update(0.2)
    near(100 * spring:at(0.2), car.x, 1e-6)
    world:update(9)
    assert.equal(100, car.x)
  end)

  it("turns as `orient` says, and moves arrays and nodes", function()
    local sideways, point, node = { x = 0, y = 0, rotation = 0 }, { 0, 0, 7 }, lilt.node()
    world:to(car, path "M1 0V10", even(1, { orient = false }))
    world:to(sideways, path "M1 0V10", even(1, { orient = -1 }))
    world:to(point, path "M1 0V10", even(1))
    world:to(node.position, path "M1 0V10", even(1))
    world:update(0.5)
    near({ 1, 5, 0 }, pose(car))
    near({ 1, 5, pi / 2 - 1 }, pose(sideways))
    near({ 1, 5, 7 }, point)
    near({ 1, 5 }, { node.position.x, node.position.y })
  end)

  it("is a step of a timeline, with a stagger", function()
    local other = { x = -1, y = -1, rotation = 0 }
    local timeline = world:timeline():to(lilt.group { car, other }, path "M0 0V10", even(1, { stagger = 0.5, at = 1 }))
    timeline:seek(1.75)
    near({ 7.5, 2.5 }, { car.y, other.y })
    timeline:seek(0.5)
    near({ -1, -1, 0 }, pose(other))
    near(2.5, timeline:duration())
  end)

  it("names what is wrong", function()
    raises("empty", world.to, world, car, path "")
    raises("rotation", world.to, world, { x = 0, y = 0 }, path(CIRCLE), { orient = true })
    raises("with a path", world.to, world, car, { x = 1 }, { orient = true })
    raises("'from' does not apply", world.to, world, car, path(CIRCLE), { from = { x = 1 } })
    raises("duration", world.to, world, car, path(CIRCLE), { duration = -1 })
  end)
end)
