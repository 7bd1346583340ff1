-- A gradient's stops, as few as `g` takes. SVG blends colour and alpha apart, and `g` blends them premultiplied.
local core = require "lilt.core"
local style = require "lilt.svg.style"
local values = require "lilt.svg.values"

local MAX_STOPS, PIECES, TOLERANCE = 64, 12, 0.5 / 255

---@alias lilt.svg.Stop number[] Red, green, blue, alpha and offset.

local function premultiplied(stop, channel) return channel == 4 and stop[4] or stop[channel] * stop[4] end

local function deviation(stop, left, right)
  local span, largest = right[5] - left[5], 0
  local share = span > 0 and (stop[5] - left[5]) / span or 0
  for c = 1, 4 do
    local blended = premultiplied(left, c) * (1 - share) + premultiplied(right, c) * share
    largest = math.max(largest, math.abs(premultiplied(stop, c) - blended))
  end
  return largest
end

-- Starts from the ends, and keeps adding the stop that is missed most.
local function simplify(document, stops)
  local kept, result = { 1, #stops }, {}
  while #kept < MAX_STOPS do
    document:spend("stops", #stops // 8)
    local worst, place, missed = TOLERANCE, nil, nil
    for k = 2, #kept do
      for i = kept[k - 1] + 1, kept[k] - 1 do
        local off = deviation(stops[i], stops[kept[k - 1]], stops[kept[k]])
        if off > worst then worst, place, missed = off, k, i end
      end
    end
    if not missed then break end
    table.insert(kept, place, missed)
  end
  for k, i in ipairs(kept) do result[k] = stops[i] end
  return result
end

local function add_between(stops, left, right)
  local is_one_color = left[1] == right[1] and left[2] == right[2] and left[3] == right[3]
  if is_one_color or left[4] == right[4] or left[5] == right[5] then return end
  for piece = 1, PIECES - 1 do
    local stop = {}
    for c = 1, 5 do stop[c] = left[c] + (right[c] - left[c]) * piece / PIECES end
    stops[#stops + 1] = stop
  end
end

local function color_of(document, element)
  local own = style.in_place(document, element)
  local color = own["stop-color"] == "currentColor" and own.color or own["stop-color"]
  if color == "currentColor" then
    document:warn "currentColor in a gradient is black"
    color = core.color "black"
  end
  return { color[1], color[2], color[3], color[4] * own["stop-opacity"] }
end

---@param document lilt.svg.Document
---@param gradient lilt.svg.Element
---@return lilt.svg.Stop[]
return function(document, gradient)
  if gradient.stops then return gradient.stops end
  local stops = {}
  for _, element in ipairs(gradient) do
    if element.name == "stop" then
      document:spend("stops", PIECES)
      local stop, previous = color_of(document, element), stops[#stops]
      stop[5] = math.max(values.share(element.attributes.offset) or 0, previous and previous[5] or 0)
      if previous and #gradient < MAX_STOPS then add_between(stops, previous, stop) end
      stops[#stops + 1] = stop
    end
  end
  gradient.stops = #stops > MAX_STOPS and simplify(document, stops) or stops
  return gradient.stops
end
