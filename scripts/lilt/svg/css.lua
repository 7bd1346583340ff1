-- Style sheets: rules that select by name, class and id, and by ancestors and parents.
local values = require "lilt.svg.values"

local css = {}

-- Reading a rule takes about as long as this many steps of matching.
local RULE_COST = 32

---@alias lilt.svg.Declaration { name: string, text: string, is_important: boolean? }
---@alias lilt.svg.Compound { needs_parent: boolean?, [integer]: string } Keys such as "rect", ".a" and "#b".
---@alias lilt.svg.Rule { selector: lilt.svg.Compound[], rank: integer, declarations: lilt.svg.Declaration[] }

local function without_comments(text)
  local pieces, at = {}, 1
  while at do
    local opening = text:find("/*", at, true)
    pieces[#pieces + 1] = text:sub(at, opening and opening - 1)
    local closing = opening and text:find("*/", opening + 2, true)
    at = closing and closing + 2
  end
  return table.concat(pieces, " ")
end

local function declarations_of(text)
  local declarations = {}
  for piece in text:gmatch "[^;]+" do
    local name, value, flag = piece:match "^%s*([%w_-]+)%s*:([^!]*)(.*)"
    if name then
      name = name:find "^%-%-" and name or name:lower()
      declarations[#declarations + 1] = { name = name, text = values.trim(value), is_important = flag ~= "" }
    end
  end
  return declarations
end

local WEIGHTS = { ["#"] = 1 << 20, ["."] = 1 << 10, [":"] = 1 << 10, [""] = 1 }

---@return lilt.svg.Compound[]? selector, integer? specificity
local function selector_of(text)
  local selector, specificity, needs_parent = {}, 0, false
  for word in text:gsub(">", " > "):gmatch "%S+" do
    if word ~= ">" then
      local compound = { "*", needs_parent = needs_parent }
      local rest = word:gsub("^%*", ""):gsub("([#.:]?)([%w_\128-\255-]+)", function(sign, name)
        if sign == ":" and name ~= "root" and name ~= "first-child" then return nil end
        compound[#compound + 1], specificity = sign .. name, specificity + WEIGHTS[sign]
        return ""
      end)
      if rest ~= "" then return nil end
      selector[#selector + 1] = compound
    end
    needs_parent = word == ">"
  end
  if #selector > 0 and not needs_parent then return selector, specificity end
end

---@return integer # Of the brace that closes the block, or the end of the text.
local function block_end(text, opening) return select(2, text:find("^%b{}", opening)) or #text + 1 end

---@param document lilt.svg.Document
---@return table<string, lilt.svg.Rule[]> rules By one key that their subject must have.
function css.rules(document)
  local rules, count = {}, 0
  local function add(selectors, block)
    local declarations = declarations_of(block)
    for text in selectors:gmatch "[^,]+" do
      document:spend("matches", #text + RULE_COST)
      local selector, specificity = selector_of(text)
      if selector then
        local subject = selector[#selector]
        local key = subject[#subject]
        count, rules[key] = count + 1, rules[key] or {}
        local rank = (specificity << 22) + count
        table.insert(rules[key], { selector = selector, rank = rank, declarations = declarations })
      else
        document:warn("the selector '%s' is left out", values.trim(text))
      end
    end
  end
  for _, sheet in ipairs(document.sheets) do
    document:spend("bytes", #sheet)
    local text, at = without_comments(sheet), 1
    while true do
      local stop = text:find("[{;]", at)
      if not stop then break end
      local head, last = text:sub(at, stop - 1), stop
      if text:sub(stop, stop) == "{" then last = block_end(text, stop) end
      local keyword = head:match "^%s*(@[%w-]*)"
      if keyword then
        document:warn("the rule %s is left out", keyword)
      elseif last > stop then
        add(head, text:sub(stop + 1, last - 1))
      end
      at = last + 1
    end
  end
  return rules
end

local function keys_of(element)
  if element.keys then return element.keys end
  local keys = { ["*"] = true, [element.name] = true }
  keys[element.parent and element.parent[1] == element and ":first-child" or "*"] = true
  keys[":root"] = not element.parent or nil
  if element.attributes.id then keys["#" .. element.attributes.id] = true end
  for class in (element.attributes.class or ""):gmatch "%S+" do keys["." .. class] = true end
  element.keys = keys
  return keys
end

local function matches(document, selector, position, element)
  local compound, keys = selector[position], keys_of(element)
  document:spend("matches", #compound)
  for _, key in ipairs(compound) do
    if not keys[key] then return false end
  end
  if position == 1 then return true end
  local ancestor = element.parent
  while ancestor do
    if matches(document, selector, position - 1, ancestor) then return true end
    ancestor = not compound.needs_parent and ancestor.parent
  end
  return false
end

---@param document lilt.svg.Document
---@param element lilt.svg.Element
---@return lilt.svg.Declaration[] # From rules and the `style` attribute, the strongest last.
function css.declarations(document, element)
  local rules = {}
  for key in next, keys_of(element) do
    for _, rule in ipairs(document.rules[key] or {}) do
      if matches(document, rule.selector, #rule.selector, element) then rules[#rules + 1] = rule end
    end
  end
  document:spend("matches", #rules * math.ceil(math.log(#rules + 1, 2)))
  table.sort(rules, function(a, b) return a.rank < b.rank end)
  rules[#rules + 1] = { declarations = declarations_of(without_comments(element.attributes.style or "")) }
  local normal, important = {}, {}
  for _, rule in ipairs(rules) do
    document:spend("matches", #rule.declarations)
    for _, declaration in ipairs(rule.declarations) do
      table.insert(declaration.is_important and important or normal, declaration)
    end
  end
  return table.move(important, 1, #important, #normal + 1, normal)
end

return css
