local Model = require "lilt.lab.model"
local lab = require "spec.support.lab"
local library = require "lilt.lab.library"
local lilt = require "lilt"
local snippets = require "lilt.lab.snippets"

describe("editing in the lab", function()
  local model
  before_each(function() model = Model.new {} end)

  local function easing() return model.entry:curve().easing end

  it("makes a named copy of a built-in curve, and one undo step of a drag", function()
    model:hold(true)
    lab.drag(model, 1, 0.5, 0.5)
    lab.drag(model, 1, 1.7, -0.404)
    model:hold(false)
    assert.same({ "my_ease", "cubic-bezier(1, -0.4, 0.25, 1)" }, { model.entry.name, (snippets.CSS(model.entry)) })
    assert.equal(0, lab.distance(lilt.ease "ease", model.ghosts[model.entry.id].easing))
    model:travel "undo"
    assert.same({ "ease", {} }, { model.entry.name, model.history.state.drafts })
    model:travel "redo"
    assert.equal("my_ease", model.entry.name)
    lab.choose(model, "ease:ease")
    lab.drag(model, 2, 0, 1)
    assert.equal("my_ease_2", model.entry.name)
  end)

  it("starts from the curve that is shown, and writes what it can read again", function()
    for _, entry in ipairs(model.catalog.entries) do
      local shown = lab.choose(model, entry.id)
      model:rename("copy of " .. entry.id)
      local recipe = model.entry:recipe()
      local allowed = (recipe.is_approximate or not entry:recipe()) and 0.06 or 1e-3
      assert.is_true(lab.distance(shown.easing, easing()) < allowed, entry.id)
      assert.is_table(library.read(library.write { { name = entry.name, recipe = recipe } }), entry.id)
    end
  end)

  it("tunes a spring in either set of terms", function()
    lab.choose(model, "spring:bouncy")
    lab.turn(model, "Bounce", 0.25)
    assert.near(0.75, model.entry:curve().spring.damping_ratio, 1e-9)
    lab.turn(model, "Stiffness", 400)
    assert.matches('^lilt.define.spring%("my_bouncy", { stiffness = 400, damping = ', (snippets.Lua(model.entry)))
  end)

  it("moves, splits and joins phases, keeping the whole duration", function()
    lab.choose(model, "transition:pop")
    lab.drag(model, 1, 0.1, 1.5)
    assert.near(1.5, model.entry:curve().transition:at(0.1), 1e-9)
    model:edit(lab.form(model).insert, 0.2)
    lab.drag(model, 2, 0.2, 0.5)
    assert.near(0.5, model.entry:curve().transition:at(0.2), 1e-9)
    model:edit(lab.handle(model, 1).remove)
    lab.turn(model, "Phase 1", "linear")
    assert.near(0.25, model.entry:curve().transition:at(0.1), 1e-9)
    assert.near(0.4, model.entry:curve().duration, 1e-9)
  end)

  it("keeps keys in order, and changes the way between them", function()
    model:paste "linear(0, 0.5 20%, 0.6 60%, 1)"
    lab.drag(model, 2, 0.9, 0.1)
    assert.equal(0.6, lab.handle(model, 2).time)
    model:edit(lab.handle(model, 2).remove)
    model:edit(lab.form(model).insert, 0.3, 0.8)
    lab.turn(model, "Between", "step")
    assert.near(0.8, easing()(0.5), 1e-4)
  end)

  it("reads pasted CSS in any form", function()
    for text, meant in pairs {
      ["transition: opacity 1s CUBIC-BEZIER(.1, -2, .3, 1e0);"] = "cubic-bezier(0.1, -2, 0.3, 1)",
      ["0.4, 0, 0.2, 1"] = "cubic-bezier(0.4, 0, 0.2, 1)",
      ["all .2s ease-in-out"] = "ease-in-out",
      ["steps(3, start)"] = "steps(3, start)",
      ["linear(0, 0.1, 0.3,\n 0.5 40% 60%, 20% 0.7, 1)"] = "linear(0, 0.1, 0.3, 0.5 40% 60%, 0.7 60%, 1)",
      ["linear(0 -20%, 1 150%)"] = "linear(0 -20%, 1 150%)",
    } do
      model:paste(text)
      assert.near(0, lab.distance(lilt.ease(meant), easing()), 1e-4, text)
    end
  end)

  it("changes nothing when it refuses", function()
    model:paste "steps(1)"
    local state = model.history.state
    assert.error_matches(function() model:paste "hello" end, "no cubic%-bezier")
    assert.has_error(function() model:paste "cubic-bezier(2, 0, 0, 1)" end)
    assert.has_error(function() lab.turn(model, "Position", "jump-none") end)
    assert.error_matches(function() model:rename "quad_in" end, "taken")
    assert.error_matches(function() model:rename " " end, "needs a name")
    assert.equal(state, model.history.state)
  end)

  it("renames and deletes a draft, with its pin", function()
    model:paste "ease-in"
    model:toggle_pin(model.entry)
    model:rename "drawer"
    assert.equal("drawer", model.pins[1].name)
    model:delete()
    assert.same({ false, {} }, { model.pins[1], model.history.state.drafts })
    assert.error_matches(function() model:delete() end, "only your own")
    model:travel "undo"
    assert.equal("drawer", model.entry.name)
  end)

  it("copies a curve with no formula as Lua that defines it closely", function()
    local shown = lab.choose(model, "ease:bounce_out")
    local defined
    local define = { ease = function(_, spec) defined = lilt.ease(spec) end }
    assert(load(snippets.Lua(model.entry), "copied", "t", { lilt = { define = define } }))()
    assert.near(0, lab.distance(shown.easing, defined), 0.0011)
  end)
end)
