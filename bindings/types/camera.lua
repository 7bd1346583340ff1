---@meta
-- Cameras, and the methods of `g` that look through them. docs/3d/drawing.md has examples.

---Where a new camera stands and looks.
---@class lilt.CameraOptions
---@field position? number[]|lilt.Track Where it stands; `{ 0, 0, 5 }` by default.
---@field focus? number[]|lilt.Track What it looks at and orbits; the origin by default.
---@field up? number[]|lilt.Track Which way is up; `{ 0, 1, 0 }` by default.
---@field fov? number|lilt.Track Radians across the viewport's shorter side; 40° by default.

---A view of a 3D scene, whose fields can be assigned and animated. The viewer's orbit, pan and zoom lie on top of
---them.
---@class lilt.Camera
---@field position number[]|lilt.Track Where it stands.
---@field focus number[]|lilt.Track What it looks at and orbits.
---@field up number[]|lilt.Track Which way is up.
---@field fov number|lilt.Track Radians across the viewport's shorter side.
local Camera = {}

---Sets the time at which its tracks are read.
---@param time number
---@return lilt.Camera self
function Camera:pose(time) end

---Steers the camera by a pointer event. A drag orbits; with Shift or another button it pans; the wheel zooms.
---@param event lilt.PointerEvent
---@return boolean used
function Camera:pointer(event) end

---Replaces position and focus, so that the subject as it is posed fills the view from the present direction.
---@param subject lilt.Node|lilt.Model
---@return lilt.Camera self
function Camera:frame(subject) end

---Undoes the viewer's orbit, pan and zoom.
---@return lilt.Camera self
function Camera:reset() end

---Returns what it shows now, with the orbit, pan and zoom.
---@param side? number The viewport's shorter side, which sets the pace of panning. `g:scene` passes it.
---@return number x, number y, number z
---@return number focus_x, number focus_y, number focus_z
---@return number up_x, number up_y, number up_z Of unit length, and square to the line of sight.
---@return number fov
function Camera:view(side) end

---A camera as a plain table of constants. Without a position, it frames the scene.
---@class lilt.PlainCamera
---@field position? number[] Where it stands.
---@field focus? number[] What it looks at.
---@field up? number[] Which way is up.
---@field fov? number Radians across the viewport's shorter side.

---The ground grid under a scene.
---@class lilt.GridOptions
---@field y? number The height of the ground; 0 by default.
---@field spacing? number The distance between lines; by default a power of two that suits the view.
---@field color? lilt.Ink The colour of the lines.
---@field shadow? boolean Whether the scene casts a shadow on it; true by default.

---Where and on what `g:scene` draws.
---@class lilt.SceneOptions
---@field viewport? number[] `{ x, y, width, height }`; all of the picture by default.
---@field grid? boolean|lilt.GridOptions Draws a ground grid.

---How `g:path` draws a track.
---@class lilt.PathOptions
---@field color? lilt.Ink The colour of the line.
---@field width? number Its thickness in pixels; 2 by default.
---@field keys? boolean Whether the keys are marked; true by default.
