-- The cascade: an element's properties, from its attributes, its rules and its parent.
local css = require "lilt.svg.css"
local matrix = require "lilt.svg.matrix"
local values = require "lilt.svg.values"

local style = {}

---@alias lilt.svg.Style table<string, any> By the property's name. "none" is false.

local function keyword(words)
  local known = {}
  for word in words:gmatch "%S+" do known[word] = word:match "^miter" or word end
  return function(text) return known[text:lower()] end
end

local function any(text) return text:lower() ~= "none" and text end

local function paint(text)
  if text:lower() == "none" then return false end
  local address, fallback = values.url(text)
  if address then return { address = address, fallback = values.color(fallback) or false } end
  return values.color(text)
end

local function reference(text)
  if text:lower() == "none" then return false end
  return (values.url(text))
end

-- Percentages wait for the viewport of the shape that inherits them.
local function length(text) return values.length(text, 1, 1) and text end

local function dashes(text)
  if text:lower() == "none" then return false end
  return values.lengths(text, 1, 1) and text
end

local function miter_limit(text)
  local limit = values.length(text, 0, 0)
  return limit and limit >= 1 and limit or nil
end

local function color(text, parent)
  local value = values.color(text)
  return value == "currentColor" and parent.color or value
end

-- A size that cannot be read would only matter to text.
local function font_size(text, parent)
  return values.length(text, parent["font-size"], parent["font-size"]) or parent["font-size"]
end

local BLACK, rule = values.color "black", keyword "nonzero evenodd"

-- Each has a reader and an initial value.
local INHERITED = {
  ["clip-rule"] = { rule, "nonzero" },
  color = { color, "currentColor" },
  fill = { paint, BLACK },
  ["fill-opacity"] = { values.share, 1 },
  ["fill-rule"] = { rule, "nonzero" },
  ["font-size"] = { font_size, 16 },
  marker = { any, false },
  ["marker-start"] = { any, false },
  ["marker-mid"] = { any, false },
  ["marker-end"] = { any, false },
  ["paint-order"] = { string.lower, "normal" },
  stroke = { paint, false },
  ["stroke-dasharray"] = { dashes, false },
  ["stroke-dashoffset"] = { length, "0" },
  ["stroke-linecap"] = { keyword "butt round square", "butt" },
  ["stroke-linejoin"] = { keyword "miter miter-clip round bevel", "miter" },
  ["stroke-miterlimit"] = { miter_limit, 4 },
  ["stroke-opacity"] = { values.share, 1 },
  ["stroke-width"] = { length, "1" },
  visibility = { keyword "visible hidden collapse", "visible" },
}
local OWN = {
  ["clip-path"] = { reference, false },
  display = { any, "inline" },
  filter = { any, false },
  mask = { reference, false },
  ["mask-type"] = { keyword "luminance alpha", "luminance" },
  ["mix-blend-mode"] = { string.lower, "normal" },
  opacity = { values.share, 1 },
  overflow = { string.lower, "hidden" },
  ["stop-color"] = { values.color, BLACK },
  ["stop-opacity"] = { values.share, 1 },
  transform = { matrix.parse, matrix.IDENTITY },
  ["transform-box"] = { keyword "view-box", "view-box" },
  ["transform-origin"] = { string.lower, false },
  ["vector-effect"] = { keyword "none non-scaling-stroke", "none" },
}

local INITIAL, NAMES = {}, {}
for _, properties in ipairs { INHERITED, OWN } do
  for name, property in pairs(properties) do INITIAL[name], NAMES[#NAMES + 1] = property[2], name end
end
table.sort(NAMES)
style.INITIAL = INITIAL

local function declarations_of(document, element)
  if element.declarations then return element.declarations end
  local declarations = {}
  for _, name in ipairs(NAMES) do
    local text = element.attributes[name]
    if text then declarations[#declarations + 1] = { name = name, text = values.trim(text) } end
  end
  local styled = css.declarations(document, element)
  element.declarations = table.move(styled, 1, #styled, #declarations + 1, declarations)
  return declarations
end

local function substitute(text, variables)
  local name, fallback = text:match "^var%(%s*(%-%-[%w_-]+)%f[^%w_-](.*)%)$"
  if not name then return text end
  return variables[name] or values.trim(fallback:match "^%s*,(.*)" or text)
end

local function variables_of(declarations, inherited)
  local variables = inherited
  for _, declaration in ipairs(declarations) do
    if declaration.name:find "^%-%-" then
      if variables == inherited then variables = setmetatable({}, { __index = inherited }) end
      variables[declaration.name] = substitute(declaration.text, variables)
    end
  end
  return variables
end

local function read(name, text, parent)
  if text == "inherit" or text == "unset" and INHERITED[name] then return parent[name] end
  if text == "initial" or text == "unset" then return INITIAL[name] end
  return (INHERITED[name] or OWN[name])[1](text, parent)
end

---@param document lilt.svg.Document
---@param element lilt.svg.Element
---@param parent lilt.svg.Style?
---@return lilt.svg.Style
function style.compute(document, element, parent)
  parent = parent or INITIAL
  local declarations, own, unread = declarations_of(document, element), {}, {}
  own.variables = variables_of(declarations, parent.variables or {})
  for _, declaration in ipairs(declarations) do
    local name, text = declaration.name, substitute(declaration.text, own.variables)
    document:spend("bytes", #declaration.text + #text + 4)
    if INITIAL[name] ~= nil and text ~= "" then
      local value = read(name, text, parent)
      if value == nil then unread[#unread + 1] = declaration else own[name] = value end
    end
  end
  -- Figma follows each colour with one in Display P3, for those who can read it.
  for _, declaration in ipairs(unread) do
    if own[declaration.name] == nil then document:warn("%s '%s' is left out", declaration.name, declaration.text) end
  end
  for _, name in ipairs(NAMES) do
    if own[name] == nil then own[name] = (INHERITED[name] and parent or INITIAL)[name] end
  end
  return own
end

---Gradients, clips and masks inherit from where they stand, and not from what uses them.
---@param document lilt.svg.Document
---@param element lilt.svg.Element
---@return lilt.svg.Style
function style.in_place(document, element)
  element.style = element.style
    or style.compute(document, element, element.parent and style.in_place(document, element.parent))
  return element.style
end

return style
