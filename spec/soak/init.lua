-- `make soak`: prints every reading, and fails if a gauge has risen. Arguments name the parts to run.
local soak = require "spec.soak.soak"

local PARTS = { reloads = { 10020, 1002 }, frames = { 216000, 21600 }, studio = { 2100, 210 } }

soak.patience = 7200

local flat = true
for _, part in ipairs(arg[1] and arg or { "reloads", "frames", "studio" }) do
  local count, interval = table.unpack(PARTS[part] or error("the parts are reloads, frames and studio, not " .. part))
  local readings = soak[part](count, interval)
  print(("%s: %d, read every %d"):format(part, count, interval))
  for i, gauge in ipairs(soak.GAUGES) do
    io.write(("  %-16s"):format(gauge.name))
    for _, reading in ipairs(readings) do io.write(("%8d"):format(reading[i])) end
    print()
  end
  for _, complaint in ipairs(soak.growth(readings)) do
    print("  It has grown. " .. complaint)
    flat = false
  end
end
os.exit(flat)
