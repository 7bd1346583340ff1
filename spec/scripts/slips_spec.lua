local check = require "spec.support.check"
local lilt = require "lilt"
local program = require "spec.support.program"

describe("GSAP's easing text", function()
  local function agrees(text, curve)
    for i = 1, 19 do check.near(curve(i / 20), lilt.ease(text)(i / 20), 1e-9, text) end
  end

  it("is `.out` without a suffix", function()
    for text, name in pairs { power2 = "cubic_out", back = "back_out", sine = "sine_out", elastic = "elastic_out",
      power0 = "linear", ["power0.inOut"] = "linear" } do
      assert.equal(lilt.ease(name), lilt.ease(text))
    end
  end)

  it("takes parameters", function()
    local function back(t) return t * t * (3 * t - 2) end
    local function elastic(amplitude, period)
      return function(t)
        return 1 + amplitude * 2 ^ (-10 * t) * math.sin(2 * math.pi * t / period - math.asin(1 / amplitude))
      end
    end
    agrees("back.in(2)", back)
    agrees("back.out(2)", function(t) return 1 - back(1 - t) end)
    agrees("back( 2 )", lilt.ease.back(2))
    agrees("back.inOut(2)", function(t) return t < 0.5 and back(2 * t) / 2 or 1 - back(2 - 2 * t) / 2 end)
    agrees("elastic.out(1.5, 0.4)", elastic(1.5, 0.4))
    agrees("elastic.out(0.5, 0.2)", elastic(1, 0.4))
    agrees("elastic.inOut(1)", lilt.ease "elastic_in_out")
    for _, text in ipairs { "back.out(x)", "back.out(1, 2)", "elastic.in(1,)" } do
      check.raises("must be like back.out(1.7)", lilt.ease, text)
    end
  end)

  it("gives way to a defined name", function()
    lilt.define.ease("strong", "linear")
    check.near(0.25, lilt.ease "strong"(0.25))
  end)
end)

describe("a method of GSAP or flux", function()
  it("names lilt's form when it is called", function()
    local world = lilt.world()
    local animation, timeline = world:to({ x = 0 }, { x = 1 }), world:timeline()
    for name, hint in pairs { ease = "{ ease = ", kill = ":cancel()", stop = ":cancel()", delay = "{ delay = ",
      oncomplete = "on_complete", onComplete = "on_complete", timeScale = ":set_speed", progress = ":seek" } do
      check.raises(hint, animation[name], animation)
      check.raises(hint, timeline[name], timeline)
    end
    check.raises("slips_spec.lua", function() animation:after() end)
    check.raises(":label(name", timeline.addLabel, timeline)
    check.raises("{ from = start }", timeline.fromTo, timeline)
    check.raises("lilt.to(target, goal, { from = start })", lilt.fromTo)
    check.raises("lilt.cancel(target)", lilt.killTweensOf)
    assert.is_nil(animation.unheard_of)
    assert.is_nil(lilt.unheard_of)
  end)
end)

describe("a slip that runs", function()
  local folder
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)

  local function warnings(script)
    folder:save("a.lua", 'local lilt = require "lilt"\n' .. script)
    local status, output = folder:lilt("run", "a.lua", "--headless", "--frames", 3)
    assert.equal(0, status, output)
    return output
  end

  it("is named, if it is another host's handler", function()
    for name, meant in pairs { mousepressed = "pointer", keyPressed = "key", keyreleased = "key_up", load = "setup" } do
      assert.equal(("lilt: a.lua: nothing calls '%s'; did you mean '%s'?\n"):format(name, meant),
        warnings(("return { %s = function() end }"):format(name)))
    end
    assert.equal("", warnings "return { init = function() end, setup = function() end }")
  end)

  it("is named once in the studio, which loads the script again and again", function()
    folder:save("a.lua", 'io.stderr:write "loaded\\n" return { init = function() end }')
    local _, output = folder:lilt("studio", "a.lua", "--headless", "--frames", 5)
    assert.is_true(select(2, output:gsub("loaded", "")) > 1, output)
    assert.equal(1, select(2, output:gsub("nothing calls 'init'", "")))
  end)

  it("is named once, if it is a key's `easing`", function()
    assert.equal("lilt: a.lua:2: a key's 'easing' does nothing; did you mean 'ease'?\n",
      warnings 'return { draw = function() lilt.track { { time = 0, value = 0, easing = "quad_in" } } end }')
  end)

  it("is named once, if it is a colour in bytes", function()
    local draw = "return { draw = function(_, g) g:rect(0, 0, 9, 9, %s) end }"
    assert.matches("^lilt: a.lua:2: a colour's numbers run from 0 to 1[^\n]*\n$", warnings(draw:format "{255, 128, 0}"))
    assert.equal("", warnings(draw:format "{ 1.5, 4, 1 }"))
  end)
end)
