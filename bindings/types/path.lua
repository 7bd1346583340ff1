---@meta
-- Paths and morphs. docs/guide/paths.md has examples.

---@class lilt
local lilt = {}

---Makes a path from SVG path data, to draw, measure, morph or move along.
---@param data string SVG path data, such as "M0 0 L10 0 A5 5 0 0 1 0 0 Z"
---@return lilt.Path
function lilt.path(data) end

---Works out how one path becomes another. Make it once, and call `morph:at` in each frame.
---@param from lilt.Path
---@param to lilt.Path
---@return lilt.Morph
function lilt.morph(from, to) end

---@class lilt.Options: lilt.Timing
---@field orient (boolean|number)? With a path as the goal: whether `rotation` follows it, or an angle to add.

---Outlines in the plane. A path never changes. A place on it is a share of its length, clamped to 0..1.
---@class lilt.Path
local Path = {}

---Returns the length of all its outlines.
---@return number
function Path:length() end

---Returns the point and the direction at a share of the length.
---@param share number
---@return number x, number y, number angle of the direction, as `math.atan(dy, dx)`
function Path:at(share) end

---Returns the edges of the box round the path.
---@return number left, number top, number right, number bottom
function Path:bounds() end

---Returns the part between two shares of the length. It runs backwards if `from` is above `to`.
---@param from number
---@param to number
---@return lilt.Path
function Path:trim(from, to) end

---Returns the path under a matrix, as in SVG's `matrix()`: x becomes a·x + c·y + e, and y becomes b·x + d·y + f.
---@param a number
---@param b number
---@param c number
---@param d number
---@param e number
---@param f number
---@return lilt.Path
function Path:transform(a, b, c, d, e, f) end

---Makes a buffer of points that lie evenly along the path.
---@param count integer
---@return lilt.Buffer points of width 2
function Path:points(count) end

---Makes a buffer of points that lie evenly over the inside. They run from the top down, and are the same every time.
---@param count integer
---@param options { rule: "nonzero"|"evenodd"? }?
---@return lilt.Buffer points of width 2
function Path:scatter(count, options) end

---Writes the path as SVG path data, in lines and cubic curves.
---@param decimals integer? 0 to 15; 6 by default
---@return string data SVG path data
function Path:to_svg(decimals) end

---The way from one path to another, from `lilt.morph`.
---@class lilt.Morph
local Morph = {}

---Returns the path that lies some way between the two.
---@param amount number 0 gives the first path and 1 the second; it may overshoot
---@return lilt.Path
function Morph:at(amount) end
