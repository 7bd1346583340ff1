local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises = check.near, check.raises

local function largest_gap(a, b)
  local gap = 0
  for i = 0, 2000 do
    local t = math.min(1, (i + 0.37) / 2000)
    gap = math.max(gap, math.abs(a(t) - b(t)))
  end
  return gap
end

describe("a named easing", function()
  it("runs exactly from 0 to 1", function()
    for _, name in ipairs(require("lilt.core").ease.names()) do
      assert.same({ 0, 1 }, { lilt.ease(name)(-1), lilt.ease(name)(math.huge) }, name)
    end
  end)

  it("has Penner's values", function()
    for name, want in pairs {
      quad_in = 0.09, cubic_out = 0.657, quart_in_out = 0.0648, quint_in = 0.00243, sine_out = 0.4539905,
      expo_in = 0.0078125, circ_out = 0.7141428, back_in = -0.0801995, back_in_out = -0.0788335,
      elastic_out = 0.875, elastic_in_out = 0.0239389, bounce_out = 0.680625, bounce_in_out = 0.045,
    } do
      near(want, lilt.ease(name)(0.3), 1e-6, name)
    end
  end)

  it("answers to other libraries' spellings, which leave CSS's keywords alone", function()
    for _, name in ipairs { "sineinout", "inOutSine", "easeInOutSine", "Sinusoidal.InOut", "sine-in-out" } do
      assert.equal(lilt.ease "sine_in_out", lilt.ease(name))
    end
    assert.equal(lilt.ease "cubic_out", lilt.ease "power2.out")
    assert.equal("cubic-bezier(0.42, 0, 1, 1)", lilt.ease "ease-in":to_css())
  end)

  it("suggests a name for a typo, at the caller's line", function()
    assert.matches("^spec/core/ease_spec.lua:%d+:", raises("'elastic_out'", function() lilt.ease "elastik_out" end))
    raises("not number", lilt.ease, 5)
  end)
end)

describe("a parametrised easing", function()
  it("is the named one by default, and reverses and mirrors to the other forms", function()
    near(0, largest_gap(lilt.ease.back(), lilt.ease "back_out"))
    near(0, largest_gap(lilt.ease.elastic():reverse(), lilt.ease "elastic_in"))
    near(0, largest_gap(lilt.ease "cubic_in":mirror(), lilt.ease "cubic_in_out"))
    near(0, largest_gap(lilt.ease.steps(3, "start"), lilt.ease "steps(3, jump-start)"))
  end)

  it("follows a spring to its rest", function()
    local spring = lilt.spring { duration = 0.5, bounce = 0.4 }
    near(spring:at(spring:duration() / 4), lilt.ease.spring(spring)(0.25))
    raises("never rests", lilt.ease.spring, { damping = 0 })
  end)
end)

describe("a CSS easing", function()
  it("is read as the specification says", function()
    for text, samples in pairs {
      [" EASE "] = { [0.5] = 0.8024034 },
      ["cubic-bezier(1, 0, 0, 1)"] = { [0.5] = 0.5 },
      ["Cubic-Bezier( .25 , 1e-1,+0.25 /* x2 */ ,1)"] = { [0.5] = 0.8024034 },
      ["steps(4)"] = { [0] = 0, [0.25] = 0.25, [0.99] = 0.75, [1] = 1 },
      ["steps(3, jump-none)"] = { [0.2] = 0, [0.5] = 0.5, [0.7] = 1 },
      ["steps(3, jump-both)"] = { [0] = 0.25, [0.9] = 0.75, [1] = 1 },
      ["step-start"] = { [0] = 1 },
      ["linear(0, 0.25 25% 75%, 1)"] = { [0.125] = 0.125, [0.5] = 0.25, [0.875] = 0.625 },
      ["linear(0, 50% 0.2, 0.8 30%, 1)"] = { [0.25] = 0.1, [0.5] = 0.8 },
      ["linear(0 20%, 1 60%)"] = { [0] = -0.5, [1] = 2 },
      ["linear(0.2 50%, 1 50%)"] = { [0] = 0.2, [0.49] = 0.2, [0.5] = 1, [1] = 1 },
      ["linear(0, 5 1e-298%, 0 2e-298%, 1)"] = { [0] = 0, [0.5] = 0.5 },
      ["linear(0.2 150%, 1)"] = { [0] = 0.2, [1] = 0.2 },
      ["linear(0, 0.1, 0.7, 1 150%, 2)"] = { [0.75] = 0.4, [1] = 0.7 },
    } do
      for t, want in pairs(samples) do near(want, lilt.ease(text)(t), 1e-6, text .. " at " .. t) end
    end
  end)

  it("is refused by name when it is malformed", function()
    for text, cause in pairs {
      ["cubic-bezier(0, 0, 1)"] = "four numbers", ["cubic-bezier(0, 0, 1.5, 1)"] = "x2", ["steps(0)"] = "count",
      ["steps(1, jump-none)"] = "from 2", ["steps(2, middle)"] = "jump-start", ["linear(1)"] = "two or more",
      ["linear(0, 1) x"] = "linear()", ["linear(0, 1e999)"] = "linear()", ["wobble(1)"] = "unknown easing",
      ["steps(2.0)"] = "whole count", ["steps(1e1)"] = "whole count",
    } do
      raises(cause, lilt.ease, text)
    end
  end)

  it("is written exactly where CSS can say it", function()
    assert.equal("linear", lilt.ease "linear":to_css())
    assert.equal("steps(5, jump-both)", lilt.ease.steps(5, "jump-both"):to_css())
    assert.equal("cubic-bezier(0.33333333, 0.33, 0.66666667, 1)", lilt.ease "smooth":to_css())
    assert.matches("^cubic%-bezier", lilt.ease "back_out":to_css())
  end)

  it("is written with a stop before an opening jump, which browsers need to hold the first value", function()
    for text, written in pairs {
      ["linear(0 50%, 1 50%)"] = "linear(0, 0 50%, 1 50%)",
      ["LINEAR(50% 0.2, 0.6 30%, 1)"] = "linear(0.2, 50% 0.2, 0.6 30%, 1)",
      ["linear(0.2 150%, 1)"] = "linear(0.2, 0.2 150%, 1)",
      ["linear(0, 0.5 0%, 1)"] = "linear(0, 0.5 0%, 1)",
      ["linear(0, 0 50%, 1 50%)"] = "linear(0, 0 50%, 1 50%)",
    } do
      assert.equal(written, lilt.ease(text):to_css())
      assert.equal(0, largest_gap(lilt.ease(text), lilt.ease(written)))
    end
  end)

  it("is written with its last value, when all before it is a straight line", function()
    local curve = lilt.ease "linear(0 -10%, 1 1e-298%, 0 1e-298%, 1)":reverse()
    assert.equal(0, curve(1))
    assert.equal(0, lilt.ease(curve:to_css())(1))
  end)

  it("is written within the tolerance for every other curve", function()
    local specs = require("lilt.core").ease.names()
    specs[#specs + 1] = function(t) return t < 0.4 and t / 3 or t end
    specs[#specs + 1] = lilt.ease.steps(3):reverse()
    for _, spec in ipairs(specs) do
      for _, tolerance in ipairs { 0.01, 0.001 } do
        local css = lilt.ease(spec):to_css(tolerance)
        assert.is_true(largest_gap(lilt.ease(spec), lilt.ease(css)) <= tolerance, css)
        assert.is_true(#css < 1500, css)
      end
    end
  end)
end)

describe("a Lua curve", function()
  it("is sampled to 1e-4, narrow features and all", function()
    for _, curve in ipairs {
      function(t) return math.sin(60 * t) * (1 - t) + t end,
      function(t) return t + math.exp(-((t - 0.3141) / 0.0003) ^ 2) end,
      function(t) return math.floor(t * 37) / 37 end,
      function(t) return t ^ 0.1 end,
      function(t) return 1e4 * t * math.cos(7 * t) end,
    } do
      assert.is_true(largest_gap(curve, lilt.ease(curve)) < 1e-4)
    end
  end)

  it("is sampled in bounded time even if it is noise", function()
    local calls = 0
    lilt.ease(function() calls = calls + 1; return math.random() end)
    assert.is_true(calls < 300000, calls)
  end)

  it("is sampled once, and again when an upvalue has changed it", function()
    local power = 2
    local function curve(t) return t ^ power end
    assert.equal(lilt.ease(curve), lilt.ease(curve))
    power = 3
    near(0.125, lilt.ease(curve)(0.5), 1e-4)
  end)

  it("is refused with the time at fault, and the former definition stays", function()
    lilt.define.ease("sturdy", "quad_in")
    raises("NaN at t = 0.25", lilt.define.ease, "sturdy", function(t) return t == 0.25 and 0 / 0 or t end)
    raises("t = 0: it must return a number, not nil", lilt.define.ease, "sturdy", function() end)
    raises("broken (the curve failed at t = 1)", lilt.define.ease, "sturdy", function(t)
      return t < 1 and t or error "broken"
    end)
    near(0.25, lilt.ease "sturdy"(0.5))
  end)

  it("may be defined in terms of its former self", function()
    lilt.define.ease("flipping", "quad_in")
    lilt.define.ease("flipping", lilt.ease "flipping":reverse())
    near(0.75, lilt.ease "flipping"(0.5))
  end)
end)
