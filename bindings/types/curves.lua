---@meta lilt.curves
-- docs/guide/export.md has examples.

---What a curve was made from.
---@alias lilt.CurveKind "ease"|"spring"|"transition"

---An easing, a spring or a transition in one form. It does not follow later definitions.
---@class lilt.Curve
---@field kind lilt.CurveKind What it was made from.
---@field name string Its name, from which an exported function gets its own.
---@field easing lilt.Easing Its shape, over 0..1.
---@field duration number? The seconds that 0..1 stands for; an easing has none.

---The module `require "lilt.curves"`, which makes the curves that `lilt.export` takes.
---@class lilt.Curves
local Curves = {}

---Makes a curve from an easing, a spring or a transition.
---@param kind lilt.CurveKind
---@param spec lilt.EaseSpec|lilt.SpringSpec|lilt.TransitionSpec
---@param name string? by default the spec's own, or else the kind
---@return lilt.Curve
function Curves.of(kind, spec, name) end

---Makes a curve from a name, a CSS easing or a call, written as on the command line.
---@param text string as on a command line: "back_out", "spring:rebound" or "cascade(0.5, 0.01)"
---@return lilt.Curve
function Curves.find(text) end

return Curves
