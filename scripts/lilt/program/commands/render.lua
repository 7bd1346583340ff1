local options = require "lilt.program.options"

---@type lilt.program.Command
return {
  summary = "Render a script to PNGs, a GIF or a video, on a fixed clock and with no display.",

  declare = function(parser)
    options.script(parser)
    options.film(parser, "5, or to the end of --range"):count(1)
    options.size(parser)
    options.density(parser)
    options.timeout(parser, 20)
    parser:option("--tuning", "The studio's unsaved tuning."):hidden(true)
    parser:epilog "Arguments after -- go to the script, as `arg` and `...`. GIF, MP4 and WebM need ffmpeg."
  end,

  run = function(given)
    local script, why = require("lilt.program.script").open(given.script, given.script_arguments)
    if not script then return false, why end
    if given.tuning then
      local Memo = require "lilt.lab.memo"
      local overrides = require "lilt.studio.overrides"
      local scan = require "lilt.studio.source.scan"
      local tuning = Memo.parse(Memo.read(given.tuning))
      if not tuning then return false, given.tuning .. " holds no tuning" end
      overrides.install(tuning, scan)
    end
    return require "lilt.program.render"(script, given)
  end,
}
