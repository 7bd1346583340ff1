local gltf = require "spec.support.gltf"
local lilt = require "lilt"
local measure = require "spec.bench.measure"
local report = require "spec.bench.report"

local JOINTS, KEYS, KEYS_PER_SECOND, FRAMES = 64, 121, 30, 235
local INSTANCES, CROWD_FRAMES, DURATION = 200, 8, (KEYS - 1) / KEYS_PER_SECOND

local PARTS = {
  { property = "position", path = "translation", interpolator = "linear", kind = "VEC3",
    value = function(s, j) return { math.sin(s + j), 1, math.cos(2 * s) } end },
  { property = "rotation", path = "rotation", interpolator = "slerp", kind = "VEC4",
    value = function(s, j) return lilt.quat.axis_angle({ 1, j % 3, 2 }, math.sin(s + j)) end },
  { property = "scale", path = "scale", interpolator = "linear", kind = "VEC3",
    value = function(s, j) return { 1 + 0.1 * math.sin(s), 1, 1 + 0.1 * math.cos(s + j) } end },
}

local function build_by_hand()
  local joints = {}
  for j = 1, JOINTS do
    joints[j] = lilt.node {}
    for _, part in ipairs(PARTS) do
      local spec = { interpolator = part.interpolator }
      for key = 0, KEYS - 1 do spec[key + 1] = { time = key / KEYS_PER_SECOND, value = part.value(0.1 * key, j) } end
      joints[j][part.property] = lilt.track(spec)
    end
    if j > 1 then joints[j // 2]:add(joints[j]) end
  end
  return joints
end

local function add_sampler(document, part, j, phase, variant)
  local times, numbers = {}, {}
  for key = 0, KEYS - 1 do
    local place = key + (variant.has_own_times and 0.9 * math.random() or 0)
    local value = part.value(0.1 * place + phase, j)
    times[key + 1] = place / KEYS_PER_SECOND
    for _, factor in ipairs(variant.interpolation == "CUBICSPLINE" and { 0.1, 1, 0.1 } or { 1 }) do
      for _, number in ipairs(value) do numbers[#numbers + 1] = factor * number end
    end
  end
  return { input = document:accessor("SCALAR", times), output = document:accessor(part.kind, numbers),
    interpolation = variant.interpolation }
end

--- The same rig, with a second clip that is out of phase.
local function load(variant)
  local document = gltf.document()
  math.randomseed(1)
  for j = 1, JOINTS do
    document:add("nodes", { children = 2 * j <= JOINTS and { 2 * j - 1, 2 * j < JOINTS and 2 * j or nil } or nil })
  end
  for phase = 0, 1 do
    local clip = { samplers = {}, channels = {} }
    for j = 1, JOINTS do
      for _, part in ipairs(variant.has_unkeyed and j % 8 == 0 and {} or PARTS) do
        table.insert(clip.channels, { sampler = #clip.samplers, target = { node = j - 1, path = part.path } })
        table.insert(clip.samplers, add_sampler(document, part, j, phase, variant))
      end
    end
    document:add("animations", clip)
  end
  return document:load()
end

--- A contender that calls `pose` with the time of each frame.
local function playing(pose)
  return function()
    local time = 0
    return function(dt)
      time = time + dt
      pose(time)
    end
  end
end

local function clip_of(model) return playing(function(time) model:pose(1, time) end) end

local joints, model = build_by_hand(), load {}
local by_hand = playing(function(time) joints[1]:pose(time) end)

local hand, clip, three = measure.best_of(7, function()
  local hand, clip = measure.race(JOINTS, FRAMES, by_hand, clip_of(model))
  local matrix = model.nodes[JOINTS]:matrix()
  for i, number in ipairs(joints[JOINTS]:matrix()) do assert(math.abs(number - matrix[i]) < 1e-4) end
  return hand, clip, measure.node_peer("three", matrix, 1e-3, JOINTS, KEYS, KEYS_PER_SECOND, FRAMES)
end)
report.amount("A 64-joint tree with 121 keys each of T, R and S, to world matrices", hand, " ns")
report.limit("The same rig from glTF, by `model:pose`", clip, "built by hand", hand, 1.25)
report.peer(clip, "three.js's mixer", three, 10)

local function compare(work, contender, most, instances, frames)
  local ours, theirs = measure.best_of(5, function()
    return measure.race(JOINTS * (instances or 1), frames or FRAMES, contender), measure.race(JOINTS, FRAMES, by_hand)
  end)
  report.limit(work, ours, "built by hand", theirs, most)
end

local crowd = {}
for i = 1, INSTANCES do crowd[i] = model:instance() end
compare("200 instances of it, at different times", playing(function(time)
  for i = 1, INSTANCES do crowd[i]:pose(1, (time + 0.618 * i) % DURATION) end
end), 1.25, INSTANCES, CROWD_FRAMES)

local layers = { { 1, 0, 0.6 }, { 2, 0, 0.4 } }
compare("A blend of two of its clips", playing(function(time)
  layers[1][2], layers[2][2] = time, 0.8 * time
  model:blend(layers)
end), 2.5)

compare("Its clip, with other key times in each channel", clip_of(load { has_own_times = true }))
compare("Its clip, with STEP keys", clip_of(load { interpolation = "STEP" }))
compare("Its clip, with CUBICSPLINE keys", clip_of(load { interpolation = "CUBICSPLINE" }))
compare("Its clip, with 8 joints unkeyed", clip_of(load { has_unkeyed = true }))
