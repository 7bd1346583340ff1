-- What the lab and the studio share as windows: keys that lead to actions, drags that are one step of undo, and
-- refusals that are told.
local Button = require "lilt.ui.button"
local Entry = require "lilt.lab.entry"
local host = require "lilt.host"
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"

---@class lilt.lab.Action
---@field keys string As help shows them.
---@field text string
---@field chords table<string, any> For each chord, what `run` gets.
---@field run fun(editor: lilt.lab.Editor, argument: any) May raise a message for the user.

---@alias lilt.lab.ActionGroup { title: string, [integer]: lilt.lab.Action }

---@class lilt.lab.Editor
---@field actions lilt.lab.ActionGroup[]
---@field model { history: lilt.lab.History, edit: fun(self, change: function, ...), hold: fun(self, held: boolean) }
---@field dialogs lilt.lab.Dialogs
---@field private pending? table
---@field private cursor? lilt.Cursor
local Editor = {}
Editor.__index = Editor

local ARROWS = { left = { -1, 0 }, right = { 1, 0 }, up = { 0, 1 }, down = { 0, -1 } }
-- Where these lie differs between keyboards, so they count when they arrive as text.
local TYPED = "^[%p%d]$"

Editor.NEXT_SPEED = { [1] = 0.5, [0.5] = 0.25, [0.25] = 0.1 }

---@param keys string
---@param text string
---@param chords table<string, any>
---@param run? fun(editor: lilt.lab.Editor, argument: any)
---@return lilt.lab.Action
function Editor.action(keys, text, chords, run) return { keys = keys, text = text, chords = chords, run = run } end

local function type_value(editor)
  local setting = surface.focus and surface.focus.setting
  if setting and not setting.options then editor.dialogs:ask_value(surface.focus) end
end

---The actions that mean the same in every editor.
Editor.COMMON = {
  help = Editor.action("?", "These keys", { ["?"] = true, f1 = true }, function(self) self.dialogs.help = true end),
  focus = Editor.action("Tab", "Next handle or slider", { tab = 1, ["shift+tab"] = -1 },
    function(_, step) surface.step_focus(step) end),
  nudge = Editor.action("Arrows", "Nudge it; with Shift, by ten", {}),
  type = Editor.action("Enter", "Type a slider's number", { enter = true }, type_value),
  undo = Editor.action("Ctrl Z", "Undo; with Shift, redo",
    { ["ctrl+z"] = "undo", ["ctrl+shift+z"] = "redo", ["ctrl+y"] = "redo" },
    function(self, direction) self.model:travel(direction) end),
}

---@param text string
---@param bad? boolean
function Editor:tell(text, bad) self.dialogs:tell(text, bad) end

---Calls something that may refuse, and tells why.
---@param fn function
function Editor:try(fn, ...)
  local ok, problem = pcall(fn, ...)
  if not ok then self:tell(Entry.reason(problem), true) end
end

---Call once a frame.
function Editor:apply_edit()
  local edit = self.pending
  self.pending = nil
  if edit then self:try(self.model.edit, self.model, table.unpack(edit, 1, edit.n)) end
end

---A mouse may report many moves in a frame, so a drag makes only its last edit of each.
---@param change fun(recipe: lilt.lab.Recipe, ...)
function Editor:edit(change, ...)
  self.pending = table.pack(change, ...)
  if not self.model.history.gesture then self:apply_edit() end
end

---@param held boolean Whether a drag begins, or ends.
function Editor:hold(held)
  self:apply_edit()
  self.model:hold(held)
end

---@param chord string
---@return lilt.lab.Action?
function Editor:action_for(chord)
  for _, group in ipairs(self.actions) do
    for _, action in ipairs(group) do
      if action.chords[chord] then return action end
    end
  end
end

---@param chord string
function Editor:perform(chord)
  local action = self:action_for(chord)
  if action then self:try(action.run, self, action.chords[chord]) end
end

---@param chord string What it does.
---@param fields table A button's.
---@return lilt.ui.Button
function Editor:button(chord, fields)
  fields.style = style.button
  fields.on_press = function() self:perform(chord) end
  return Button.new(fields)
end

---Nudges what has the focus, or performs the key's action.
---@param event lilt.KeyEvent
function Editor:press(event)
  local key, focus, by = event.key, surface.focus, event.shift and 10 or 1
  local arrow = ARROWS[key]
  if arrow and focus and focus.nudge and focus:nudge(arrow[1] * by, arrow[2] * by) then return end
  if key == "escape" then surface.focus = nil end
  local chord = ((event.ctrl or event.super) and "ctrl+" or "") .. (event.shift and "shift+" or "") .. key
  if not chord:find(TYPED) then self:perform(chord) end
end

---@param text string
function Editor:text(text)
  local field = self.dialogs.prompt and self.dialogs.field or surface.focus
  if field and field.insert then return field:insert(text) end
  if self.dialogs.help then
    self.dialogs.help = false
  elseif text:find(TYPED) and not self.model.history.gesture then
    self:perform(text)
  end
end

---Call after drawing.
function Editor:show_cursor()
  local cursor = surface.hot() and surface.hot().cursor or "default"
  if cursor ~= self.cursor then host.set_cursor(cursor) end
  self.cursor = cursor
end

return Editor
