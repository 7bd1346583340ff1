-- An SVG file while it is read: its elements by id, its warnings, and the limits on the work that it may cause.
local host = require "lilt.host"
local values = require "lilt.svg.values"

local MAX_WARNINGS, LONGEST_QUOTE = 32, 40
local NAMESPACE = "http://www.w3.org/2000/svg"
local LIMITS = {
  elements = { 100000, "it has more than 100,000 elements once each <use>, clip and mask is expanded" },
  bytes = { 16 << 20, "it has more than 16 MB of paths and styles once each <use>, clip and mask is expanded" },
  matches = { 2000000, "its style rules take more than 2,000,000 steps to match" },
  stops = { 500000, "its shapes have more than 500,000 gradient stops in all" },
}

---@class lilt.svg.Element
---@field name string
---@field attributes table<string, string>
---@field parent? lilt.svg.Element
---@field [integer] lilt.svg.Element

---@class lilt.svg.Document
---@field root lilt.svg.Element
---@field ids table<string, lilt.svg.Element>
---@field sheets string[] The text of each `<style>`.
---@field rules table<string, lilt.svg.Rule[]>
---@field warnings string[]
---@field private told table<string, true>
---@field private spent table<string, integer>
local Document = {}
Document.__index = Document

---Gives up the file. The error is a table, so that a fault of our own is not taken for the file's.
---@param why string
function Document.refuse(why) error { refusal = why } end

local function quote(text)
  if type(text) ~= "string" then return text end
  if utf8.len(text) and utf8.len(text) > LONGEST_QUOTE then
    text = text:sub(1, utf8.offset(text, LONGEST_QUOTE + 1) - 1) .. "..."
  end
  return (text:gsub("%c", " "))
end

---@param format string
---@param first? string Text from the file, which is cut short.
---@param second? string
function Document:warn(format, first, second)
  if #self.warnings == MAX_WARNINGS then return end
  local warning = format:format(quote(first), quote(second))
  if not self.told[warning] then self.warnings[#self.warnings + 1] = warning end
  self.told[warning] = true
end

---@param kind "elements"|"bytes"|"matches"|"stops"
---@param amount integer
function Document:spend(kind, amount)
  self.spent[kind] = (self.spent[kind] or 0) + amount
  if self.spent[kind] > LIMITS[kind][1] then Document.refuse(LIMITS[kind][2]) end
end

---Counts one more reading of an element.
---@param element lilt.svg.Element
function Document:visit(element)
  self:spend("elements", 1)
  for name, text in next, element.attributes do self:spend("bytes", #name + #text) end
end

---@param address string Such as "#id".
---@return lilt.svg.Element?
function Document:follow(address)
  self:spend("bytes", #address)
  local id = values.trim(address):match "^#(.*)"
  if not id then return self:warn("'%s' is left out, as no other file is read", address) end
  local unescaped = id:gsub("%%(%x%x)", function(hex) return string.char(tonumber(hex, 16)) end)
  return self.ids[id] or self.ids[unescaped] or self:warn("nothing has the id '%s'", id)
end

-- Leaves only elements as children, with the names that they would have without prefixes.
local function index(self, element, prefixes)
  local attributes, texts, count, link = element.attributes, {}, 0, nil
  if attributes.id then self.ids[attributes.id] = self.ids[attributes.id] or element end
  for name, text in next, attributes do
    if name:sub(-5) == ":href" and (not link or name == "xlink:href") then link = text end
    if text == NAMESPACE and name:find "^xmlns:" then prefixes[name:sub(7)] = true end
  end
  local prefix, plain = element.name:match "^([^:]*):(.*)"
  if prefixes[prefix] then element.name = plain end
  attributes.href = attributes.href or link
  for i = 1, #element do
    local child = element[i]
    element[i] = nil
    if type(child) == "string" then
      texts[#texts + 1] = child
    else
      count = count + 1
      element[count], child.parent = child, element
      index(self, child, prefixes)
    end
  end
  if element.name == "style" then self.sheets[#self.sheets + 1] = table.concat(texts) end
  if element.name == "!ENTITY" then self:warn "an external entity is left out, as no other file is read" end
end

---@param bytes string
---@return lilt.svg.Document
function Document.new(bytes)
  if bytes:find "^\x1f\x8b" then Document.refuse "it is compressed (SVGZ); save it as plain SVG" end
  -- XML allows nothing before its declaration, but pasted text often has a blank line there.
  local root, why = host.parse_xml((bytes:gsub("^(%s+)(<%?xml[^>]*>)", "%2%1")))
  if not root then Document.refuse(why) end
  local self = setmetatable({ root = root, ids = {}, sheets = {}, warnings = {}, told = {}, spent = {} }, Document)
  index(self, root, { svg = true })
  if root.name ~= "svg" then Document.refuse(("it starts with <%s>, not <svg>"):format(quote(root.name))) end
  return self
end

return Document
