-- Renders the body of a `draw` on black, 100 pixels a side.
local program = require "spec.support.program"

---@class spec.Canvas
---@field folder spec.Folder
---@field private prelude string
local Canvas = {}
Canvas.__index = Canvas

---@param prelude string Lua that goes before the app. The body starts on the line after its last.
---@return spec.Canvas
function Canvas.new(prelude) return setmetatable({ folder = program.folder(), prelude = prelude }, Canvas) end

---Writes a.lua.
---@param body string
function Canvas:save(body)
  self.folder:save("a.lua", self.prelude .. " return { draw = function(state, g) g:clear '#000'\n" .. body .. " end }")
end

---@param body string
---@return integer status, string output
function Canvas:run(body)
  self:save(body)
  return self.folder:lilt("render", "a.lua", "-o", "a.png", "--size", "100x100")
end

---@param body string
---@return spec.Picture, string output
function Canvas:draw(body)
  local status, output = self:run(body)
  assert(status == 0, output)
  return self.folder:picture "a.png", output
end

---@param body string
---@return string output Of a run that must end with status 1.
function Canvas:refusal(body)
  local status, output = self:run(body)
  assert(status == 1, output)
  return output
end

return Canvas
