-- Renders a source into what --output names. The files appear together once all is done, or not at all.
local Film = require "lilt.program.film"
local host = require "lilt.host"
local progress = require "lilt.program.progress"
local take = require "lilt.program.take"

---Takes frames into temporary files. Each function returns true, or else false and why.
---@class lilt.program.Writer
---@field add fun(number: integer): boolean, string? Takes the picture that was drawn last.
---@field finish fun(): boolean, string?

---@alias lilt.program.Output fun(target: lilt.program.Target, fps: number): lilt.program.Writer?, string?

-- The module in outputs/ for each kind of target.
local OUTPUTS = { sequence = "sequence", gif = "gif", mp4 = "video", webm = "video" }
local DEFAULT_DURATION, AFTER_TAKE, DEFAULT_FPS, DEFAULT_GIF_FPS = 5, 2, 60, 50
-- Of a frame, so that a clip's length in float32 does not gain one.
local SLACK = 1e-3

---Long enough to show a take, and what follows its last event.
local function default_duration(options)
  local events = options.take and take.load(options.take)
  local last = events and events[#events]
  return math.max(DEFAULT_DURATION, last and last.time + AFTER_TAKE - options.at or 0)
end

---@return integer first, integer stop The frame after the last.
local function span(options)
  local range = options.range or { first = 0 }
  if range.stop and not options.duration then return range.first, range.stop end
  local count = math.max(1, math.ceil((options.duration or default_duration(options)) * options.fps - SLACK))
  return range.first, math.min(range.stop or count, count)
end

---@param film lilt.program.Film
---@param writer lilt.program.Writer
---@return boolean ok, string? why
local function record(film, writer, at, first, stop)
  film:cue(at)
  for number = 0, stop - 1 do
    local shot, cause = film:shoot_next(number >= first)
    if not shot then return false, cause end
    if number >= first then
      local added, why = writer.add(number)
      if not added then return false, why end
      progress.show(number + 1 - first, stop - first)
    end
    if film:has_ended() then
      if number >= first then break end
      return false, ("--range starts at frame %d, but the script quit at frame %d"):format(first, number)
    end
  end
  return writer.finish()
end

---@param source lilt.program.Source
---@param options table From `options.film`, with a size and a timeout.
---@return boolean ok, string? why
return function(source, options)
  local target = options.output
  options.fps = options.fps or target.kind == "gif" and DEFAULT_GIF_FPS or DEFAULT_FPS
  host.clean_up_at_end()
  if target.kind == "still" then
    return Film.write(source, setmetatable({ output = target.name }, { __index = options }))
  end

  local first, stop = span(options)
  if first >= stop then return false, ("--range starts at frame %d, but the last is %d"):format(first, stop - 1) end
  local open = require("lilt.program.outputs." .. OUTPUTS[target.kind])
  local film, writer, recorded, why
  film, why = Film.start(source, options)
  if not film then return false, why end
  writer, why = open(target, options.fps)
  if not writer then return false, why end
  recorded, why = record(film, writer, options.at, first, stop)
  progress.clear()
  if not recorded then return false, why end
  return host.keep_temp_files()
end
