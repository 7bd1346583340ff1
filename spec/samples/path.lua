local lilt = require "lilt"

local function path() return lilt.path "M0 0H1V1Z" end
local function morph() return lilt.morph(path(), path()) end

return { objects = { ["lilt.Path"] = path, ["lilt.Morph"] = morph } }
