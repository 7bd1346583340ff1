-- Writes a curve as one function that needs nothing else, from a language's templates.
local cubics = require "lilt.export.cubics"
local decimal = require "lilt.export.decimal"
local names = require "lilt.export.names"

---In a template, `$WORD` stands for a value of that name.
---@class lilt.export.Language
---@field title string
---@field comment string With `$SUMMARY` and `$RANGE`.
---@field one_piece string The function for a single cubic.
---@field pieces string The function for a table, with `$ROWS`, `$STARTS` and `$COUNT`.
---@field row string A row of the table, with `$START` and `$CUBIC`.
---@field needs_point boolean? Whether 1 must be written as 1.0.
---@field identifier string The pattern of a name.
---@field reserved string The words that cannot name the function, between blanks.
---@field reserved_patterns string[]

local STARTS_PER_LINE = 8

local function fill(template, values) return (template:gsub("%$(%u+)", values)) end

local function with_point(text) return (text:gsub("^-?%d+$", "%0.0")) end

---@param language lilt.export.Language
---@param value number
---@param places integer? all that it takes by default
---@return string
local function literal(language, value, places)
  -- Many digits alone would be an integer that is too large, or refused in C++'s braces.
  if math.abs(value) >= 1e9 then return with_point(decimal.exact(value)) end
  local text = (places or value == 0) and decimal.fixed(value, places or 0) or decimal.exact(value)
  return language.needs_point and with_point(text) or text
end

local function polynomial(language, coefficients, places)
  local zero, one = literal(language, 0), literal(language, 1)
  local text
  for power = 4, 1, -1 do
    local term = literal(language, coefficients[power], places)
    if text then
      local product = text == one and "t" or (text:find "[ -]" and "t * (%s)" or "t * %s"):format(text)
      text = term == zero and product or term .. " + " .. product
    elseif term ~= zero then
      text = term
    end
  end
  return text or zero
end

local function rows(language, pieces, places)
  local cells, widths, lines = {}, { 0, 0, 0, 0, 0 }, {}
  for i, piece in ipairs(pieces) do
    cells[i] = { literal(language, piece.start) }
    for power, value in ipairs(piece.coefficients) do cells[i][power + 1] = literal(language, value, places) end
    for column, cell in ipairs(cells[i]) do widths[column] = math.max(widths[column], #cell) end
  end
  for i, row in ipairs(cells) do
    for column = 1, 4 do row[column] = row[column] .. "," .. (" "):rep(widths[column] - #row[column]) end
    lines[i] = fill(language.row, { START = row[1], CUBIC = table.concat(row, " ", 2) })
  end
  return table.concat(lines, ",\n")
end

local function starts(language, pieces)
  local words = {}
  for i, piece in ipairs(pieces) do
    local before = i % STARTS_PER_LINE == 1 and "\n  " or " "
    words[i] = before .. literal(language, piece.start)
  end
  return table.concat(words, ","):sub(2)
end

---@param language lilt.export.Language
---@param curve lilt.Curve
---@param tolerance number
---@param name string? of the function
---@return string
return function(language, curve, tolerance, name)
  local easing, kind = curve.easing, curve.kind == "ease" and "easing" or curve.kind
  local title = names.commented(curve.name)
  local values = {
    SUMMARY = ('The %s "%s", from lilt, within %s.'):format(kind, title, decimal.exact(tolerance)),
    RANGE = ("t runs from 0 to 1%s."):format(curve.duration and " in " .. decimal.seconds(curve.duration) or ""),
    NAME = name and names.checked(name, language) or names.identifier(curve),
    FIRST = literal(language, easing(0)),
    LAST = literal(language, easing(1)),
  }
  local pieces, places = cubics(easing, tolerance), math.ceil(-math.log(tolerance / 40, 10))
  if #pieces == 1 then
    values.POLYNOMIAL = polynomial(language, pieces[1].coefficients, places)
    return fill(language.comment .. language.one_piece, values)
  end
  pieces[#pieces + 1] = { start = 1, coefficients = { easing(1), 0, 0, 0 } }
  values.ROWS, values.STARTS, values.COUNT = rows(language, pieces, places), starts(language, pieces), #pieces
  return fill(language.comment .. language.pieces, values)
end
