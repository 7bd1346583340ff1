-- The points of a recipe that can be dragged on the plot.
local forms = require "lilt.lab.forms"
local scalar = require "lilt.scalar"
local style = require "lilt.lab.views.style"
local surface = require "lilt.ui.surface"
local theme = require "lilt.ui.theme"

---@class lilt.lab.Grip: lilt.ui.Widget
---@field handle? lilt.lab.Handle
---@field owner lilt.lab.Handles
local Grip = { cursor = "move" }
Grip.__index = Grip

---@class lilt.lab.Handles
---@field form? lilt.lab.Form
---@field grips lilt.lab.Grip[] They outlast edits, so that one can be held through them.
---@field count integer
---@field unit number Seconds to a unit of the handles' time.
---@field editor lilt.lab.Editor
---@field axes lilt.lab.Axes
---@field grabbed? lilt.lab.Axes As they were when the drag began.
local Handles = {}
Handles.__index = Handles

local REACH, NUDGE, CROWD, HEADROOM = 11, 0.01, 30, 0.1

-- The length of a tangent's arm, in pixels. Where keys leave no room for all arms, only the chosen key's show.
local function arm_of(axes) return math.min(46, axes.width / 9) end

---@return number x, number y
function Grip:position()
  local handle, axes, unit = self.handle, self.owner.axes, self.owner.unit
  if not handle.key then
    return axes:x(scalar.clamp(handle.time * unit, 0, axes.range[1] * 1.1)), axes:y(handle.value)
  end
  local x, y = axes:x(handle.anchor.time * unit), axes:y(handle.anchor.value)
  local angle = math.atan(axes:y(handle.value) - y, axes:x(handle.time * unit) - x)
  local arm = arm_of(axes)
  return x + arm * math.cos(angle), y + arm * math.sin(angle)
end

---@param g lilt.Graphics
function Grip:draw_arm(g)
  local anchor, axes = self.handle.anchor, self.owner.axes
  if not anchor then return end
  local x, y = self:position()
  g:line(axes:x(anchor.time * self.owner.unit), axes:y(anchor.value), x, y, "#e8eaf290", 1.5)
end

---@param g lilt.Graphics
---@param radius number If it is a point of the curve.
function Grip:draw(g, radius)
  local handle, focused, x, y = self.handle, surface.focus == self, self:position()
  if handle.anchor then radius = handle.key and 3.5 or 6.5 end
  surface.place(self, x - REACH, y - REACH, 2 * REACH, 2 * REACH)
  if focused or surface.is_hot(self) then g:circle(x, y, radius + 7, "#ffb45438") end
  g:circle(x, y, radius + 2, theme.background)
  g:circle(x, y, radius, theme.text)
  if focused or not handle.key then g:circle(x, y, radius - 2, focused and theme.accent or theme.background) end
end

---@param dx number
---@param dy number
function Grip:nudge(dx, dy)
  local handle, owner = self.handle, self.owner
  if not handle then return false end
  local time, value = handle.time, handle.value
  if handle.key then
    -- So that a step turns a tangent by as much between near keys as between far ones.
    local scale = 0.1 / math.abs(time - handle.anchor.time)
    time = handle.anchor.time + (time - handle.anchor.time) * scale
    value = handle.anchor.value + (value - handle.anchor.value) * scale
  end
  owner.editor:edit(handle.move, time + dx * NUDGE, value + dy * NUDGE)
  return true
end

---@param event lilt.PointerEvent
function Grip:pointer(event)
  local owner, kind, handle = self.owner, event.type, self.handle
  local axes = owner.grabbed
  if kind == "down" and event.clicks == 2 and handle and handle.remove then
    owner.editor:edit(handle.remove)
  elseif kind == "down" then
    self.grab_x, self.grab_y = event.x - self.x - REACH, event.y - self.y - REACH
    owner.grabbed = owner.axes:snapshot()
    owner.editor:hold(true)
  elseif kind == "up" then
    owner.grabbed = nil
    owner.editor:hold(false)
  elseif kind == "move" and axes and handle then
    local time, value = axes:seconds_at(event.x - self.grab_x) / owner.unit, axes:value_at(event.y - self.grab_y)
    owner.editor:edit(handle.move, time, value, event.shift or event.alt)
  end
end

---@param editor lilt.lab.Editor
---@param axes lilt.lab.Axes
---@return lilt.lab.Handles
function Handles.new(editor, axes)
  return setmetatable({ editor = editor, axes = axes, grips = {}, count = 0 }, Handles)
end

---@param recipe? lilt.lab.Recipe
---@param unit number
function Handles:gather(recipe, unit)
  self.form = recipe and forms[recipe.form]
  local handles = self.form and self.form.handles and self.form.handles(recipe) or {}
  self.count, self.unit = #handles, unit
  for i = 1, math.max(#handles, #self.grips) do
    self.grips[i] = self.grips[i] or setmetatable({ owner = self }, Grip)
    self.grips[i].handle = handles[i]
  end
end

---Sends the axes to a range that holds the handles too. While one is held, they only grow.
---@param seconds number
---@param low number
---@param high number
function Handles:frame(seconds, low, high)
  for i = 1, self.count do
    local handle = self.grips[i].handle
    if not handle.key then low, high = math.min(low, handle.value), math.max(high, handle.value) end
  end
  if self.grabbed then
    local held = self.grabbed.range
    return self.axes:aim(math.max(seconds, held[1]), math.min(low, held[2]), math.max(high, held[3]))
  end
  local room = (high - low) * HEADROOM
  self.axes:aim(seconds > 0 and seconds or 0.1, low - room, high + room)
end

---A double click on the plot adds a point, if the form takes more.
---@param event lilt.PointerEvent
---@return boolean used
function Handles:insert(event)
  if not (event.type == "down" and event.clicks == 2 and self.form and self.form.insert) then return false end
  local time = self.axes:seconds_at(event.x) / self.unit
  if time > 0 then self.editor:edit(self.form.insert, time, self.axes:value_at(event.y)) end
  return true
end

---@private
function Handles:draw_boundary(g, i, x)
  local axes = self.axes
  local start = axes:x(i > 1 and self.grips[i - 1].handle.time or 0)
  if i % 2 == 0 then g:rect(start, axes.top, x - start, axes.height, "#ffffff05") end
  for y = axes.top, axes.top + axes.height - 4, 8 do g:rect(x // 1, y, 1, 4, "#ffffff48") end
  if x - start > 52 then g:text(("Phase %d"):format(i), (start + x) // 2, axes.top + 9, theme.muted, style.caption) end
end

---@private
---@return lilt.lab.Grip[] shown Each key is followed by its tangents, which is the order of Tab.
function Handles:shown()
  local points, tangents, shown = {}, {}, {}
  for i = 1, self.count do table.insert(self.grips[i].handle.key and tangents or points, self.grips[i]) end
  local focus = surface.focus and surface.focus.owner == self and surface.focus.handle
  local has_room = self.axes.width / #points > 2 * arm_of(self.axes)
  for i, point in ipairs(points) do
    table.insert(shown, point)
    local is_chosen = focus and (focus == point.handle or focus.key == i)
    for _, tangent in ipairs((has_room or is_chosen) and tangents or {}) do
      if tangent.handle.key == i then table.insert(shown, tangent) end
    end
  end
  return shown
end

---What lies under the curve: phases, and the arms of handles.
---@param g lilt.Graphics
function Handles:draw_guides(g)
  for i, grip in ipairs(self:shown()) do
    if self.form.kind == "transition" then self:draw_boundary(g, i, (grip:position())) end
    if not grip.handle.key then grip:draw_arm(g) end
  end
end

-- Tangents lie along the curve, as do the keys nearby, which must then give way to those of the chosen key.
local function is_under_tangent(self, grip, shown)
  local focus = surface.focus and surface.focus.owner == self and surface.focus.handle
  if not focus or grip.handle.key or grip == surface.focus then return false end
  local x, y = grip:position()
  for _, other in ipairs(shown) do
    local key = other.handle.key
    if key and (key == focus.key or self.grips[key].handle == focus) then
      local other_x, other_y = other:position()
      if math.abs(other_x - x) < REACH and math.abs(other_y - y) < REACH then return true end
    end
  end
  return false
end

---@param g lilt.Graphics
function Handles:draw(g)
  local shown = self:shown()
  local point_radius = #shown > CROWD and 3 or 5
  -- A tangent lies along the curve, which would hide its arm.
  for _, grip in ipairs(shown) do
    if grip.handle.key then grip:draw_arm(g) end
  end
  for _, grip in ipairs(shown) do
    if is_under_tangent(self, grip, shown) then
      surface.place(grip, 0, 0, 0, 0) -- for Tab alone
    else
      grip:draw(g, point_radius)
    end
  end
end

return Handles
