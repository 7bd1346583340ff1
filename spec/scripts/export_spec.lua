local lilt = require "lilt"
local check = require "spec.support.check"
local curves = require "lilt.curves"
local export = require "lilt.export"
local program = require "spec.support.program"

local COMPILERS = { { "cc", "-std=c99", "-Wmissing-prototypes" }, { "c++", "-std=c++11", "-xc++" } }
-- Thirds, quarters, fifths and sevenths are among the times, so jumps are met exactly.
local STEPS = 2100

local MAIN = [[
#include <stdio.h>
int main(void) {
  double (*const all[])(double) = {%s};
  for (unsigned i = 0; i < sizeof all / sizeof *all; i++)
    for (int k = -1; k <= %d + 1; k++) printf("%%.17g\n", all[i](k / (double)%d));
  return 0;
}
]]

describe("exported C", function()
  local folder
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)

  local function compile_and_compare(list, tolerance, leeway)
    local sources, names = {}, {}
    for i, curve in ipairs(list) do
      sources[i] = export.c(curve, tolerance)
      names[i] = sources[i]:match "\ndouble ([%w_]+)%(double t%);"
    end
    folder:save("a.c", table.concat(sources) .. MAIN:format(table.concat(names, ", "), STEPS, STEPS))
    for _, compiler in ipairs(COMPILERS) do
      local command = { "-Wall", "-Wextra", "-Werror", "-pedantic", "-Wconversion", "a.c", "-o", "a" }
      table.move(command, 1, #command, 4, compiler)
      assert.same({ 0, "" }, { folder:spawn(table.unpack(compiler)):wait() })
      local value = select(2, folder:spawn "./a":wait()):gmatch "%S+"
      for _, curve in ipairs(list) do
        for k = -1, STEPS + 1 do
          local t = k / STEPS
          local want = curve.easing(t)
          local slack = math.abs(curve.easing(t + leeway) - curve.easing(t - leeway)) + 1e-12 * math.abs(want)
          check.near(want, tonumber(value()), tolerance + slack, curve.name .. " at " .. t)
        end
      end
    end
  end

  -- At the finest tolerance, a vertical tangent needs some leeway in time.
  for tolerance, leeway in pairs { [1e-3] = 0, [1e-5] = 1e-8 } do
    it("follows every curve that ships, and jumps, within " .. tolerance, function()
      local list = {
        curves.find "steps(7, jump-both)", curves.find "step-start", curves.find "linear(0, 0.2 30%, 0.8 30%, 1)",
        curves.of("ease", lilt.ease.steps(3):reverse(), "backwards"),
        curves.of("ease", function(t) return t < 0.5 and t * t or t end, "early"),
        curves.of("ease", function(t) return t <= 0.25 and 0 or -t end, "late"),
        curves.of("ease", function(t) return t < 0.5 and 0 or 2 ^ 60 end, "huge"),
      }
      for _, kind in ipairs { "ease", "spring", "transition" } do
        for _, name in ipairs(lilt.names[kind]()) do list[#list + 1] = curves.of(kind, name) end
      end
      compile_and_compare(list, tolerance, leeway)
    end)
  end

  it("keeps odd names as text", function()
    local list = {}
    for i, name in ipairs {
      "int", "class", "main", "a */ b /* c", "d??/\n", "e\\\n#error", 'f"<%s $NAME', "é→", "g\u{202E}\xFF\0", "9",
    } do
      list[i] = curves.of("ease", "quad_in", name)
    end
    compile_and_compare(list, 1e-3, 0)
    assert.matches('"é→"', export.c(list[8]), 1, true)
  end)

  it("has a piece for each arc of a bounce", function()
    local _, rows = export.c(curves.find "bounce_out"):gsub("\n    {", "")
    assert.equal(4 + 1, rows)
  end)
end)

local LUA_MAIN = [[
setmetatable(_G, { __index = function(_, name) error(name) end, __newindex = function(_, name) error(name) end })
for i = 1, %d do
  local curve = dofile(i .. ".lua")
  for _, t in ipairs { %s, 0 / 0 } do print(("%%.17g"):format(curve(t))) end
end
]]

local JS_MAIN = [[
for (let i = 1; i <= %d; i++) {
  const curve = (await import(`./${i}.mjs`)).default;
  console.log([%s, NaN].map(t => curve(t)).join(" "));
}
]]

describe("exported Lua, JavaScript and GLSL", function()
  local folder
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)

  local times = { -1, 0, 1e-7, 0.3, 1 - 1e-7, 1, 2 }
  for k = 1, 83 do table.move({ k / 84 - 1e-7, k / 84 }, 1, 2, #times + 1, times) end

  local function run(...)
    local status, output = folder:spawn(...):wait()
    assert.equal(0, status, output)
    return output
  end

  local function compile_glsl(source)
    for _, head in ipairs { "#version 300 es\nprecision highp float;\n", "#version 330 core\n" } do
      folder:save("a.frag", head .. source .. "void main() {}\n")
      run("glslangValidator", "a.frag")
    end
  end

  local function run_and_compare(list, options)
    local shaders, words = {}, {}
    for i, curve in ipairs(list) do
      folder:save(i .. ".lua", export.lua(curve, options))
      folder:save(i .. ".mjs", export.js(curve, options))
      shaders[i] = export.glsl(curve, options)
    end
    compile_glsl(table.concat(shaders))
    for i, t in ipairs(times) do words[i] = ("%.17g"):format(t) end
    folder:save("main.lua", LUA_MAIN:format(#list, table.concat(words, ", ")))
    folder:save("main.mjs", JS_MAIN:format(#list, table.concat(words, ", ")))
    for _, runtime in ipairs { "lua5.1", "lua5.4", "luajit", "node" } do
      local value = run(runtime, runtime == "node" and "main.mjs" or "main.lua"):gmatch "%S+"
      for _, curve in ipairs(list) do
        for _, t in ipairs(times) do
          local tolerance = t > 0 and t < 1 and options.tolerance or 0
          check.near(curve.easing(t), tonumber(value()), tolerance, ("%s at %g in %s"):format(curve.name, t, runtime))
        end
        assert.equal(curve.easing(0), tonumber(value()))
      end
    end
  end

  it("follow a curve and its jumps, with exact ends", function()
    local list = { curves.of("ease", function(t) return t < 0.5 and -t or 2 ^ 60 end, "huge") }
    for _, text in ipairs {
      "linear", "quad_in", "back_in", "bounce_out", "elastic_in_out", "wobbly", "pop", "step-start", "step-end",
      "steps(2, jump-both)", "steps(7)", "linear(0, 0.2 30%, 0.8 30%, 1)",
    } do
      list[#list + 1] = curves.find(text)
    end
    run_and_compare(list, { tolerance = 1e-3 })
  end)

  it("hold the largest table", function()
    run_and_compare({ curves.find "steps(4096)" }, { tolerance = 1e-4 })
  end)

  it("keep odd names as text", function()
    local list = {}
    for i, name in ipairs {
      "end", "a\nerror()", "b\rc(", "d\u{2028}e(", "f\\", "]]g*/", "$NAME %1", "é\xFF\0", "gl_",
    } do
      list[i] = curves.of("ease", "bounce_out", name)
    end
    run_and_compare(list, { tolerance = 1e-3 })
    assert.not_matches("</script", export.js(curves.of("ease", "linear", "</script>")), 1, true)
  end)

  it("take any name that their own code uses", function()
    for _, name in ipairs { "t", "pieces" } do
      run_and_compare({ curves.find "bounce_out" }, { tolerance = 1e-3, name = name })
    end
  end)
end)

describe("a function's name", function()
  local curve = curves.find "quad_in"

  it("is checked against its own language", function()
    for name, refusing in pairs {
      ["end"] = "lua", class = "c js glsl", vec3 = "glsl", gl_x = "glsl", mix = "glsl", a__b = "c glsl", sinf = "c",
      main = "c glsl", await = "js", _ENV = "c lua glsl", ["$ease"] = "c lua glsl", ["a.b"] = "c lua js glsl",
      ["1a"] = "c lua js glsl", ["a\n"] = "c lua js glsl", [""] = "c lua js glsl", ["é"] = "c lua js glsl", drawer = "",
    } do
      for _, format in ipairs { "c", "lua", "js", "glsl" } do
        if refusing:find(format) then
          check.raises("cannot name a function in", export[format], curve, { name = name })
        else
          assert.matches(" " .. name .. "(", export[format](curve, { name = name }), 1, true)
        end
      end
    end
  end)

  it("is a short string, under the right key", function()
    check.raises("name must be a string", export.js, curve, { name = 1 })
    check.raises("at most 255", export.js, curve, { name = ("a"):rep(256) })
    check.raises("did you mean 'name'", export.js, curve, { nane = "a" })
  end)
end)

describe("a fit", function()
  local function sampled(text)
    local easing = curves.find(text).easing
    return curves.of("ease", function(t) return easing(t) end)
  end

  it("finds the Bézier or spring that was sampled", function()
    for _, text in ipairs { "ease", "ease-in", "cubic-bezier(0.3, -0.4, 0.2, 1.5)", "cubic-bezier(0, 3, 1, -2)" } do
      assert.is_true(export.fit(sampled(text), "bezier").error < 1e-3, text)
    end
    for bounce = -0.6, 0.95, 0.1 do
      check.near(bounce, export.fit(sampled(("spring(bounce=%.2f)"):format(bounce)), "spring").bounce, 1e-3)
    end
  end)

  it("keeps a Bézier's own handles", function()
    local fit = export.fit(curves.find "ease-in", "bezier")
    assert.same({ "cubic-bezier(0.42, 0, 1, 1)", 0 }, { fit.text, fit.error })
    assert.same({ 0.42, 0, 1, 1 }, { fit.x1, fit.y1, fit.x2, fit.y2 })
  end)

  it("states the error of the text that it gives", function()
    for _, text in ipairs { "bounce_out", "steps(3)", "circ_in", "wobbly", "pop" } do
      for _, form in ipairs { "bezier", "spring" } do
        local curve = curves.find(text)
        local fit, largest = export.fit(curve, form), 0
        local copy = curves.find(fit.text).easing
        for k = 0, 12000 do
          for _, t in ipairs { k / 12000, k / 12000 - 1e-9 } do
            largest = math.max(largest, math.abs(copy(t) - curve.easing(t)))
          end
        end
        check.near(largest, fit.error, 2e-3, text)
        assert.equal(copy(0.3), fit.at(0.3))
      end
    end
  end)

  it("gives one spring in both sets of settings, which rests when the curve ends", function()
    for text, seconds in pairs { pop = curves.find "pop".duration, expo_out = 1 } do
      local fit = export.fit(curves.find(text), "spring")
      local spring = lilt.spring { duration = fit.duration, bounce = fit.bounce }
      check.near(1, fit.stiffness / spring.stiffness, 1e-4)
      check.near(1, fit.damping / spring.damping, 1e-4)
      check.near(seconds, curves.find(fit.text).duration, 1e-3)
    end
  end)

  it("is refused for another form", function()
    check.raises("did you mean 'bezier'", export.fit, curves.find "linear", "bezeir")
  end)
end)

describe("an export", function()
  it("is exact CSS for a transition of one phase", function()
    assert.equal(lilt.ease "quad_out":to_css(), export.css(curves.find "cascade"))
  end)

  it("is CSS that draws a spring within the tolerance", function()
    local curve = curves.find "wobbly"
    local copy = lilt.ease(export.css(curve, 0.005))
    for t = 0, 1, 1 / 512 do check.near(curve.easing(t), copy(t), 0.005) end
  end)

  it("writes a spring's jump to rest as two stops", function()
    for _, name in ipairs(lilt.names.spring()) do
      local css = export.css(curves.find("spring:" .. name))
      assert.not_matches("99%.9999", css)
      assert.not_matches("100%%.*100%%", css)
      assert.equal(1, lilt.ease(css)(1))
    end
  end)

  it("is CSV of 101 rows", function()
    local text = export.csv(curves.find "quad_in")
    assert.matches("^t,value\n0,0\n0.01,0.0001\n.*\n0.5,0.25\n.*\n1,1\n$", text)
    assert.equal(102, select(2, text:gsub("\n", "")))
  end)

  it("refuses what it cannot write", function()
    check.raises("curve must come from", export.c, "quad_in")
    check.raises("tolerance must be a number", export.c, curves.find "linear", 0 / 0)
    check.raises("more than 4096 pieces", export.c, curves.find "steps(5000)", 1e-5)
  end)
end)
