-- A list with hover, a card to fling away, and a dialog that enters and leaves as one.
local lilt = require "lilt"

local WIDTH, HEIGHT, ROW = 340, 640, 66
local INK, DIM, SHEET = "#f4f5fb", "#9298b4", "#1b1e2e"
local TRIPS = {
  { "Lisbon", "4 nights in May", "#ffb454", "M3 18a9 9 0 0 1 18 0M12 3v2M4 7l1.5 1.5M20 7l-1.5 1.5M1 21h22" },
  { "Tromsø", "A week under the aurora", "#4fe3a3", "M2 20L9 7l4 7l3-4l6 10Z" },
  { "Kyoto", "Maples, late November", "#ff5d8f", "M2 5q10 3 20 0M4 11h16M7 7v14M17 7v14" },
  { "Madeira", "A long weekend by the sea", "#4d96ff", "M2 9q2.5-4 5 0t5 0t5 0t5 0M2 16q2.5-4 5 0t5 0t5 0t5 0" },
}
local SCREEN = lilt.path "M44 0H296A44 44 0 0 1 340 44V596A44 44 0 0 1 296 640H44A44 44 0 0 1 0 596V44A44 44 0 0 1 44 0"
local HILLS = lilt.path "M0 116C50 84 90 92 140 118S240 140 300 92V168Q300 190 278 190H22Q0 190 0 168Z"
local DUSK = { from = { 0, 90 }, to = { 0, 190 }, colors = { "#5b2a86", "#2a1650" } }
local TITLE, NAME, NOTE = { size = 28, weight = "bold" }, { size = 17, weight = "medium" }, { size = 13 }
local BODY, BUTTON = { size = 15, width = 232 }, { size = 16, weight = "bold", align = "center", valign = "middle" }

local function hover(row, amount) lilt.to(row, { hover = amount }, { spring = { duration = 0.3 } }) end

local function open(state, row)
  state.trip, state.is_open = row.trip, true
  lilt.to(state.dialog, { shown = 1 }, { spring = { duration = 0.45, bounce = 0.25 } })
end

local function close(state)
  state.is_open = false
  lilt.to(state.dialog, { shown = 0 }, { duration = 0.25, ease = "quad_in" })
end

-- A card that is thrown out of sight comes back from behind.
local function release(card, velocity)
  local function come_back()
    if card.x ~= 0 then lilt.to(card, { x = 0, size = 1 }, { from = { x = 0, size = 0 }, spring = "bouncy" }) end
  end
  lilt.fling(card, { x = velocity }, { snap = { x = { -420, 0, 420 } }, time_constant = 0.1, on_complete = come_back })
end

local function draw_card(g, card)
  g:push()
  g:translate(170 + card.x, 209)
  g:rotate(card.x / 1400)
  g:scale(0.8 + 0.2 * card.size)
  g:translate(-150, -95)
  g:layer({ opacity = card.size }, function()
    g:shadow(14, 24, 272, 176, "#ff5d8f50", 22, 26)
    g:gradient(0, 0, 300, 150, "#ff5d8f", "#ffc46b", 22)
    g:circle(214 - card.x / 12, 106, 34, "#fff3d6")
    g:fill(HILLS, DUSK)
    g:text("Golden hour", 20, 134, INK, NAME)
    g:text("Fling this card away", 20, 157, "#c9b6ea", NOTE)
  end)
  g:region(card, 0, 0, 300, 190)
  g:pop()
end

local function draw_row(g, row, y)
  local name, note, color = table.unpack(row.trip)
  g:push()
  g:translate(0, y + row.y)
  g:opacity(row.opacity)
  g:region(row, 12, 0, WIDTH - 24, ROW)
  g:rect(12, 2, WIDTH - 24, ROW - 4, lilt.color(INK, 0.07 * row.hover), 18)
  g:translate(22 + 6 * row.hover, 11)
  g:rect(0, 0, 44, 44, lilt.color(color, 0.16 + 0.14 * row.hover), 14)
  g:text(name, 58, 1, INK, NAME)
  g:text(note, 58, 24, DIM, NOTE)
  g:translate(10, 10)
  g:stroke(row.icon, color, 2)
  g:pop()
end

local function draw_dialog(g, trip, shown)
  g:translate(170, 330 + 50 * (1 - shown))
  g:scale(0.9 + 0.1 * shown)
  g:shadow(-140, -90, 280, 220, "#000000b0", 26, 36)
  g:rect(-140, -110, 280, 220, SHEET, 26)
  g:text(trip[1] .. "?", -116, -90, INK, TITLE)
  g:text(trip[2] .. ". We can hold your seats until midnight, at no cost.", -116, -46, DIM, BODY)
  g:rect(-116, 40, 232, 46, trip[3], 23)
  g:text("Hold my seats", 0, 63, "#12141f", BUTTON)
end

return {
  title = "Phone",
  size = { 480, 720 },

  setup = function(state)
    state.rows, state.card, state.dialog = {}, { x = 0, size = 1 }, { shown = 0 }
    for i, trip in ipairs(TRIPS) do
      state.rows[i] = { trip = trip, icon = lilt.path(trip[4]), y = 0, opacity = 1, hover = 0 }
    end
    lilt.from(state.card, { size = 0 }, { spring = "bouncy" })
    lilt.from(lilt.group(state.rows), { y = 30, opacity = 0 }, { duration = 0.7, ease = "expo_out", stagger = 0.07 })
    -- It shows itself off until the first press.
    state.tour = lilt.timeline { loops = math.huge }
      :call(function() release(state.card, 3200) end, 1)
      :call(function() hover(state.rows[3], 1) end, 2.6)
      :call(function() open(state, state.rows[3]) end, 3.1)
      :call(function() close(state) end, 5)
      :call(function() hover(state.rows[3], 0) end, 5.4)
  end,

  pointer = function(state, event)
    local region, card = event.region, state.card
    local row = region and region.trip and region
    if event.type == "down" then state.tour:cancel() end
    if row and (event.type == "enter" or event.type == "leave") then hover(row, event.type == "enter" and 1 or 0) end
    if event.pressed == card then
      if event.type == "down" then lilt.cancel(card, "x") end
      if event.type == "move" then card.x = card.x + event.dx end
      if event.type == "up" then release(card, 2.5 * event.vx) end
    elseif event.type == "up" and region == event.pressed then
      if row then open(state, row) else close(state) end
    end
  end,

  draw = function(state, g)
    local shown = state.dialog.shown
    g:gradient(0, 0, g.width, g.height, "#2b2350", "#0b0d14", 0, 1.1)
    g:translate((g.width - WIDTH) / 2, (g.height - HEIGHT) / 2)
    g:shadow(0, 16, WIDTH, HEIGHT, "#000000a0", 44, 40)
    g:rect(-7, -7, WIDTH + 14, HEIGHT + 14, "#343850", 51)
    g:layer({ mask = SCREEN, blur = 5 * shown }, function()
      g:clear "#10121c"
      g:text("Where next?", 22, 58, INK, TITLE)
      for i, row in ipairs(state.rows) do draw_row(g, row, 262 + ROW * i) end
      draw_card(g, state.card)
      g:rect(0, 0, WIDTH, HEIGHT, lilt.color("#05060a", 0.45 * shown))
    end)
    g:rect(125, 14, 90, 24, "black", 12)
    g:rect(115, 622, 110, 5, "#f4f5fb70", 3)
    if shown > 0 then g:layer({ opacity = shown }, function() draw_dialog(g, state.trip, shown) end) end
    if state.is_open then g:region(state.dialog, 0, 0, WIDTH, HEIGHT) end
  end,
}
