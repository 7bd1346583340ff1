-- Two peptides, each on its own clock. One unwinds by a preset that is written here; the other mutates.
local ideal = require "peptides.ideal"
local lilt = require "lilt"

-- Edit this and save: it takes hold in mid-flight.
lilt.define.transition("unzip", function()
  return {
    phases = {
      { duration = 0.35, ease = "quad_in", from = 0, to = 0, sidechains = "collapse" },
      { duration = 1.0, ease = "cubic_in_out", from = 0, to = 1, sidechains = false },
      { duration = 0.5, ease = "back_out", from = 1, to = 1, sidechains = "expand" },
    },
    stagger = 0.04,
  }
end)

local WILD, MUTANT = "SEALKMAAEKLAFKES", "SEALKMAFFKLAFKES"

local PEPTIDES = {
  { label = "Helix to strand, by unzip", y = 5.5, period = 3.4, transition = "unzip",
    ideal.peptide(WILD, ideal.HELIX), ideal.peptide(WILD, ideal.STRAND) },
  { label = "With a mutation, by collapse_expand", y = -9, period = 2.3,
    transition = lilt.transition("collapse_expand", 0.6, 0.8),
    ideal.peptide(MUTANT, ideal.STRAND), ideal.peptide(WILD, ideal.HELIX) },
}

local STYLE, TITLE = { segments = 14, ball_radius = 0.36, stick_radius = 0.15 }, { size = 17, weight = "medium" }
local camera = lilt.camera { position = { 0, 0, 96 }, fov = math.rad(22) }

return {
  title = "Peptides",

  setup = function(state)
    state.animator, state.scene, state.molecules = lilt.animator(), lilt.node {}, {}
    for id, peptide in ipairs(PEPTIDES) do
      state.animator:animate(id, peptide[1])
      state.molecules[id] = lilt.molecule(state.animator, id, STYLE)
      state.scene:add(state.molecules[id].node).position.y = peptide.y
      lilt.spawn(function()
        lilt.wait(peptide.period / 4)
        for turn = 1, math.huge do
          state.animator:animate(id, PEPTIDES[id][turn % 2 + 1], PEPTIDES[id].transition)
          lilt.wait(PEPTIDES[id].period)
        end
      end)
    end
  end,

  pointer = function(_, event) camera:pointer(event) end,

  draw = function(state, g)
    g:clear "#0b0d14"
    for _, molecule in ipairs(state.molecules) do molecule:update() end
    g:scene(state.scene, camera)
    for _, peptide in ipairs(PEPTIDES) do
      local _, y = g:project(0, peptide.y - 5.5, 0)
      if y then g:text(peptide.label, 36, y, "#7d849b", 14) end
    end
    g:text("Two entities, two clocks", 36, 30, "#e8eaf2", TITLE)
    g:text("Drag to orbit. Edit the preset in demos/peptides.lua and save", 36, 54, "#7d849b", 14)
  end,
}
