-- A badge that says how to see a save that changed `setup`, which does not run again by itself.
local label = require "lilt.ui.label"
local theme = require "lilt.ui.theme"

local SECONDS, FADE_IN, FADE_OUT = 8, 0.15, 0.4
local HEIGHT, PADDING, ICON, ROW = 56, 16, 16, 20
local TITLE = { size = 13, weight = "medium", valign = "middle" }
local NOTE = { size = 12, valign = "middle" }
local CODE = { size = 12, mono = true, valign = "middle" }
local KEY = { size = 11, weight = "bold", align = "center", valign = "middle" }
local KEY_SIZE, GAP = 18, 6
local HEADING, ADVICE = "This save changes setup", "restarts to show it, or use"

---@class lilt.program.Notice
---@field private command string
---@field private state table That of the run which it is about.
---@field private since number
local Notice = {}
Notice.__index = Notice

---@param session lilt.program.Session
---@param now number
---@return lilt.program.Notice
function Notice.new(session, now)
  local command = "lilt studio " .. session.source.name
  return setmetatable({ command = command, state = session.state, since = now }, Notice)
end

---@param session lilt.program.Session
---@param now number
---@return boolean
function Notice:is_over(session, now) return session.state ~= self.state or now >= self.since + SECONDS end

---The command is shortened in a narrow window: first by its folders, and then at its end.
---@private
function Notice:fit(g, width)
  if g:measure(self.command, CODE) <= width then return self.command end
  return label.fit(g, (self.command:gsub("^(lilt studio ).*/", "%1…/")), width, CODE)
end

---@param g lilt.Graphics
---@param now number
function Notice:draw(g, now)
  local age = now - self.since
  local lead = KEY_SIZE + GAP + math.ceil(g:measure(ADVICE, NOTE)) + GAP
  local frame = 2 * PADDING + ICON + lead
  local command = self:fit(g, math.max(0, g.width - 2 * theme.margin - frame))
  local width = frame + math.ceil(g:measure(command, CODE))
  local left, upper, lower = PADDING + ICON, (HEIGHT - ROW) // 2 - 1, (HEIGHT + ROW) // 2 + 1

  g:push()
  g:translate(math.max(0, (g.width - width) // 2), g.height - theme.margin - HEIGHT)
  g:opacity(math.max(0, math.min(1, age / FADE_IN, (SECONDS - age) / FADE_OUT)))
  theme.card(g, 0, 0, width, HEIGHT, 14)
  g:circle(PADDING + 4, upper, 4, theme.accent)
  g:text(HEADING, left, upper, theme.text, TITLE)
  g:rect(left, lower - KEY_SIZE // 2, KEY_SIZE, KEY_SIZE, theme.groove, 5)
  g:text("R", left + KEY_SIZE // 2, lower, theme.text, KEY)
  g:text(ADVICE, left + KEY_SIZE + GAP, lower, theme.muted, NOTE)
  g:text(command, left + lead, lower, theme.accent, CODE)
  g:pop()
end

return Notice
