-- Prints the man page, or a shell's completion, from the program's own argument parser: describe.lua man|bash|zsh

-- Only the executable has this module, and a command needs nothing of it until it runs.
package.loaded["lilt.host"] = {}

local lilt = require "lilt"
local parser = require("lilt.program.cli").parser()

local CLOSING = [[
.SH ENVIRONMENT
.TP
.B LILT_SIMD
The instruction set of the buffer kernels: scalar, baseline or avx2.
.TP
.B LILT_THREADS
How many threads may share the work on a large buffer.
.SH FILES
These lie under the prefix that lilt is installed in, such as /usr.
.TP
.I share/doc/lilt/README.md
The start of the manual.
.TP
.I share/lilt/demos
Scripts to run and to copy.
.TP
.I share/lilt/types
The API's types, for LuaLS and \fBlilt help\fR.
.SH EXIT STATUS
0 on success, 1 on failure, and 2 on wrong usage.
.SH EXAMPLES
.nf
lilt new sketch
lilt studio sketch.lua
lilt render sketch.lua \-o sketch.gif \-\-duration 2
lilt export back_out \-\-css
lilt help stagger
.fi
.SH SEE ALSO
.BR lua5.4 (1),
.BR ffmpeg (1)]]

local ESCAPES = { ["\\"] = "\\e", ["-"] = "\\-", ["'"] = "\\(aq" }

---@param text string One line.
---@return string
local function roff(text)
  return (text:gsub("[\\'-]", ESCAPES):gsub("`(.-)`", "\\fB%1\\fR"):gsub("^%.", "\\&."))
end

---Prose is filled, and indented lines are kept as they are.
---@param text string
local function print_prose(text)
  for line in text:gmatch "[^\n]+" do
    print(line:find "^ " and ".nf\n" .. roff(line) .. "\n.fi" or ".PP\n" .. roff(line))
  end
end

---@param command table A parser.
local function print_arguments(command)
  for _, argument in ipairs(command._arguments) do
    print((".TP\n.I %s\n%s"):format(roff(argument._argname), roff(argument:_get_description())))
  end
  for _, option in ipairs(command._options) do
    if not option._hidden and (command == parser or option._name ~= "-h") then
      local argname = option._argname or option:_get_default_argname()
      local value = option._maxargs > 0 and " \\fI" .. roff(argname) .. "\\fR" or ""
      local names = roff(table.concat(option._aliases, ", "))
      print((".TP\n\\fB%s\\fR%s\n%s"):format(names, value, roff(option:_get_description())))
    end
  end
end

local formats = {}

function formats.man()
  local date = os.date("!%Y-%m-%d", tonumber(os.getenv "SOURCE_DATE_EPOCH" or ""))
  print(('.TH LILT 1 %s "lilt %s"'):format(date, lilt.version))
  print ".SH NAME\nlilt \\- animation runtime scripted in Lua"
  print ".SH SYNOPSIS\n.B lilt\n.I COMMAND\n.RI [ ARGUMENT ...]"
  print(".SH DESCRIPTION\n" .. roff(parser._description))
  print "A script has the user's full rights, as in any Lua host."
  print_arguments(parser)
  print ".SH COMMANDS"
  for _, command in ipairs(parser._commands) do
    print(".SS " .. command._name)
    print(".nf\n" .. roff(command:usage_max_width(78):get_usage()) .. "\n.fi")
    print_prose(command._description)
    print_arguments(command)
    print_prose(command._epilog or "")
  end
  print(CLOSING)
end

-- Given no candidates, bash completes file names itself, and copes with folders and spaces.
function formats.bash() io.write((parser:get_bash_complete():gsub('%$%(compgen %-f %-%- "$cur"%)', ""))) end

function formats.zsh() io.write(parser:get_zsh_complete()) end

formats[...]()
