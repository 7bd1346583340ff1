---@meta
-- The playback panel that `lilt.panel` makes. docs/guide/playback.md has examples.

---@class lilt.PanelOptions
---@field loop? boolean Starts again at the end. True by default for a panel's own clock.
---@field paused? boolean
---@field speed? number

---A clock of the panel's own, for a script that poses what it draws by `panel:time()`.
---@class lilt.PanelClock: lilt.PanelOptions
---@field duration number
---@field labels? table<string, number> Times by name.

---Every control returns the panel.
---@class lilt.Panel
local Panel = {}

---Draws it at the foot of the picture; call it last, with no transform. A panel that is drawn gets input.
---@param g lilt.Graphics
function Panel:draw(g) end

---Plays on; or from the start, if it stands at the end.
---@return self
function Panel:play() end

---@return self
function Panel:pause() end

---Pauses at the start.
---@return self
function Panel:stop() end

---Plays from the start.
---@return self
function Panel:restart() end

---@param time number|string Seconds or a label.
---@return self
function Panel:seek(time) end

---@param speed number From 0 up.
---@return self
function Panel:set_speed(speed) end

---@param loop boolean
---@return self
function Panel:set_loop(loop) end

---Plays something else, at the same speed, and paused if the panel was.
---@param subject lilt.Animation|lilt.PanelClock
---@return self
function Panel:attach(subject) end

---From 0 to the duration.
---@return number
function Panel:time() end

---Of all passes; or of one, if they have no end.
---@return number
function Panel:duration() end

---@return table<string, number> times
function Panel:labels() end

---@return boolean
function Panel:playing() end

---@return boolean
function Panel:looping() end

---@return number
function Panel:speed() end
