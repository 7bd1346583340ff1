local check = require "spec.support.check"
local gltf = require "spec.support.gltf"
local lilt = require "lilt"

local near, raises = check.near, check.raises
local TRIANGLE = { { 0, 0, 0 }, { 2, 0, 0 }, { 0, 3, 0 } }

local function place(node) return { table.unpack(node:matrix(), 13, 15) } end

local function extent(node)
  local low, high = node:bounds()
  return { low[1], low[2], low[3], table.unpack(high) }
end

local function ramp(from, to, interpolator)
  return lilt.track { interpolator = interpolator, { time = 0, value = from }, { time = 2, value = to } }
end

local function parabola() return function(t) return 0, t * t, 0 end end

describe("a node", function()
  it("composes parent, translation, rotation and scale", function()
    local child = lilt.node { position = { 1, 1, 0 } }
    local parent = lilt.node { child, position = ramp({ 0, 0, 0 }, { 10, 0, 0 }), scale = { 2, 3, 1 },
      rotation = { axis = { 0, 0, 1 }, angle = math.pi / 2 } }
    parent:pose(1)
    near({ 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 1, 0, 2, 2, 0, 1 }, child:matrix(), 1e-6)
    parent.rotation = { euler = { 0, 0, math.pi } }
    near({ 3, -3, 0 }, place(child), 1e-6)
  end)

  it("takes a track for each property, and reads as what it shows", function()
    local fade = ramp(1, 0)
    local node = lilt.node { scale = ramp(1, 3), color = ramp("#000000", "#ff0000"), opacity = fade, visible = fade,
      weights = ramp({ 0, 2 }, { 2, 0 }), rotation = ramp({ 0, 0, 0, 1 }, { 0, 0, 1, 0 }, "slerp") }
    node:pose(1.5)
    assert.same({ 2.5, 0.25, false, 2 }, { node.scale, node.opacity, node.visible, node:duration() })
    near({ 0.75, 0, 0, 1 }, node.color)
    near({ 1.5, 0.5 }, node.weights)
    near(math.sin(0.375 * math.pi), node.rotation.z)
    assert.equal(fade, node:track "opacity")
    node.opacity = 0.5
    node:pose(0)
    assert.same({ 0.5 }, { node.opacity, node:track "opacity" })
  end)

  it("has live vectors, which pass as arrays", function()
    local node = lilt.node { position = ramp({ 0, 0, 0 }, { 2, 4, 6 }) }
    local position = node.position
    node:pose(1)
    position.y = 7
    node:pose(2)
    near({ 1, 7, 3 }, place(lilt.node { position = position }))
    assert.is_nil(node:track "position")
    raises("position has no component 'w'", function() position.w = 1 end)
    raises("finite", function() position[1] = 0 / 0 end)
  end)

  it("is a target for animations", function()
    local world, node = lilt.world(), lilt.node { color = "#000000" }
    world:to(node, { position = { x = 4 }, scale = 3, opacity = 0, color = "#ff0000" }, check.even(1))
    world:update(0.5)
    near({ 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 2, 0, 0, 1 }, node:matrix())
    near({ 0.5, 0.5 }, { node.opacity, node.color.r })
  end)

  it("names a bad field, and stays as it was", function()
    local node = lilt.node { position = { 1, 2, 3 } }
    raises("'position'", lilt.node, { postion = { 0, 0, 0 } })
    raises("'sphere'", lilt.node, { mesh = "spere" })
    raises("child 2 is nil", lilt.node, { node, nil, lilt.node() })
    raises("a child must be a lilt.Node", lilt.node, { node, 5 })
    for cause, value in pairs { ["3 numbers, not 1"] = ramp(0, 1), ["array of 3"] = { 1 }, float = { 0, 0, 1e300 } } do
      raises(cause, function() node.position = value end)
    end
    raises("node:add", function() node.parent = lilt.node() end)
    near({ 1, 2, 3 }, node.position)
    assert.is_nil(node.parent)
  end)

  it("makes no garbage in a frame", function()
    local node, matrix = lilt.node { position = ramp({ 0, 0, 0 }, { 1, 1, 1 }), lilt.node() }, {}
    assert.equal(0, check.garbage(function()
      node:pose(1)
      node.color.g = node.position.x
      node:matrix(matrix)
    end))
  end)
end)

describe("a tree", function()
  it("keeps its children in order, and moves them between parents", function()
    local a, b = lilt.node { name = "a" }, lilt.node { name = "b" }
    local root = lilt.node { a, b, position = { 1, 0, 0 } }
    assert.same({ a, b }, root.children)
    assert.equal(b, a:add(b))
    assert.is_true(#root.children == 1 and b.parent == a and root:find "b" == b)
    root:remove(a)
    assert.is_nil(root:find "b")
    near({ 0, 0, 0 }, place(b))
    raises("not a child", root.remove, root, a)
  end)

  it("refuses a cycle, and too great a depth", function()
    local root = lilt.node()
    local leaf = root:add(lilt.node())
    raises("its own descendant", leaf.add, leaf, root)
    raises("1024 deep", function()
      for _ = 1, 2000 do leaf = leaf:add(lilt.node()) end
    end)
  end)

  it("keeps the interpolators of its nodes alive, and lets them go with it", function()
    local seen = setmetatable({}, { __mode = "v" })
    local root = lilt.node { lilt.node { position = ramp({ 0, 0, 0 }, { 0, 0, 0 }, parabola) } }
    seen[1] = root.children[1]:track "position"
    check.collect()
    root:pose(1.5)
    near({ 0, 2.25, 0 }, place(root.children[1]))
    root:remove(root.children[1])
    check.collect()
    assert.is_nil(seen[1])
  end)

  it("cannot be changed by an interpolator that is posing it", function()
    local root = lilt.node()
    local child = root:add(lilt.node())
    child.opacity = ramp(0, 1, function()
      return function(t) return t == 1.25 and root:remove(child) or t end
    end)
    raises("cannot change or pose nodes", root.pose, root, 1.25)
    root:pose(0.5)
    assert.same({ 0.5, root }, { child.opacity, child.parent })
  end)
end)

describe("a mesh", function()
  it("fills the unit cube if it is a solid", function()
    for _, solid in ipairs { "sphere", "box", "cylinder", "cone" } do
      for _, mesh in ipairs { solid, lilt.mesh(solid, 8) } do
        near({ -0.5, -0.5, -0.5, 0.5, 0.5, 0.5 }, extent(lilt.node { mesh = mesh }), 1e-6, solid)
      end
    end
  end)

  it("is made from arrays or buffers", function()
    local buffer = lilt.buffer(3, 3):fill(function(i) return table.unpack(TRIANGLE[i]) end)
    for _, positions in ipairs { TRIANGLE, buffer } do
      local mesh = lilt.mesh { positions = positions, indices = { 3, 2, 1 }, colors = { "#f00", "#0f0", { 0, 0, 1 } } }
      near({ 0, 0, 0, 2, 3, 0 }, extent(lilt.node { mesh = mesh }))
    end
  end)

  it("refuses data that does not fit together", function()
    raises("from 1 to 3, not 4", lilt.mesh, { positions = TRIANGLE, indices = { 1, 2, 4 } })
    raises("whole triangles", lilt.mesh, { positions = TRIANGLE, indices = { 1, 2 } })
    raises("3 positions, but 1 normals", lilt.mesh, { positions = TRIANGLE, normals = { { 0, 0, 1 } } })
    raises("positions[2]", lilt.mesh, { positions = { { 0, 0, 0 }, { 0, 0 }, { 0, 0, 0 } } })
    raises("width 2", lilt.mesh, { positions = lilt.buffer(3, 2) })
  end)

  it("has instances that follow their buffers", function()
    local positions = lilt.buffer(2, 3)
    local node = lilt.node { mesh = "box", instances = { positions = positions, scales = check.filled(2, 2) } }
    positions:set(2, 5, 0, 0)
    near({ -1, -1, -1, 6, 1, 1 }, extent(node))
    raises("only 1 colors", function() node.instances = { positions = positions, colors = lilt.buffer(1, 3) } end)
    node.visible = false
    assert.is_nil(node:bounds())
  end)
end)

describe("a model", function()
  local model, node

  -- The node rests at z = 1. "Slide" takes it along x, and "Rise" along y.
  before_each(function()
    local document = gltf.document { nodes = { { translation = { 0, 0, 1 } } } }
    document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, 4, 0, 0 }).name = "Slide"
    document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, 0, 8, 0 }).name = "Rise"
    model = document:load()
    node = model.nodes[1]
  end)

  it("is posed by name or index, or put to rest", function()
    model:pose("Rise", 1)
    near({ 0, 4, 0 }, place(node))
    model:pose(1, 1)
    near({ 2, 0, 0 }, place(node))
    model:pose()
    near({ 0, 0, 1 }, place(node))
    raises("'Slide'", model.pose, model, "slid", 0)
    raises("from 1 to 2", model.pose, model, 3, 0)
  end)

  it("plays all its clips together, each at full weight", function()
    local document = gltf.document { nodes = { {}, {} } }
    document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, 4, 0, 0 })
    document:animate(1, "translation", { 0, 0.5 }, { 0, 0, 0, 0, 8, 0 })
    document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, 0, 0, 9 })
    model = document:load()
    model:pose("*", 1)
    near({ 2, 0, 0 }, place(model.nodes[1]))
    near({ 0, 8, 0 }, place(model.nodes[2]))
    model.animations[2].channels[1].track = lilt.track { { time = 0, value = { 0, 6, 0 } } }
    model:blend { { "*", 1, 0.5 }, { 3, 2, 0.5 } }
    near({ 1, 0, 4.5 }, place(model.nodes[1]))
    near({ 0, 3, 0 }, place(model.nodes[2]))
  end)

  it("has instances that pose by themselves, share its clips and outlive it", function()
    model:pose("Slide", 1)
    local twin = model:instance():instance()
    near({ 0, 0, 1 }, place(twin.nodes[1]))
    assert.equal(twin.root, twin.nodes[1].parent)
    twin:pose("Rise", 1)
    near({ 2, 0, 0 }, place(node))
    near({ 0, 4, 0 }, place(twin.nodes[1]))
    model.animations[2].channels[1].track:set_interpolator "step"
    model, node = nil, nil
    for _ = 1, 3 do collectgarbage() end
    twin:pose("Rise", 1)
    near({ 0, 0, 0 }, place(twin.nodes[1]))
  end)

  it("carries what is added to its nodes, and keeps its pose when it is moved", function()
    model:pose("Rise", 1)
    local held = node:add(lilt.node { position = { 1, 0, 0 } })
    near({ 1, 4, 0 }, place(held))
    model:pose("Slide", 1)
    near({ 3, 0, 0 }, place(held))
    model:pose("Slide", 2)
    model.root.position.y = 5
    node.scale = 2
    model.root:pose(0)
    near({ 6, 5, 0 }, place(held))
  end)

  it("blends clips and the rest pose without garbage", function()
    local layers = { { "Slide", 2, 0.25 }, { clip = 2, time = 2, weight = 0.5 } }
    assert.equal(0, check.garbage(function() model:blend(layers) end))
    near({ 1, 4, 0.25 }, place(node))
    model:blend { { 1, 2, 3 }, { 2, 2 } }
    near({ 3, 2, 0 }, place(node))
    raises("weight", model.blend, model, { { 1, 0, -1 } })
  end)

  it("lets a channel have a Lua interpolator, or another track", function()
    local slide, rise = table.unpack(model.animations)
    rise.channels[1].track:set_interpolator(parabola)
    rise.channels = nil
    slide.channels[1].track = lilt.track { { time = 5, value = { 7, 7, 7 } } }
    check.collect()
    model:pose("Rise", 1.5)
    near({ 0, 2.25, 0 }, place(node))
    model:pose("Slide", 0)
    near({ 7, 7, 7, 5 }, { node.position.x, node.position.y, node.position.z, slide.duration })
    raises("width 3, not 1", function() slide.channels[1].track = ramp(0, 1) end)
  end)

  it("goes into a scene as its root, and carries other nodes", function()
    local scene = lilt.node { model, position = { 10, 0, 0 } }
    node:add(lilt.node { mesh = "box" })
    model:pose("Slide", 2)
    scene:pose(0)
    assert.equal(scene, node.parent.parent)
    near({ 13.5, -0.5, -0.5, 14.5, 0.5, 0.5 }, extent(model))
  end)
end)
