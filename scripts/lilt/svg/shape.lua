-- One element as a shape, in the drawing's coordinates.
local core = require "lilt.core"
local matrix = require "lilt.svg.matrix"
local outlines = require "lilt.svg.outlines"
local paint_of = require "lilt.svg.paint"
local values = require "lilt.svg.values"

local shape = {}

local MAX_DASH_LENGTHS, MAX_DASHES = 16, 100000

---A shape, with what a script need not see.
---@class lilt.svg.Leaf
---@field shape lilt.SvgShape
---@field size integer The bytes of its path data.
---@field ids? lilt.svg.Ids
---@field pen? lilt.svg.Matrix How the stroke is stretched or skewed.
---@field strokes_first boolean
---@field is_upright_rectangle? boolean
---@field saved? lilt.SvgShape As the file has it.
---@field stretched? lilt.Path
---@field unstretched? lilt.Path That one without the pen's stretch.
---@field overflows? boolean The file has it partly outside the drawing.

---@param document lilt.svg.Document
---@param path lilt.Path
---@param transform lilt.svg.Matrix
---@return lilt.Path
function shape.place(document, path, transform)
  local ok, placed = pcall(path.transform, path, table.unpack(transform))
  if not ok then document.refuse(placed:match ".*:%d+: (.*)" or placed) end
  return placed
end

local function dashes_of(document, context, zoom, path)
  local text = context.style["stroke-dasharray"]
  if not text then return false end
  document:spend("bytes", #text)
  local lengths, sum = values.lengths(text, values.whole(context, "dash"), context.style["font-size"]), 0
  for i, length in ipairs(lengths) do
    if length < 0 then return false end
    lengths[i], sum = math.min(length * zoom, values.REACH), sum + length
  end
  if sum == 0 then return false end
  if #lengths <= MAX_DASH_LENGTHS and path:length() / (sum * zoom) * #lengths / 2 <= MAX_DASHES then return lengths end
  document:warn "a stroke-dasharray of more than 16 lengths, or 100,000 dashes, is left out"
  return false
end

local function add_stroke(document, leaf, context, box)
  local own, m, result = context.style, context.transform, leaf.shape
  local zoom = own["vector-effect"] == "none" and matrix.zoom(m) or 1
  local function measure(name)
    document:spend("bytes", #own[name])
    return (values.measure(context, name, own[name]) or 0) * zoom
  end
  local path = result.path
  if own.stroke and own["vector-effect"] == "none" and not matrix.is_similarity(m) then
    leaf.pen = { m[1] / zoom, m[2] / zoom, m[3] / zoom, m[4] / zoom, 0, 0 }
    context = setmetatable({ transform = matrix.multiply(matrix.inverse(leaf.pen), m) }, { __index = context })
    path = shape.place(document, path, matrix.inverse(leaf.pen))
  end
  result.stroke, result.stroke_opacity = paint_of(document, own.stroke, context, box), own["stroke-opacity"]
  result.thickness = math.max(measure "stroke-width", 0)
  result.cap, result.join, result.miter_limit = own["stroke-linecap"], own["stroke-linejoin"], own["stroke-miterlimit"]
  result.dash, result.dash_offset = dashes_of(document, context, zoom, path), measure "stroke-dashoffset"
end

local function path_of(document, element, context)
  local attributes = element.attributes
  local function measure(name)
    local length = values.measure(context, name, attributes[name])
    if attributes[name] and not length and attributes[name] ~= "auto" then
      document:warn("%s '%s' is left out", name, attributes[name])
    end
    return length
  end
  local data = outlines[element.name](measure, attributes)
  if not (data and data:find "%S") then return nil end
  local ok, path, why = pcall(core.parse_path, data)
  if not ok then document.refuse(path:match ".*:%d+: (.*)" or path) end
  if why then document:warn("the rest of a path is left out: " .. why:gsub("%%", "%%%%")) end
  return path, #data
end

---@param document lilt.svg.Document
---@param element lilt.svg.Element One of the `outlines`.
---@param context lilt.svg.Context
---@return lilt.svg.Leaf?
function shape.read(document, element, context)
  local own, path, size = context.style, path_of(document, element, context)
  if not path then return nil end
  local left, top, right, bottom = path:bounds()
  local box = { left, top, right - left, bottom - top }
  path = shape.place(document, path, context.transform)
  left, top, right, bottom = path:bounds()
  local result = {
    id = element.attributes.id, path = path, center = { (left + right) / 2, (top + bottom) / 2 },
    x = 0, y = 0, scale = 1, rotation = 0, from = 0, to = 1,
  }
  local order = own["paint-order"] .. " fill stroke"
  document:spend("bytes", #order)
  local leaf = { shape = result, size = size, ids = context.ids }
  leaf.strokes_first = order:find "stroke" < order:find "fill"
  if context.is_clip then
    result.fill, result.fill_opacity, result.rule, result.opacity = "white", 1, own["clip-rule"], 1
  else
    result.fill, result.fill_opacity = paint_of(document, own.fill, context, box), own["fill-opacity"]
    result.rule, result.opacity = own["fill-rule"], own.opacity
    add_stroke(document, leaf, context, box)
  end
  if own.visibility ~= "visible" then result.opacity = 0 end
  if own.marker or own["marker-start"] or own["marker-mid"] or own["marker-end"] then
    document:warn "<marker> is left out"
  end
  if result.dash and element.attributes.pathLength then document:warn "pathLength is left out" end
  return leaf
end

return shape
