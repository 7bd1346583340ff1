-- All that a key or a button can do, in the groups in which help lists it.
local Editor = require "lilt.lab.editor"
local forms = require "lilt.lab.forms"
local lilt = require "lilt"
local snippets = require "lilt.lab.snippets"
local surface = require "lilt.ui.surface"

local action, COMMON, NEXT_SPEED = Editor.action, Editor.COMMON, Editor.NEXT_SPEED

local function copy(lab, format)
  local entry = lab.model.entry
  if entry:curve().problem then error(entry:curve().problem, 0) end
  local text, remark = snippets[format](entry, lab.model.player:seconds(entry:curve()))
  lilt.window.set_clipboard(text)
  lab:tell(("Copied as %s%s"):format(format, remark and ", " .. remark or ""))
end

-- In the middle of the longest span between handles.
local function insert_point(lab)
  local entry = lab.model.entry
  local form = entry:recipe() and forms[entry:recipe().form]
  if not (form and form.insert) then error("only keys and phases take more points; E traces a curve with keys", 0) end
  local curve, before, longest, time = entry:curve(), 0, -1, 0
  for _, handle in ipairs(form.handles(entry:recipe())) do
    if handle.key then break end
    if handle.time - before > longest then longest, time = handle.time - before, (before + handle.time) / 2 end
    before = handle.time
  end
  lab.model:edit(form.insert, time, curve.easing(time > 0 and time / (curve.duration or 1) or 0))
end

local function delete(lab)
  local handle = surface.focus and surface.focus.handle
  if not handle then
    lab.model:delete()
    return lab:tell "Deleted. Ctrl+Z brings it back."
  end
  if handle.remove then lab.model:edit(handle.remove) end
end

local function scrub(lab, share)
  local player = lab.model.player
  player:scrub(math.min(player.time, player.length) + share * player.length)
end

local function rename(lab)
  lab.dialogs:ask(lab.model.entry.origin == "draft" and "Rename" or "Copy under a new name", lab.model.entry.name,
    function(name) lab.model:rename(name) end)
end

---@type lilt.lab.ActionGroup[]
return {
  {
    title = "Browse",
    action("/", "Search", { ["/"] = true, ["ctrl+f"] = true, ["ctrl+k"] = true },
      function(lab) lab.sidebar:find() end),
    action("↑ ↓", "Previous or next curve", { up = -1, down = 1, pageup = -10, pagedown = 10 },
      function(lab, step) lab.sidebar:step(step) end),
    action("P", "Pin to compare", { p = true }, function(lab) lab.model:toggle_pin(lab.model.entry) end),
    action("V A", "Velocity, acceleration", { v = "velocity", a = "acceleration" },
      function(lab, name) lab.shows[name] = not lab.shows[name] end),
    action("G", "Ghost of the last version", { g = true }, function(lab) lab.shows.ghost = not lab.shows.ghost end),
    action("B F", "Fit a Bézier, or a spring", { b = "bezier", f = "spring" },
      function(lab, form) lab.model:toggle_fit(form) end),
    COMMON.help,
  },
  {
    title = "Play",
    action("Space", "Play or pause", { space = true }, function(lab) lab.model.player:toggle() end),
    action("← →", "Scrub", { left = -0.02, right = 0.02, home = -2, ["end"] = 2 }, scrub),
    action("L", "Loop", { l = true }, function(lab)
      local player = lab.model.player
      player.looping = not player.looping
      if player.looping and not player.playing then player:toggle() end
    end),
    action("S", "Slow motion", { s = true },
      function(lab) lab.model.player.speed = NEXT_SPEED[lab.model.player.speed] or 1 end),
    action("[ ]", "Shorter or longer", { ["["] = -0.1, ["]"] = 0.1 },
      function(lab, change) lab.model:set_duration(lab.model.player.duration + change) end),
    action("T", "Take over in mid-flight", { t = true }, function(lab) lab.model.player:take_over() end),
  },
  {
    title = "Edit",
    COMMON.focus,
    COMMON.nudge,
    COMMON.type,
    action("N", "Add a key or a phase", { n = true }, insert_point),
    action("E", "Trace with keys", { e = true }, function(lab) lab.model:trace() end),
    action("K", "Keep the fit as a curve", { k = true }, function(lab) lab.model:keep_fit() end),
    action("F2", "Rename", { f2 = true }, rename),
    action("Del", "Delete the key, or the curve", { delete = true }, delete),
    COMMON.undo,
  },
  {
    title = "Take away",
    action("1 2 3", "Copy as Lua, CSS or C", { ["1"] = "Lua", ["2"] = "CSS", ["3"] = "C" }, copy),
    action("4", "Copy CSS with its duration", { ["4"] = "CSS with its duration" }, copy),
    action("5 6 7", "Copy as plain Lua, JS or GLSL", { ["5"] = "plain Lua", ["6"] = "JavaScript", ["7"] = "GLSL" },
      copy),
    action("8 9", "Copy the nearest Bézier or spring", { ["8"] = "the nearest Bézier", ["9"] = "the nearest spring" },
      copy),
    action("Ctrl C", "Copy as CSS", { ["ctrl+c"] = "CSS" }, copy),
    action("Ctrl V", "Paste a CSS easing", { ["ctrl+v"] = true },
      function(lab) lab.model:paste(lilt.window.clipboard()) end),
    action("Ctrl S", "Save", { ["ctrl+s"] = true }, function(lab) lab:save() end),
    action("Ctrl Shift S", "Save as", { ["ctrl+shift+s"] = true }, function(lab) lab:save_as() end),
    action("Ctrl Q", "Quit; unsaved edits are kept", {}),
  },
}
