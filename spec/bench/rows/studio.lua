-- The studio, paused, in a real window on a virtual display. spec/bench/studio_probe.lua is the other end.
local measure = require "spec.bench.measure"
local program = require "spec.support.program"
local report = require "spec.bench.report"

local SCRIPTS = { "demos/springs.lua", "demos/gallery.lua", "scripts/lilt/program/starter.lua" }
local TARGETS = { { seconds = 5, frames = 2 }, { seconds = 60, frames = 6 } }
local PROBE = measure.absolute "spec/bench/studio_probe.lua"

local folder <close> = measure.folder()
folder:open_display "1400x1000"
folder.environment = folder.environment .. " XDG_STATE_HOME=" .. program.quote(folder.path)

for _, path in ipairs(SCRIPTS) do
  local file <close> = assert(io.open(path, "rb"))
  local text = file:read "a"
  for _, target in ipairs(TARGETS) do
    folder:save("a.lua", text)
    local status, output = folder:lilt("run", PROBE, "--timeout", 60, "--", "a.lua", target.seconds)
    assert(status == 0, output)
    for _, work in ipairs { "save", "seek" } do
      local pictures, windows = {}, {}
      for picture, window in output:gmatch(work .. "\t(%S+)\t(%S+)") do
        pictures[#pictures + 1], windows[#windows + 1] = picture / measure.DT, window / measure.DT
      end
      local title = ("Studio, `%s` at %d s: from a %s to the picture, median"):format(path:match "[^/]*$",
        target.seconds, work == "seek" and "seek backwards" or work)
      report.amount(title, measure.median(pictures), " frames", target.frames)
      report.amount("And to the window, drawn in software", measure.median(windows), " frames")
    end
  end
end
