-- Pictures for buttons, each about 14 pixels across and centred on the origin.
local TRIANGLE, BACKWARD = { -4, -7, 7.5, 0, -4, 7 }, { 5.5, -5.5, -3.5, 0, 5.5, 5.5 }
local HOOK, BARB = { -6.5, 0.5, -6.5, -1.5, -5.7, -3.2, -4, -4, 4, -4 }, { 3, -7.5, 7.5, -4, 3, -0.5 }
local TURN = { -5, -2.5, 2, -2.5, 4.1, -1.8, 5.5, 0, 5.7, 2, 4.8, 4, 3, 5.3, -1, 5.5 }
local ARROW, CHEVRON = { -2.2, -6, -5.7, -2.5, -2.2, 1 }, { -1.8, -3.5, 1.8, 0, -1.8, 3.5 }
local PIN, SIGN = { -3, -6, 3, -6, 2.2, -2, 4.8, 2, -4.8, 2, -2.2, -2 }, { 0, -6, 6.5, 5.5, -6.5, 5.5, 0, -6 }

local function undo(g, color)
  g:polyline(TURN, color, 1.5)
  g:polyline(ARROW, color, 1.5)
end

local function chevron(g, color) g:polyline(CHEVRON, color, 1.5) end

local function mirrored(icon)
  return function(g, color)
    g:scale(-1, 1)
    icon(g, color)
  end
end

---@alias lilt.ui.Icon fun(g: lilt.Graphics, color: lilt.Ink)

---@type table<string, lilt.ui.Icon>
return {
  undo = undo,
  redo = mirrored(undo),
  next = chevron,
  previous = mirrored(chevron),

  search = function(g, color)
    g:stroke_circle(-1, -1, 5.2, color, 1.5)
    g:line(2.6, 2.6, 5.5, 5.5, color, 1.5)
  end,

  cross = function(g, color)
    g:line(-3, -3, 3, 3, color, 1.4)
    g:line(-3, 3, 3, -3, color, 1.4)
  end,

  pin = function(g, color)
    g:polygon(PIN, color)
    g:line(0, 2, 0, 6.5, color, 1.4)
  end,

  warning = function(g, color)
    g:polyline(SIGN, color, 1.3)
    g:line(0, -1.5, 0, 0.8, color, 1.3)
    g:circle(0, 3.2, 0.8, color)
  end,

  play = function(g, color) g:polygon(TRIANGLE, color) end,

  pause = function(g, color)
    g:rect(-5, -6, 4, 12, color, 1)
    g:rect(1, -6, 4, 12, color, 1)
  end,

  rewind = function(g, color)
    g:rect(-6, -5.5, 2, 11, color, 1)
    g:polygon(BACKWARD, color)
  end,

  onion = function(g, color)
    g:circle(3, 0, 4.5, color)
    g:opacity(0.45)
    g:circle(-0.5, 0, 4.5, color)
    g:opacity(0.5)
    g:circle(-4, 0, 4.5, color)
  end,

  stop = function(g, color) g:rect(-5, -5, 10, 10, color, 2) end,

  loop = function(g, color)
    for _ = 1, 2 do
      g:polyline(HOOK, color, 1.6)
      g:polygon(BARB, color)
      g:rotate(math.pi)
    end
  end,
}
