-- The lab as an app: it lays the views out, leads keys to actions, and keeps unsaved work safe.
local Editor = require "lilt.lab.editor"
local Model = require "lilt.lab.model"
local actions = require "lilt.lab.actions"
local host = require "lilt.host"
local library = require "lilt.lab.library"
local theme = require "lilt.ui.theme"

---@class lilt.lab.App: lilt.lab.Editor
---@field model lilt.lab.Model
---@field store lilt.lab.Store
---@field handlers lilt.App
---@field shows { velocity?: boolean, acceleration?: boolean, ghost: boolean }
---@field unsaved boolean
---@field private kept? table The state that the store has.
local App = setmetatable({ actions = actions }, Editor)
App.__index = App

local VIEWS = { "sidebar", "header", "plot", "inspector", "transport", "previews", "dialogs" }
local HEADER, TRANSPORT, SMALLEST_WIDTH, SMALLEST_HEIGHT = 56, 44, 720, 480

---@param store lilt.lab.Store
---@return lilt.lab.App
function App.new(store)
  local saved, unsaved, tunings = store:open()
  local self = setmetatable({ store = store, shows = { ghost = true } }, App)
  self.model = Model.new(saved, unsaved, tunings)
  for _, name in ipairs(VIEWS) do self[name] = require("lilt.lab.views." .. name).new(self) end
  self.handlers = { title = "lilt lab", size = { 1280, 800 } }
  for _, name in ipairs { "update", "draw", "key", "text", "idle", "close" } do
    self.handlers[name] = function(_, ...) return self[name](self, ...) end
  end
  -- At once, since more input may come before the next frame.
  function self.model.on_refresh()
    local entry = self.model.entry
    self.plot.handles:gather(entry:recipe(), entry:curve().duration and 1 or self.model.player.duration)
    self.inspector:gather()
  end
  self.model.on_refresh()
  self.model.player:replay()
  if unsaved then self:tell "Recovered your unsaved edits" end
  if store.foreign then self:tell(store.path .. " is not as the lab wrote it, and is left alone", true) end
  return self
end

---@private
function App:write(path)
  local saved, why = self.store:save(self.model.history.state.drafts, path)
  if not saved then error(why, 0) end
  self.kept = nil
  self:tell("Saved to " .. self.store.path)
end

---@param why? string That the usual file will not do.
function App:save_as(why)
  self.dialogs:ask("Save as", self.store:free_path(), function(path)
    if path == "" then error("the file needs a name", 0) end
    self:write(path:lower():find "%.lua$" and path or path .. ".lua")
  end, why)
end

function App:save()
  if not self.unsaved and not self.model.history.state.drafts[1] then
    return self:tell "Nothing to save yet: edit a curve, or paste one"
  end
  local saved, why = pcall(self.write, self)
  if not saved then self:save_as(why) end
end

---@private
function App:keep()
  local state = self.model.history.state
  self.kept, self.unsaved = state, library.write(state.drafts) ~= self.store.saved
  local ok, why = self.store:keep(state.drafts, state.tunings)
  self.unkept = not ok and "Unsaved edits cannot be kept: " .. why
  if self.unkept then self:tell(self.unkept, true) end
end

---@private
function App:update(dt)
  local history = self.model.history
  self:apply_edit()
  if history.state ~= self.kept and not history.gesture then self:keep() end
  self.model.player:update(dt)
  self.dialogs:update()
  self.plot.axes:update(dt)
end

---@private
function App:idle() return not (self.model.player.playing or self.plot.axes.moving or self.dialogs:changing()) end

-- Edits that could not be kept hold the window open, once.
---@private
function App:close()
  self:keep()
  if not self.unkept or self.warned then return false end
  self.warned = true
  self:tell("Save, or close again to lose your edits. " .. self.unkept, true)
  return true
end

---@private
function App:key(key, event)
  if key == "f3" or event.ctrl and key == "q" then return false end
  self.header.menu.is_open = false
  if self.model.history.gesture or event.alt or self.dialogs:key(event) or self.sidebar:key(event) then return true end
  self:press(event)
  return true
end

---@private
function App:draw(g)
  host.snap_text(true)
  local width, height = math.max(g.width, SMALLEST_WIDTH), math.max(g.height, SMALLEST_HEIGHT)
  local left, right = math.min(264, 112 + width // 9), math.min(280, 120 + width // 9)
  local previews = math.min(190, height // 5 + 6)
  local floor = height - previews - TRANSPORT
  g:clear(theme.background)
  self.sidebar:draw(g, 0, 0, left, height)
  self.header:draw(g, left, 0, width - left, HEADER)
  self.plot:draw(g, left, HEADER, width - left - right, floor - HEADER)
  self.inspector:draw(g, width - right, HEADER, right, floor - HEADER)
  self.transport:draw(g, left, floor, width - left, TRANSPORT)
  self.previews:draw(g, left, floor + TRANSPORT, width - left, previews)
  self.header:draw_menu(g)
  self.dialogs:draw(g, left + (width - left - right) // 2, floor)
  self:show_cursor()
end

return App
