local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local make, keys = objects.make, objects.keys

local function phases()
  return { stagger = 0.01, allows_size_change = true, suppress_initial_sidechains = true,
    phases = { { duration = 0.2, ease = "quad_in", from = 0, to = 0.5, sidechains = "expand" }, { duration = 0.1 } } }
end

return function(call, class)
  class "Easing Spring Transition Track"
  call("lilt.names.ease lilt.names.spring lilt.names.transition lilt.names.interpolator", objects.nothing)
  call("lilt.param", function() return "size", 1, 0, 2 end)

  for _, spec in ipairs { "easeOutQuad", "linear(0, 0.3 20%, 1)", function(t) return t * t end } do
    call("lilt.ease:__call", function() return lilt.ease, spec end)
    call("lilt.define.ease", function() return "swept", spec end)
  end
  call("lilt.ease.hermite lilt.ease.elastic", function() return 1, 0.5 end)
  call("lilt.ease.bezier", function() return 0.2, 0, 0.4, 1 end)
  call("lilt.ease.steps", function() return 4, "jump-none" end)
  call("lilt.ease.back Easing:__call Easing:to_css", function() return 0.5 end)

  for _, names in ipairs { { "stiffness", "damping", "mass" }, { "duration", "bounce" }, { "tension", "friction" },
    { "bounciness", "speed" } } do
    call("lilt.spring lilt.ease.spring", function()
      local config = { clamp = false }
      for _, name in ipairs(names) do config[name] = 0.75 end
      return config
    end)
  end
  call("lilt.define.spring", function() return "swept", { damping = 20 } end)
  call("Spring:at", function() return 0.1, 0, 1, 2 end)
  call("Spring:duration", function() return 0, 1, 2 end)

  call("lilt.transition", phases)
  for _, name in ipairs(lilt.names.transition()) do
    call("lilt.transition", function() return name, 0.5, 0.1, 0.1 end)
  end
  call("lilt.define.transition", function() return "swept", phases, lilt.define.transition("swept", phases),
    lilt.transition "swept" end)
  call("Transition:at", function() return 0.1, 2 end)
  call("Transition:duration", function() return 3 end)

  call("lilt.track", function()
    return { interpolator = "hermite", constant_speed = true,
      { time = 0, value = { 0, 1 }, ease = "quad_in", out_tangent = { 1, 1 } }, { time = 1, value = { 2, 3 } } }
  end)
  call("lilt.track", function()
    return { interpolator = "slerp", rotation = true, { time = 0, value = { euler = { 0, 1, 0 } } },
      { time = 1, value = { axis = { 0, 1, 0 }, angle = 2 } } }
  end)
  call("lilt.track", function() return { interpolator = "oklab", table.unpack(keys("#000", "#f80", "#fff")) } end)
  for _, options in ipairs {
    { interpolator = "spline", degree = 2 }, { interpolator = "catmull_rom" }, { interpolator = "monotone" },
    { interpolator = "kochanek_bartels", tension = 0.1, continuity = 0.1, bias = 0.1 },
    { interpolator = "hop", height = 1 }, { interpolator = objects.interpolator },
  } do
    local function with_options(spec)
      for name, value in pairs(options) do spec[name] = value end
      return spec
    end
    call("lilt.track", function() return with_options(keys(0, { 2 }, 1)) end)
    call("Track:set_interpolator", function() return options.interpolator, with_options {} end)
  end
  call("lilt.define.interpolator", function()
    lilt.define.interpolator("swept", objects.interpolator)
    return "swept", objects.interpolator, make.Track():set_interpolator "swept"
  end)
  call("lilt.segment", function() return keys(0, 2, 1), 0.7 end)
  call("Track:at", function() return 0.7 end)

  call("curves.of", function() return "transition", phases(), "name" end)
  call("curves.find", function() return "spring(damping=20)" end)
  call("export.css", function() return make.Curve(), 0.01 end)
  call("export.c export.lua export.js export.glsl", function()
    return make.Curve(), { tolerance = 0.01, name = "drawer" }
  end)
  call("export.fit", function() return make.Curve(), "spring" end)
  call("export.csv", make.Curve)
end
