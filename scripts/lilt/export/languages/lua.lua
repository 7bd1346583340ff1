-- A chunk that returns the function, for Lua 5.1 to 5.4 and LuaJIT. It touches no global.
local HEAD = [[
local function $NAME(t)
  if t ~= t or t <= 0 then return $FIRST end
  if t >= 1 then return $LAST end
]]

local TAIL = "end\n\nreturn $NAME\n"

---@type lilt.export.Language
return {
  title = "Lua",
  comment = "-- $SUMMARY\n-- $RANGE\n",
  one_piece = HEAD .. "  return $POLYNOMIAL\n" .. TAIL,
  row = "  { $START $CUBIC }",
  pieces = [[

-- Where each piece starts, and its cubic in u = 0..1, lowest power first.
local $NAME_pieces = {
$ROWS,
}

]] .. HEAD .. [[
  local pieces, low, high = $NAME_pieces, 1, $COUNT
  while high - low > 1 do
    local middle = (low + high - (low + high) % 2) / 2
    if t < pieces[middle][1] then high = middle else low = middle end
  end
  local piece = pieces[low]
  local u = (t - piece[1]) / (pieces[high][1] - piece[1])
  return piece[2] + u * (piece[3] + u * (piece[4] + u * piece[5]))
]] .. TAIL,
  identifier = "^[A-Za-z_][A-Za-z0-9_]*$",
  reserved_patterns = { "^_[A-Z]+$" },
  reserved = [[
    and break do else elseif end false for function goto if in local nil not or repeat return then true until while
  ]],
}
