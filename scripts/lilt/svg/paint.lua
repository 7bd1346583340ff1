-- A fill or a stroke as the colour or gradient that `g` takes.
local core = require "lilt.core"
local matrix = require "lilt.svg.matrix"
local stops_of = require "lilt.svg.stops"
local values = require "lilt.svg.values"

local IS_GRADIENT = { linearGradient = true, radialGradient = true }
local SPREADS = { reflect = "reflect", ["repeat"] = "repeat" }
local IS_SHARED = { gradientUnits = true, gradientTransform = true, spreadMethod = true }
local MAX_TEMPLATES = 16

-- A gradient takes what it lacks from the one that it links to.
local function inherit(document, gradient)
  local kind, attributes, stops = gradient.name, {}, {}
  for _ = 1, MAX_TEMPLATES do
    for name, text in next, gradient.attributes do
      document:spend("bytes", #name + #text)
      if gradient.name == kind or IS_SHARED[name] then attributes[name] = attributes[name] or text end
    end
    if #stops == 0 then stops = stops_of(document, gradient) end
    gradient = gradient.attributes.href and document:follow(gradient.attributes.href)
    if not (gradient and IS_GRADIENT[gradient.name]) then break end
  end
  return attributes, stops
end

local function color_of(stop) return core.color { stop[1], stop[2], stop[3], stop[4] } end

local function linear(measure)
  local from, to = { measure("x1", "0%"), measure("y1", "0%") }, { measure("x2", "100%"), measure("y2", "0%") }
  if from[1] ~= to[1] or from[2] ~= to[2] then return { from = from, to = to }, 0 end
end

-- A focal circle is the same cone of circles, with its stops starting some way from the tip.
local function radial(measure, document)
  local x, y, radius, inner = measure("cx", "50%"), measure("cy", "50%"), measure("r", "50%"), measure("fr", "0%")
  if radius <= 0 then return nil end
  if inner >= radius then document:warn "a gradient's fr is left out, as it is not below its r" end
  local start = inner > 0 and inner < radius and inner / radius or 0
  local focus_x, focus_y = measure "fx" or x, measure "fy" or y
  if (focus_x - x) ^ 2 + (focus_y - y) ^ 2 > (1.01 * radius * (1 - start)) ^ 2 then
    document:warn "a gradient's focus is moved into its circle"
  end
  local focus = { x + (focus_x - x) / (1 - start), y + (focus_y - y) / (1 - start) }
  return { center = { x, y }, radius = radius, focus = focus }, start
end

local function gradient_of(document, element, context, box, fallback)
  local attributes, stops = inherit(document, element)
  if #stops == 0 then return false end
  local transform = context.transform
  if attributes.gradientUnits ~= "userSpaceOnUse" then
    if box[3] == 0 or box[4] == 0 then return fallback end
    transform, context = matrix.multiply(transform, matrix.onto(box)), { width = 1, height = 1, style = context.style }
  end
  transform = matrix.multiply(transform, matrix.parse(attributes.gradientTransform or "") or matrix.IDENTITY)
  if not matrix.is_usable(transform) then return false end
  local function measure(name, default)
    return values.measure(context, name, attributes[name]) or values.measure(context, name, default)
  end
  local gradient, start = (element.name == "linearGradient" and linear or radial)(measure, document)
  if not gradient or #stops == 1 then return color_of(stops[#stops]) end
  document:spend("stops", #stops)
  gradient.transform, gradient.spread = transform, SPREADS[attributes.spreadMethod] or "pad"
  if start > 0 and gradient.spread ~= "pad" then document:warn "a repeating gradient with fr is not exact" end
  gradient.colors, gradient.stops = {}, {}
  for i, stop in ipairs(stops) do
    gradient.colors[i], gradient.stops[i] = color_of(stop), start + stop[5] * (1 - start)
  end
  return gradient
end

---@param document lilt.svg.Document
---@param paint any The property's value.
---@param context lilt.svg.Context
---@param box lilt.svg.Box The shape's, before its transform.
---@return lilt.Paint|"currentColor"|false
return function(document, paint, context, box)
  if type(paint) == "table" and paint.address then
    local element = document:follow(paint.address)
    if element and IS_GRADIENT[element.name] then
      paint = gradient_of(document, element, context, box, paint.fallback)
    else
      if element then document:warn("<%s> is left out", element.name) end
      paint = paint.fallback
    end
  end
  return paint == "currentColor" and context.style.color or paint
end
