local objects = require "spec.sweep.objects"
local peptide = require "spec.support.peptide"

local make = objects.make

return function(call, class)
  class "Structure Trajectory Animator Molecule"
  call("lilt.pdb.load", function() return objects.files.pdb end)
  call("lilt.dcd.open", function() return objects.files.dcd end)
  call("Trajectory:frame", function() return 2, make.Buffer() end)
  call("Trajectory:frame Trajectory:cell Structure:residue", function() return 2 end)
  call("Structure:with_positions", make.Buffer)
  call("Structure:aligned_to", make.Structure)
  call("lilt.structure", function()
    return { { chain = "A", name = "ALA", n = { 0, 0, 0 }, ca = { 1, 0, 0 }, c = { 1, 1, 0 },
      sidechain = { { 1, 0, 1 } }, elements = "C", after_gap = false } }
  end)

  call("Animator:animate", function()
    return "a", peptide(2, 2), "collapse_expand", { delay = 0.05, on_complete = objects.nothing }
  end)
  call("Animator:animate", function() return "a", peptide(2, 1, "AAAAB"), "smooth", { pair = "sequence" } end)
  call("Animator:animate", function() return "b", make.Structure() end)
  call("Animator:play", function()
    return "a", make.Structure(), make.Trajectory(), { fps = 10, blend = true, on_update = objects.nothing }
  end)
  call("Animator:play", function()
    return "b", make.Structure(), { atom_count = 12, frame = make.Buffer, true, true }
  end)
  call("Animator:residue", function() return "a", 2 end)
  call("Animator:count Animator:backbone Animator:sidechains Animator:remove", function() return "a" end)
  call("Animator:set_enabled", function() return false end)
  call("lilt.molecule", function()
    return make.Animator(), "a", { colors = { "#f80", "#08f" }, elements = { C = "#fff" }, tube_radius = 0.5,
      ball_radius = 0.3, stick_radius = 0.1, segments = 2, sidechains = true }
  end)
end
