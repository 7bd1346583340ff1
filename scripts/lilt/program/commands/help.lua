local folders = require "lilt.program.folders"

---@return string? text The flag of that name, with the commands that take it.
local function describe_flag(commands, name)
  local flag, takers, description = "--" .. name:gsub("^%-+", ""), {}, nil
  for _, command in ipairs(commands) do
    for _, option in ipairs(command._options) do
      if option._aliases[#option._aliases] == flag then
        description = description or option._description
        table.insert(takers, "lilt " .. command._name)
      end
    end
  end
  return description and ("%s (%s)\n\n  %s"):format(flag, table.concat(takers, ", "), description)
end

local function look_up(name)
  local search = require "lilt.program.reference.search"
  local terminal = require "lilt.program.reference.terminal"
  local types, docs = folders.types(), folders.docs() or "docs"
  if not types then return false, "there is no reference, as lilt's types are not installed; try `lilt --help`" end
  local all = require("lilt.program.reference.entries").read(types)
  local commands = require("lilt.program.cli").parser()._commands

  if not name then
    print "`lilt help NAME` describes any of these, or an option such as `stagger`."
    terminal.commands(commands)
    terminal.contents(all)
    print(("\nThe manual: %s/README.md"):format(docs))
    return true
  end

  local names, command = {}, nil
  for i, candidate in ipairs(commands) do
    names[i] = candidate._name
    if candidate._name == name then command = candidate end
  end
  local meant, others = search.find(all, name)
  local flag = describe_flag(commands, name)
  if command then
    print(command:get_help())
    if meant then table.insert(others, 1, meant) end
  elseif meant then
    terminal.entry(all, meant)
    print(("\nGuide: %s/%s"):format(docs, meant.guide))
  elseif #others > 0 then
    print(("For '%s', give `lilt help` one of these names."):format(name))
  elseif not flag then
    local nearest = search.suggest(all, name, names)
    local hint = nearest and ("did you mean '%s'?"):format(nearest) or "`lilt help` lists what there is"
    return false, ("there is no help on '%s'; %s"):format(name, hint)
  end
  terminal.list((command or meant) and "See also:" or "Candidates:", others)
  if flag and (meant or #others > 0) then print() end
  if flag then print(flag) end
  return true
end

---@type lilt.program.Command
return {
  summary = "Describe a call, an option, a type, a command or a flag.",

  declare = function(parser)
    parser:argument("name", "Such as to, g:fill, stagger, Timeline, render or shutter. Without one, all are listed.")
      :argname "NAME"
      :args "?"
  end,

  run = function(given) return look_up(given.name) end,
}
