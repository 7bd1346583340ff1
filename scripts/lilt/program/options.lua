-- Command-line options that several commands share.
local host = require "lilt.host"
local target = require "lilt.program.outputs.target"

local MOST_DIGITS = 9

local options = {}

---Adds an option that takes a number in a range.
---@param parser table
---@param name string
---@param description string
---@param range { low: number, high: number, whole?: boolean }
---@return table option
function options.number(parser, name, description, range)
  return parser:option(name, description):argname "N":convert(function(text)
    local value = tonumber(text)
    if value and range.whole then value = math.tointeger(value) end
    if value and value >= range.low and value <= range.high then return value end
    local kind = range.whole and "a whole number" or "a number"
    return nil, ("%s takes %s from %s to %s, not '%s'"):format(name, kind, range.low, range.high, text)
  end)
end

---@param size any
---@return boolean
function options.is_size(size)
  if type(size) ~= "table" then return false end
  for i = 1, 2 do
    local side = size[i]
    if type(side) ~= "number" or side % 1 ~= 0 or side < 1 or side > host.max_side then return false end
  end
  return true
end

---@param parser table
---@param default? string For the help.
function options.size(parser, default)
  default = default or "the script's, or 960x540"
  parser:option("--size", ("Width and height (default: %s)."):format(default)):argname "WxH"
    :convert(function(text)
      local width, height = text:match "^(%d+)[xX](%d+)$"
      local size = { tonumber(width or 0), tonumber(height or 0) }
      if options.is_size(size) then return size end
      return nil, ("--size takes WIDTHxHEIGHT, each from 1 to %d, not '%s'"):format(host.max_side, text)
    end)
end

---@param parser table
function options.density(parser)
  options.number(parser, "--density", "Pixels to a unit: 2 is a high-DPI screen's (default: the screen's, or 1).",
    { low = 0.1, high = 16 })
end

---@param parser table
---@param default number
function options.timeout(parser, default)
  local description = "Interrupt a call into the script after this many seconds; 0 never does."
  options.number(parser, "--timeout", description, { low = 0, high = 86400 }):argname "S":default(tostring(default))
end

local function frame_range(text)
  local first, stop = text:match "^(%d*):(%d*)$"
  if first and #first <= MOST_DIGITS and #stop <= MOST_DIGITS then
    local range = { first = tonumber(first) or 0, stop = tonumber(stop) }
    if not range.stop or range.first < range.stop then return range end
  end
  return nil, ("--range takes A:B, the frames from A up to but not including B, such as 0:100; not '%s'"):format(text)
end

local function check_film(parser, given)
  local flag = given.duration and "--duration" or given.range and "--range"
  if flag and (not given.output or given.output.kind == "still") then
    parser:error(flag .. " needs an --output with many frames: a video, a GIF, or a name such as frame%04d.png")
  end
  if given.shutter and not given.output then parser:error "--shutter needs an --output" end
  if given.samples and not given.shutter then parser:error "--samples needs --shutter, such as --shutter 180" end
end

---What `render` reads, but for the size and the timeout.
---@param parser table
---@param default_duration string In words.
---@return table output The option.
function options.film(parser, default_duration)
  parser:action(function(given) check_film(parser, given) end)
  local output = parser:option("-o --output",
    "The file to write: " .. target.ENDINGS .. ". A name such as frame%04d.png gives a PNG for each frame.")
    :argname "FILE":convert(target.parse)
  options.number(parser, "--at", "The time of the first or only frame, in seconds.", { low = 0, high = 86400 })
    :argname "T":default "0"
  options.number(parser, "--duration", ("Seconds to render (default: %s)."):format(default_duration),
    { low = 0.001, high = 86400 }):argname "S"
  options.number(parser, "--fps", "Frames in a second (default: 60, or 50 for a GIF).", { low = 0.01, high = 1000 })
  parser:option("--range", "Only the frames from A up to but not including B. The first is 0.")
    :argname "A:B":convert(frame_range)
  options.number(parser, "--shutter", "Motion blur, as a shutter angle: 180 is open for half of each frame.",
    { low = 0, high = 360 }):argname "DEGREES"
  options.number(parser, "--samples", "Sub-frames that --shutter averages into a frame (default: 16).",
    { low = 1, high = 256, whole = true })
  parser:option("--take", "Give the script the input that this file holds, as saved by the studio."):argname "FILE"
  parser:flag("--no-panel", "Leave any lilt.panel out of the picture.")
  return output
end

---What every command with a window takes.
---@param parser table
function options.window(parser)
  options.density(parser)
  parser:flag("--headless", "Run without a display.")
  options.number(parser, "--frames", "Stop after this many frames, or at the first error.",
    { low = 1, high = 1000000000, whole = true })
end

---What `live.run` reads, but for the size and the timeout.
---@param parser table
function options.live(parser)
  options.window(parser)
  parser:flag("--stats", "Start with the frame-time overlay on.")
end

---@param parser table
function options.script(parser)
  parser:argument("script", "A Lua file that returns { setup, update, draw, ... }."):argname "SCRIPT"
end

return options
