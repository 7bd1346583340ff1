-- Draws a tree. Every function and table that a frame needs is made beforehand, so a frame makes no garbage.
local Document = require "lilt.svg.document"
local arguments = require "lilt.arguments"
local core = require "lilt.core"
local matrix = require "lilt.svg.matrix"

local render = {}

-- Of the 16 that `g` has. A shape takes up to two more, and the rest are the script's.
local MAX_LAYERS = 10

-- What the call in progress asked for.
local current_color, clip_width, clip_height
local fill_options, stroke_options, fade_options, fading = {}, {}, {}, nil

local function paint_of(paint)
  if paint == "currentColor" then return current_color end
  return paint
end

local function fill(g, shape)
  if not shape.fill or arguments.number(shape.fill_opacity, "a shape's fill_opacity") <= 0 then return end
  fill_options.rule = shape.rule
  g:push()
  g:opacity(shape.fill_opacity)
  g:fill(shape.path, paint_of(shape.fill), fill_options)
  g:pop()
end

-- A stretched stroke is drawn along the path as it was before the stretch.
local function unstretched(leaf)
  local path = leaf.shape.path
  if leaf.stretched ~= path then
    if type(path) ~= "userdata" then core.fail("a shape's path must be a lilt.Path, not " .. type(path)) end
    leaf.unstretched, leaf.stretched = path:transform(table.unpack(matrix.inverse(leaf.pen))), path
  end
  return leaf.unstretched
end

local function stroke(g, leaf)
  local shape, options = leaf.shape, stroke_options
  if not shape.stroke or arguments.number(shape.stroke_opacity, "a shape's stroke_opacity") <= 0 then return end
  options.from, options.to, options.cap, options.join = shape.from, shape.to, shape.cap, shape.join
  options.miter_limit, options.dash, options.dash_offset = shape.miter_limit, shape.dash or nil, shape.dash_offset
  g:push()
  g:opacity(shape.stroke_opacity)
  if leaf.pen then g:transform(table.unpack(leaf.pen)) end
  g:stroke(leaf.pen and unstretched(leaf) or shape.path, paint_of(shape.stroke), shape.thickness, options)
  g:pop()
end

local function paint(g, leaf)
  if leaf.strokes_first then stroke(g, leaf) end
  fill(g, leaf.shape)
  if not leaf.strokes_first then stroke(g, leaf) end
end

local function paint_fading(g) paint(g, fading) end

local function move(g, shape)
  g:translate(shape.x, shape.y)
  if shape.scale == 1 and shape.rotation == 0 then return end
  local center = shape.center
  if type(center) ~= "table" then core.fail "a shape's center must be a list of x and y" end
  g:translate(center[1], center[2])
  g:rotate(shape.rotation)
  g:scale(shape.scale)
  g:translate(-center[1], -center[2])
end

local function draw_leaf(g, leaf)
  local shape = leaf.shape
  if arguments.number(shape.opacity, "a shape's opacity") <= 0 or shape.scale == 0 then return end
  g:push()
  if leaf.overflows and clip_width then g:clip(0, 0, clip_width, clip_height) end
  move(g, shape)
  if shape.opacity < 1 and shape.fill and shape.stroke then
    fade_options.opacity, fading = shape.opacity, leaf
    g:layer(fade_options, paint_fading)
  else
    g:opacity(shape.opacity)
    paint(g, leaf)
  end
  g:pop()
end

---@param node lilt.svg.Node
---@param layers? integer How many lie around it.
---@return fun(g: lilt.Graphics)
function render.compile(node, layers)
  if node.shape then return function(g) draw_leaf(g, node) end end
  local is_layer, steps = node.opacity or node.mask, {}
  layers = (layers or 0) + (is_layer and 1 or 0)
  if layers > MAX_LAYERS then
    Document.refuse(("its clips, masks and translucent groups nest more than %d deep"):format(MAX_LAYERS))
  end
  for _, child in ipairs(node) do
    if child.shape or child[1] then steps[#steps + 1] = render.compile(child, layers) end
  end
  local function draw(g)
    for i = 1, #steps do steps[i](g) end
  end
  if not is_layer then return #steps == 1 and steps[1] or draw end
  local mask = node.mask and render.compile(node.mask, layers)
  local options = { opacity = node.opacity, mask = mask, mask_mode = node.mask_mode }
  return function(g) g:layer(options, draw) end
end

---@param g lilt.Graphics
---@param compiled fun(g: lilt.Graphics)
---@param color lilt.Paint What `currentColor` is.
---@param width? number Of the box at which shapes that overflow are cut.
---@param height? number
function render.draw(g, compiled, color, width, height)
  current_color, clip_width, clip_height = color, width, height
  compiled(g)
  current_color, fading = nil, nil
end

return render
