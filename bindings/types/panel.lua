---@meta
-- The playback panel that `lilt.panel` makes. docs/guide/playback.md has examples.

---How a playback panel starts.
---@class lilt.PanelOptions
---@field loop? boolean Starts again at the end. True by default for a panel's own clock.
---@field paused? boolean Starts paused.
---@field speed? number How fast it plays; 1 is normal.

---A clock of the panel's own, for a script that poses what it draws by `panel:time()`.
---@class lilt.PanelClock: lilt.PanelOptions
---@field duration number The seconds that the clock runs for.
---@field labels? table<string, number> Times by name.

---A bar with play, pause and a scrubber, from `lilt.panel`. Every control returns the panel.
---@class lilt.Panel
local Panel = {}

---Draws the panel at the foot of the picture. Call it last, with no transform. A panel that is drawn gets input.
---@param g lilt.Graphics
function Panel:draw(g) end

---Plays on, or from the start if it stands at the end.
---@return self
function Panel:play() end

---Pauses where it is.
---@return self
function Panel:pause() end

---Pauses at the start.
---@return self
function Panel:stop() end

---Plays from the start.
---@return self
function Panel:restart() end

---Jumps to a time or a label.
---@param time number|string Seconds or a label.
---@return self
function Panel:seek(time) end

---Sets how fast it plays: 1 is normal.
---@param speed number From 0 up.
---@return self
function Panel:set_speed(speed) end

---Sets whether it starts again at the end.
---@param loop boolean
---@return self
function Panel:set_loop(loop) end

---Plays something else, at the same speed, and paused if the panel was.
---@param subject lilt.Animation|lilt.PanelClock
---@return self
function Panel:attach(subject) end

---Returns the playhead's time, from 0 to the duration.
---@return number
function Panel:time() end

---Returns the seconds in all passes, or in one if they have no end.
---@return number
function Panel:duration() end

---Returns the time of each label, by name.
---@return table<string, number> times
function Panel:labels() end

---Tells whether it is playing: neither paused nor ended.
---@return boolean
function Panel:playing() end

---Tells whether it starts again at the end.
---@return boolean
function Panel:looping() end

---Returns how fast it plays.
---@return number
function Panel:speed() end
