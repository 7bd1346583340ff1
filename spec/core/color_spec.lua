local check = require "spec.support.check"
local lilt = require "lilt"

describe("a colour's text", function()
  local function track(values, interpolator)
    local spec = { interpolator = interpolator }
    for i, value in ipairs(values) do spec[i] = { time = i - 1, value = value } end
    return lilt.track(spec)
  end

  it("is read as in CSS", function()
    for text, want in pairs {
      aliceblue = "#f0f8ff", yellowgreen = "#9acd32", [" RebeccaPurple "] = "#639", transparent = "#0000",
      LightGoldenrodYellow = "#fafad2",
      ["rgb(255, 128, 0)"] = "#ff8000", ["RGBA(300,-5,0,.2)"] = "#f003", ["rgb(20% none 1e2% / 40%)"] = "#30f6",
      ["hsl(210 50% 40%)"] = "#369", ["hsla(-60, 100%, 50%, 2)"] = "#f0f", ["hsl(0.5turn 100 50 / none)"] = "#0ff0",
      ["hsl(200grad 100% 50%)"] = "#0ff", ["hsl(3.14159rad 100% 50%)"] = "#0ff", ["hsl(480deg 100% 50%)"] = "#0f0",
      ["oklch(0.62796 0.25768 29.234)"] = "#f00", ["oklch(45.201% 78.3% 264.052deg / 0.2)"] = "#00f3",
      ["oklch(2 0 none)"] = "#fff",
    } do
      check.near(lilt.color(want), lilt.color(text), 2e-3, text)
    end
  end)

  it("is clipped to sRGB", function()
    local color = lilt.color "oklch(0.7 0.4 145)"
    assert.same({ 0, 0 }, { color[1], color[3] })
  end)

  it("is refused if it is damaged", function()
    for _, text in ipairs {
      "", "re", "red x", "lightgoldenrodyellowx", "rgb", "rgb (1 2 3)", "rgb(1 2)", "rgb(1, 2 3)", "rgb(1 2 3 4)",
      "rgb(1, 2, 3 / 1)", "rgb(1 2 3", "rgb(1 2 3) x", "rgb(1deg 2 3)", "hsl(10% 0 0)", "hsl(1 deg 0 0)", "lab(1 2 3)",
    } do
      check.raises("a CSS colour's name", lilt.color, text)
    end
  end)

  it("is a goal", function()
    local world, box = lilt.world(), { color = "red" }
    world:to(box, { color = "rgb(0 0 255)" }, check.even(1))
    world:update(0.5)
    check.near({ 0.5, 0, 0.5, 1 }, lilt.color(box.color))
  end)

  it("gives a track an alpha only if it has one", function()
    assert.equal(3, track { "red", "hsl(0 0% 0%)" }.width)
    assert.equal(4, track { "teal", "transparent" }.width)
    assert.equal(4, track { "teal", "rgb(0 0 0 / 1)" }.width)
  end)

  it("stays a word among other words, for a custom interpolator", function()
    local seen
    local function note(keys)
      seen = { keys[1].value, keys[2].value }
      return function() return 0 end
    end
    track({ "sin", "tan" }, note)
    assert.same({ "sin", "tan" }, seen)
    track({ "red", "blue" }, note)
    assert.same({ { 1, 0, 0 }, { 0, 0, 1 } }, seen)
  end)
end)
