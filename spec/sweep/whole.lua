-- `make sweep`: whole.lua [GROUP [PATTERN]] tries every case, or those of the calls that match.
local sweep = require "spec.sweep"

local group, pattern = ...
local all_well, has_run = true, false
for _, run in ipairs(sweep.runs) do
  if run.group == (group or run.group) then
    local well, output = sweep.perform(run, 1, pattern)
    io.write("in the ", run.host, ", ", output):flush()
    all_well, has_run = all_well and well, true
  end
end
if not has_run then io.stderr:write("spec/sweep/calls has no group called ", group, "\n") end
os.exit(all_well and has_run)
