-- Lua source as tokens that join back into the same bytes. Any text is accepted, valid or not.

---@class lilt.source.Token
---@field kind string "name", "number", "string", "eof", or the keyword or symbol itself
---@field text string
---@field gap string The blanks and comments before it.
---@field offset integer Of its first byte.
---@field line integer
---@field depth integer How many brackets and blocks are open.
---@field parent? integer The index of the token that opens the innermost of them.
---@field close? integer The index of the token that closes this one.
---@field erased? boolean

local lexer = {}

local KEYWORDS = {}
for word in ([[and break do else elseif end false for function goto if in local nil not or repeat return then true
  until while]]):gmatch "%a+" do KEYWORDS[word] = true end

local CLOSERS = {
  ["("] = ")", ["["] = "]", ["{"] = "}", ["function"] = "end", ["if"] = "end", ["do"] = "end", ["repeat"] = "until",
}

---@return integer offset of the first byte after a byte-order mark and a `#!` line
function lexer.start(text)
  local at = text:match "^\239\187\191()" or 1
  return text:match("^#[^\r\n]*()", at) or at
end

-- Each `skip_` function returns the offset after what it skips.

local function skip_long_bracket(text, at)
  local level = text:match("^%[(=*)%[", at)
  if not level then return nil end
  local _, last = text:find("]" .. level .. "]", at, true)
  return (last or #text) + 1
end

local function skip_gap(text, at)
  at = text:match("^%s*()", at)
  while text:find("^%-%-", at) do
    at = skip_long_bracket(text, at + 2) or text:match("^[^\r\n]*()", at)
    at = text:match("^%s*()", at)
  end
  return at
end

local function skip_quoted(text, at)
  local quote = text:sub(at, at)
  local plain = "^[^\\\r\n" .. quote .. "]*()"
  at = text:match(plain, at + 1)
  while text:find("^\\", at) do
    at = text:match("^\\z%s*()", at) or text:match("^\\\r\n()", at) or text:match("^\\.?()", at)
    at = text:match(plain, at)
  end
  return text:match("^" .. quote .. "?()", at)
end

local function skip_number(text, at)
  local signed_exponent = text:find("^0[xX]", at) and "^[pP][+-]%w*()" or "^[eE][+-]%w*()"
  at = text:match("^[%w.]*()", at)
  return text:match(signed_exponent, at - 1) or at
end

---@return string kind, integer after
local function read(text, at)
  if at > #text then return "eof", at end
  local word = text:match("^[%a_][%w_]*", at)
  if word then return KEYWORDS[word] and word or "name", at + #word end
  if text:find("^%.?%d", at) then return "number", skip_number(text, at) end
  if text:find("^[\"']", at) then return "string", skip_quoted(text, at) end
  local after = skip_long_bracket(text, at)
  if after then return "string", after end
  local symbol = text:match("^%.%.?%.?", at) or text:match("^[=~<>]=", at) or text:match("^::", at) or text:sub(at, at)
  return symbol, at + #symbol
end

local function count_breaks(text)
  if not text:find "[\r\n]" then return 0 end
  local _, count = text:gsub("\r\n?", "\n"):gsub("\n", "")
  return count
end

---@param text string
---@return lilt.source.Token[] tokens The last is "eof".
function lexer.tokens(text)
  local tokens, open = {}, {}
  local after, line = 1, 1
  repeat
    local at = skip_gap(text, after == 1 and lexer.start(text) or after)
    local gap = text:sub(after, at - 1)
    local kind
    kind, after = read(text, at)
    local parent = open[#open]
    line = line + count_breaks(gap)
    local token = { kind = kind, text = text:sub(at, after - 1), gap = gap, offset = at, line = line, depth = #open,
      parent = parent }
    line = line + count_breaks(token.text)
    tokens[#tokens + 1] = token
    if CLOSERS[kind] then
      open[#open + 1] = #tokens
    elseif parent and CLOSERS[tokens[parent].kind] == kind then
      tokens[parent].close = #tokens
      open[#open] = nil
    end
  until kind == "eof"
  return tokens
end

---@param tokens lilt.source.Token[]
---@param span? lilt.source.Span Only these tokens, less the gap before the first.
---@return string
function lexer.join(tokens, span)
  local parts = {}
  for i = span and span.first or 1, span and span.last or #tokens do
    parts[#parts + 1] = tokens[i].gap
    parts[#parts + 1] = tokens[i].text
  end
  return table.concat(parts, "", span and 2 or 1)
end

---@param token lilt.source.Token a string
---@return string value or its source, if that is malformed
function lexer.string_value(token)
  local chunk = load("return " .. token.text, "=string", "t", {})
  return chunk and chunk() or token.text
end

return lexer
