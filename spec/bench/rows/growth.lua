-- Whether time and memory grow in step with the input: each subject at its usual size, and at 10 and 100 times that.
local bare = require "bare"
local check = require "spec.support.check"
local dcd = require "spec.support.dcd"
local gltf = require "spec.support.gltf"
local lilt = require "lilt"
local measure = require "spec.bench.measure"
local pdb = require "spec.support.pdb"
local peptide = require "spec.support.peptide"
local program = require "spec.support.program"
local report = require "spec.bench.report"

local ROUNDS = 3
local folder = program.folder()

local function list(count, make)
  local items = {}
  for i = 1, count do items[i] = make(i) end
  return items
end

local function saved(bytes)
  folder:save("input", bytes)
  return folder.path .. "/input"
end

local function play_out(world, seconds)
  for _ = 1, 20 do world:update(seconds / 19) end
  assert(world:count() == 0)
end

local function on_tables_and_buffers(options, seconds)
  local world = lilt.world()
  world:to({ x = 0 }, { x = 1 }, options)
  options.stagger = 1e-3
  world:to(lilt.buffer(100, 1), check.filled(100, 1), options)
  play_out(world, seconds + 0.1)
end

local function cost(count, work)
  check.collect()
  local before, start = bare.bytes_in_use(), os.clock()
  local held = { work() }
  local seconds = os.clock() - start
  check.collect()
  assert(held[1])
  return seconds * 1e6 / count, math.max(bare.bytes_in_use() - before, 0) / count
end

--- `prepare` makes the input of a size, and returns the work. What the work returns counts as its memory.
local function subject(name, usual, prepare)
  local times, sizes = {}, {}
  for i, count in ipairs { usual, 10 * usual, 100 * usual } do
    local work = prepare(count)
    times[i], sizes[i] = measure.best_of(ROUNDS, function() return cost(count, work) end)
  end
  report.growth(("%s, from %d"):format(name, usual), times, sizes)
end

for _, interpolator in ipairs { "spline", "monotone" } do
  subject(("Keys of a `%s` track on a buffer"):format(interpolator), 300, function(count)
    local spec = list(count, function(i)
      local time = i * 7919 % count
      return { time = time, value = { time, math.sin(time) } }
    end)
    spec.interpolator = interpolator
    return function()
      local world, track = lilt.world(), lilt.track(spec)
      world:play(lilt.buffer(100, 2), track, { stagger = 1e-3 })
      play_out(world, count)
      return { track, track:length() }
    end
  end)
end

subject("Phases", 40, function(count)
  local phases = list(count, function(i) return { duration = 1, to = i / count, ease = "sine_in_out" } end)
  return function()
    local transition = lilt.transition { phases = phases }
    on_tables_and_buffers({ transition = transition }, count)
    return transition
  end
end)

subject("Steps of a timeline, in any order", 1000, function(count)
  return function()
    local world, box = lilt.world(), { x = 0 }
    local timeline = world:timeline()
    for i = 1, count do timeline:to(box, { x = i }, { duration = 2, at = i * 7919 % count }):label("at " .. i) end
    play_out(world, count + 2)
    return timeline:seek(0)
  end
end)

subject("Stops of a `linear()`, read, played and traced", 1000, function(count)
  local stops = table.concat(list(count, function(i) return math.sin(i / 9) end), ", ")
  return function()
    -- Another text each time, or the easing would be remembered.
    local ease = lilt.ease(("linear(%s, %f, 1)"):format(stops, math.random()))
    on_tables_and_buffers({ ease = ease, duration = 1 }, 1)
    return { ease, ease:reverse():to_css() }
  end
end)

local function tree(deep)
  return function(count)
    return function()
      local root = lilt.node {}
      local parent = root
      for i = 1, count do
        local child = parent:add(lilt.node { mesh = "box", position = { i, 0, 0 } })
        if deep then parent = child end
      end
      root:pose(0)
      return { root, root:bounds() }
    end
  end
end
subject("Children of a node", 1000, tree(false))
subject("Levels of a tree", 10, tree(true))

local function posed(path)
  return function()
    local model = lilt.gltf.load(path)
    model:pose(1, 0.5)
    return { model, model:bounds() }
  end
end

subject("glTF nodes, each with a mesh, a channel and accessors", 200, function(count)
  local document = gltf.document()
  document:shape { 0, 0, 0, 1, 0, 0, 0, 1, 0 }
  local clip, json = document:animate(0, "translation", { 0, 1 }, { 0, 0, 0, 1, 1, 1 }), document.json
  for i = 2, count do
    local node = document:add("nodes", { mesh = document:add("meshes", json.meshes[1]) })
    clip.samplers[i] = { input = 2, output = document:add("accessors", json.accessors[2]) }
    clip.channels[i] = { sampler = i - 1, target = { node = node, path = "scale" } }
  end
  return posed(saved(document:glb()))
end)

subject("glTF buffers, each in a file", 300, function(count)
  local document = gltf.document { nodes = { {} } }
  document:animate(0, "translation", { 0, 1 }, { 0, 0, 0, 1, 1, 1 })
  for i = 1, count do
    folder:save(i .. ".bin", "1234")
    document:add("buffers", { uri = i .. ".bin", byteLength = 4 })
  end
  return posed(saved(document:glb()))
end)

for _, record in ipairs { "ENDMDL", "TER" } do
  subject(("PDB pieces of three residues, each ended by `%s`"):format(record), 200, function(count)
    local path = saved((pdb.residue(1) .. pdb.residue(2) .. pdb.residue(3) .. record .. "\n"):rep(count))
    return function() return lilt.pdb.load(path) end
  end)
end

subject("DCD frames of 100 atoms, read backwards", 200, function(count)
  local path = saved(dcd.bytes { atoms = 100, frames = count })
  return function()
    local run, positions = lilt.dcd.open(path), lilt.buffer(100, 3)
    for i = #run, 1, -1 do run:frame(i, positions) end
    return run
  end
end)

subject("Entities of an animator; half are removed", 300, function(count)
  local from, to = peptide(0, 1), peptide(1, 2)
  return function()
    local world = lilt.world()
    local animator = world:animator()
    for id = 1, count do animator:animate(id, from) end
    for id = 1, count do animator:animate(id, to) end
    play_out(world, 10)
    for id = 1, count, 2 do animator:remove(id) end
    return animator
  end
end)

folder:remove()
