-- What floats over an editor: a prompt, the help, a passing message and a tooltip.
local Entry = require "lilt.lab.entry"
local Field = require "lilt.ui.field"
local colors = require "lilt.colors"
local draw_help = require "lilt.lab.views.help"
local host = require "lilt.host"
local label = require "lilt.ui.label"
local plain = require "lilt.lab.plain"
local scalar = require "lilt.scalar"
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.lab.Dialogs: lilt.ui.Widget As a widget, it is the backdrop.
---@field help? boolean
---@field prompt? { title: string, accept: fun(text: string), problem?: string, opener?: lilt.ui.Widget }
---@field field lilt.ui.Field
---@field private message? { text: string, bad?: boolean, expiry: number }
local Dialogs = {}
Dialogs.__index = Dialogs

local PROMPT_WIDTH, PADDING, LINE = 420, 20, 18

---@param editor lilt.lab.Editor
---@return lilt.lab.Dialogs
function Dialogs.new(editor)
  return setmetatable({ actions = editor.actions, field = Field.new {}, card = {} }, Dialogs)
end

---@param text string
---@param bad? boolean
function Dialogs:tell(text, bad)
  self.message = { text = style.sentence(text), bad = bad, expiry = host.now() + (bad and 6 or 3) }
end

---@param title string
---@param text string
---@param accept fun(text: string) If it raises, the prompt stays, and shows why.
---@param problem? string
function Dialogs:ask(title, text, accept, problem)
  self.prompt = { title = title, accept = accept, problem = problem }
  self.field:set(text)
  self.field.line:select_all()
end

---Asks for a colour, or for a slider's number, which need not lie on its steps.
---@param dial lilt.ui.Dial
function Dialogs:ask_value(dial)
  local setting = dial.setting
  if setting.is_color then
    self:ask(setting.label, setting.value, function(text) dial.on_change(setting, colors.hex(text)) end)
  else
    local low, high = setting.low, setting.limit or setting.high
    local range = ("from %g to %g"):format(low, high)
    self:ask(setting.label .. ", " .. range, plain.lua(setting.value), function(text)
      local value = tonumber((text:gsub(",", ".")))
      if not value or value < low or value > high then error("type a number " .. range, 0) end
      dial.on_change(setting, value + 0.0)
    end)
  end
  self.prompt.opener = dial
end

---@return boolean
function Dialogs:changing() return self.message ~= nil and host.now() >= self.message.expiry end

function Dialogs:update()
  if self:changing() then self.message = nil end
end

---@private
function Dialogs:dismiss() self.help, self.prompt, surface.focus = false, nil, self.prompt and self.prompt.opener end

---@param event lilt.PointerEvent
function Dialogs:pointer(event)
  if event.type == "down" then self:dismiss() end
end

---@param event lilt.KeyEvent
---@return boolean used
function Dialogs:key(event)
  local prompt = self.prompt
  if not (prompt or self.help) then return false end
  if event.key == "escape" or self.help and (event.key == "enter" or event.key == "f1") then
    self:dismiss()
  elseif prompt and event.key == "enter" then
    local ok, problem = pcall(prompt.accept, self.field.line.text)
    if ok then self:dismiss() else prompt.problem = Entry.reason(problem) end
  elseif prompt then
    self.field:edit(event)
  end
  return true
end

---@private
function Dialogs:draw_prompt(g)
  local prompt, inner = self.prompt, PROMPT_WIDTH - 2 * PADDING
  local lines = label.wrap(g, style.sentence(prompt.problem or ""), inner, style.small)
  local x, y, height = (g.width - PROMPT_WIDTH) // 2, g.height // 4, 132 + #lines * LINE
  theme.card(g, x, y, PROMPT_WIDTH, height, 14)
  surface.place(self.card, x, y, PROMPT_WIDTH, height)
  g:text(label.fit(g, prompt.title, inner, style.strong), x + PADDING, y + 28, theme.text, style.strong)
  surface.focus = self.field
  self.field:draw(g, x + PADDING, y + 48, inner, 34)
  for i, line in ipairs(lines) do
    g:text(label.fit(g, line, inner, style.small), x + PADDING, y + 82 + i * LINE, theme.error, style.small)
  end
  g:text("Enter confirms  ·  Esc cancels", x + PADDING, y + height - 26, theme.faint, style.small)
end

---@private
function Dialogs:draw_message(g, centre, floor)
  local message = self.message
  message.line = message.line or label.fit(g, message.text, g.width - 120, style.small)
  local width = g:measure(message.line, style.small) // 1 + 46
  local x, y = scalar.clamp(centre - width // 2, 16, g.width - width - 16), floor - 76
  theme.card(g, x, y, width, 34, 17)
  g:circle(x + 18, y + 17, 3.5, message.bad and theme.error or theme.good)
  g:text(message.line, x + 30, y + 17, theme.text, style.small)
end

local function draw_tip(g, widget)
  local width = g:measure(widget.tip, style.caption) // 1 + 20
  local x = scalar.clamp(widget.x + (widget.width - width) // 2, 8, g.width - width - 8)
  local y = widget.y < g.height / 2 and widget.y + widget.height + 6 or widget.y - 30
  theme.card(g, x, y, width, 24, 6)
  g:text(widget.tip, x + width // 2, y + 12, theme.text, style.caption)
end

---@param g lilt.Graphics
---@param centre number Of a message.
---@param floor number Above which it goes.
function Dialogs:draw(g, centre, floor)
  local hot = surface.hot()
  if self.help or self.prompt then
    surface.place(self, 0, 0, g.width, g.height)
    g:rect(0, 0, g.width, g.height, "#05060ab8")
    if self.prompt then self:draw_prompt(g) else draw_help(g, self.actions) end
  else
    if self.message then self:draw_message(g, centre, floor) end
    if hot and hot.tip then draw_tip(g, hot) end
  end
end

return Dialogs
