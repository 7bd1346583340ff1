-- Edits that keep the author's layout and comments. They change tokens' text and gaps, but never their kinds or
-- indices, so spans found before an edit hold after it.
local syntax = require "lilt.studio.source.syntax"

local layout = {}

-- Anchored, as a pattern that ends in `*$` takes quadratic time.
local function trim_end(gap) return gap:match "^.*[^ \t]" or "" end
local function trim_start(gap) return gap:match "^[ \t]*(.*)" end

---@return string? line_break, string? indent if the token after this gap starts a line
local function line_start(gap)
  local head = trim_end(gap)
  local line_break = head:sub(-2):match "\r?\n$" or head:sub(-1):match "\r"
  return line_break, line_break and gap:sub(#head + 1)
end

---The one gap that is left when the code between two gaps goes.
local function close_up(before, after, keep_padding)
  local rest = trim_start(after)
  if line_start(before) then
    local next_line = rest:match "^\r\n(.*)" or rest:match "^[\r\n](.*)"
    return next_line and trim_end(before) .. next_line or before .. rest
  end
  if rest == "" and not keep_padding then return before end
  return trim_end(before) .. after
end

---@return string gap what stood before the span, and the comments in it
local function erase(tokens, span)
  local gap, comments = tokens[span.first].gap, syntax.comments(tokens, span)
  for i = span.first, span.last do tokens[i].gap, tokens[i].text, tokens[i].erased = "", "", true end
  return comments == "" and gap or close_up(gap, comments)
end

---Comments inside the span move in front of the new code.
---@param span lilt.source.Span
---@param code string
function layout.replace(tokens, span, code)
  local last = tokens[span.last]
  last.gap = erase(tokens, span)
  last.text = code
end

---@return string lead what goes before each new field
---@return boolean own_line
local function field_lead(tokens, close, fields)
  local last = fields[#fields]
  local gap = last and tokens[last.first].gap or close.gap
  local line_break, indent = line_start(gap)
  if not line_break then return #fields > 1 and gap == "" and "" or " ", false end
  if not last then indent = indent .. (indent:find "\t" and "\t" or "  ") end
  return line_break .. indent, true
end

---Adds fields at the end of a table constructor, in the style of its last one.
---@param span lilt.source.Span
---@param fields lilt.source.Field[] those that it has
---@param additions { key: string?, code: string }[] with each key as source
local function append(tokens, span, fields, additions)
  local close, last = tokens[span.last], fields[#fields]
  local lead, own_line = field_lead(tokens, close, fields)
  local separated = last and (last.separator and last or fields[#fields - 1])
  local separator = separated and tokens[separated.separator].kind or ","
  local is_tight = last and last.value.first > last.first and tokens[last.value.first - 1].gap == ""
  local parts = {}
  for i, addition in ipairs(additions) do
    parts[i] = addition.code
    if addition.key then parts[i] = addition.key .. (is_tight and "=" or " = ") .. addition.code end
  end
  local code = table.concat(parts, separator .. lead)
  if last and last.separator or own_line and not last then code = code .. separator end
  if last and not last.separator then tokens[last.last].text = tokens[last.last].text .. separator end

  -- Trailing comments stay with the field before, unless they end the line that the new fields join.
  local cut = #(close.gap:match "^.*%S" or "") + 1
  if close.gap:find "[\r\n]" then cut = own_line and (close.gap:find("[\r\n]", cut) or cut) or 1 end
  local padding = close.gap:sub(cut)
  if not last and padding == "" then padding = " " end
  close.gap, close.text = close.gap:sub(1, cut - 1) .. lead, code .. padding .. close.text
end

---@param span lilt.source.Span a table constructor
---@param fields lilt.source.Field[] its fields
---@param removals table<string|integer, true> by key
---@param additions { key: string?, code: string }[]
function layout.edit_fields(tokens, span, fields, removals, additions)
  local appends, kept = #additions > 0, nil
  if appends then append(tokens, span, fields, additions) end
  for _, field in ipairs(fields) do
    if removals[field.key] then
      local last = field.separator or field.last
      local gap, following = erase(tokens, { first = field.first, last = last }), tokens[last + 1]
      local is_final = last + 1 == span.last and not appends
      following.gap = close_up(gap, following.gap, is_final)
      if is_final and kept and not field.separator then tokens[kept.separator].text = "" end
      if is_final and not kept and not following.gap:find "%S" then following.gap = "" end
    else
      kept = field
    end
  end
end

return layout
