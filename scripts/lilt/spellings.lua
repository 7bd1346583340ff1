-- Other libraries' names for Penner's easings: quadout, outQuad, easeOutQuad, QuadraticOut, power1.out, power1.
local spellings = {}

local FAMILIES = {
  quad = "quad", quadratic = "quad", power1 = "quad",
  cubic = "cubic", power2 = "cubic",
  quart = "quart", quartic = "quart", power3 = "quart",
  quint = "quint", quintic = "quint", power4 = "quint", strong = "quint",
  sine = "sine", sin = "sine", sinusoidal = "sine",
  expo = "expo", exp = "expo", exponential = "expo",
  circ = "circ", circle = "circ", circular = "circ",
  back = "back", elastic = "elastic", bounce = "bounce", sqrt = "sqrt",
}

local known = { linear = "linear", linearnone = "linear", none = "linear", smooth = "smooth" }
for _, form in ipairs { "", "in", "out", "inout", "none" } do known["power0" .. form] = "linear" end
for spelling, family in pairs(FAMILIES) do
  known[spelling] = family .. "_out"
  for form, suffix in pairs { ["in"] = "_in", out = "_out", inout = "_in_out" } do
    known[spelling .. form] = family .. suffix
    known[form .. spelling] = family .. suffix
  end
end

---@param name string
---@return string? name ours, if the spelling is known
function spellings.canonical(name)
  return known[name:lower():gsub("[%s._-]", ""):gsub("ease", "")]
end

return spellings
