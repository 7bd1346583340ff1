-- The rectangles that the last frame marked with g:region, and which of them the pointer is in.
local core = require "lilt.core"
local host = require "lilt.host"

---@class lilt.program.Regions
---@field private list table[] They are used again from frame to frame, so that drawing makes no garbage.
---@field private count integer
---@field private hovered? any
---@field private pressed? table A copy of that region.
local Regions = {}
Regions.__index = Regions

---@return lilt.program.Regions
function Regions.new() return setmetatable({ list = {}, count = 0 }, Regions) end

function Regions:clear() self.count = 0 end

local function check(name, value)
  if type(value) ~= "number" or value - value ~= 0 then core.fail(("a region's %s must be a number"):format(name)) end
  return value
end

---@param g lilt.Graphics
---@param id any
---@param x number
---@param y number
---@param width number
---@param height number
function Regions:add(g, id, x, y, width, height)
  local r = self.list[self.count + 1] or {}
  r.a, r.b, r.c, r.d, r.e, r.f, r.left, r.top, r.right, r.bottom = host.placement(g)
  if not id or id ~= id then core.fail "a region needs an id, such as a name or the table that it stands for" end
  r.x, r.y, r.width, r.height = check("x", x), check("y", y), check("width", width), check("height", height)
  r.id, r.density = id, host.graphics.density
  self.count = self.count + 1
  self.list[self.count] = r
end

local function is_within(value, start, size) return (value >= start) ~= (value >= start + size) end

local function locate(r, event)
  local dx, dy, area = event.x * r.density - r.e, event.y * r.density - r.f, r.a * r.d - r.b * r.c
  return (r.d * dx - r.c * dy) / area, (r.a * dy - r.b * dx) / area
end

---@private
---@return table? region
function Regions:under(event)
  for i = self.count, 1, -1 do
    local r = self.list[i]
    local px, py = event.x * r.density, event.y * r.density
    local x, y = locate(r, event)
    local is_shown = px >= r.left and px < r.right and py >= r.top and py < r.bottom
    if is_shown and is_within(x, r.x, r.width) and is_within(y, r.y, r.height) then return r end
  end
end

local function copy_of(original)
  local copy = {}
  for key, value in next, original do copy[key] = value end
  return copy
end

local function crossing(event, kind, id)
  local copy = copy_of(event)
  copy.type, copy.region = kind, id
  if kind == "leave" then copy.region_x, copy.region_y = nil, nil end
  return copy
end

local function note_press(event, r)
  if r then event.pressed, event.pressed_x, event.pressed_y = r.id, locate(r, event) end
end

---Sets the event's `region` and `pressed`.
---@param event lilt.PointerEvent
---@param is_covered? boolean A panel has taken it.
---@return lilt.PointerEvent[] crossings The "leave" and "enter" that go before it.
function Regions:annotate(event, is_covered)
  local under = not is_covered and self:under(event) or nil
  if under then event.region, event.region_x, event.region_y = under.id, locate(under, event) end
  local crossings, former = {}, self.hovered
  self.hovered = event.region
  if event.type ~= "down" then note_press(event, self.pressed) end
  if former and not rawequal(former, event.region) then crossings[1] = crossing(event, "leave", former) end
  if event.region and not rawequal(former, event.region) then
    crossings[#crossings + 1] = crossing(event, "enter", event.region)
  end
  if event.type == "down" then
    self.pressed = under and copy_of(under)
    note_press(event, self.pressed)
  end
  if event.type == "up" then self.pressed = nil end
  return crossings
end

return Regions
