-- What a field holds is settled when its animation starts, for every kind of value and of target.
local lilt = require "lilt"
local check = require "spec.support.check"
local near, raises, even = check.near, check.raises, check.even

local function yaw(q) return math.deg(2 * math.atan(q[2], q[4])) % 360 end
local function turned(degrees) return { euler = { 0, math.rad(degrees), 0 } } end

local world, box
before_each(function() world, box = lilt.world(), { x = 0 } end)

describe("a rotation", function()
  it("turns evenly and the short way from where it starts, however it is written", function()
    local q = lilt.quat.euler(0, math.rad(190), 0)
    local other = lilt.node { rotation = q }
    for _, goal in ipairs { turned(190), q, { x = q[1], y = q[2], z = q[3], w = q[4] }, other.rotation } do
      local node = lilt.node { rotation = turned(180) }
      world:to(node, { rotation = goal }, even(1, { delay = 1 }))
      node.rotation = turned(350)
      world:update(1.25)
      near(310, yaw(node.rotation), 1e-6)
      near(1, node.rotation[2] ^ 2 + node.rotation[4] ^ 2)
    end
  end)

  it("keeps its angular velocity under a spring", function()
    local node = lilt.node {}
    for _ = 1, 12 do
      world:to(node, { rotation = turned(120) }, { spring = "gentle" })
      world:update(1 / 60)
    end
    near(lilt.spring "gentle":at(0.2, 0, 120), yaw(node.rotation), 1e-3)
  end)
end)

describe("a node's x and [1]", function()
  it("are one field", function()
    local node = lilt.node {}
    local first = world:to(node.position, { x = 10 }, even(2))
    world:update(1)
    world:to(node, { position = { [1] = 0 } }, even(0.5))
    world:update(1)
    assert.same({ true, 0 }, { first:cancelled(), node.position.x })
  end)
end)

describe("a jump", function()
  local CELLS = { 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0 }
  local function frames(read)
    local cells = {}
    for i = 1, 12 do
      world:update(1 / 30)
      cells[i] = math.floor(read() + 0.5)
      near(cells[i], read(), 1e-5)
    end
    return cells
  end

  for name, ease in pairs {
    css = "steps(6)", reversed = lilt.ease "steps(6, start)":reverse(),
    lua = function(t) return math.floor(6 * t) / 6 end,
  } do
    it("is reached on its frame by a " .. name .. " curve", function()
      local options, cells = { duration = 6 / 30, ease = ease, loops = math.huge }, lilt.buffer(1)
      world:to(box, { x = 6 }, options)
      assert.same(CELLS, frames(function() return box.x end))
      world:to(cells, check.filled(1, 6), options)
      assert.same(CELLS, frames(function() return cells:get(1) end))
    end)
  end

  it("is reached on its frame by a track, a preset and a stagger", function()
    local keys, phases = { interpolator = "step" }, {}
    for i = 0, 6 do keys[i + 1] = { time = i / 30, value = i } end
    for i = 0, 5 do phases[i + 1] = { duration = 1 / 30, from = i / 6, to = i / 6 } end
    local track, cells = lilt.track(keys), lilt.buffer(3)
    world:play(box, { x = track }, { loops = math.huge })
    assert.same(CELLS, frames(function() return box.x end))
    local other = { x = 0 }
    world:to(other, { x = 6 }, { transition = { phases = phases }, loops = math.huge })
    assert.same(CELLS, frames(function() return other.x end))
    world:play(cells, track, { stagger = 1 / 30 })
    assert.same({ 0, 0, 1, 2, 3, 4, 5, 6, 6, 6, 6, 6 }, frames(function() return cells:get(3) end))
  end)
end)

describe("velocity", function()
  it("carries over in any colour space, on a table and on a buffer", function()
    for _, space in ipairs { "srgb", "oklab", "lab", "hsv", "xyz" } do
      local once, often = { color = "#204080" }, { color = "#204080" }
      local colors, goal = check.filled(2, 32 / 255, 64 / 255, 128 / 255), check.filled(2, 0.8, 0.6, 0.4)
      local options = { spring = { duration = 1 }, space = space }
      world:to(once, { color = "#cc9966" }, options)
      for _ = 1, 15 do
        world:to(often, { color = "#cc9966" }, options)
        world:to(colors, goal, options)
        world:update(1 / 60)
      end
      near(once.color, often.color, 1e-4, space)
      near(once.color, { colors:get(2) }, 1e-3, space)
    end
  end)

  it("is dropped for what was set by hand, and only for that", function()
    local values = lilt.buffer(2)
    world:to(box, { x = 100 }, even(1))
    world:to(values, check.filled(2, 100), even(1))
    world:update(0.5)
    box.x = 7
    values:set(1, 7)
    world:to(box, { x = 7 }, { spring = "gentle" })
    world:to(values, check.filled(2, 7), { spring = "gentle" })
    world:update(0.1)
    near({ 7, 7, (lilt.spring "gentle":at(0.1, 50, 7, 100)) }, { box.x, values:get(1), values:get(2) }, 1e-4)
  end)
end)

describe("a paused tween", function()
  it("takes nothing and tells nothing until it is resumed", function()
    local starts = 0
    local first = world:to(box, { x = 100 }, even(1))
    local later = world:to(box, { x = 0 }, even(1, { paused = true, on_start = function() starts = starts + 1 end }))
    world:update(2)
    assert.same({ false, 0, 100 }, { first:cancelled(), starts, box.x })
    later:resume()
    world:update(0.25)
    near({ 75, 1 }, { box.x, starts })
  end)
end)

describe("a colour", function()
  it("is opaque without alpha, and gains one only when it needs it", function()
    box.color = "#ff0000"
    world:to(box, { color = "#00ff00" }, even(1))
    world:to(box, { color = "#0000ff" }, even(1, { delay = 2 }))
    world:update(1)
    assert.same({ 0, 1, 0 }, box.color)
    world:to(box, { color = "#00ff0000" }, even(1))
    world:update(0.5)
    near({ 0, 1, 0, 0.5 }, box.color)
    world:update(2)
    assert.same({ 0, 0, 1, 1 }, box.color)
  end)

  it("fades without darkening, wherever it is held", function()
    local node, colors = lilt.node { color = "#ff0000" }, check.filled(9, 1, 0, 0, 1)
    box.color, box.named, box.keyed = "#ff0000", { r = 1, g = 0, b = 0, a = 1 }, "#ffffff"
    world:to(box, { color = { 0, 0, 0, 0 }, named = { r = 0, g = 0, b = 0, a = 0 } }, even(1))
    world:to(node, { color = { 0, 0, 0, 0 } }, even(1))
    world:to(colors, lilt.buffer(9, 4), even(1, { space = "oklab" }))
    world:play(box, { keyed = lilt.track { { time = 0, value = "#ff0000" }, { time = 1, value = "#00000000" } } })
    world:update(0.5)
    local want, named = { 1, 0, 0, 0.5 }, box.named
    for _, got in ipairs {
      box.color, box.keyed, { named.r, named.g, named.b, named.a }, { table.unpack(node.color) }, { colors:get(9) },
      { lilt.mix("#ff0000", "#00000000", 0.5) },
    } do
      near(want, got, 1e-4)
    end
  end)

  it("stays within 0 to 1 when it overshoots", function()
    local colors = check.filled(1, 1, 1, 0)
    box.color = "#ffff00"
    world:to(box, { color = "#800080" }, { spring = "wobbly" })
    world:to(colors, check.filled(1, 0.5, 0, 0.5), { spring = "wobbly", space = "srgb" })
    while world:update(1 / 120) do assert.is_true(math.min(box.color[2], (select(2, colors:get(1)))) >= 0) end
  end)

  it("is blended on a buffer as by mix, in every space and instruction set", function()
    local function color(i, shift) return i * shift % 1, i * 0.37 % 1, i * i * shift % 1, 0.2 + i % 5 / 5 end
    local usual = lilt.simd()
    finally(function() lilt.simd(usual) end)
    for _, simd in ipairs { "scalar", "baseline", usual } do
      lilt.simd(simd)
      for _, space in ipairs { "srgb", "oklab", "lab", "hsv", "xyz" } do
        local colors = lilt.buffer(45, 4):fill(function(i) return color(i, 0.113) end)
        local from, goal = colors:copy(), lilt.buffer(45, 4):fill(function(i) return color(i + 1, 0.291) end)
        world:to(colors, goal, even(1, { space = space }))
        world:update(0.3)
        for i = 1, 45 do
          near({ lilt.mix({ from:get(i) }, { goal:get(i) }, 0.3, space) }, { colors:get(i) }, 1e-4, space)
        end
      end
    end
  end)

  it("that is set to text before a delay ends is the start", function()
    box.color = "#ff0000"
    world:to(box, { color = "#000000" }, even(1, { delay = 1 }))
    box.color = "#0000ff"
    world:update(1.5)
    near({ 0, 0, 0.5 }, box.color)
  end)

  it("has no hue if it is a computed grey", function()
    for _, space in ipairs { "lab", "oklab", "xyz" } do
      local red, green = lilt.mix({ lilt.mix("#000000", "#ffffff", 0.4, space) }, "#0000ff", 0.5, "hsv")
      near(red, green, 1e-6)
    end
  end)
end)

describe("angle and space", function()
  it("name their fields, at any depth", function()
    box.arm, box.color, box.at = { turn = 0 }, { 1, 0, 0 }, { 1, 0, 0 }
    world:to(box, { x = 6, arm = { turn = 6 }, color = { 0, 0, 1 }, at = { 0, 0, 1 } },
      even(1, { angle = { "turn" }, space = { color = "hsv" } }))
    world:update(0.5)
    near({ 3, 3 - math.pi }, { box.x, box.arm.turn })
    near({ 1, 0, 1, 0.5, 0, 0.5 }, { box.color[1], box.color[2], box.color[3], table.unpack(box.at) })
    raises("angle names the field 'tunr'", world.to, world, box, { x = 1 }, { angle = { "tunr" } })
  end)

  it("leave alone an array that starts outside 0 to 1", function()
    box.at = { 0, 0, 0 }
    world:to(box, { at = { 1, 1, 1 } }, even(1, { space = "oklab", delay = 1 }))
    box.at[1] = 101
    world:update(1.5)
    near({ 51, 0.5, 0.5 }, box.at)
  end)
end)

describe("a tie in a timeline", function()
  it("shows under seek and restart, and its events follow once", function()
    local log = {}
    box.y = 0
    local timeline = world:timeline { paused = true }
      :call(function() log[#log + 1], box.x = box.y, 50 end)
      :to(box, { y = 1 }, even(0))
      :to(box, { x = 100 }, even(1, { on_start = function() log[#log + 1] = "start" end }))
    timeline:seek(0)
    assert.same({ 1, {} }, { box.y, log })
    timeline:resume()
    world:update(0.5)
    near(75, box.x)
    timeline:restart()
    near({ 50, 1 }, { box.x, box.y })
    world:update(0.1)
    assert.same({ 0, "start", 0, "start" }, log)
  end)

  it("completes a step that loses its field at its very end", function()
    local ending
    world:timeline():to(box, { x = 5 }, even(1, { at = 1 }))
      :to(box, { x = 1 }, even(1, { at = 0, on_complete = function() ending = "complete" end }))
    world:update(1.5)
    assert.same({ "complete", 3 }, { ending, box.x })
  end)

  it("gives a nested timeline's events in the order that it has by itself", function()
    local function events(nests)
      local log = {}
      local function note(name) return function() log[#log + 1] = name end end
      local options = { loops = 3, on_start = note "begin", on_loop = note "loop", on_complete = note "end" }
      local inner = world:timeline(options)
        :to(box, { x = 1 }, even(0.1, { on_start = note "start", on_complete = note "step" }))
      if nests then world:timeline():add(inner) end
      world:update(1)
      return log
    end
    assert.same(events(false), events(true))
  end)
end)

describe("an ended animation", function()
  it("tells how it ended, long after its place has been used again", function()
    local looped = world:to(box, { x = 1 }, even(1, { loops = 3 })):set_speed(2)
    local cut = world:to({ x = 0 }, { x = 1 }, even(1))
    world:update(0.6)
    cut:pause():cancel()
    world:update(5)
    for _ = 1, 5 do world:to({ x = 0 }, { x = 1 }, even(9)) end
    check.collect()
    near({ 3, 3, 2, 0.6 }, { looped:time(), looped:loops(), looped:speed(), cut:time() })
    assert.same({ false, true, true }, { looped:cancelled(), cut:cancelled(), cut:paused() })
  end)
end)

describe("a redefinition", function()
  it("keeps a loop's phase", function()
    local function define(seconds)
      lilt.define.transition("lap", function() return { phases = { even(seconds) } } end)
    end
    define(1)
    world:to(box, { x = 100 }, { transition = "lap", loops = math.huge })
    world:update(100.25)
    define(2)
    world:update(0.5)
    near(50, box.x, 1e-6)
  end)
end)

describe("a function as an easing", function()
  it("is sampled again when what it reads has changed, however little of the curve that moves", function()
    local edge, settings = 0.31, { level = 0 }
    local function curve(t) return t > edge and 1 or t > 0.3 and settings.level or 0 end
    near(1, lilt.ease(curve)(0.33))
    edge = 0.35
    near(0, lilt.ease(curve)(0.33))
    settings.level = 0.5
    near(0.5, lilt.ease(curve)(0.33))
    assert.equal(lilt.ease(curve), lilt.ease(curve))
  end)
end)

describe("clear", function()
  it("closes the coroutines that nothing would wake", function()
    local closed = {}
    local function sleeper(name, wait)
      return world:spawn(function()
        local _ <close> = setmetatable({}, { __close = function() closed[#closed + 1] = name end })
        wait()
        error "it went on"
      end)
    end
    local first = sleeper("timer", function() lilt.wait(1) end)
    sleeper("tween", function() world:to(box, { x = 1 }):wait() end)
    local free = sleeper("free", coroutine.yield)
    world:clear()
    assert.same({ "timer", "tween" }, closed)
    assert.same({ "dead", "suspended" }, { coroutine.status(first), coroutine.status(free) })
  end)
end)
