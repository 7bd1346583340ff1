local gltf = require "spec.support.gltf"
local lilt = require "lilt"
local near = require("spec.support.check").near

describe("a node whose tracks are baked", function()
  local function random_track(interpolator, value)
    local spec = { interpolator = interpolator }
    for i = 1, math.random(6) do spec[i] = { time = 4 * math.random(), value = value() } end
    return lilt.track(spec)
  end
  local function number() return 4 * math.random() - 2 end
  local function vector() return { number(), number(), number() } end
  local function rotation() return { number(), number(), number(), number() } end

  local function any(list) return list[math.random(#list)] end

  local function random_fields()
    local function either(interpolator, value)
      return math.random(4) == 1 and value() or random_track(interpolator, value)
    end
    return { position = either(any { "linear", "step", "catmull_rom" }, vector),
      rotation = either(any { "slerp", "slerp", "nlerp", "step" }, rotation),
      scale = either("linear", math.random(2) == 1 and number or vector) }
  end

  local function frozen(fields, time)
    local constants = {}
    for name, field in pairs(fields) do
      constants[name] = type(field) ~= "userdata" and field or field.width == 1 and field:at(time) or { field:at(time) }
    end
    return lilt.node(constants)
  end

  it("is posed as its tracks say, in any order of times, and reads exactly", function()
    math.randomseed(6)
    for _ = 1, 200 do
      local above, below = random_fields(), random_fields()
      local parent = lilt.node(above)
      local child = parent:add(lilt.node(below))
      for step = 1, 20 do
        local time = step < 10 and step / 2 - 0.7 or 5 * math.random()
        local plain = frozen(above, time):add(frozen(below, time))
        parent:pose(time)
        near(plain:matrix(), child:matrix(), 2e-5)
        assert.equal(plain.position.x, child.position.x)
      end
    end
  end)

  it("follows changes to its tracks, its constants and its parent", function()
    local line = lilt.track { { time = 0, value = { 0, 0, 0 } }, { time = 1, value = { 8, 8, 0 } } }
    local parent, node, twin = lilt.node {}, lilt.node { position = line }, lilt.node { position = line }
    local function x(of) return of:matrix()[13] end
    parent:add(node):pose(0.5)
    twin:pose(0.25)
    parent.position.x = 1
    assert.same({ 5, 2 }, { x(node), x(twin) })
    line:set_interpolator "step"
    node:pose(0.75)
    assert.equal(1, x(node))
    line:set_interpolator "linear"
    node:pose(0.75)
    node.position.y = 0
    node:pose(0)
    assert.equal(7, x(node))
  end)
end)

describe("a model whose clips are baked", function()
  local NODES, WIDTHS = 3, { translation = 3, rotation = 4, scale = 3 }

  local function random_sampler(document, width)
    local interpolation = ({ "LINEAR", "STEP", "CUBICSPLINE" })[math.random(3)]
    local times, numbers, is_even = {}, {}, math.random(2) == 1
    for key = 1, 4 do times[key] = key - (is_even and 1 or 0.9 * math.random()) end
    for i = 1, #times * width * (interpolation == "CUBICSPLINE" and 3 or 1) do numbers[i] = 2 * math.random() - 1 end
    return { input = document:accessor("SCALAR", times), output = document:accessor("VEC" .. width, numbers),
      interpolation = interpolation }
  end

  local function random_model()
    local nodes = { { children = { 2 } }, { translation = { 1, 2, 3 } }, { children = { 1 } } }
    local document = gltf.document { nodes = nodes }
    for _ = 1, 2 do
      local clip = { samplers = {}, channels = {} }
      for node = 0, NODES - 1 do
        for _, path in ipairs { "translation", "rotation", "scale" } do
          if #clip.channels == 0 or math.random(4) > 1 then
            table.insert(clip.channels, { sampler = #clip.samplers, target = { node = node, path = path } })
            table.insert(clip.samplers, random_sampler(document, WIDTHS[path]))
          end
        end
      end
      document:add("animations", clip)
    end
    return document:load()
  end

  local function frozen(node)
    local copy = lilt.node { position = node.position, rotation = node.rotation, scale = node.scale }
    return node.parent and frozen(node.parent):add(copy) or copy
  end

  it("has the matrices that its exact properties give, for one clip and for a blend", function()
    math.randomseed(14)
    for _ = 1, 60 do
      local model = random_model()
      for step = 1, 20 do
        local time = step < 10 and step / 2 - 1 or 5 * math.random()
        if step % 2 == 0 then
          model:pose(1, time)
        else
          model:blend { { 1, time, math.random() }, { 2, 4 * math.random(), math.random() } }
        end
        near(model.nodes[2]:matrix(), frozen(model.nodes[2]):matrix(), 2e-5)
      end
    end
  end)
end)
