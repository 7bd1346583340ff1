-- Leads input to the widgets of the last frame. Drawing a widget is all that it takes to make it work.
local surface = {}

---Its place is in the window's pixels, so it must be drawn with no transform.
---@class lilt.ui.Widget
---@field x? number
---@field y? number
---@field width? number
---@field height? number
---@field pointer? fun(self, event: lilt.PointerEvent) Gets the wheel, and a left press with all up to its release.
---@field key? fun(self, event: lilt.KeyEvent): boolean? True if it has used the key.
---@field nudge? fun(self, dx: number, dy: number): boolean? Takes the arrows while it has the focus.
---@field cursor? lilt.Cursor

---@type lilt.ui.Widget[], integer
local widgets, count = {}, 0
---@type lilt.ui.Widget?, lilt.ui.Widget?
local hovered, held

---The widget that was last pressed, or stepped to.
---@type lilt.ui.Widget?
surface.focus = nil

---Where the pointer is.
surface.x, surface.y = 0, 0

---Forgets the widgets that were placed.
function surface.clear()
  for i = 1, count do widgets[i] = nil end
  count = 0
end

---Puts a widget in this frame, over those before it.
---@param widget lilt.ui.Widget
---@param x number
---@param y number
---@param width number
---@param height number
function surface.place(widget, x, y, width, height)
  widget.x, widget.y, widget.width, widget.height = x, y, width, height
  count = count + 1
  widgets[count] = widget
end

---@return integer count Of the widgets placed so far.
function surface.count() return count end

---Keeps the widgets from the `first` on from taking the pointer above `top` or below `bottom`.
---@param first integer
---@param top number
---@param bottom number
function surface.confine(first, top, bottom)
  for i = first, count do
    local widget = widgets[i]
    local y = math.max(widget.y, top)
    widget.y, widget.height = y, math.min(widget.y + widget.height, bottom) - y
  end
end

---Whether the pointer is on the widget, or holds it.
---@param widget lilt.ui.Widget
---@return boolean
function surface.is_hot(widget) return (held or hovered) == widget end

---@return lilt.ui.Widget?
function surface.hot() return held or hovered end

---@return lilt.ui.Widget? widget That is being dragged.
function surface.held() return held end

---Moves the focus among the widgets that can be nudged, in the order of their drawing.
---@param step 1|-1
function surface.step_focus(step)
  local at = step > 0 and 0 or 1
  for i = 1, count do at = widgets[i] == surface.focus and i or at end
  for distance = 1, count do
    local widget = widgets[(at + step * distance - 1) % count + 1]
    if widget.nudge then
      surface.focus = widget
      return
    end
  end
end

---@param widget lilt.ui.Widget
---@param event lilt.PointerEvent
---@return boolean
function surface.covers(widget, event)
  local x, y = event.x - widget.x, event.y - widget.y
  return x >= 0 and y >= 0 and x < widget.width and y < widget.height
end

---@param event lilt.PointerEvent
---@return lilt.ui.Widget?
function surface.under(event)
  for i = count, 1, -1 do
    if surface.covers(widgets[i], event) then return widgets[i] end
  end
end

---A drag belongs to where it began, whatever it passes over.
---@param event lilt.PointerEvent
---@return boolean taken
function surface.pointer(event)
  local kind, left = event.type, event.button == "left"
  surface.x, surface.y = event.x, event.y
  hovered = not (kind == "move" and event.button) and surface.under(event) or nil
  if kind == "down" and left then held, surface.focus = hovered, hovered end
  local target = kind == "wheel" and hovered or (left or kind == "move") and held
  if kind == "up" and left then held = nil end
  if not target then return false end
  if target.pointer then target:pointer(event) end
  return true
end

---@param event lilt.KeyEvent
---@return boolean taken
function surface.key(event)
  if event.ctrl or event.alt or event.super then return false end
  for i = count, 1, -1 do
    if widgets[i].key and widgets[i]:key(event) then return true end
  end
  return false
end

return surface
