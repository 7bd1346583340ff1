-- Each file here names the tables of functions that a part of the API has, and makes one object of its classes.
local lilt = require "lilt"

return {
  namespaces = {
    lilt = lilt, ["lilt.Define"] = lilt.define, ["lilt.Names"] = lilt.names, ["lilt.EaseMaker"] = lilt.ease,
  },
  objects = {
    ["lilt.Buffer"] = function() return lilt.buffer(3, 3) end,
    ["lilt.Group"] = function() return lilt.group { {} } end,
    ["lilt.Spring"] = function() return lilt.spring {} end,
    ["lilt.Transition"] = function() return lilt.transition() end,
    ["lilt.Easing"] = function() return lilt.ease "quad_out" end,
    ["lilt.World"] = lilt.world,
    ["lilt.Animation"] = function() return lilt.world():to({ x = 0 }, { x = 1 }) end,
    ["lilt.Timeline"] = function() return lilt.world():timeline():to({ x = 0 }, { x = 1 }) end,
  },
}
