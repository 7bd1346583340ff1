-- The first Lua that a run's own state executes. It returns the function that takes the studio's commands.
local ask, root = ...

-- Compiling lilt's modules again for every run would take longer than most replays.
local texts = {}
table.insert(package.searchers, 2, function(name)
  if name ~= "lilt" and not name:find "^lilt%." then return nil end
  local path, bytecode, text = ask("module", name)
  if not path then return ("no module '%s' in %s"):format(name, root) end
  texts[path] = text
  return assert(load(bytecode, name, "b")), path
end)

require("lilt.host").root = root
return require "lilt.studio.sandbox.commands"(ask, texts)
