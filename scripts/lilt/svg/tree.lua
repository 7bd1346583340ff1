-- The document as a tree of groups, layers and shapes: viewports, `use`, clips and masks.
local css = require "lilt.svg.css"
local matrix = require "lilt.svg.matrix"
local outlines = require "lilt.svg.outlines"
local shape = require "lilt.svg.shape"
local style = require "lilt.svg.style"
local values = require "lilt.svg.values"

local MAX_DEPTH, DEFAULT_SIZE = 128, 100
-- The share of the drawing by which a shape may stick out without being cut.
local OVERFLOW_SLACK = 0.002

---@alias lilt.svg.Ids { id: string, outer: lilt.svg.Ids? } Of an element, and of those around it.

---@class lilt.svg.Context
---@field transform lilt.svg.Matrix To the drawing's coordinates.
---@field style lilt.svg.Style
---@field width number Of the nearest viewport.
---@field height number
---@field page lilt.svg.Box The whole drawing.
---@field depth integer
---@field open table<lilt.svg.Element, true> What is being expanded.
---@field ids? lilt.svg.Ids
---@field is_clip? boolean

---@class lilt.svg.Group
---@field opacity? number
---@field mask? lilt.svg.Node
---@field mask_mode? "alpha"|"luminance"
---@field [integer] lilt.svg.Node

---@alias lilt.svg.Node lilt.svg.Group|lilt.svg.Leaf

local UNDRAWN = {}
for name in ([[defs title desc metadata style symbol clipPath mask linearGradient radialGradient stop pattern filter
  marker view font font-face color-profile !ENTITY]]):gmatch "%S+" do UNDRAWN[name] = true end

local function with(context, changes)
  for key, value in next, context do
    if changes[key] == nil then changes[key] = value end
  end
  return changes
end

local function transformed(context, m) return with(context, { transform = matrix.multiply(context.transform, m) }) end

local function each_leaf(node, visit)
  if node.shape then return visit(node) end
  for _, child in ipairs(node) do each_leaf(child, visit) end
end

---@return lilt.svg.Box? # In the context's coordinates; nil if it has no area.
local function box_of(document, node, context)
  local inverse = matrix.inverse(context.transform)
  local left, top, right, bottom = math.huge, math.huge, -math.huge, -math.huge
  each_leaf(node, function(leaf)
    document:spend("bytes", leaf.size // 4 + 16)
    local l, t, r, b = shape.place(document, leaf.shape.path, inverse):bounds()
    left, top, right, bottom = math.min(left, l), math.min(top, t), math.max(right, r), math.max(bottom, b)
  end)
  return right > left and bottom > top and { left, top, right - left, bottom - top } or nil
end

-- What lies outside the drawing is cut anyway, so the frame that Figma clips everything to needs no layer.
local function covers(mask, page)
  while #mask == 1 and not mask.mask do mask = mask[1] end
  if not mask.is_upright_rectangle or mask.shape.opacity == 0 then return false end
  local left, top, right, bottom = mask.shape.path:bounds()
  return math.max(left, top, page[3] - right, page[4] - bottom) < 1e-6 * page[3]
end

local function clipped(node, mask, context)
  return covers(mask, context.page) and node or { node, mask = mask, mask_mode = "alpha" }
end

local function leaf_of(document, element, context)
  local leaf, m, attributes = shape.read(document, element, context), context.transform, element.attributes
  if not leaf then return {} end
  local is_rounded = attributes.rx or attributes.ry
  leaf.is_upright_rectangle = element.name == "rect" and not is_rounded and m[2] == 0 and m[3] == 0
  return leaf
end

local function cropped(document, node, box, context)
  local attributes = {}
  for i, name in ipairs { "x", "y", "width", "height" } do attributes[name] = ("%.17g"):format(box[i]) end
  local rectangle = { name = "rect", attributes = attributes }
  context = with(context, { is_clip = true, style = style.INITIAL })
  return clipped(node, leaf_of(document, rectangle, context), context)
end

local build

local function children(document, element, context)
  local group = {}
  for i, child in ipairs(element) do group[i] = build(document, child, context) end
  return group
end

local function view_box(element)
  local box = values.list(element.attributes.viewBox)
  return #box == 4 and box[3] > 0 and box[4] > 0 and box or nil
end

local function within(element, port, context)
  local view = view_box(element)
  local fit = view and matrix.fit(view, port, element.attributes.preserveAspectRatio)
  context = transformed(context, fit or matrix.translation(port[1], port[2]))
  context.width, context.height = (view or port)[3], (view or port)[4]
  return context
end

local CONTAINERS = { g = children, a = children }

function CONTAINERS.svg(document, element, context, use)
  local function measure(name, source) return source and values.measure(context, name, source.attributes[name]) end
  local port = {
    measure("x", element) or 0, measure("y", element) or 0,
    measure("width", use) or measure("width", element) or context.width,
    measure("height", use) or measure("height", element) or context.height,
  }
  if port[3] <= 0 or port[4] <= 0 then return {} end
  local group, overflow = children(document, element, within(element, port, context)), context.style.overflow
  if not element.parent or overflow == "visible" or overflow == "auto" then return group end
  return cropped(document, group, port, context)
end

CONTAINERS.symbol = CONTAINERS.svg

function CONTAINERS.use(document, element, context)
  local target = element.attributes.href and document:follow(element.attributes.href)
  return target and build(document, target, context, element) or {}
end

-- Illustrator puts its own data first, under an extension that only it has.
function CONTAINERS.switch(document, element, context)
  for _, child in ipairs(element) do
    document:spend("bytes", 4)
    local language = child.attributes.systemLanguage
    local is_ours = not child.attributes.requiredExtensions and (not language or language:find "%f[%a]en%f[%A]")
    if is_ours and not UNDRAWN[child.name] and not child.name:find ":" then return build(document, child, context) end
  end
  return {}
end

local ORIGINS = { left = "0%", top = "0%", center = "50%", right = "100%", bottom = "100%" }

local function transform_of(context)
  local own = context.style
  if not own["transform-origin"] then return own.transform end
  local x, y = own["transform-origin"]:match "^(%S*)%s*(%S*)"
  if y == "" then y = "center" end
  if x == "top" or x == "bottom" or y == "left" or y == "right" then x, y = y, x end
  return matrix.about(own.transform, values.measure(context, "x", ORIGINS[x] or x) or 0,
    values.measure(context, "y", ORIGINS[y] or y) or 0)
end

local function enter(document, element, context)
  if context.open[element] then
    return document:warn("'%s' is left out where it refers to itself", element.attributes.id or element.name)
  end
  if context.depth == MAX_DEPTH then
    document.refuse(("it has more than %d levels once each <use>, clip and mask is expanded"):format(MAX_DEPTH))
  end
  document:visit(element)
  context.open[element] = true
  return with(context, { depth = context.depth + 1 })
end

local apply_effects

local function apply_clip(document, element, node, context, box)
  local inner = transformed(context, transform_of(context))
  if element.attributes.clipPathUnits == "objectBoundingBox" then
    if not box() then return {} end
    inner = transformed(inner, matrix.onto(box()))
  end
  inner.is_clip = true
  return clipped(node, children(document, element, inner), context)
end

local MASK_REGION = { { "x", "-10%" }, { "y", "-10%" }, { "width", "120%" }, { "height", "120%" } }

local function apply_mask(document, element, node, context, box)
  local attributes, region = element.attributes, {}
  local is_relative = attributes.maskUnits ~= "userSpaceOnUse"
  local has_relative_content = attributes.maskContentUnits == "objectBoundingBox"
  if (is_relative or has_relative_content) and not box() then return {} end
  local frame = context
  if is_relative then frame = with(transformed(context, matrix.onto(box())), { width = 1, height = 1 }) end
  for i, side in ipairs(MASK_REGION) do
    region[i] = values.measure(frame, side[1], attributes[side[1]]) or values.measure(frame, side[1], side[2]) or 0
  end
  local mask = children(document, element, has_relative_content and transformed(context, matrix.onto(box())) or context)
  return { node, mask = cropped(document, mask, region, frame), mask_mode = context.style["mask-type"] }
end

local EFFECTS = { { "clip-path", "clipPath", apply_clip }, { "mask", "mask", apply_mask } }

-- A clip or a mask may have one of its own, which applies to the same node.
function apply_effects(document, node, context, box)
  for _, effect in ipairs(EFFECTS) do
    local property, name, apply = table.unpack(effect)
    local address = (name == "clipPath" or not context.is_clip) and context.style[property]
    local element = address and document:follow(address)
    local inner = element and element.name == name and enter(document, element, context)
    if inner then
      inner.style = style.in_place(document, element)
      node = apply_effects(document, apply(document, element, node, inner, box), inner, box)
      context.open[element] = nil
    end
  end
  return node
end

local function build_entered(document, element, context, use)
  local own = style.compute(document, element, context.style)
  if not own.display and element.name ~= "symbol" then return {} end
  local attributes, is_shape = element.attributes, outlines[element.name]
  context.style = own
  if element.name ~= "symbol" then context.transform = matrix.multiply(context.transform, transform_of(context)) end
  if element.name == "use" then
    local x, y = values.measure(context, "x", attributes.x), values.measure(context, "y", attributes.y)
    context.transform = matrix.multiply(context.transform, matrix.translation(x or 0, y or 0))
  end
  if not matrix.is_usable(context.transform) then return {} end
  if attributes.id then context.ids = { id = attributes.id, outer = context.ids } end
  if own.filter then document:warn "<filter> is left out" end
  if own["mix-blend-mode"] ~= "normal" then document:warn("mix-blend-mode '%s' is left out", own["mix-blend-mode"]) end

  local content = (is_shape and leaf_of or CONTAINERS[element.name])(document, element, context, use)
  if use and content.shape then content.shape.id = use.attributes.id or content.shape.id end
  local node = apply_effects(document, content, context, function() return box_of(document, content, context) end)
  if is_shape or context.is_clip or own.opacity == 1 then return node end
  return { node, opacity = own.opacity }
end

---@param use? lilt.svg.Element The `<use>` that asks for it.
---@return lilt.svg.Node
function build(document, element, context, use)
  local name = element.name
  document:spend("bytes", #name)
  if name:find(":", 1, true) or UNDRAWN[name] and not (use and name == "symbol") then return {} end
  if not (outlines[name] or CONTAINERS[name]) then
    document:warn("<%s> is left out", name)
    return {}
  end
  if context.is_clip and not (outlines[name] or name == "use") then return {} end
  for _, child in ipairs((outlines[name] or name == "use") and element or {}) do
    document:spend("bytes", #child.name)
    if child.name:find "^animate" or child.name == "set" then document:warn("<%s> is left out", child.name) end
  end
  context = enter(document, element, context)
  if not context then return {} end
  local node = build_entered(document, element, context, use)
  context.open[element] = nil
  return node
end

---@return number? width, number? height
local function size_of(root, em)
  local function side(name)
    local text = root.attributes[name]
    local length = text and not text:find "%%" and values.length(text, 0, em)
    return length and length >= 1 / values.REACH and length or nil
  end
  local width, height, view = side "width", side "height", view_box(root)
  if not view then return width, height end
  local zoom = width and width / view[3] or height and height / view[4] or 1
  return width or zoom * view[3], height or zoom * view[4]
end

---@return number left, number top, number right, number bottom With the stroke, but not its miters.
local function extent(leaf)
  local left, top, right, bottom = leaf.shape.path:bounds()
  local reach, pen = leaf.shape.stroke and leaf.shape.thickness / 2 or 0, leaf.pen or matrix.IDENTITY
  local x, y = reach * math.sqrt(pen[1] ^ 2 + pen[3] ^ 2), reach * math.sqrt(pen[2] ^ 2 + pen[4] ^ 2)
  return left - x, top - y, right + x, bottom + y
end

---@param document lilt.svg.Document
---@return lilt.svg.Node root, lilt.svg.Leaf[] leaves, number width, number height
return function(document)
  document.rules = css.rules(document)
  local element, leaves = document.root, {}
  local width, height = size_of(element, style.in_place(document, element)["font-size"])
  local page = { 0, 0, width or math.huge, height or math.huge }
  for _, name in ipairs { "x", "y", "width", "height" } do element.attributes[name] = nil end
  local root = build(document, element, {
    transform = matrix.IDENTITY, style = style.INITIAL, width = width or DEFAULT_SIZE, height = height or DEFAULT_SIZE,
    page = width and height and page or { 0, 0, values.REACH, values.REACH }, depth = 0, open = {},
  })
  local content_right, content_bottom = 1, 1
  each_leaf(root, function(leaf)
    local left, top, right, bottom = extent(leaf)
    content_right, content_bottom = math.max(content_right, right), math.max(content_bottom, bottom)
    leaf.overflows = math.max(-left, right - page[3]) > OVERFLOW_SLACK * (width or 0)
      or math.max(-top, bottom - page[4]) > OVERFLOW_SLACK * (height or 0)
    leaves[#leaves + 1] = leaf
  end)
  width, height = width or content_right, height or content_bottom
  if not matrix.is_usable { width, 0, 0, height, 1 / width, 1 / height } then
    document.refuse "its size is out of range"
  end
  return root, leaves, width, height
end
