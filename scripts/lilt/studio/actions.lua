-- All that a key or a button can do in the studio, in the groups in which help lists it.
local Editor = require "lilt.lab.editor"
local host = require "lilt.host"
local surface = require "lilt.ui.surface"
local take_files = require "lilt.studio.take_files"

local action, COMMON = Editor.action, Editor.COMMON

local function step(studio, frames)
  studio.player:step(frames)
  studio.timescale:reveal(studio.player.playhead)
end

local function go(studio, time)
  studio.player:seek(time)
  studio.timescale:reveal(studio.player.playhead)
end

local function go_to_label(studio, direction)
  local player, recording = studio.player, studio.scout.recording
  local best = direction > 0 and math.max(studio:range()[2], player.playhead) or 0
  for _, label in ipairs(recording and recording.labels or {}) do
    local time = player:snap(label.time)
    if (time - player.playhead) * direction > 0 and (time - best) * direction < 0 then best = time end
  end
  player.playing = false
  go(studio, best)
end

local function toggle_loop(studio)
  local player = studio.player
  player.loop, player.looping = studio:range(), not player.looping
end

local function delete(studio)
  local handle = surface.focus and surface.focus.handle
  if not handle then return studio.model:revert() end
  if handle.remove then studio.model:edit(handle.remove) end
end

local function save(studio)
  local saved, changes = pcall(studio.model.save, studio.model)
  if not saved then error("not saved: " .. changes, 0) end
  local names = {}
  for i, change in ipairs(changes) do names[i] = change.file:match "[^/]*$" end
  studio:tell(("Saved to %s. Ctrl+Z takes it back."):format(table.concat(names, " and ")))
end

---@type lilt.lab.ActionGroup[]
return {
  {
    title = "Play",
    action("Space", "Play or pause", { space = true },
      function(studio) studio.player.playing = not studio.player.playing end),
    action("← →", "A frame; with Shift, ten",
      { left = -1, right = 1, ["shift+left"] = -10, ["shift+right"] = 10, [","] = -1, ["."] = 1 }, step),
    action("Home End", "Start or end of the range", { home = 1, r = 1, ["end"] = 2 },
      function(studio, side) go(studio, (side == 2 or studio.player.looping) and studio:range()[side] or 0) end),
    action("[ ]", "Previous or next label", { ["["] = -1, ["]"] = 1 }, go_to_label),
    action("S", "Slow motion", { s = true },
      function(studio) studio.player.speed = Editor.NEXT_SPEED[studio.player.speed] or 1 end),
    action("L", "Loop", { l = true }, toggle_loop),
    action("I O", "Loop from here, or to here", { i = 1, o = 2 },
      function(studio, side) studio:set_loop_point(side, studio.player.playhead) end),
  },
  {
    title = "Look",
    action("↑ ↓", "Previous or next lane", { up = -1, down = 1 }, function(studio, by) studio.lanes:step(by) end),
    action("Esc", "Choose nothing", { escape = true }, function(studio) studio.model:choose(nil) end),
    action("+ −", "Zoom the lanes", { ["+"] = 0.5, ["="] = 0.5, ["-"] = 2 },
      function(studio, factor) studio.timescale:zoom(factor, studio.player.playhead) end),
    action("F", "Show all", { f = true }, function(studio) studio.timescale:show_all(studio.player.playhead) end),
    action("G", "Onion skins, while paused", { g = true },
      function(studio) studio.onion.enabled = not studio.onion.enabled end),
    COMMON.help,
  },
  {
    title = "Tune",
    COMMON.focus,
    COMMON.nudge,
    COMMON.type,
    action("E", "Trace the curve with keys", { e = true }, function(studio) studio.model:trace() end),
    action("Ctrl V", "Paste a CSS easing", { ["ctrl+v"] = true },
      function(studio) studio.model:paste(host.clipboard()) end),
    action("Del", "Delete the key, or revert", { delete = true }, delete),
    COMMON.undo,
  },
  {
    title = "Keep",
    action("Ctrl S", "Write into the source", { ["ctrl+s"] = true }, save),
    action("Ctrl R", "Render the loop range", { ["ctrl+r"] = true }, function(studio) studio:ask_render() end),
    action("Ctrl T", "Save the take", { ["ctrl+t"] = true }, take_files.ask_save),
    action("Ctrl O", "Open a take", { ["ctrl+o"] = true }, take_files.ask_open),
    action("X", "Clear the take, or bring it back", { x = true }, take_files.clear),
    action("Ctrl Q", "Quit; unsaved tuning is kept", { ["ctrl+q"] = true }, function(studio) studio:close() end),
  },
}
