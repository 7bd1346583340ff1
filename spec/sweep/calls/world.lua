local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local make, nothing = objects.make, objects.nothing

local function timing(options)
  options.delay, options.loops, options.yoyo = 0.05, 2, true
  for _, event in ipairs { "start", "update", "loop", "complete", "cancel" } do options["on_" .. event] = nothing end
  return options
end

local function busy_world()
  local world = lilt.world()
  local target, timeline = { x = 0 }, world:timeline(timing {})
  timeline:to(target, { x = 1 }):add(world:timeline():to(make.Buffer(), make.Buffer(), { stagger = 0.01 }))
  world:to(target, { x = 2 }, { spring = "rebound", delay = 0.1 })
  world:spawn(function() timeline:wait() end)
  world:spring_interpolator():set_final_position(true)
  return world
end

return function(call, class)
  class "World Animation Timeline SpringInterpolator Group"
  call("lilt.world", nothing)
  call("lilt.animator", nothing)
  call("World:update!", function() return busy_world(), 0.5 end)
  call("World:clear!", busy_world)

  call("lilt.to lilt.from lilt.set lilt.by lilt.fling lilt.play", function() return {}, {} end)
  call("World:to", function()
    return { x = 0 }, { x = 1 }, timing { duration = 0.3, ease = "quad_out", paused = false }
  end)
  call("World:to", function()
    return { at = { 0, 0 }, tint = "#123", turn = { 0, 0, 0, 1 } },
      { at = { 1, 2 }, tint = "#fff", turn = { euler = { 1, 0, 0 } } }, { space = "oklab" }
  end)
  call("World:to", function() return { 0 }, { 5 }, { spring = { duration = 0.3 }, angle = true } end)
  call("World:to", function() return make.Node(), { position = { 1, 2, 3 } }, { transition = "pop" } end)
  call("World:to Timeline:to", function()
    return make.Buffer(), make.Buffer(), { stagger = 0.01, ease = function(t) return t end, duration = 0.2 }
  end)
  call("World:to", function() return make.Buffer(), make.Buffer(), { stagger = 0.01, spring = "rebound" } end)
  call("Timeline:to", function() return { x = 0 }, { x = 1 }, timing { at = "middle", duration = 0.2 } end)
  call("lilt.group", function() return { { x = 0 }, make.Node() } end)
  call("World:to Timeline:to", function()
    return make.Group(), { x = function(index) return index end }, {
      from = { x = 2 }, velocity = { x = 3 }, spring = "bouncy", round = { "x" }, loops = 2, loop_delay = 0.1,
      stagger = { each = 0.1, from = 2, grid = { 2, 2 }, axis = "x", ease = "quad_in" },
    }
  end)
  call("World:from Timeline:from World:by Timeline:by", function()
    return make.Group(), { x = 1 }, { duration = 0.2, stagger = { speed = 9, from = { 1, 2 } } }
  end)
  call("World:from World:by World:to", function()
    return make.Buffer(), make.Buffer(), { stagger = { amount = 0.2, from = { 1, 2, 3 }, positions = make.Buffer() } }
  end)
  call("World:to", function()
    local points = make.Buffer()
    objects.world:to(points, make.Buffer(), { stagger = 0.1 })
    return points, make.Buffer(),
      { stagger = lilt.buffer(12), from = make.Buffer(), velocity = make.Buffer(), spring = "bouncy" }
  end)
  call("World:to", function() return make.Buffer(), "red", { from = { 1, 2, 3 } } end)
  call("Buffer:fill", function() return { 1, 2, 3 } end)
  call("World:set Timeline:set", function() return { x = 0, tint = "red" }, { x = 1, tint = "hsl(9 9% 9%)" } end)
  call("World:fling Timeline:fling", function()
    return { x = 0, y = 0 }, { x = 90, y = -90 },
      { time_constant = 0.2, snap = { x = 5, y = { 1, -9 } }, min = { y = -3 }, max = { x = 9 }, spring = "bouncy" }
  end)
  call("World:cancel lilt.cancel World:velocity lilt.velocity", function()
    local target = { at = { 0, 0 } }
    objects.world:to(target, { at = { 1, 2 } }, timing {})
    return target, "at"
  end)
  call("World:velocity", function() return make.Buffer(), 2 end)
  call("World:cancel", make.Group)
  call("World:timeline", function() return { defaults = { duration = 1, ease = "linear" } } end)
  call("World:play Timeline:play", function() return { at = { 0, 0, 0 } }, { at = make.Track() }, { loops = 2 } end)
  call("World:play", function() return make.Buffer(), make.Track(), { stagger = 0.01, on_update = nothing } end)
  call("lilt.timeline World:timeline", function() return timing { paused = false } end)
  call("lilt.after World:after", function() return 0.2, nothing end)
  call("lilt.spawn World:spawn", function() return function() lilt.wait(0.05) end, 1 end)
  call("lilt.wait", function() return 0.05 end)

  call("Animation:seek Timeline:seek Animation:set_speed Timeline:set_speed", function() return 0.4 end)
  call("Timeline:seek", function() return "middle+=0.1", { events = true } end)
  call("Timeline:add", function() return make.Timeline(), { at = 0.1 } end)
  call("Timeline:call", function() return nothing, 0.1 end)
  call("Timeline:label", function() return "end", 0.5 end)
  call("Timeline:finish! Timeline:cancel! Timeline:restart! Timeline:reverse!", function()
    return lilt.timeline(timing {}):to({ 0 }, { 1 }, timing {}):seek(0.2)
  end)

  call("lilt.spring_interpolator World:spring_interpolator", function()
    return { stiffness = 4, dampening = 1, duration = 1, on_update = nothing, on_final = nothing }
  end)
  call("SpringInterpolator:set_final_position", function() return false, false end)
  call("SpringInterpolator:set_final_position!", function() return lilt.spring_interpolator(), true end)
  call("SpringInterpolator:set_stiffness SpringInterpolator:set_dampening SpringInterpolator:set_duration",
    function() return 2 end)
end
