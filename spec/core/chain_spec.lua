local check = require "spec.support.check"
local lilt = require "lilt"

local near, raises, pi = check.near, check.raises, math.pi

local function wheel(x, y, radius) return { center = { x, y, 0 }, radius = radius } end
local function ring(links, middle) return lilt.chain { wheels = { wheel(0, 0, 1) }, links = links, middle = middle } end
local function track(links) return lilt.chain { wheels = { wheel(6, 0, 1), wheel(0, 0, 1) }, links = links } end

local function dot(a, b) return a[1] * b[1] + a[2] * b[2] + a[3] * b[3] end
local function cross(a, b)
  return { a[2] * b[3] - a[3] * b[2], a[3] * b[1] - a[1] * b[3], a[1] * b[2] - a[2] * b[1] }
end
local function add(a, b, times) return { a[1] + b[1] * times, a[2] + b[2] * times, a[3] + b[3] * times } end
local function norm(a) return math.sqrt(dot(a, a)) end
local function unit(a) return add({ 0, 0, 0 }, a, 1 / norm(a)) end
local function rotate(q, v) return add(v, cross(q, add(cross(q, v), v, q[4])), 2) end
local function split(x, y, z, ...) return { x, y, z }, { ... } end

describe("a chain", function()
  it("has its middle at the centre of a flat bottom, and goes anticlockwise", function()
    local chain = track(10)
    assert.equal(10, #chain)
    near(12 + 2 * pi, chain:length())
    near({ 3, -1, 0, 1, 0, 0 }, { chain:middle() })
    near({ 1, 0, 0, 0, 1, 0 }, { ring(4, 0.25):middle() })
    near({ ring(4, 0):middle() }, { ring(4, 1):middle() })
  end)

  it("takes wheels as pairs, and a normal of any length", function()
    local function middle(normal)
      return { lilt.chain { wheels = { { { 1, 2, 3 }, 2 } }, links = 1, normal = normal }:middle() }
    end
    near({ 1, 0, 3, -1, 0, 0 }, middle { 0, 0, -1e300 })
    near({ 1, 0, 3, 0, 0, -1 }, middle { 1e-320, 0, 0 })
    near({ 1, 2, 5, 1, 0, 0 }, middle { 0, 1, 0 })
  end)

  it("turns a link past a half turn where the path does", function()
    local chain = lilt.chain { wheels = { wheel(0, 0, 3), wheel(10, 0, 1) }, links = 200, middle = 0.3 }
    local function turn(link)
      local total, _, before = 0, split(chain:middle())
      for step = 1, 20 do
        local _, tangent = split(chain:link(link, step / 20))
        total, before = total + math.asin(cross(before, tangent)[3]), tangent
      end
      return total
    end
    assert.is_true(turn(200) > pi and turn(1) < 0)
    near(2 * pi, turn(200) - turn(1), chain:length() / 200)
  end)

  it("moves a link's offset as the arc interpolator does", function()
    local chain = track(9)
    local middle = split(chain:middle())
    local function offset(link, t) return add(split(chain:link(link, t)), middle, -1) end
    for link = 1, 9 do
      local arc = lilt.track {
        interpolator = "arc", { time = 0, value = offset(link, 0) }, { time = 1, value = offset(link, 1) },
      }
      near({ arc:at(0.3) }, offset(link, 0.3))
    end
  end)

  it("follows a spring through its overshoot with no jump, also where an offset is zero or opposite", function()
    local needle = lilt.chain { wheels = { wheel(0, 0, 1e-20), wheel(6, 0, 1e-20) }, links = 9, middle = 0.24 }
    for _, chain in ipairs { track(9), needle } do
      local world, motion, highest = lilt.world(), { t = 0 }, 0
      world:to(motion, { t = 1 }, { spring = { duration = 1, bounce = 0.7 } })
      repeat
        local before, active = motion.t, world:update(1 / 200)
        highest = math.max(highest, motion.t)
        for link = 1, 9 do
          near({ chain:link(link, before) }, { chain:link(link, motion.t) }, 40 * math.abs(motion.t - before) + 1e-12)
        end
        near({ chain:middle() }, { chain:link(5, motion.t) })
      until not active
      assert.is_true(highest > 1.3)
    end
  end)

  it("stays finite for any t and travel", function()
    local chain = lilt.chain { wheels = { wheel(-1e30, 1e30, 1e30), wheel(1e30, -1e30, 1e-30) }, links = 7 }
    local positions, rotations = lilt.buffer(7, 3), lilt.buffer(7, 4)
    for _, huge in ipairs { -1.7e308, 1e-320, 1e9, 1.7e308 } do
      chain:pose(huge, positions, rotations, huge)
      for link = 1, 7 do
        local position, tangent = split(chain:link(link, huge, huge))
        near({ 1, 1 }, { norm(tangent), norm(rotate({ rotations:get(link) }, { 1, 0, 0 })) }, 1e-5)
        assert.is_true(norm(position) + norm { positions:get(link) } < math.huge)
      end
      near(1, norm(rotate({ chain:wheel_rotation(2, huge) }, { 1, 0, 0 })))
    end
  end)

  it("hands each link's place to the one before as it travels, wrapped or not", function()
    local chain = track(10)
    for _, t in ipairs { 0, 0.4, 1 } do
      for link = 1, 10 do
        near({ chain:link(link % 10 + 1, t) }, { chain:link(link, t, chain:length() / 10) })
        near({ chain:link(link, t, 0.2) }, { chain:link(link, t, 0.2 - 3 * chain:length()) })
      end
    end
  end)

  it("keeps a tooth of each wheel under each link that is on it", function()
    -- With a pitch of π / 4, a wheel of radius 1 has 8 teeth.
    local wheels = { wheel(0, 0, 1), wheel(0.6 * pi, 0.8 * pi, 1) }
    local chain, meshed = lilt.chain { wheels = wheels, links = 16, middle = 0.123 }, 0
    for travel = -3, 20, 0.37 do
      for index, w in ipairs(wheels) do
        local tooth = rotate({ chain:wheel_rotation(index, travel) }, { 1, 0, 0 })
        for link = 1, 16 do
          local spoke = add(split(chain:link(link, 1, travel)), w.center, -1)
          if norm(spoke) < 1 + 1e-12 then
            near(1, math.cos(8 * math.atan(cross(tooth, spoke)[3], dot(tooth, spoke))))
            meshed = meshed + 1
          end
        end
      end
    end
    assert.is_true(meshed > 400)
  end)

  it("poses without rotations, into a longer buffer, and with no garbage", function()
    local chain, positions, rotations = track(5), check.filled(6, 7, 7, 7), lilt.buffer(5, 4)
    chain:pose(0.5, positions, 2)
    near(split(chain:link(5, 0.5, 2)), { positions:get(5) }, 1e-5)
    chain:pose(0.5, positions, nil, 3)
    near(split(chain:link(5, 0.5, 3)), { positions:get(5) }, 1e-5)
    near({ 7, 7, 7 }, { positions:get(6) })
    assert.equal(0, check.garbage(function()
      chain:pose(0.5, positions, rotations, 1)
      chain:link(1, 0.5, 1)
      chain:wheel_rotation(1, 1)
    end))
  end)

  it("poses stretches of many links", function()
    local chain, positions = track(3001), lilt.buffer(3001, 3)
    chain:pose(0.7, positions, -5)
    for link = 1, #chain do near(split(chain:link(link, 0.7, -5)), { positions:get(link) }, 1e-5) end
  end)

  it("wraps a ring of many wheels", function()
    local wheels, count = {}, 20011
    for i = 1, count do
      local angle = 2 * pi * (i * 7919 % count) / count
      wheels[i] = wheel(math.cos(angle), math.sin(angle), 0.5)
    end
    near(2 * count * math.sin(pi / count) + pi, lilt.chain { wheels = wheels, links = 3 }:length())
  end)

  it("names what is wrong", function()
    local function refuses(text, changes)
      local spec = { wheels = { wheel(0, 0, 1) }, links = 4 }
      for key, value in pairs(changes) do spec[key] = value end
      raises(text, lilt.chain, spec)
    end
    refuses("at least one wheel", { wheels = {} })
    refuses("radius of wheel 2 must be positive, not 0", { wheels = { wheel(0, 0, 1), wheel(1, 0, 0) } })
    refuses("radius of wheel 1 must be from 1e-30", { wheels = { wheel(0, 0, 1e31) } })
    refuses("center of wheel 1", { wheels = { wheel(1e31, 0, 1) } })
    refuses("wheels[1].radius must be a finite number", { wheels = { wheel(0, 0, 0 / 0) } })
    refuses("wheels[1].center must be an array of 3", { wheels = { { radius = 1 } } })
    refuses("wheel 2 lies 0.5 out of the plane", { wheels = { wheel(0, 0, 1), { { 4, 0, 0.5 }, 1 } } })
    refuses("'center'", { wheels = { { centre = { 0, 0, 0 }, radius = 1 } } })
    refuses("'middle'", { midle = 0 })
    refuses("middle must be from 0 to 1", { middle = 1.5 })
    refuses("links must be a whole number", { links = 0 })
    refuses("normal must not be zero", { normal = { 0, 0, 0 } })
    refuses("at most 1048576 wheels", { wheels = setmetatable({}, { __len = function() return 1 << 40 end }) })
    raises("wheels must be a table", lilt.chain, { links = 4 })

    local chain, positions = ring(4), lilt.buffer(4, 3)
    raises("link index must be a whole number from 1 to 4", chain.link, chain, 5, 0)
    raises("wheel index", chain.wheel_rotation, chain, 2)
    raises("t must be a finite number", chain.link, chain, 1, math.huge)
    raises("travel must be a finite number", chain.pose, chain, 1, positions, nil, 0 / 0)
    raises("positions has 3 elements, but the chain has 4 links", chain.pose, chain, 1, lilt.buffer(3, 3))
    raises("rotations must have width 4, not 3", chain.pose, chain, 1, positions, positions)
    near({ 0, 0, 0 }, { positions:get(1) })
  end)
end)

describe("a chain on random wheels", function()
  local random = math.random
  local function between(low, high) return low + (high - low) * random() end
  local function direction() return unit { between(-1, 1), between(-1, 1), between(-1, 1) } end

  -- Each gives the x, y and radius of a disc, from its number and the disc before.
  local FAMILIES = {
    ["that overlap"] = function() return between(-2, 2), between(-2, 2), between(0.1, 2) end,
    ["on a grid, with duplicates"] = function() return random(-2, 2), random(-2, 2), random(2) / 2 end,
    ["that are equal and in a row"] = function() return random(-4, 4), 0, 0.5 end,
    ["that stand on one line"] = function()
      local radius = between(0.1, 2)
      return between(-4, 4), radius, radius
    end,
    ["in a cone"] = function()
      local x = between(0.2, 4)
      return x, 0, x / 3
    end,
    ["that are nested"] = function(i) return between(-1, 1), between(-1, 1), i == 1 and 3 or between(0.1, 1.5) end,
    ["that touch inside"] = function(i)
      local angle, radius = between(0, 2 * pi), i == 1 and 3 or between(0.1, 3)
      return (3 - radius) * math.cos(angle), (3 - radius) * math.sin(angle), radius
    end,
    ["that touch outside"] = function(_, before)
      local angle, radius = between(0, 2 * pi), between(0.1, 0.6)
      local apart = before[3] + radius
      return before[1] + apart * math.cos(angle), before[2] + apart * math.sin(angle), radius
    end,
    ["of which one is touched twice"] = function(i)
      if i == 1 then return 0, 0, 2 end
      return (-1) ^ i * between(3, 4), between(-0.2, 0.2), between(0.1, 0.5)
    end,
    ["that all but coincide"] = function()
      return random(0, 1) + 1e-9 * random(), 1e-12 * random(), 1 + 1e-10 * random()
    end,
  }

  ---How far the discs reach in a direction.
  local function reach(discs, x, y)
    local farthest = -math.huge
    for _, disc in ipairs(discs) do farthest = math.max(farthest, disc[1] * x + disc[2] * y + disc[3]) end
    return farthest
  end

  ---Cauchy's formula: the perimeter is the integral of the reach.
  local function perimeter(discs)
    local sum, steps = 0, 2000
    for i = 1, steps do sum = sum + reach(discs, math.cos(2 * pi * i / steps), math.sin(2 * pi * i / steps)) end
    return 2 * pi * sum / steps
  end

  local function arrange(family)
    local scale, normal = 10.0 ^ ({ 0, 0, -25, -6, 6, 25 })[random(6)], random(4) == 1 and { 0, 0, 1 } or direction()
    local u = normal[3] == 1 and { 1, 0, 0 } or unit(cross(normal, direction()))
    local layout = { discs = {}, scale = scale, normal = normal, u = u, v = cross(normal, u) }
    layout.origin = add({ 0, 0, 0 }, direction(), 10 * scale)
    local wheels = {}
    for i = 1, random(12) do
      local x, y, radius = family(i, layout.discs[i - 1] or { 0, 0, 1 })
      layout.discs[i] = { x, y, radius }
      local center = add(add(layout.origin, u, x * scale), layout.v, y * scale)
      table.insert(wheels, random(i), { center = center, radius = radius * scale })
    end
    local links, middle = ({ 1, 2, 7, 40, 61 })[random(5)], random(2) == 1 and random() or nil
    return layout, lilt.chain { wheels = wheels, links = links, normal = normal, middle = middle }, middle
  end

  local function check_enclosed(layout, chain, travel)
    local pitch = chain:length() / layout.scale / #chain
    for link = 1, #chain do
      local position, tangent = split(chain:link(link, 1, travel))
      local offset = add({ 0, 0, 0 }, add(position, layout.origin, -1), 1 / layout.scale)
      local outwards = cross(tangent, layout.normal)
      near({ 0, 0, 1 }, { dot(offset, layout.normal), dot(tangent, layout.normal), norm(tangent) })
      near(reach(layout.discs, dot(outwards, layout.u), dot(outwards, layout.v)), dot(offset, outwards), 1e-7, "gap")

      local ahead = split(chain:link(link, 1, travel + 1e-5 * layout.scale))
      near(tangent, add({ 0, 0, 0 }, add(ahead, position, -1), 1e5 / layout.scale), 1e-2, "velocity")
      local next, next_tangent = split(chain:link(link % #chain + 1, 1, travel))
      local chord, bend = norm(add(next, position, -1)) / layout.scale, dot(tangent, next_tangent)
      assert.is_true(chord <= pitch + 1e-7 and (#chain < 40 or chord >= pitch * bend - 1e-7), "spacing")
    end
  end

  local function check_pose(layout, chain, t, travel)
    local positions, rotations = lilt.buffer(#chain, 3), lilt.buffer(#chain, 4)
    chain:pose(t, positions, rotations, travel)
    for link = 1, #chain do
      local position, tangent = split(chain:link(link, t, travel))
      near(position, { positions:get(link) }, 2e-6 * (chain:length() + norm(position)), "position")
      near(tangent, rotate({ rotations:get(link) }, { 1, 0, 0 }), 1e-5, "tangent")
      near(layout.normal, rotate({ rotations:get(link) }, { 0, 0, 1 }), 1e-5, "normal")
    end
  end

  for name, family in pairs(FAMILIES) do
    it(name .. " agrees with brute force", function()
      math.randomseed(#name)
      for _ = 1, 20 do
        local layout, chain, middle = arrange(family)
        near(perimeter(layout.discs), chain:length() / layout.scale, 1e-4, "length")
        if not middle then
          local down = unit(add({ 0, -1, 0 }, layout.normal, layout.normal[2]))
          local depth = dot(add(split(chain:middle()), layout.origin, -1), down) / layout.scale
          near(reach(layout.discs, dot(down, layout.u), dot(down, layout.v)), depth, 1e-7, "lowest point")
        end
        local travel = between(-2, 2) * chain:length()
        check_enclosed(layout, chain, travel)
        for _, t in ipairs { 0, 1, between(-0.5, 1.5) } do check_pose(layout, chain, t, travel) end
        check_pose(layout, chain, 0.5, chain:length() / #chain / 2)
      end
    end)
  end
end)
