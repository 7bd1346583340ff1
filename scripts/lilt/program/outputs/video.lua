-- MP4 and WebM, in the 8-bit 4:2:0 form that every player takes.
local Ffmpeg = require "lilt.program.outputs.ffmpeg"
local host = require "lilt.host"

local CODECS = {
  mp4 = { "-c:v", "libx264", "-crf", "16", "-movflags", "+faststart" },
  webm = { "-c:v", "libvpx-vp9", "-crf", "22", "-b:v", "0", "-cpu-used", "4", "-row-mt", "1" },
}
local OVER_BLACK = "format=gbrap,premultiply=inplace=1,"
-- Left to itself, ffmpeg converts by BT.601 and says nothing, and players then guess BT.709.
local TO_BT709 = "scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd+full_chroma_inp,format=yuv420p"
local TAGS = { "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv" }

---H.264 cannot store an odd side, so the last column or row is repeated.
local function to_even_size()
  local width, height = host.picture_size()
  local right, bottom = width % 2, height % 2
  if right + bottom == 0 then return "" end
  return ("pad=%d:%d,fillborders=right=%d:bottom=%d:mode=smear,"):format(width + right, height + bottom, right, bottom)
end

---@type lilt.program.Output
return function(target, fps)
  local path, why = host.temp_file(target.name)
  if not path then return nil, why end
  local ffmpeg = Ffmpeg.new(target.name)
  local filters = OVER_BLACK .. (target.kind == "mp4" and to_even_size() or "") .. TO_BT709
  local started
  started, why = ffmpeg:start(Ffmpeg.frames(fps), CODECS[target.kind], TAGS,
    { "-vf", filters, "-f", target.kind, path })
  if not started then return nil, why end
  return {
    add = function() return ffmpeg:feed() end,
    finish = function() return ffmpeg:finish(path) end,
  }
end
