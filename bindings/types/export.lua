---@meta lilt.export

---@class lilt.ExportOptions
---@field tolerance number? 0.001 by default.
---@field name string? The function's; by default the curve's kind and name.

---@class lilt.Fit
---@field text string For `curves.find`.
---@field error number The largest, as a share of the travel.
---@field at fun(t: number): number The fitted curve, for t in 0..1.

---@class lilt.BezierFit: lilt.Fit
---@field x1 number
---@field y1 number
---@field x2 number
---@field y2 number

---It comes to rest in the curve's duration, or else in a second.
---@class lilt.SpringFit: lilt.Fit
---@field stiffness number For a mass of 1.
---@field damping number For a mass of 1.
---@field duration number The undamped period, which with `bounce` gives the same spring.
---@field bounce number

---@class lilt.Export
---@field TOLERANCE { low: number, high: number, default: number }
local Export = {}

---The exact timing function where there is one, else a short `linear()`.
---@param curve lilt.Curve
---@param tolerance number? 0.001 by default
---@return string
function Export.css(curve, tolerance) end

---A self-contained function, in C99 and C++.
---@param curve lilt.Curve
---@param options number|lilt.ExportOptions? A number is the tolerance.
---@return string
function Export.c(curve, options) end

---A chunk that returns a function of t, for any Lua from 5.1.
---@param curve lilt.Curve
---@param options number|lilt.ExportOptions? A number is the tolerance.
---@return string
function Export.lua(curve, options) end

---An ES module whose default export is a function of t.
---@param curve lilt.Curve
---@param options number|lilt.ExportOptions? A number is the tolerance.
---@return string
function Export.js(curve, options) end

---A function for GLSL 3.30 or GLSL ES 3.00.
---@param curve lilt.Curve
---@param options number|lilt.ExportOptions? A number is the tolerance.
---@return string
function Export.glsl(curve, options) end

---The nearest cubic Bézier or spring.
---@param curve lilt.Curve
---@param form "bezier"|"spring"
---@return lilt.BezierFit|lilt.SpringFit
function Export.fit(curve, form) end

---A header line, and 101 rows of `t,value`.
---@param curve lilt.Curve
---@return string
function Export.csv(curve) end

return Export
