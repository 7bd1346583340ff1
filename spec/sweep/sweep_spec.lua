-- A seeded share of the sweep. `make sweep` runs all of it.
local sweep = require "spec.sweep"

local SHARE = 16

describe("hostile arguments and failed allocations do no harm", function()
  for _, run in ipairs(sweep.runs) do
    it(("to the %s calls, in the %s"):format(run.group, run.host), function() assert(sweep.perform(run, SHARE)) end)
  end
end)
