-- Tells whether `setup` differs between two versions, in its own code or in anything that it reaches.
--
-- The words in a function's source stand for the globals and fields that it uses. In doubt, the answer is yes.
local snapshot = require "lilt.program.reload.snapshot"

---The words in the code that has been reached so far.
---@class lilt.program.Words
---@field named table<string, true>
---@field whole table<string, true> Those that occur without a `.field` after them, so that any field may be used.
---@field grew boolean

---@param words lilt.program.Words
---@param text string
local function add_words(words, text)
  for word, after in text:gmatch "([%a_][%w_]*)(%.?%.?)" do
    local is_whole = words.whole[word] or after ~= "." or nil
    words.grew = words.grew or not words.named[word] or is_whole ~= words.whole[word]
    words.named[word], words.whole[word] = true, is_whole
  end
end

local function is_method(value) return type(value) == "function" and debug.getlocal(value, 1) == "self" end

---Equal dumps rule out an edit to a comment, or to another function on the same line.
local function same_code(old, new)
  return snapshot.source(old) == snapshot.source(new) or string.dump(old, true) == string.dump(new, true)
end

local function keys_of(olds, news)
  local keys = {}
  for key in next, olds do keys[key] = true end
  for key in next, news do keys[key] = true end
  return keys
end

---Walks both versions side by side, as far as the words lead.
---@param before lilt.program.Snapshot
---@param after lilt.program.Snapshot
---@param script string
---@param words lilt.program.Words
---@return boolean differs
local function compare(before, after, script, words)
  local queue, seen = {}, { [true] = {}, [false] = {} }
  local function add(old, new, whole) queue[#queue + 1] = { old = old, new = new, whole = whole or false } end
  add(before.modules[script], after.modules[script])
  for name, value in pairs(words.named.require and after.modules or {}) do
    if name ~= script and words.whole[name:match "[%a_][%w_]*$" or name] then add(before.modules[name], value, true) end
  end

  -- The queue grows as it is walked.
  for _, pair in ipairs(queue) do
    local old, new, whole = pair.old, pair.new, pair.whole
    local olds, news = before.contents[old], after.contents[new]
    if type(old) ~= type(new) then return true end
    if not (olds and news) or snapshot.is_bulk(olds) or snapshot.is_bulk(news) then
      if not snapshot.same(old, new) then return true end
      -- A string may name a method or a module.
      if type(new) == "string" and not new:find "%s" then add_words(words, new) end
    elseif not (seen[whole][new] or {})[old] then
      seen[whole][new] = seen[whole][new] or {}
      seen[whole][new][old] = true
      if type(new) == "function" then
        if not same_code(old, new) then return true end
        add_words(words, snapshot.source(new))
        olds, news = snapshot.by_name(old, olds), snapshot.by_name(new, news)
        for name in next, keys_of(olds, news) do add(olds[name], news[name], words.whole[name]) end
      else
        for key in next, keys_of(olds, news) do
          local is_meta = rawequal(key, snapshot.METATABLE) or type(key) == "string" and key:find "^__"
          local is_draw = key == "draw" and rawequal(new, after.modules[script])
          local is_implied = is_meta or whole and (type(key) ~= "string" or not is_method(news[key]))
          if not is_draw and (is_implied or words.named[key]) then
            add(olds[key], news[key], whole or words.whole[key])
          end
        end
      end
    end
  end
  return false
end

---@param before lilt.program.Snapshot
---@param after lilt.program.Snapshot
---@param script string The script's name among the modules.
---@return boolean changed
return function(before, after, script)
  local words = { named = { setup = true }, whole = {}, grew = true }
  while words.grew do
    words.grew = false
    if compare(before, after, script, words) then return true end
  end
  return false
end
