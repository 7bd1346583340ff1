---@meta
-- Paths and morphs. docs/guide/paths.md has examples.

---@class lilt
local lilt = {}

---@param data string SVG path data, such as "M0 0 L10 0 A5 5 0 0 1 0 0 Z"
---@return lilt.Path
function lilt.path(data) end

---Pairs and aligns the outlines of two paths. Make it once, and call `at` in each frame.
---@param from lilt.Path
---@param to lilt.Path
---@return lilt.Morph
function lilt.morph(from, to) end

---@class lilt.Options: lilt.Timing
---@field orient (boolean|number)? With a path as the goal: whether `rotation` follows it, or an angle to add.

---Outlines in the plane. A path never changes. A place on it is a share of its length, clamped to 0..1.
---@class lilt.Path
local Path = {}

---@return number
function Path:length() end

---@param share number
---@return number x, number y, number angle of the direction, as `math.atan(dy, dx)`
function Path:at(share) end

---@return number left, number top, number right, number bottom
function Path:bounds() end

---The part between two shares. It runs backwards if `from` is above `to`.
---@param from number
---@param to number
---@return lilt.Path
function Path:trim(from, to) end

---As SVG's `matrix()`: x becomes a x + c y + e, and y becomes b x + d y + f.
---@param a number
---@param b number
---@param c number
---@param d number
---@param e number
---@param f number
---@return lilt.Path
function Path:transform(a, b, c, d, e, f) end

---Evenly along the path.
---@param count integer
---@return lilt.Buffer points of width 2
function Path:points(count) end

---Evenly over the inside, from the top down, and the same every time.
---@param count integer
---@param options { rule: "nonzero"|"evenodd"? }?
---@return lilt.Buffer points of width 2
function Path:scatter(count, options) end

---@param decimals integer? 0 to 15; 6 by default
---@return string data SVG path data
function Path:to_svg(decimals) end

---@class lilt.Morph
local Morph = {}

---@param amount number 0 gives the first path and 1 the second; it may overshoot
---@return lilt.Path
function Morph:at(amount) end
