-- Animations of every kind, started in turn so that some end, some are taken over and some are cancelled.
local art = require "parts.art"
local curves = require "curves"
local lilt = require "lilt"
local version = 0

local cast = {}

local function place() return math.random(60) + version % 2 end

local function coil(length)
  local residues = {}
  for i = 1, length do
    local ca = { i / 4, math.cos(i), math.random() }
    residues[i] = { n = ca, ca = ca, c = ca, sidechain = { { i / 4, 2, 0 } } }
  end
  return lilt.structure(residues)
end

local function scatter() return lilt.buffer(64, 2):fill(function() return place(), place() end) end

local CUES = {
  function(state) lilt.to(state.ball, { x = place(), y = place() }, { duration = math.random(), ease = "swell" }) end,
  function(state) lilt.to(state.ball, { x = place() }, { spring = "firm", on_cancel = function() end }) end,
  function(state) lilt.to(state.ball, { y = place() }, { transition = lilt.transition("surge", math.random()) }) end,
  function(state) lilt.to(state.ball, { color = "#2fd4e8" }, { space = "lab", loops = 2, yoyo = true }) end,
  function(state) lilt.play(state.ball, { y = curves.sway, color = curves.tint }, { delay = math.random() }) end,
  function(state) lilt.to(state.points, scatter(), { transition = "surge" }) end,
  function(state) lilt.to(state.points, scatter(), { spring = "firm" }) end,
  function(state) lilt.play(state.sizes, curves.sway, { stagger = 0.01 }) end,
  function(state) lilt.to(state.node, { position = { math.random(), 0, 0 } }, { ease = "slide" }) end,
  function(state) state.toggle:set_final_position(not state.toggle:final_position()) end,
  function(state) state.animator:animate("coil", coil(math.random(4, 8)), "collapse_expand") end,
  function(state)
    local structure = lilt.pdb.load "peptide.pdb"[1]
    state.animator:play("played", structure, lilt.dcd.open "peptide.dcd", { fps = 4, blend = true })
  end,
  function(state)
    local inner = lilt.timeline():to(state.ball, { x = place() }):play(state.ball, { y = curves.sway })
    lilt.timeline { loops = 2 }:label "start":add(inner):call(function() state.calls = state.calls + 1 end)
  end,
  function()
    local key = "field " .. math.random(1e9)
    local endless = lilt.to({ [key] = 0 }, { [key] = 1 }, { loops = math.huge, on_loop = function() end })
    lilt.after(math.random(), function() endless:cancel() end)
  end,
  function(state)
    lilt.spawn(function()
      lilt.to(state.ball, { radius = math.random(9) }, { ease = ("steps(%d)"):format(math.random(1e3)) }):wait()
      lilt.wait(0.1)
      lilt.to({ 0 }, { 1 }):reverse():finish()
    end)
  end,
  function(state) lilt.by(state.ball, { x = math.random(-2, 2) }, { spring = "firm" }) end,
  function(state) lilt.by(state.points, scatter(), { duration = math.random() }) end,
  function(state) lilt.fling(state.ball, { x = math.random(-400, 400) }, { snap = { x = 8 }, max = { x = 60 } }) end,
  function(state) lilt.to(state.points, scatter(), { stagger = { from = { place(), place() }, speed = 200 } }) end,
  function(state)
    local tiles = lilt.group { state.ball, state.car, { y = 0 }, { y = 0 } }
    lilt.timeline():from(tiles, { y = place }, { stagger = { grid = { 2, 2 }, from = "random", each = 0.1 } })
      :by(tiles, { y = 1 })
  end,
  table.unpack(art.CUES),
}

function cast.setup(state)
  state.ball, state.dial, state.calls, state.cues = { x = 0, y = 0, radius = 4, color = { 1, 1, 1 } }, { 0 }, 0, 0
  state.points, state.sizes, state.node = scatter(), lilt.buffer(16), lilt.node { mesh = "box" }
  state.toggle, state.animator = lilt.spring_interpolator { on_final = function() end }, lilt.animator()
  state.animator:animate("coil", coil(6))
  state.molecule = lilt.molecule(state.animator, "coil", { segments = 1, sidechains = false })
  art.setup(state)
  lilt.play(state.dial, { curves.sway }, { loops = math.huge, yoyo = true })
end

function cast.cue(state)
  state.cues = state.cues + 1
  CUES[state.cues % #CUES + 1](state)
end

return cast
