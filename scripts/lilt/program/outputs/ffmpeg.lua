-- Runs ffmpeg for one file. It only ever sees the absolute paths of temporary files, which it cannot take for
-- an option or a protocol.
local decimal = require "lilt.export.decimal"
local host = require "lilt.host"

---@class lilt.program.Ffmpeg
---@field private name string
local Ffmpeg = {}
Ffmpeg.__index = Ffmpeg

-- Without -xerror, a failure to write the end of a file leaves the status 0.
local COMMAND = { "ffmpeg", "-nostdin", "-v", "error", "-xerror", "-y" }

---@param name string Of the file, for messages.
---@return lilt.program.Ffmpeg
function Ffmpeg.new(name) return setmetatable({ name = name }, Ffmpeg) end

---The arguments for reading what `feed` sends.
---@param fps number
---@return string[]
function Ffmpeg.frames(fps)
  return { "-f", "rawvideo", "-pix_fmt", "rgba", "-s", ("%dx%d"):format(host.picture_size()),
    "-framerate", decimal.exact(fps), "-i", "pipe:0" }
end

---@private
function Ffmpeg:outcome(ok, why)
  if ok then return true end
  return false, ("cannot write %s: %s"):format(self.name, why)
end

---@param ... string[] Joined, they are the arguments.
---@return boolean ok, string? why
function Ffmpeg:start(...)
  local words = {}
  for _, list in ipairs { COMMAND, ... } do table.move(list, 1, #list, #words + 1, words) end
  return self:outcome(host.start_encoder(table.unpack(words)))
end

---@return boolean ok, string? why
function Ffmpeg:feed() return self:outcome(host.feed_encoder()) end

---@param path string What it should have written.
---@return boolean ok, string? why
function Ffmpeg:finish(path)
  local ok, why = host.finish_encoder()
  if not ok then return self:outcome(false, why) end
  local file <close> = io.open(path, "rb")
  return self:outcome(file and file:read(1), "ffmpeg wrote nothing")
end

return Ffmpeg
