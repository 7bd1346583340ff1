-- The little of Lua's grammar that the studio needs: argument lists, table constructors and literals.
local lexer = require "lilt.studio.source.lexer"

---A run of tokens, by index.
---@class lilt.source.Span
---@field first integer
---@field last integer
---@field separator? integer The `,` or `;` that follows it.

---@class lilt.source.Field: lilt.source.Span
---@field key? string|integer A name or a position. Nil for brackets that hold anything but a string.
---@field value lilt.source.Span

local syntax = {}

local function set(words)
  local members = {}
  for word in words:gmatch "%S+" do members[word] = true end
  return members
end

local CONSTANTS, PUNCTUATION = set "number string true false nil", set "{ } [ ] = , ;"
local ARGUMENTS, INDEXING, TURNS = set "( { string", set "name . : [", set "reverse mirror"

---The items between a bracket and its partner.
---@return lilt.source.Span[]? items nil if one is empty
local function split(tokens, open)
  local items, close = {}, tokens[open].close
  local first, i = open + 1, open + 1
  while i < close do
    if tokens[i].kind == "," or tokens[i].kind == ";" then
      if i == first then return nil end
      items[#items + 1] = { first = first, last = i - 1, separator = i }
      first = i + 1
    end
    i = (tokens[i].close or i) + 1
  end
  if first < close then items[#items + 1] = { first = first, last = close - 1 } end
  return items
end

---@param open integer the `(` or `{` of a call
---@return lilt.source.Span[]? arguments nil if they are malformed
function syntax.arguments(tokens, open)
  if tokens[open].kind == "{" then return { { first = open, last = tokens[open].close } } end
  return split(tokens, open)
end

---Whether the span is one bracket or block of this kind, and no more.
function syntax.is_block(tokens, span, kind)
  return tokens[span.first].kind == kind and tokens[span.first].close == span.last
end

---Whether the span is one token of this kind.
function syntax.is_token(tokens, span, kind) return span.first == span.last and tokens[span.first].kind == kind end

---@return lilt.source.Field[]? fields nil unless the span is a table constructor
---@return table<string|integer, lilt.source.Field>? by_key the last of each key
function syntax.fields(tokens, span)
  local fields = syntax.is_block(tokens, span, "{") and split(tokens, span.first)
  if not fields then return nil end
  local by_key, position = {}, 0
  for _, field in ipairs(fields) do
    local head = tokens[field.first]
    local equals = (head.close or field.first) + 1
    field.value = { first = equals + 1, last = field.last }
    if equals >= field.last or tokens[equals].kind ~= "=" then
      position = position + 1
      field.key, field.value.first = position, field.first
    elseif head.kind == "name" then
      field.key = head.text
    elseif syntax.is_token(tokens, { first = field.first + 1, last = equals - 2 }, "string") then
      field.key = lexer.string_value(tokens[field.first + 1])
    end
    if field.key then by_key[field.key] = field end
  end
  return fields, by_key
end

---Whether the span is `...` or a call, which may give any number of values.
function syntax.is_multiple(tokens, span)
  local head = tokens[span.first]
  if head.kind ~= "name" and head.kind ~= "(" then return syntax.is_token(tokens, span, "...") end
  local is_call, i = false, (head.close or span.first) + 1
  while i <= span.last do
    is_call = ARGUMENTS[tokens[i].kind] or false
    if not is_call and not INDEXING[tokens[i].kind] then return false end
    i = (tokens[i].close or i) + 1
  end
  return is_call
end

local function only_literals(tokens, first, last)
  for i = first, last do
    local kind, after = tokens[i].kind, tokens[i + 1].kind
    local is_key = kind == "name" and after == "="
    local is_sign = kind == "-" and after == "number" and (i == first or PUNCTUATION[tokens[i - 1].kind])
    if not (CONSTANTS[kind] or PUNCTUATION[kind] or is_key or is_sign) then return false end
  end
  return true
end

---The span in a form that layout, comments and the spelling of literals do not change.
---@param skip_functions? boolean leaves out their parameters and bodies
---@return string
function syntax.canonical(tokens, span, skip_functions)
  local words, i = {}, span.first
  while i <= span.last do
    local token = tokens[i]
    local word = token.kind == ";" and "," or token.text
    if token.kind == "string" then word = ("%q"):format(lexer.string_value(token)) end
    if token.kind == "number" and tonumber(word) then word = ("%.17g"):format(tonumber(word)) end
    if word ~= "," or tokens[i + 1].kind ~= "}" then words[#words + 1] = word end
    if skip_functions and token.kind == "function" then i = token.close end
    i = i + 1
  end
  return table.concat(words, " ")
end

---`lilt.ease.NAME(literals)`, perhaps reversed or mirrored.
local function is_easing(tokens, span)
  local open, last = span.first, span.last
  while last - 4 > open and tokens[last - 3].kind == ":" and TURNS[tokens[last - 2].text]
    and tokens[last - 1].kind == "(" do
    last = last - 4
  end
  while open < last and tokens[open].close ~= last do open = open + 1 end
  if open == last or not ARGUMENTS[tokens[open].kind] then return false end
  local callee = syntax.canonical(tokens, { first = span.first, last = open - 1 })
  local module = callee:match "^(.*) %. ease %. [%w_]+$"
  local is_lilt = module == "lilt" or module == 'require ( "lilt" )' or module == 'require "lilt"'
  return is_lilt and only_literals(tokens, open + 1, last - 1)
end

---Whether the span is a constant, a table of constants, or an easing made from constants.
function syntax.is_literal(tokens, span)
  return only_literals(tokens, span.first, span.last) or is_easing(tokens, span)
end

---@return string gaps those inside the span that hold a comment
function syntax.comments(tokens, span)
  local gaps = {}
  for i = span.first + 1, span.last do
    if tokens[i].gap:find "%S" then gaps[#gaps + 1] = tokens[i].gap end
  end
  return table.concat(gaps)
end

---@return string source on one line, without comments
function syntax.squeezed(tokens, span)
  local parts = { tokens[span.first].text }
  for i = span.first + 1, span.last do
    if tokens[i].gap ~= "" then parts[#parts + 1] = " " end
    parts[#parts + 1] = tokens[i].text
  end
  return (table.concat(parts):gsub("%s+", " "))
end

return syntax
