-- A short run of each fuzzer, the same every time, and the inputs that have ever made one fail.
local program = require "spec.support.program"
local shell = require "spec.support.shell"

local RUNS = { cif = 3000, css = 20000, dcd = 50000, gltf = 10000, path = 3000, pdb = 10000 }

for name, runs in pairs(RUNS) do
  describe("the " .. name .. " fuzzer", function()
    it("finds nothing in a short run", function()
      local corpus = program.folder()
      finally(function() corpus:remove() end)
      -- Comparisons of addresses would steer it differently each time.
      local output =
        shell.must("spec/fuzz/run", "build/fuzz", name, corpus.path, "-seed=1", "-use_cmp=0", "-runs=" .. runs)
      assert.matches("Done " .. runs .. " runs", output)
    end)

    local cases = "spec/fuzz/cases/" .. name
    for case in shell.capture(("ls %s 2>/dev/null"):format(cases)):gmatch "[^\n]+" do
      it("passes " .. case, function()
        assert.matches("Executed", shell.must(("build/fuzz/%s_fuzzer"):format(name), cases .. "/" .. case))
      end)
    end
  end)
end
