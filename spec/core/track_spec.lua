local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises = check.near, check.raises

local function track(interpolator, values, options)
  local spec = options or {}
  spec.interpolator = interpolator
  for i, value in ipairs(values) do spec[i] = { time = i - 1, value = value } end
  return lilt.track(spec)
end

local function distance(a, b)
  local sum = 0
  for c = 1, #a do sum = sum + (a[c] - b[c]) ^ 2 end
  return math.sqrt(sum)
end

local ZIGZAG = { { 0, 0, 0 }, { 1, 2, 0 }, { 3, 1, 1 }, { 4, 4, -1 }, { 7, 3, 0 }, { 8, 0, 2 }, { 9, 1, 1 } }
local PATHS = { "step", "linear", "catmull_rom", "arc", "hermite", "bezier", "spline", "kochanek_bartels", "monotone" }

describe("a track", function()
  for _, name in ipairs(PATHS) do
    it(name .. " passes through its keys and holds its ends", function()
      local subject = track(name, ZIGZAG)
      for i, value in ipairs(ZIGZAG) do near(value, { subject:at(i - 1) }) end
      near(ZIGZAG[1], { subject:at(-5) })
      near(ZIGZAG[7], { subject:at(50) })
      near({ 1, 2 }, { track(name, { { 1, 2 } }):at(3) })
    end)

    it(name .. " rests on repeated values", function()
      near({ 1, 2 }, { track(name, { { 1, 2 }, { 1, 2 }, { 1, 2 }, { 1, 2 } }):at(1.3) })
      near({ 0, 0 }, { track(name, { { 0, 0 }, { 0, 0 } }):at(0.3) })
    end)
  end

  it("sorts its keys, and takes two at one time as a cut", function()
    for _, name in ipairs { "linear", "catmull_rom", "monotone", "kochanek_bartels" } do
      local subject = lilt.track { interpolator = name,
        { time = 2, value = 6 }, { time = 1, value = 1 }, { time = 1, value = 5 }, { time = 0, value = 0 } }
      near({ 0.5, 1, 5, 5.5 }, { subject:at(0.5), subject:at(1 - 1e-9), subject:at(1), subject:at(1.5) }, 1e-6, name)
    end
    raises("cut", lilt.track, { interpolator = "spline", { time = 1, value = 1 }, { time = 1, value = 2 } })
  end)

  it("eases the span after a key", function()
    local subject = lilt.track {
      { time = 0, value = 0, ease = "quad_in" }, { time = 1, value = 1, ease = function(t) return t ^ 3 end },
      { time = 2, value = 2 }, { time = 3, value = 3 },
    }
    near({ 0.25, 1.125, 2.5 }, { subject:at(0.5), subject:at(1.5), subject:at(2.5) }, 1e-4)
  end)

  it("reads tangents per second, and control points as places", function()
    local hermite = lilt.track { interpolator = "hermite",
      { time = 0, value = 0, out_tangent = 0 }, { time = 2, value = 8, in_tangent = 12 } }
    near(1.5 ^ 3, hermite:at(1.5))
    local bezier = lilt.track { interpolator = "bezier", { time = 0, value = 0, out_cp = 4 }, { time = 1, value = 8 } }
    near(3 / 8 * 4 + 4 / 8 * 8, bezier:at(0.5))
  end)

  for degree = 1, 5 do
    it("keeps a straight line straight and even in a spline of degree " .. degree, function()
      local subject = track("spline", { 0, 1, 3, 4, 8, 9, 15 }, { degree = degree })
      near({ 2, 5, 12 }, { subject:at(1.5), subject:at(3.25), subject:at(5.5) })
    end)
  end

  it("turns the short way, at unit length, in any form of rotation", function()
    for _, name in ipairs { "slerp", "nlerp" } do
      local subject = track(name, { { euler = { 0, 0, 0 } }, { axis = { 0, 0, 2 }, angle = 1.5 * math.pi } })
      near(lilt.quat.euler(0, 0, -math.pi / 4), { subject:at(0.5) })
      near({ 0, 0, 0, 1 }, { track(name, { { 0, 0, 0, 1 }, { 0, 0, 1e-12, -1 } }):at(0.5) })
    end
    near(lilt.quat.euler(0.5, 0, 0), { track("slerp", { { 0, 0, 0, 3 }, lilt.quat.euler(2, 0, 0) }):at(0.25) })
    local cubic = track("hermite", { { 1, 0, 0, 0 }, { 0, 1, 0, 0 } }, { rotation = true })
    near(1, distance({ 0, 0, 0, 0 }, { cubic:at(0.4) }))
  end)

  it("swings opposite vectors round, not through zero", function()
    near(2, distance({ 0, 0, 0 }, { track("arc", { { 1, 0, 0 }, { -3, 0, 0 } }):at(0.5) }))
  end)

  it("blends colours as lilt.mix does", function()
    for _, space in ipairs { "hsv", "lab", "xyz", "oklab" } do
      near({ lilt.mix("#ff2000", "#0040ff80", 0.3, space) }, { track(space, { "#ff2000", "#0040ff80" }):at(0.3) })
    end
    assert.equal(3, track("linear", { "#fff", "#000" }).width)
  end)

  it("travels at constant speed on request", function()
    for _, name in ipairs { "linear", "catmull_rom", "spline", "monotone" } do
      local subject = track(name, ZIGZAG, { constant_speed = true })
      for t = 0.05, 5.9, 0.37 do
        near(subject:length() / 6, distance({ subject:at(t) }, { subject:at(t + 1e-3) }) / 1e-3, 0.02, name)
      end
    end
    near(7, track("linear", { { 0, 0 }, { 3, 0 }, { 3, 4 } }):length())
  end)

  it("takes any width, and many keys", function()
    local wide, many = {}, {}
    for i = 1, 1000 do wide[i] = i end
    near(wide, { track("catmull_rom", { wide, wide }):at(0.5) })
    for i = 1, 100000 do many[i] = { i, math.sin(i) } end
    near(many[77777], { track("spline", many, { degree = 5 }):at(77776) }, 1e-6)
    near(77777.5, (track("spline", many):at(77776.5)), 0.2)
  end)

  it("is sampled without garbage", function()
    for _, name in ipairs { "spline", "hop", "monotone" } do
      local subject = track(name, ZIGZAG)
      assert.equal(0, check.garbage(function() for t = 0, 6, 0.1 do subject:at(t) end end))
    end
  end)

  it("names what is wrong", function()
    raises("1 to", lilt.track, {})
    raises("time of key 2", lilt.track, { { time = 0, value = 1 }, { time = 0 / 0, value = 1 } })
    raises("value at time 1", track, "linear", { 1, true })
    raises("value at time 1", track, "linear", { { 1 }, { 1 / 0 } })
    raises("width is 2", track, "linear", { { 1, 2 }, { 1, 2, 3 } })
    raises("width is 2", track, "hop", { { 1, 2 }, { 1, 2, 3 } })
    raises("#rrggbb", track, "linear", { "red", "bluish" })
    raises("quaternion", track, "slerp", { { 1, 2, 3 } })
    raises("degree", track, "spline", { 1, 2, 3 }, { degree = 3 })
    raises("did you mean 'catmull_rom'", track, "catmulrom", { 1 })
    raises("did you mean 'interpolator'", track, nil, { 1 }, { interpolater = "step" })
    raises("in_tangent at time 0", lilt.track, { interpolator = "hermite", { time = 0, value = 1, in_tangent = "x" } })
    local line = track("linear", { 1, 2 })
    raises("did you mean 'degree'", line.set_interpolator, line, "spline", { degre = 1 })
  end)

  it("takes colours as text beside arrays, with or without alpha", function()
    near({ 0.5, 0.5, 0 }, { track("monotone", { "#ff0000", { 0, 1, 0 } }):at(0.5) })
    near({ 1, 0, 0, 1 }, track("linear", { "#ff0000", { 0, 1, 0, 0.5 } }):keys()[1].value)
    near({ 0, 1, 0 }, track("oklab", { { 1, 0, 0, 0.5 }, { 0, 1, 0 } }):keys()[2].value)
  end)

  it("keeps its keys, whatever becomes of the tables that they came in", function()
    local place, last = { 0, 0 }, { time = 1, value = { 4, 2 } }
    local path = lilt.track { { time = 0, value = place }, last }
    place[1], last.time = 9, -5
    near({ 2, 1 }, { path:set_interpolator("catmull_rom"):at(0.5) })
  end)
end)

describe("lilt.quat", function()
  it("turns about x, then y, then z", function()
    local quat = lilt.quat
    local tilt = quat.multiply(quat.euler(0, 2, 0), quat.euler(1, 0, 0))
    near(quat.multiply(quat.axis_angle({ 0, 0, 1 }, 3), tilt), quat.euler(1, 2, 3))
    near({ 0, 2, 0 }, { quat.rotate({ euler = { 0, 0, math.pi / 2 } }, { 2, 0, 0 }) })
    near({ -1, 0, 0 }, { quat.rotate(quat.between({ 1, 0, 0 }, { -5, 0, 0 }), { 1, 0, 0 }) })
    raises("axis must not be all zero", quat.axis_angle, { 0, 0, 0 }, 1)
    raises("did you mean 'euler'", quat.new, { eular = { 0, 0, 0 } })
  end)
end)
