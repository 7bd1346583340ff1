-- Writes tuned values into a script's source: all of them or none, and no other bytes.
local calls = require "lilt.studio.source.calls"
local layout = require "lilt.studio.source.layout"
local lexer = require "lilt.studio.source.lexer"
local syntax = require "lilt.studio.source.syntax"

---@class lilt.source.Edit
---@field call lilt.source.Call
---@field values table<string, string|false> Lua source by option; false removes the option.

---New code, as an expression among tokens of its own.
---@alias lilt.source.Value { tokens: lilt.source.Token[], span: lilt.source.Span }

local ORDER = { duration = 1, delay = 2, ease = 3, spring = 4 }

local function is_nested(name) return name:find "^stagger_" ~= nil end

local function sorted_names(values)
  local names = {}
  for name in pairs(values) do names[#names + 1] = name end
  table.sort(names, function(a, b)
    if ORDER[a] == ORDER[b] then return a < b end
    return (ORDER[a] or math.huge) < (ORDER[b] or math.huge)
  end)
  return names
end

---@return string? reason
local function compile_error(text, subject)
  local code = text:sub(lexer.start(text)):gsub("\r\n?", "\n")
  local chunk, message = load(code, "=", "t")
  if chunk then return nil end
  local line, detail = message:match "^:(%d+): (.*)"
  return ("line %s: %s not compile: %s"):format(line or 1, subject, detail or message)
end

---@return lilt.source.Span[] scopes where a variable `lilt` has been assigned
local function lilt_scopes(tokens)
  local scopes = {}
  for i, token in ipairs(tokens) do
    local block = tokens[token.parent]
    if token.kind == "=" and not (block and block.kind == "{") then
      local before, found = i, false
      repeat
        local name = before - (tokens[before - 1].kind == ">" and 4 or 1) -- past `<const>`
        before = name - 1
        local kind = tokens[before] and tokens[before].kind
        found = found or tokens[name].text == "lilt" and kind ~= "."
      until kind ~= ","
      local is_inner_local = block and tokens[before].kind == "local"
      if found then scopes[#scopes + 1] = { first = i, last = is_inner_local and block.close or #tokens } end
    end
  end
  return scopes
end

local function is_within(scopes, index)
  for _, scope in ipairs(scopes) do
    if scope.first < index and index < scope.last then return true end
  end
  return false
end

---@return lilt.source.Value? value nil unless the code is one expression
local function parse(code)
  if not (load("return " .. code) and load("return (" .. code .. "\n)")) then return nil end
  local tokens = lexer.tokens(" " .. code) -- the blank keeps `#t` from being read as a `#!` line
  return { tokens = tokens, span = { first = 1, last = #tokens - 1 } }
end

---@return string source of the string `new`, quoted as `old` is
local function requote(old, new)
  local quote, value = old.text:sub(1, 1), lexer.string_value(new)
  if quote == "[" and not value:find "[%c%]]" then
    local level = old.text:match "^%[(=*)"
    return ("[%s[%s]%s]"):format(level, value, level)
  end
  if quote == "[" or new.text:find "^%[" then return new.text end
  return quote .. new.text:sub(2, -2):gsub("\\?.", { [quote] = "\\" .. quote }) .. quote
end

local function has_plain_keys(fields)
  for _, field in ipairs(fields or {}) do
    if not field.key then return false end
  end
  return fields ~= nil
end

local function key_source(key)
  if type(key) ~= "string" then return nil end
  local head = lexer.tokens(key)[1]
  return head.kind == "name" and head.text == key and key or ("[%q]"):format(key)
end

local assign

---@param keys (string|integer)[] in the order in which absent ones are added
---@param values table<string|integer, lilt.source.Value|false>
local function assign_fields(tokens, span, keys, values)
  local fields, by_key = syntax.fields(tokens, span)
  local removals, additions = {}, {}
  for _, key in ipairs(keys) do
    local value = values[key]
    if not value then
      removals[key] = true
    elseif by_key[key] then
      assign(tokens, by_key[key].value, value)
    else
      additions[#additions + 1] = { key = key_source(key), code = lexer.join(value.tokens, value.span) }
    end
  end
  layout.edit_fields(tokens, span, fields, removals, additions)
end

---@param span lilt.source.Span
---@param value lilt.source.Value
function assign(tokens, span, value)
  if syntax.canonical(tokens, span) == syntax.canonical(value.tokens, value.span) then return end
  local old, new = syntax.fields(tokens, span), syntax.fields(value.tokens, value.span)
  if has_plain_keys(old) and has_plain_keys(new) then
    local keys, values = {}, {}
    for _, field in ipairs(new) do
      if not values[field.key] then keys[#keys + 1] = field.key end
      values[field.key] = { tokens = value.tokens, span = field.value }
    end
    for _, field in ipairs(old) do
      if not values[field.key] then keys[#keys + 1] = field.key end
    end
    assign_fields(tokens, span, keys, values)
  elseif syntax.is_token(tokens, span, "string") and syntax.is_token(value.tokens, value.span, "string") then
    layout.replace(tokens, span, requote(tokens[span.first], value.tokens[value.span.first]))
  else
    layout.replace(tokens, span, lexer.join(value.tokens, value.span))
  end
end

local function assign_argument(tokens, arguments, position, value)
  if arguments[position] then return assign(tokens, arguments[position], value) end
  local last = tokens[arguments[#arguments].last]
  last.text = last.text .. (", nil"):rep(position - #arguments - 1) .. ", " .. lexer.join(value.tokens, value.span)
end

---@param values table<string, lilt.source.Value|false>
local function assign_options(tokens, arguments, position, values)
  local names, options = sorted_names(values), arguments[position]
  if options and syntax.is_block(tokens, options, "{") then return assign_fields(tokens, options, names, values) end
  local created = parse "{}"
  assign_fields(created.tokens, created.span, names, values)
  local code = lexer.join(created.tokens, created.span)
  if code ~= "{}" then assign_argument(tokens, arguments, position, parse(code)) end
end

---@param file { text: string, tokens: lilt.source.Token[], scopes: lilt.source.Span[], line_break: string }
---@param edit lilt.source.Edit
---@return string? reason
local function apply(file, edit)
  local call, tokens, shape = edit.call, file.tokens, calls.VERBS[edit.call.verb]
  local open, values = tokens[call.open], {}
  if not (open and open.close and open.offset == call.first) then return "the call has changed" end
  if open.erased then return "the call is inside a value that another edit replaces" end
  for _, name in ipairs(sorted_names(edit.values)) do
    local _, reason = calls.option(file.text, call, name)
    if reason then return reason end
    local code = edit.values[name]
    if code then
      if not is_within(file.scopes, call.open) then code = code:gsub("^lilt%.", 'require("lilt").') end
      values[name] = parse((code:gsub("\r?\n", file.line_break)))
      if not values[name] then return ("the new `%s` is no Lua expression: %s"):format(name, code) end
    elseif shape.options and not is_nested(name) then
      values[name] = false
    else
      return ("`%s` cannot be removed"):format(name)
    end
  end
  local arguments = syntax.arguments(tokens, call.open)
  for name, value in pairs(values) do
    if is_nested(name) then
      assign(tokens, calls.find_option(tokens, arguments, call.verb, name), value)
      values[name] = nil
    end
  end
  if shape.options then return assign_options(tokens, arguments, shape.options, values) end
  for name, value in pairs(values) do assign_argument(tokens, arguments, shape.positions[name], value) end
end

---@return lilt.source.Edit[] edits one to a call, and outer calls before those inside them
local function combine(edits)
  local combined, by_call = {}, {}
  for _, edit in ipairs(edits) do
    local open = edit.call.open
    if not by_call[open] then
      by_call[open] = { call = edit.call, values = {} }
      combined[#combined + 1] = by_call[open]
    end
    for name, code in pairs(edit.values) do by_call[open].values[name] = code end
  end
  table.sort(combined, function(a, b) return a.call.open < b.call.open end)
  return combined
end

---@param text string
---@param edits lilt.source.Edit[] of calls from `calls.scan(text)`
---@return string? text
---@return string? reason It starts with "line N: ".
return function(text, edits)
  local reason = compile_error(text, "the file does")
  if reason then return nil, reason end
  local tokens = lexer.tokens(text)
  local line_break = text:match "\r?\n" or text:match "\r" or "\n"
  local file = { text = text, tokens = tokens, scopes = lilt_scopes(tokens), line_break = line_break }
  for _, edit in ipairs(combine(edits)) do
    reason = apply(file, edit)
    if reason then return nil, ("line %d: %s"):format(edit.call.line, reason) end
  end
  local result = lexer.join(tokens)
  reason = compile_error(result, "the result would")
  if reason then return nil, reason end
  return result
end
