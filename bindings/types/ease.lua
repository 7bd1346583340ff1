---@meta
-- docs/guide/curves.md has examples.

---What every `ease` option takes: a name such as `"back_out"`, a CSS easing, a function of 0..1, or an easing.
---@alias lilt.EaseSpec string|lilt.Easing|fun(t: number): number

---A curve of progress over time. Call it with a time, which is clamped to 0..1, for the progress.
---@class lilt.Easing
---@overload fun(t: number): number
local Easing = {}

---Returns the easing 1 − e(1 − t), which turns `_in` to `_out` and back.
---@return lilt.Easing
function Easing:reverse() end

---Returns an easing of this curve and then its reverse, which turns `_in` to `_in_out`.
---@return lilt.Easing
function Easing:mirror() end

---Returns the easing as CSS: its exact form where there is one, or else a short `linear()`.
---@param tolerance number? 0.001 by default
---@return string
function Easing:to_css(tolerance) end

---Makes an easing from a name, a CSS easing or a function of 0..1.
---@class lilt.EaseMaker
---@overload fun(spec: lilt.EaseSpec): lilt.Easing
local EaseMaker = {}

---Makes the cubic easing 3·c1·t(1−t)² + 3·c2·t²(1−t) + t³.
---@param c1 number
---@param c2 number
---@return lilt.Easing
function EaseMaker.hermite(c1, c2) end

---Makes an easing from two control points, as CSS's `cubic-bezier()` does.
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@return lilt.Easing
function EaseMaker.bezier(x1, y1, x2, y2) end

---Makes an easing that jumps in equal steps, as CSS's `steps()` does.
---@param count integer
---@param position ("jump-start"|"jump-end"|"jump-none"|"jump-both"|"start"|"end")?
---@return lilt.Easing
function EaseMaker.steps(count, position) end

---Makes a `back_out` easing with your own overshoot.
---@param overshoot number? 1.70158 by default
---@return lilt.Easing
function EaseMaker.back(overshoot) end

---Makes an `elastic_out` easing with your own amplitude and period.
---@param amplitude number? from 1, the default
---@param period number? 0.3 by default
---@return lilt.Easing
function EaseMaker.elastic(amplitude, period) end

---Makes an easing of a spring's way from 0 to 1, with its time to rest scaled to 1.
---@param spring lilt.SpringSpec
---@return lilt.Easing
function EaseMaker.spring(spring) end
