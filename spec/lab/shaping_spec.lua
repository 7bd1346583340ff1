local Catalog = require "lilt.lab.catalog"
local Model = require "lilt.lab.model"
local export = require "lilt.export"
local lab = require "spec.support.lab"
local library = require "lilt.lab.library"
local lilt = require "lilt"
local phase_ease = require "lilt.lab.forms.phase_ease"
local plain = require "lilt.lab.plain"
local recipes = require "lilt.lab.recipes"
local snippets = require "lilt.lab.snippets"

describe("in the lab,", function()
  local model
  before_each(function() model = Model.new {} end)

  local function easing() return model.entry:curve().easing end
  local function slope(from, to) return (easing()(to) - easing()(from)) / (to - from) end

  describe("a key's tangent", function()
    -- The sample has four keys, the second at (0.25, 0.7). Their six tangents follow them.
    local SECOND_IN, SECOND_OUT = 6, 7

    it("starts along the curve, and leaves the spans of other keys as they were", function()
      for _, name in ipairs { "catmull_rom", "monotone", "kochanek_bartels", "hermite", "bezier" } do
        local before, handle = lab.choose(model, "interpolator:" .. name).easing, lab.handle(model, SECOND_OUT)
        assert.near(slope(0.249, 0.251), (handle.value - 0.7) / (handle.time - 0.25), 0.05, name)
        lab.drag(model, SECOND_OUT, 0.35, 0.9)
        assert.near(2, slope(0.249, 0.251), 0.05, name)
        assert.near(before(0.8), easing()(0.8), 3e-4, name)
      end
    end)

    it("breaks, stays broken when its key moves, and is mended", function()
      lab.choose(model, "interpolator:hermite")
      model:edit(lab.handle(model, SECOND_OUT).move, 0.35, 0.4, true)
      lab.drag(model, SECOND_IN, 0.15, 0.6)
      lab.drag(model, 2, 0.3, 0.5)
      assert.same({ time = 0.3, value = 0.5, in_tangent = 1, out_tangent = -3 }, model.entry:recipe().keys[2])
      model:edit(lab.handle(model, SECOND_OUT).remove)
      assert.near(1, slope(0.299, 0.301), 0.05)
    end)

    it("outlasts a visit to every other interpolator", function()
      lab.choose(model, "interpolator:hermite")
      lab.drag(model, SECOND_OUT, 0.35, 0.9)
      for _, name in ipairs(lilt.names.interpolator()) do
        lab.turn(model, "Between", name)
        assert.is_table(lab.handle(model, 4), name)
        assert.is_table(library.read(library.write(model.history.state.drafts)), name)
      end
      lab.turn(model, "Between", "hermite")
      assert.near(2, slope(0.249, 0.251), 0.05)
    end)

    it("is given to a new key, so that the shape stays", function()
      local before = lab.choose(model, "interpolator:hermite").easing
      model:edit(lab.form(model).insert, 0.125, 0.35)
      assert.equal(5, #model.entry:recipe().keys)
      assert.near(0, lab.distance(before, easing()), 3e-4)
    end)
  end)

  describe("a phase", function()
    local function add(ease)
      model:add("one", recipes.phases { phases = { { duration = 1, ease = ease, from = 0, to = 1 } } })
      return easing()
    end

    it("keeps its shape when it is split", function()
      for _, ease in ipairs { "steps(4)", "cubic-bezier(1, 0, 0, 1)", "linear(0, 1, 0, 1)", "circ_in_out",
        table.unpack(phase_ease.NAMES) } do
        for _, time in ipairs { 0.1, 0.5, 0.667 } do
          local before = add(ease)
          model:edit(lab.form(model).insert, time, 9)
          assert.equal(2, #model.entry:recipe().phases)
          assert.near(0, lab.distance(before, easing()), 0.0015, ease .. " at " .. time)
          model:travel "undo"
          model:travel "undo"
        end
      end
    end)

    it("keeps its velocity at the split, and has its easing back after a join", function()
      add "sine_in_out"
      model:edit(lab.form(model).insert, 0.4)
      assert.near(math.pi / 2 * math.sin(0.4 * math.pi), slope(0.395, 0.405), 0.02)
      model:edit(lab.handle(model, 1).remove)
      assert.same({ { duration = 1, ease = "sine_in_out", from = 0, to = 1 } }, model.entry:recipe().phases)
    end)
  end)

  describe("a preset's arguments", function()
    local function defaults(name)
      lab.choose(model, "transition:" .. name)
      local found = {}
      for _, argument in ipairs(model.entry:recipe().preset or {}) do found[argument.label] = argument.default end
      return found
    end

    it("are found, with their defaults", function()
      assert.same({ seconds = 0.4, overshoot = 0.15 }, defaults "pop")
      assert.same({ base = 0.5, delay = 0.005 }, defaults "cascade")
      assert.same({}, defaults "snap")
    end)

    it("of a script are found too, if they are numbers that count", function()
      model:adopt(Catalog.record(function()
        lilt.define.transition("hops", function(ease, count, _, seconds)
          count = count or 3
          local phases = {}
          for i = 1, count do phases[i] = { duration = seconds or 0.2, ease = ease, to = i / #("x"):rep(count) } end
          return { phases = phases }
        end)
      end))
      assert.same({ count = 3, seconds = 0.2 }, defaults "hops")
      model:edit(recipes.set_argument, 1, 5.0)
      assert.near(1, model.entry:curve().duration, 1e-9)
    end)

    it("are refused if the preset would never finish", function()
      model:adopt(Catalog.record(function()
        lilt.define.transition("counted", function(step)
          local total = 0
          while total < 1 do total = total + (step or 0.5) end
          return { phases = { { duration = step or 0.5 } } }
        end)
      end))
      assert.same({ step = 0.5 }, defaults "counted")
      assert.error_matches(function() model:edit(recipes.set_argument, 1, 0) end, "does not finish")
    end)

    it("make the phases anew, until those are edited", function()
      lab.choose(model, "transition:pop")
      model:edit(recipes.set_argument, 1, 1)
      model:edit(recipes.set_argument, 2, 0.5)
      assert.near(1.5, model.entry:curve().transition:at(0.6), 1e-9)
      assert.is_table(library.read(library.write(model.history.state.drafts)))
      lab.turn(model, "Stagger", 0.01)
      assert.is_nil(model.entry:recipe().preset)
    end)
  end)

  describe("a fit", function()
    it("follows the chosen curve, and waits for the end of a drag", function()
      model:toggle_fit "bezier"
      model:hold(true)
      lab.drag(model, 1, 0.5, 0.5)
      assert.equal("cubic-bezier(0.25, 0.1, 0.25, 1)", model.fit.text)
      model:hold(false)
      assert.equal("cubic-bezier(0.5, 0.5, 0.25, 1)", model.fit.text)
      model:toggle_fit "bezier"
      assert.is_nil(model.fit)
    end)

    it("is as far off as it says, and can be kept as a spring that takes as long", function()
      local curve = lab.choose(model, "ease:back_out")
      model:set_duration(0.5)
      model:toggle_fit "spring"
      local fit = model.fit
      assert.near(fit.error, lab.distance(curve.easing, fit.curve.easing), 0.005)
      model:keep_fit()
      assert.equal("back_out_spring", model.entry.name)
      assert.near(0.5, model.entry:curve().duration, 0.01)
    end)
  end)

  it("a curve is copied in every format", function()
    assert.equal("250ms cubic-bezier(0.25, 0.1, 0.25, 1)", snippets["CSS with its duration"](model.entry, 0.25))
    local curve = lab.choose(model, "spring:bouncy")
    assert.near(0, lab.distance(curve.easing, load((snippets["plain Lua"](model.entry)))()), 0.0011)
    assert.equal(export.js(curve), (snippets.JavaScript(model.entry)))
    assert.equal(export.glsl(curve), (snippets.GLSL(model.entry)))
    assert.equal(export.fit(curve, "spring").text, (snippets["the nearest spring"](model.entry, curve.duration)))
  end)

  it("plain data is written so that any key stays text", function()
    local data = { 1, plain = 2, ["end"] = 3, ["a b"] = 4, ["1st"] = 5, [""] = 6, ['é"] = os.exit()\n'] = 7 }
    assert.same(data, load("return " .. plain.lua(data), "data", "t", {})())
  end)
end)
