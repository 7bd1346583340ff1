---@meta lilt.export
-- docs/guide/export.md has examples.

---The options for exporting a curve as code.
---@class lilt.ExportOptions
---@field tolerance number? How far the code may stray from the curve; 0.001 by default.
---@field name string? The function's name; by default the curve's kind and name.

---A simpler curve that comes near another, from `export.fit`.
---@class lilt.Fit
---@field text string The fitted curve as text, for `curves.find`.
---@field error number The largest error, as a share of the travel.
---@field at fun(t: number): number The fitted curve, for t in 0..1.

---The nearest cubic Bézier to a curve.
---@class lilt.BezierFit: lilt.Fit
---@field x1 number The time of the first control point.
---@field y1 number The progress of the first control point.
---@field x2 number The time of the second control point.
---@field y2 number The progress of the second control point.

---The nearest spring to a curve. It comes to rest in the curve's duration, or else in a second.
---@class lilt.SpringFit: lilt.Fit
---@field stiffness number How hard it pulls, for a mass of 1.
---@field damping number How much it resists moving, for a mass of 1.
---@field duration number The undamped period, which with `bounce` gives the same spring.
---@field bounce number The bounce that goes with `duration`.

---The module `require "lilt.export"`, which writes a curve for other tools. Its curves come from `lilt.curves`.
---@class lilt.Export
---@field TOLERANCE { low: number, high: number, default: number } The range of a tolerance, and its default.
local Export = {}

---Writes a curve as a CSS timing function: the exact one where there is one, or else a short `linear()`.
---@param curve lilt.Curve
---@param tolerance number? 0.001 by default
---@return string
function Export.css(curve, tolerance) end

---Writes a curve as a self-contained function, for C99 and C++.
---@param curve lilt.Curve
---@param options number|lilt.ExportOptions? A number is the tolerance.
---@return string
function Export.c(curve, options) end

---Writes a curve as a chunk that returns a function of t, for any Lua from 5.1.
---@param curve lilt.Curve
---@param options number|lilt.ExportOptions? A number is the tolerance.
---@return string
function Export.lua(curve, options) end

---Writes a curve as an ES module whose default export is a function of t.
---@param curve lilt.Curve
---@param options number|lilt.ExportOptions? A number is the tolerance.
---@return string
function Export.js(curve, options) end

---Writes a curve as a function for GLSL 3.30 or GLSL ES 3.00.
---@param curve lilt.Curve
---@param options number|lilt.ExportOptions? A number is the tolerance.
---@return string
function Export.glsl(curve, options) end

---Finds the cubic Bézier or the spring that is nearest to a curve.
---@param curve lilt.Curve
---@param form "bezier"|"spring"
---@return lilt.BezierFit|lilt.SpringFit
function Export.fit(curve, form) end

---Writes a curve as CSV: a header line, and 101 rows of `t,value`.
---@param curve lilt.Curve
---@return string
function Export.csv(curve) end

return Export
