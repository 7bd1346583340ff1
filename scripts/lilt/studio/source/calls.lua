-- The calls in a script's source that the studio can tune.
local lexer = require "lilt.studio.source.lexer"
local syntax = require "lilt.studio.source.syntax"

---Plain data, which holds only for the text that was scanned.
---@class lilt.source.Call
---@field verb string
---@field line integer Of the verb's name.
---@field count integer Of arguments.
---@field target string The source of argument 1, on one line.
---@field key string Unique in the file, and the same until the call's target or tunable options change.
---@field open integer The index of the token that opens the arguments.
---@field first integer The offset of that token.
---@field last integer The offset of the token that closes them.

local calls = {}

---Which argument is the table of options; or which arguments are tuned directly, by name. A call with more than
---`most` arguments is another function's: a buffer's `set` runs in long loops, which a mark would slow down.
---@type table<string, { options: integer?, positions: table<string, integer>?, most: integer? }>
calls.VERBS = {
  to = { options = 3 },
  from = { options = 3 },
  set = { options = 3, most = 3 },
  by = { options = 3 },
  fling = { options = 3 },
  play = { options = 3 },
  timeline = { options = 1 },
  param = { positions = { default = 2 } },
}

local KEY_OPTIONS = { "duration", "delay", "ease", "spring", "transition", "stagger", "loop_delay", "time_constant" }

-- Lua compiles nothing deeper, and the limit keeps the time for nested calls linear.
local MAX_DEPTH = 200

local function is_definition(tokens, name)
  while name > 2 and (tokens[name - 1].kind == "." or tokens[name - 1].kind == ":") do name = name - 2 end
  return name > 1 and tokens[name - 1].kind == "function"
end

---@return lilt.source.Span[]? arguments if this token is a verb that is called with some
local function arguments_after(tokens, name)
  local open = tokens[name + 1]
  if not calls.VERBS[tokens[name].text] or not open.close or open.depth > MAX_DEPTH then return nil end
  if open.kind ~= "(" and open.kind ~= "{" or is_definition(tokens, name) then return nil end
  local arguments = syntax.arguments(tokens, name + 1)
  local most = calls.VERBS[tokens[name].text].most or math.huge
  return arguments and arguments[1] and #arguments <= most and arguments or nil
end

local function signature(tokens, verb, arguments)
  local position = calls.VERBS[verb].options
  local parts, options = { verb }, arguments[position]
  if position ~= 1 then parts[2] = syntax.canonical(tokens, arguments[1], true) end
  if options and not syntax.is_token(tokens, options, "nil") then
    local _, by_key = syntax.fields(tokens, options)
    if not by_key then parts[#parts + 1] = syntax.canonical(tokens, options, true) end
    for _, name in ipairs(KEY_OPTIONS) do
      local field = by_key and by_key[name]
      if field then parts[#parts + 1] = name .. " = " .. syntax.canonical(tokens, field.value) end
    end
  end
  return table.concat(parts, " | ")
end

---@param text string
---@return lilt.source.Call[] list in source order
function calls.scan(text)
  local tokens, list, seen = lexer.tokens(text), {}, {}
  for i, token in ipairs(tokens) do
    local arguments = arguments_after(tokens, i)
    if arguments then
      local key, open = signature(tokens, token.text, arguments), tokens[i + 1]
      seen[key] = (seen[key] or 0) + 1
      list[#list + 1] = {
        verb = token.text, line = token.line, count = #arguments, target = syntax.squeezed(tokens, arguments[1]),
        key = key .. " #" .. seen[key], open = i + 1, first = open.offset, last = tokens[open.close].offset,
      }
    end
  end
  return list
end

local function computed(subject, tokens, span) return subject .. " computed: " .. syntax.squeezed(tokens, span) end

---@param name string An option, or a field of its stagger, as "stagger_each".
---@return lilt.source.Span? value, string? reason
function calls.find_option(tokens, arguments, verb, name)
  local outer, inner = name:match "^(stagger)_(.*)$"
  if outer then
    local value, reason = calls.find_option(tokens, arguments, verb, outer)
    if not value then return nil, reason or ("the call has no `%s`"):format(outer) end
    local _, by_key = syntax.fields(tokens, value)
    if by_key and by_key[inner] then return by_key[inner].value end
    return nil, computed(("`%s` is"):format(outer), tokens, value)
  end
  local shape = calls.VERBS[verb]
  local position = shape.options or shape.positions[name]
  if not position then return nil, ("`%s` has no `%s`"):format(verb, name) end
  local subject = shape.options and "the options are" or ("`%s` is"):format(name)
  local argument, last = arguments[position], arguments[#arguments]
  if not argument and syntax.is_multiple(tokens, last) then return nil, computed(subject, tokens, last) end
  if not argument or not shape.options or syntax.is_token(tokens, argument, "nil") then return argument end
  local _, by_key = syntax.fields(tokens, argument)
  if not by_key then return nil, computed(subject, tokens, argument) end
  return by_key[name] and by_key[name].value
end

---@param text string
---@param call lilt.source.Call
---@param name string "default" for a param
---@return string? source of the option's value, unless it is absent or `nil`
---@return string? reason why it cannot be written back
function calls.option(text, call, name)
  local tokens = lexer.tokens(text:sub(call.first, call.last))
  local arguments = tokens[1].close and syntax.arguments(tokens, 1)
  if not arguments or #arguments ~= call.count then return nil, "the call has changed" end
  local value, reason = calls.find_option(tokens, arguments, call.verb, name)
  if not value or syntax.is_token(tokens, value, "nil") then return nil, reason end
  if syntax.is_block(tokens, value, "function") then
    if syntax.comments(tokens, value) ~= "" then reason = ("`%s` is a function that holds a comment"):format(name) end
  elseif not syntax.is_literal(tokens, value) then
    reason = computed(("`%s` is"):format(name), tokens, value)
  end
  return lexer.join(tokens, value), reason
end

---Wraps the last argument of call i as `marker(i, argument)`. Every token stays on its line.
---@param text string
---@param list lilt.source.Call[]
---@param marker string a Lua name
---@return string
function calls.mark(text, list, marker)
  local tokens = lexer.tokens(text)
  for i, call in ipairs(list) do
    local argument = syntax.arguments(tokens, call.open)[call.count]
    local before, after = ("%s(%d, "):format(marker, i), ")"
    if argument.first == call.open then before, after = "(" .. before, "))" end
    local first, last = tokens[argument.first], tokens[argument.last]
    first.text = before .. first.text
    last.text = last.text .. after
  end
  return lexer.join(tokens)
end

return calls
