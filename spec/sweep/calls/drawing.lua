local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local function path() return lilt.path "M2 2H20Q30 9 9 20A5 4 9 1 0 4 9Z" end

return function(call)
  local g = objects.make.Graphics()
  call("Graphics:fill", function()
    local paint = { from = { 0, 0 }, to = { 9, 9 }, colors = { "red", "blue" }, stops = { 0, 0.5 }, spread = "repeat" }
    return path(), paint, { rule = "evenodd" }
  end)
  call("Graphics:stroke", function()
    return path(),
      { center = { 5, 5 }, radius = 9, focus = { 3, 3 }, colors = { "red" }, transform = { 1, 0, 0, 2, 0, 0 } }
  end)
  call("Graphics:stroke", function()
    return path(), "red", 3,
      { from = 0.1, to = 0.9, cap = "square", join = "miter", miter_limit = 3, dash = { 4, 2 }, dash_offset = 1 }
  end)
  call("Graphics:layer", function()
    return { opacity = 0.5, blur = 4, mask = path() }, function() g:rect(1, 2, 9, 8) end
  end)
  call("Graphics:layer", function() return { mask = objects.nothing, mask_mode = "luminance" }, objects.nothing end)
  call("Graphics:clip", function()
    g:rotate(1)
    return 1, 2, 9, 8
  end)
  call("Graphics:region", function() return "button", 1, 2, 9, 8 end)
  call("Graphics:transform", function() return 1, 0.5, 0, 2, 3, 4 end)
end
