-- What a metamethod, a callback or a finaliser may do in the middle of a call. Each is given the trial.
local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local function control(method, ...)
  local arguments = table.pack(...)
  return function(trial)
    for _, object in ipairs(trial:objects()) do
      local class = objects.class_of(object)
      if class == "Animation" or class == "Timeline" then object[method](object, table.unpack(arguments)) end
    end
  end
end

local UNDO = {
  Track = function(track) track:set_interpolator "step" end,
  Trajectory = function(trajectory) trajectory:close() end,
  Animator = function(animator) animator:remove "a" end,
  Graphics = function(g) g:polyline(lilt.buffer(5000, 2)) end,
  Node = function(node)
    node.position, node.mesh = { 0, 0, 0 }, nil
    for _, child in ipairs(node.children) do node:remove(child) end
  end,
}

return {
  ["does nothing"] = function() end,
  raises = function() error "reentry" end,
  ["raises a table"] = function() error(setmetatable({}, { __tostring = error })) end,
  yields = function() coroutine.yield() end,
  collects = function() collectgarbage() end,
  ["calls again"] = function(trial) trial:call() end,
  ["clears the world"] = function() objects.world:clear() end,
  ["updates the world"] = function() objects.world:update(10) end,
  ["starts many"] = function() for _ = 1, 300 do objects.world:to({ 0 }, { 1 }) end end,
  cancels = control "cancel",
  finishes = control "finish",
  restarts = control "restart",
  seeks = control("seek", 0),
  ["takes things apart"] = function(trial)
    for _, object in ipairs(trial:objects()) do
      local undo = UNDO[objects.class_of(object)]
      if undo then undo(object) end
    end
    collectgarbage()
    collectgarbage()
  end,
  ["empties the arguments"] = function(trial)
    trial:empty_arguments()
    collectgarbage()
    collectgarbage()
  end,
}
