-- lilt.svg and g:svg. bindings/types/svg.lua describes them.
-- The program sorts the keys for `pairs`, which is slow, so these modules walk tables with `next`.
local Document = require "lilt.svg.document"
local arguments = require "lilt.arguments"
local assets = require "lilt.program.assets"
local core = require "lilt.core"
local host = require "lilt.host"
local reload = require "lilt.svg.reload"
local render = require "lilt.svg.render"
local tree = require "lilt.svg.tree"

local svg = {}

local OPTIONS = { "color", "clip" }

local Svg = { __name = "lilt.Svg" }
Svg.__index = Svg

---@type table<lilt.Svg, { leaves: lilt.svg.Leaf[], compiled: function, width: number, height: number, shapes: table }>
local contents = setmetatable({}, { __mode = "k" })

local function read(bytes)
  local document = Document.new(bytes)
  local root, leaves, width, height = tree(document)
  return { leaves = leaves, compiled = render.compile(root), width = width, height = height }, document.warnings
end

---@return string? why
local function decode(drawing, bytes, name)
  local ok, content, warnings = pcall(read, bytes)
  if not ok then return type(content) == "table" and content.refusal or error(content, 0) end
  local old = contents[drawing] or { leaves = {}, shapes = {} }
  reload(content.leaves, old.leaves)
  content.shapes = old.shapes
  for i = 1, math.max(#content.leaves, #old.leaves) do
    content.shapes[i] = content.leaves[i] and content.leaves[i].shape
  end
  contents[drawing] = content
  drawing.shapes, drawing.warnings = content.shapes, warnings
  drawing.width, drawing.height = content.width, content.height
  if #warnings > 0 then core.warn(table.concat(warnings, "; "), name) end
end

---@param name string
---@return lilt.Svg
function svg.new(name)
  local function decode_named(drawing, bytes) return decode(drawing, bytes, name) end
  return assets.open(setmetatable({}, Svg), "SVG", name, decode_named)
end

---@param id string
---@return lilt.SvgShape[]
function Svg:find_all(id)
  local content = contents[self] or core.fail "self must be a lilt.Svg; call methods with a colon"
  if type(id) ~= "string" then core.fail("id must be a string, not " .. type(id)) end
  local found = {}
  for _, leaf in ipairs(content.leaves) do
    local ids = leaf.ids
    while ids and ids.id ~= id do ids = ids.outer end
    if ids then found[#found + 1] = leaf.shape end
  end
  return found
end

---@param id string
---@return lilt.SvgShape?
function Svg:find(id) return Svg.find_all(self, id)[1] end

local function check_options(options)
  arguments.optional_table(options, "options")
  if not options then return end
  for key in next, options do arguments.known_key(key, "option", OPTIONS) end
  if options.clip ~= nil and type(options.clip) ~= "boolean" then core.fail "clip must be true or false" end
end

---@param g lilt.Graphics
---@param drawing lilt.Svg
---@param x? number
---@param y? number
---@param width? number|lilt.SvgOptions
---@param height? number|lilt.SvgOptions
---@param options? lilt.SvgOptions
function svg.draw(g, drawing, x, y, width, height, options)
  if g ~= host.graphics then core.fail "call g:svg with a colon" end
  local content = contents[drawing] or core.fail("the drawing must come from lilt.svg, not be a " .. type(drawing))
  if options == nil and type(height) == "table" then height, options = nil, height end
  if options == nil and height == nil and type(width) == "table" then width, options = nil, width end
  check_options(options)
  x, y = arguments.number(x, "x", 0), arguments.number(y, "y", 0)
  local across = width ~= nil and arguments.number(width, "width") / content.width
  local down = height ~= nil and arguments.number(height, "height") / content.height
  if across == 0 or down == 0 then return end
  local clips = not options or options.clip ~= false
  g:push()
  g:translate(x, y)
  g:scale(across or down or 1, down or across or 1)
  render.draw(g, content.compiled, options and options.color or "black", clips and content.width or nil, content.height)
  g:pop()
end

return svg
