local options = require "lilt.program.options"

---@type lilt.program.Command
return {
  summary = "Scrub and tune a script. Every save shows the new version at the same instant.",

  declare = function(parser)
    options.script(parser)
    options.number(parser, "--at", "Open paused at this time, in seconds.", { low = 0, high = 86400 }):argname "T"
    parser:option("--take", "The input to replay, and where to save it."):argname "FILE"
    options.number(parser, "--fps", "Frames, and updates, in a second.", { low = 0.01, high = 1000 }):default "60"
    options.window(parser)
    options.size(parser)
    options.timeout(parser, 3)
    parser:epilog("--size is that of the picture. Arguments after -- go to the script. "
      .. "In the studio, ? lists the keys.")
  end,

  run = function(given) return require("lilt.studio.window").run(given) end,
}
