-- A looping GIF. Its one palette depends on every frame, so the frames wait in a lossless file, not in memory.
local Ffmpeg = require "lilt.program.outputs.ffmpeg"
local decimal = require "lilt.export.decimal"
local disposal = require "lilt.program.outputs.disposal"
local host = require "lilt.host"

-- In hundredths of a second. Players stretch a shorter delay to a tenth.
local SHORTEST_DELAY = 2
-- An ordered dither stays still where the picture does.
local USE_PALETTE = "paletteuse=dither=bayer:bayer_scale=4:diff_mode=rectangle"
-- Otherwise a frame holds only what has changed.
local WHOLE_FRAMES = { "-gifflags", "0" }

local function hundredths(seconds) return math.floor(100 * seconds + 0.5) end

---@type lilt.program.Output
return function(target, fps)
  local paths = {}
  for _, role in ipairs { "gif", "frames", "palette" } do
    local path, why = host.temp_file(target.name, role ~= "gif")
    if not path then return nil, why end
    paths[role] = path
  end
  local ffmpeg, rate = Ffmpeg.new(target.name), math.min(fps, 100 // SHORTEST_DELAY)
  local started, why = ffmpeg:start(Ffmpeg.frames(rate),
    { "-c:v", "ffv1", "-pix_fmt", "bgra", "-f", "nut", paths.frames },
    { "-vf", "palettegen", "-c:v", "png", "-f", "image2pipe", paths.palette })
  if not started then return nil, why end

  local offered, shown = 0, 0
  local writer = {}

  function writer.add()
    offered = offered + 1
    if shown * fps >= offered * rate then return true end
    shown = shown + 1
    return ffmpeg:feed()
  end

  local function encode(flags)
    local last_delay = math.max(SHORTEST_DELAY, hundredths(offered / fps) - hundredths((shown - 1) / rate))
    local ok, problem = ffmpeg:start({ "-r", decimal.exact(rate), "-f", "nut", "-i", paths.frames },
      { "-f", "png_pipe", "-i", paths.palette }, flags,
      { "-lavfi", USE_PALETTE, "-final_delay", tostring(last_delay), "-f", "gif", paths.gif })
    if not ok then return false, problem end
    return ffmpeg:finish(paths.gif)
  end

  function writer.finish()
    local ok, problem = ffmpeg:finish(paths.palette)
    if not ok then return false, problem end
    ok, problem = encode {}
    if not ok or not disposal.is_mixed(paths.gif) then return ok, problem end
    ok, problem = encode(WHOLE_FRAMES)
    if not ok then return false, problem end
    ok, problem = disposal.clear_all(paths.gif)
    if not ok then return false, ("cannot write %s: %s"):format(target.name, problem) end
    return true
  end

  return writer
end
