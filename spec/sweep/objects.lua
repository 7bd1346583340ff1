-- An object of every class, in good order and past it, and how each is put to use.
local curves = require "lilt.curves"
local dcd = require "spec.support.dcd"
local gltf = require "spec.support.gltf"
local lilt = require "lilt"
local peptide = require "spec.support.peptide"

local host = package.loaded["lilt.host"]
local make, use = {}, {}
local objects = { make = make, use = use, world = lilt.default_world, files = {} }

local function write(name, bytes)
  objects.files[name] = os.tmpname()
  assert(io.open(objects.files[name], "wb")):write(bytes):close()
end

local document = gltf.document()
document:shape { 0, 0, 0, 1, 0, 0, 0, 1, 0 }
document:animate(0, "translation", { 0, 1 }, { 0, 0, 0, 1, 2, 3 }).name = "walk"
write("gltf", document:glb())
write("dcd", dcd.bytes { atoms = 12, cell = { 1, 90, 1, 90, 90, 1 } })
local atoms = {}
for i, name in ipairs { "N", "CA", "C", "CB" } do
  atoms[i] = ("ATOM  %5d  %-3s ALA A   1    %8.3f%8.3f%8.3f\n"):format(i, name, i, i % 2, 0)
end
write("pdb", table.concat(atoms))

function objects.nothing() end

function objects.buffer(count, width) return lilt.buffer(count, width):fill(function(i) return i, -i, 1, 1 end) end

function objects.keys(a, b, c)
  return { { time = 0, value = a }, { time = 0.5, value = b }, { time = 1, value = c } }
end

function objects.interpolator() return function(t) return t, t, t end end

function make.World() return objects.world end
function make.Buffer() return objects.buffer(12, 3) end
function make.Group() return lilt.group { { x = 0, y = 0 }, { x = 1, y = 0 }, { x = 2, y = 1 } } end
function make.Easing() return lilt.ease.back(2) end
function make.Spring() return lilt.spring { duration = 0.4, bounce = 0.3 } end
function make.Transition() return lilt.transition "cascade" end
function make.Track() return lilt.track(objects.keys({ 0, 0, 0 }, { 1, 2, 0 }, { 3, 1, 1 })) end
function make.Chain() return lilt.chain { wheels = { { { 0, 0, 0 }, 1 }, { { 4, 0, 0 }, 0.5 } }, links = 12 } end
function make.Structure() return peptide(0, 1) end
function make.Trajectory() return lilt.dcd.open(objects.files.dcd) end
function make.Mesh() return lilt.mesh("cone", 3) end
function make.Node() return lilt.node { position = make.Track(), lilt.node { name = "child", mesh = "box" } } end
function make.Vector() return lilt.node().position end
function make.Model() return lilt.gltf.load(objects.files.gltf) end
function make.Channel() return make.Model().animations[1].channels[1] end
function make.Camera() return lilt.camera() end
function make.Curve() return curves.of("transition", "smooth") end
function make.Molecule() return lilt.molecule(make.Animator(), "a", { segments = 1, colors = { "#fff" } }) end

function make.Animation()
  return objects.world:to({ x = 0 }, { x = 1 }, { duration = 1, on_update = objects.nothing })
end

function make.Timeline()
  return objects.world:timeline():to({ x = 0 }, { x = 1 }):label("middle"):call(objects.nothing):to({ 0 }, { 1 })
end

function make.SpringInterpolator()
  return objects.world:spring_interpolator { on_update = objects.nothing }:set_final_position(true)
end

function make.Animator()
  local animator = objects.world:animator()
  animator:animate("a", peptide(0, 1))
  animator:animate("a", peptide(1, 1))
  return animator
end

if host then
  function make.Graphics() return host.graphics end
  function make.Panel() return lilt.panel(make.Timeline()) end
end

--- Objects whose work is over.
objects.spent = {
  ["finished animation"] = function() return make.Animation():finish() end,
  ["cancelled animation"] = function() return make.Animation():cancel() end,
  ["finished timeline"] = function() return make.Timeline():finish() end,
  ["cancelled timeline"] = function() return make.Timeline():cancel() end,
  ["timeline of another world"] = function() return lilt.world():timeline():call(objects.nothing, 1) end,
  ["empty buffer"] = function() return lilt.buffer(0, 3) end,
  ["empty structure"] = function() return lilt.structure {} end,
  ["nested timeline"] = function()
    local inner = make.Timeline()
    make.Timeline():add(inner)
    return inner
  end,
  ["closed trajectory"] = function()
    local trajectory <close> = make.Trajectory()
    return trajectory
  end,
}

local function draw(method, ...)
  if host then host.graphics[method](host.graphics, ...) end
end

-- Each returns numbers, none of which may be NaN.
function use.World(world) return world:update(0.25), world:time() end
function use.Easing(easing) return easing(0), easing(0.3), easing(1), easing:mirror()(0.7) end
function use.Spring(spring) return spring:duration(), spring:at(0.2) end
function use.Transition(transition) return transition:duration(3), transition:at(0.1, 2) end
function use.Chain(chain) return chain:length(), chain:link(#chain, 0.5, 1) end
function use.Structure(structure) return structure:chains(), #structure > 0 and structure:residue(#structure) end
function use.Trajectory(trajectory) return trajectory:frame(1):get(1) end
function use.Mesh(mesh) return use.Node(lilt.node { mesh = mesh }) end
function use.Channel(channel) return channel.track:at(0.3) end
function use.Camera(camera) return camera:view() end
function use.Molecule(molecule) return use.Node(molecule:update().node) end
function use.Animation(animation) return animation:seek(0.2):time(), animation:reverse():reverse():duration() end
function use.SpringInterpolator(interpolator) return interpolator:value(), interpolator:velocity() end
function use.Panel(panel) return panel:time(), panel:draw(host.graphics) end
function use.Timeline(timeline) return use.Animation(timeline:finish():restart():seek(0.4):cancel():resume()) end

function use.Graphics(g)
  g:rect(1, 2, 9, 8)
  g:text("a", 1, 2)
  g:polyline { 1, 2, 9, 3, 5, 8 }
  g:points(make.Buffer())
end

function use.Buffer(buffer)
  if buffer.width > 1 then draw("points", buffer) end
  if #buffer > 0 then return buffer:get(#buffer) end
end

function use.Track(track) return track:duration(), track:keys(), track:at(0.3) end

function use.Node(node)
  node:pose(0.3)
  draw("scene", node)
  return node:duration()
end

function use.Model(model)
  draw("scene", model)
  return model:bounds()
end

function use.Animator(animator)
  for _, id in ipairs(animator:ids()) do use.Buffer(animator:backbone(id)) end
end

local plain_classes = { [getmetatable(make.Camera())] = "Camera" }
for _, class in ipairs(host and { "Panel", "Graphics" } or {}) do plain_classes[getmetatable(make[class]())] = class end

function objects.class_of(value)
  local metatable = (type(value) == "table" or type(value) == "userdata") and debug.getmetatable(value)
  return metatable and (plain_classes[metatable] or tostring(metatable.__name):match "^lilt%.(.*)")
end

return objects
