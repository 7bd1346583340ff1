-- Checks the table that a script returns.
local core = require "lilt.core"
local options = require "lilt.program.options"

local HANDLERS = { "setup", "update", "draw", "key", "key_up", "text", "pointer", "reload", "close", "idle" }
local SECOND_PARAMETERS = { update = "dt", draw = "g", key = "key", pointer = "event" }

---Other hosts' handlers, in lower case and without underscores.
local FOREIGN = {}
for handler, names in pairs {
  setup = "init load create preload",
  update = "tick",
  draw = "render",
  key = "keypressed keydown keypress",
  key_up = "keyreleased",
  text = "textinput keytyped",
  pointer = "mousepressed mousereleased mousemoved mousedragged mouseclicked mousedown mouseup mousemove mousewheel \z
    mouse click wheelmoved pointerdown pointerup pointermove touchpressed touchmoved touchreleased",
  close = "quit",
} do
  for name in names:gmatch "%a+" do FOREIGN[name] = handler end
end

---@alias lilt.program.App { handlers: lilt.App, title?: string, size?: integer[] }

local app = {}

-- Only a warning, since a script may keep functions of its own in the table.
local function warn_of_typos(candidate, origin)
  for key, value in pairs(candidate) do
    local meant = type(key) == "string" and type(value) == "function"
      and (FOREIGN[key:lower():gsub("_", "")] or core.suggest(key, HANDLERS))
    if meant and candidate[meant] == nil then
      core.warn(("nothing calls '%s'; did you mean '%s'?"):format(key, meant), origin)
    end
  end
end

-- Other hosts call draw(g) and update(dt).
local function warn_of_missing_state(candidate, origin)
  for _, name in ipairs(HANDLERS) do
    local second = SECOND_PARAMETERS[name]
    if second and candidate[name] and debug.getlocal(candidate[name], 1) == second then
      core.warn(("'%s' gets the state first, as in function(state, %s)"):format(name, second), origin)
    end
  end
end

---@param candidate any
---@param origin string Named in errors.
---@return lilt.program.App
function app.check(candidate, origin)
  local function refuse(format, ...) error(origin .. ": " .. format:format(...), 0) end
  if type(candidate) ~= "table" then
    refuse("a script must return a table such as { draw = function(state, g) end }, not %s%s", type(candidate),
      candidate == nil and "; `lilt lab` shows a script that only defines curves" or "")
  end
  for _, name in ipairs(HANDLERS) do
    local kind = type(candidate[name])
    if kind ~= "nil" and kind ~= "function" then refuse("'%s' must be a function, not a %s", name, kind) end
  end
  local title, size = candidate.title, candidate.size
  if title ~= nil and (type(title) ~= "string" or title:find "\0") then refuse "'title' must be text" end
  if size ~= nil and not options.is_size(size) then refuse "'size' must be { width, height }, in whole pixels" end
  for _, name in ipairs { "duration", "fps" } do
    if type(candidate[name]) == "number" then
      core.warn(("lilt does not read '%s' here; give `lilt render` the option --%s"):format(name, name), origin)
    end
  end
  warn_of_typos(candidate, origin)
  warn_of_missing_state(candidate, origin)
  return { handlers = candidate, title = title, size = size and { size[1], size[2] } }
end

return app
