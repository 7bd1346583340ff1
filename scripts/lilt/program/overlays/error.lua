-- A card with the error, the lines round it, and what the program is doing about it.
local label = require "lilt.ui.label"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

local MAX_WIDTH, PADDING, GAP = 760, 20, 12
local HEADER_ROW, MESSAGE_ROW, CODE_ROW, MAX_MESSAGE_ROWS, GUTTER = 18, 22, 21, 5, 44
local FOLDED_HEIGHT = 28
local PLACE = { size = 13, mono = true, weight = "medium", valign = "middle" }
local MESSAGE = { size = 16, weight = "medium", valign = "middle" }
local CODE = { size = 13, mono = true, valign = "middle" }
local NUMBER = { size = 12, mono = true, align = "right", valign = "middle" }
local NOTE = { size = 12, valign = "middle" }

local overlay = {}

local function wrap(g, text, width)
  local rows = label.wrap(g, text, width, MESSAGE)
  if #rows <= MAX_MESSAGE_ROWS then return rows end
  rows[MAX_MESSAGE_ROWS] = rows[MAX_MESSAGE_ROWS] .. " …"
  return table.move(rows, 1, MAX_MESSAGE_ROWS, 1, {})
end

local function place_of(g, failure, width)
  if not failure.path then return "Error" end
  local place = failure.path .. ":" .. failure.line
  while g:measure(place, PLACE) > width and place:find "/.*/" do place = "…" .. place:match "/.-(/.*)" end
  return place
end

local function fold(widget, event)
  if event.type == "down" then widget.card.folded = not widget.card.folded end
end

local function lay_out(g, failure, width)
  local card = { failure = failure, width = width, numbers = {} }
  card.widget = { card = card, pointer = fold, cursor = "pointer" }
  card.place, card.rows = place_of(g, failure, width - 2 * PADDING - 16), wrap(g, failure.message, width - 2 * PADDING)
  card.summary = label.fit(g, card.place:match "[^/]*$" .. ": " .. failure.message, width - 2 * PADDING - 16, NOTE)
  for i, row in ipairs(failure.excerpt) do card.numbers[i] = tostring(row.number) end
  card.code_height = #failure.excerpt > 0 and #failure.excerpt * CODE_ROW + GAP or 0
  card.height = 2 * PADDING + 2 * HEADER_ROW + #card.rows * MESSAGE_ROW + card.code_height + 2 * GAP
  return card
end

local function draw_code(g, card, y, width)
  g:rect(0, y, width, card.code_height, theme.well, 8)
  for i, row in ipairs(card.failure.excerpt) do
    local top, at_fault = y + GAP // 2 + (i - 1) * CODE_ROW, row.number == card.failure.line
    if at_fault then
      g:rect(0, top, width, CODE_ROW, "#ff7a8522")
      g:rect(0, top, 2, CODE_ROW, theme.error)
    end
    g:text(card.numbers[i], GUTTER - 8, top + CODE_ROW / 2, at_fault and theme.error or theme.faint, NUMBER)
    g:text(row.text, GUTTER + 6, top + CODE_ROW / 2, at_fault and theme.text or theme.muted, CODE)
  end
end

local function note_for(session)
  if session:running() then
    return (session.source.stand_in or "The last good version is still running.")
      .. " Save to reload, or click to fold this."
  end
  if session.state then return "The frame is held. Save to go on, or press R to restart." end
  return "Save again to start."
end

local function draw_folded(g, card)
  local width = g:measure(card.summary, NOTE) // 1 + 2 * PADDING + 4
  local left, top = (g.width - width) // 2, g.height - FOLDED_HEIGHT - GAP // 2
  surface.place(card.widget, left, top, width, FOLDED_HEIGHT)
  theme.card(g, left, top, width, FOLDED_HEIGHT, FOLDED_HEIGHT // 2)
  g:circle(left + 16, top + FOLDED_HEIGHT // 2, 4, theme.error)
  g:text(card.summary, left + 28, top + FOLDED_HEIGHT // 2, theme.error, NOTE)
end

local card

local function card_for(g, failure, room)
  local width = math.max(4 * PADDING, math.min(MAX_WIDTH, room - 2 * theme.margin))
  if not card or card.failure ~= failure or card.width ~= width then card = lay_out(g, failure, width) end
  return card
end

---Draws the card at the bottom of the window, in the middle of the `room` from its left edge.
---@param g lilt.Graphics
---@param failure lilt.program.Failure
---@param note string What happens next.
---@param room number
---@return number left, number top
function overlay.draw_card(g, failure, note, room)
  local width = card_for(g, failure, room).width
  local left, top = (room - width) // 2, math.max(0, g.height - theme.margin - card.height)
  theme.card(g, left, top, width, card.height, 14)
  g:push()
  g:translate(left + PADDING, top + PADDING - 2)
  g:clip(0, 0, width - 2 * PADDING, card.height)
  g:circle(4, HEADER_ROW / 2, 4, theme.error)
  g:text(card.place, 16, HEADER_ROW / 2, theme.error, PLACE)
  local y = HEADER_ROW + GAP // 2
  for _, row in ipairs(card.rows) do
    g:text(row, 0, y + MESSAGE_ROW / 2, theme.text, MESSAGE)
    y = y + MESSAGE_ROW
  end
  if card.code_height > 0 then draw_code(g, card, y + GAP, width - 2 * PADDING) end
  g:text(note, 0, y + card.code_height + 2 * GAP + HEADER_ROW / 2, theme.muted, NOTE)
  g:pop()
  return left, top
end

---@param g lilt.Graphics
---@param failure lilt.program.Failure
---@param room number
---@return number height That `draw_card` takes, with its margins.
function overlay.measure(g, failure, room) return card_for(g, failure, room).height + 2 * theme.margin end

---@param g lilt.Graphics
---@param session lilt.program.Session
function overlay.draw(g, session)
  local failure = session.load_failure or session.frame_failure
  -- Only over an app that still runs is there anything to uncover.
  if card_for(g, failure, g.width).folded and session:running() then return draw_folded(g, card) end
  local left, top = overlay.draw_card(g, failure, note_for(session), g.width)
  if session:running() then surface.place(card.widget, left, top, card.width, card.height) end
end

return overlay
