-- Renders a stretch of the script to a file, by running `lilt render` beside the studio.
local decimal = require "lilt.export.decimal"
local host = require "lilt.host"
local plain = require "lilt.lab.plain"
local take = require "lilt.program.take"
local target = require "lilt.program.outputs.target"

---@class lilt.studio.Export
---@field name string
---@field private scratch string[] The files that carry the take and the tuning.
local Export = {}
Export.__index = Export

---@private
function Export:hand_over(text)
  local path = os.tmpname()
  table.insert(self.scratch, path)
  local file <close> = assert(io.open(path, "wb"))
  assert(file:write(text))
  return path
end

---@private
function Export:clean_up()
  for _, path in ipairs(self.scratch) do os.remove(path) end
end

local function not_an_option(path) return (path:gsub("^%-", "./-")) end

---Raises if it cannot start.
---@param player lilt.studio.Player
---@param range number[]
---@param name string
---@return lilt.studio.Export
function Export.start(player, range, name)
  local output = target.parse(name)
  if not output then error("the name must end in " .. target.ENDINGS, 0) end
  local self, setting, size = setmetatable({ name = name, scratch = {} }, Export), player.setting, player.shown.size
  local words = {
    host.executable, "render", not_an_option(setting.path), "--output=" .. name, "--at", decimal.exact(range[1]),
    "--fps", decimal.exact(setting.fps), "--size", ("%dx%d"):format(size[1], size[2]),
    "--take", self:hand_over(take.format(player.events)), "--tuning", self:hand_over(plain.lua(player.version.tuning)),
  }
  if output.kind ~= "still" then words[#words + 1] = "--duration=" .. decimal.exact(range[2] - range[1]) end
  words[#words + 1] = "--"
  table.move(setting.arguments, 1, #setting.arguments, #words + 1, words)
  local called, started, why = pcall(host.start_encoder, table.unpack(words))
  if called and started then return self end
  self:clean_up()
  error(why or started, 0)
end

---@return boolean
function Export.has_ended() return host.encoder_ended() end

---Waits for its end.
---@param cancel? boolean
---@return boolean ok, string? why
function Export:finish(cancel)
  if cancel then host.interrupt_encoder() end
  local ok, why = host.finish_encoder()
  self:clean_up()
  return ok, why and (why:match "lilt: ([^\n]*)" or why)
end

return Export
