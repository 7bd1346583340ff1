local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local make = objects.make
local INK = "#f80"

return function(call, class)
  local g = make.Graphics()
  class "Panel"
  call("lilt.quit lilt.restart lilt.window.size lilt.window.clipboard lilt.window.redraw", objects.nothing)
  call("lilt.window.set_title lilt.window.set_clipboard lilt.window.set_cursor", function() return "text" end)
  call("lilt.clock:__newindex", function() return lilt.clock, "speed", 2 end)

  call("lilt.panel", function() return make.Animation(), { loop = true, paused = false, speed = 2 } end)
  call("lilt.panel Panel:attach", function() return { duration = 2, labels = { turn = 1 } } end)
  call("Panel:seek Panel:set_speed", function() return 0.2 end)
  call("Panel:set_loop", function() return true end)
  call("Panel:draw", make.Graphics)

  call("Graphics:__index", function() return "rectangle" end, true)
  call("Graphics:push Graphics:draw_calls", objects.nothing)
  call("Graphics:pop", function() g:push() end)
  call("Graphics:clear", function() return { 0, 0.5, 1, 1 } end)
  call("Graphics:rect Graphics:stroke_rect Graphics:shadow Graphics:line", function() return 1, 2, 9, 8, INK, 2, 3 end)
  call("Graphics:gradient", function() return 1, 2, 9, 8, INK, INK, 2, 1 end)
  call("Graphics:circle Graphics:stroke_circle Graphics:glow", function() return 9, 8, 4, INK, 2 end)
  call("Graphics:polyline Graphics:polygon", function() return { 1, 2, 9, 3, 5, 8, 4, 4 }, INK, 2 end)
  call("Graphics:plot", function() return "bounce_out", 1, 2, 20, 20, INK, 2 end)
  call("Graphics:points", function() return make.Buffer(), 2, make.Buffer() end)
  call("Graphics:translate Graphics:scale", function() return 2, 3 end)
  call("Graphics:rotate Graphics:opacity", function() return 0.5 end)
  call("Graphics:blend", function() return "add" end)
  call("Graphics:clip", function() return 1, 2, 9, 8 end)

  call("Graphics:scene", function()
    return make.Node(), { position = { 1, 2, 5 }, focus = { 0, 0, 0 }, up = { 0, 1, 0 }, fov = 1 },
      { viewport = { 0, 0, 20, 20 }, grid = { y = 0, spacing = 1, color = INK, shadow = false } }
  end)
  call("Graphics:scene", function() return make.Molecule().node, make.Camera() end)
  call("Graphics:project", function()
    g:scene(lilt.node())
    return 0, 0, 0
  end)
  call("Graphics:path", function()
    g:scene(lilt.node())
    return make.Track(), { color = INK, width = 2, keys = true }
  end)
end
