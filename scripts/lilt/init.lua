-- The public API, put together from the C half and the Lua half. bindings/types declares it for editors.
local core = require "lilt.core"

core.hooks.library = debug.getinfo(1, "S").source:match "^(@.*[/\\])init%.lua$"

local Camera = require "lilt.camera"
require "lilt.animator"
local coroutines = require "lilt.coroutines"
local ease = require "lilt.ease"
local keyframes = require "lilt.keyframes"
local spring = require "lilt.spring"
local track = require "lilt.track"
local transition = require "lilt.transition"

---@type lilt
local lilt = {
  version = core.version,
  simd = core.simd,
  threads = core.threads,
  buffer = core.buffer,
  group = core.group,
  color = core.color,
  mix = core.mix,
  spring = core.spring,
  node = core.node,
  mesh = core.mesh,
  camera = Camera.new,
  gltf = core.gltf,
  pdb = core.pdb,
  dcd = core.dcd,
  world = core.world,
  default_world = core.world(),
  wait = coroutines.wait,
  transition = transition.new,
  track = track.new,
  segment = keyframes.segment,
  path = core.path,
  morph = core.morph,
  chain = core.chain,
  quat = core.quat,
  structure = core.structure,
  molecule = require "lilt.molecule",
  param = require("lilt.params").param,
  define = { ease = ease.define, spring = spring.define, transition = transition.define, interpolator = track.define },
  names = { ease = ease.names, spring = spring.names, transition = transition.names, interpolator = track.names },
}

lilt.ease = setmetatable({}, { __call = function(_, spec) return (ease.resolve(spec)) end })
for _, name in ipairs { "hermite", "bezier", "steps", "back", "elastic", "spring" } do
  lilt.ease[name] = core.ease[name]
end

local World = core.classes["lilt.World"]
for _, name in ipairs {
  "to", "from", "set", "by", "fling", "play", "cancel", "timeline", "after", "spawn", "animator", "spring_interpolator",
} do
  lilt[name] = function(...)
    if rawequal((...), lilt) then core.fail(("call lilt.%s with a dot, not a colon"):format(name)) end
    return (World[name](lilt.default_world, ...))
  end
end

-- A buffer's element has several, which the wrappers above would cut to one.
function lilt.velocity(target, key) return table.unpack { World.velocity(lilt.default_world, target, key) } end

require("lilt.hints")(lilt)

function core.hooks.random() return math.random(0) end

-- The presets require this module, as any user's would.
package.loaded.lilt = lilt
for _, name in ipairs {
  "smooth", "snap", "cascade", "collapse_expand", "backbone_then_expand", "pop", "anticipate", "settle", "springs",
} do
  require("lilt.presets." .. name)
end
for _, name in ipairs { "kochanek_bartels", "monotone", "hop" } do require("lilt.interpolators." .. name) end

return lilt
