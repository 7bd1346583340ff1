-- Reads the command line, and runs the command that it names.
local argparse = require "argparse"
local lilt = require "lilt"

---@class lilt.program.Command
---@field summary string One line for `lilt --help`.
---@field declare fun(parser: table) Adds the arguments and options to the command's argparse parser.
---@field run fun(options: table): boolean?, string? Returns true, or else why not, unless that was told already.

-- Each is a module in commands/, which should require what is heavy only when it runs.
local COMMANDS = { "studio", "run", "render", "lab", "view", "plot", "export", "new", "help" }

local OVERVIEW = ("The commands are %s; `lilt --help` describes them."):format(table.concat(COMMANDS, ", "))

local FAILED, MISUSED = 1, 2

local cli = {}

local function refuse_usage(parser, message)
  io.stderr:write(parser:get_usage(), "\n\nlilt: ", message, "\n")
  os.exit(MISUSED)
end

---The man page and the shells' completion are made from this too.
---@return table parser
function cli.parser()
  local parser = argparse("lilt", "Write a curve in Lua, save the file, and watch it move.")
    :epilog "`lilt COMMAND --help` lists a command's options, and `lilt help NAME` describes a call."
    :command_target "command"
    :help_max_width(100)
    :usage_max_width(100)
  -- argparse reports a command's mistakes here too, with the command's own parser.
  function parser.error(culprit, message)
    refuse_usage(culprit, culprit == parser and message .. "\n" .. OVERVIEW or message)
  end
  parser:flag("--version", "Show the version and exit."):action(function()
    print("lilt " .. lilt.version)
    os.exit(0)
  end)
  for _, name in ipairs(COMMANDS) do
    local command = require("lilt.program.commands." .. name)
    local subparser = parser:command(name, command.summary)
    subparser.error = parser.error
    command.declare(subparser)
  end
  return parser
end

---What follows `--` belongs to the script.
---@return string[] ours, string[] theirs
local function split(arguments)
  for i, argument in ipairs(arguments) do
    if argument == "--" then
      return table.move(arguments, 1, i - 1, 1, {}), table.move(arguments, i + 1, #arguments, 1, {})
    end
  end
  return arguments, {}
end

---@param arguments string[]
---@return integer status
function cli.main(arguments)
  -- So that a script's prints and lilt's reports keep their order in a pipe.
  io.stdout:setvbuf "line"
  local ours, theirs = split(arguments)
  local options = cli.parser():parse(ours)
  options.script_arguments = theirs
  local succeeded, why = require("lilt.program.commands." .. options.command).run(options)
  if succeeded then return 0 end
  if why then io.stderr:write("lilt: ", why, "\n") end
  return FAILED
end

return cli
