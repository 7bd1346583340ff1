-- Times lilt, through its Lua API, beside limits and peers. Arguments name the rows to run; docs/performance.md has
-- the method.
local lilt = require "lilt"
local report = require "spec.bench.report"

local ROWS = {
  "tables", "ordinary", "points", "scripted", "choreography", "springs", "skeleton", "structure", "scaling", "memory",
  "growth", "program", "paths", "text", "images", "studio",
}

print(("lilt %s with %s kernels\n"):format(lilt.version, lilt.simd()))
report.heading()
for _, name in ipairs(arg[1] and arg or ROWS) do require("spec.bench.rows." .. name) end
print(("\n%d targets missed"):format(report.missed))
