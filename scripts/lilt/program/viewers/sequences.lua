-- What the protein viewer plays. A sequence shows any instant on demand, so its animator's world is never updated.
local lilt = require "lilt"

---@class lilt.program.Sequence
---@field animator lilt.Animator
---@field duration number 0 if there is nothing to play.
---@field modes string[] The ways to play it.
---@field set_mode fun(mode: string)
---@field show fun(time: number): integer Gives the number of the structure or frame.

local sequences = { ID = "protein" }
sequences.PRESETS = { "smooth", "cascade", "collapse_expand", "backbone_then_expand", "snap" }

-- Seconds for each structure: it rests, moves to the next, and that rests.
local REST, MOVE = 0.4, 1.6
local TURN = REST + MOVE + REST

---Each preset but `snap` takes MOVE seconds, however many residues there are.
---@param preset string
---@param residues integer
---@return lilt.Transition
local function paced(preset, residues)
  if preset == "cascade" then return lilt.transition(preset, 0.4 * MOVE, 0.6 * MOVE / math.max(residues - 1, 1)) end
  if preset == "smooth" then return lilt.transition(preset, MOVE) end
  return lilt.transition(preset, MOVE / 2, MOVE / 2)
end

---From each structure to the next, and from the last to the first.
---@param structures lilt.Structure[]
---@param pair ("order"|"sequence")?
---@return lilt.program.Sequence
function sequences.morph(structures, pair)
  local animator = lilt.world():animator()
  local duration = structures[2] and #structures * TURN or 0
  local sequence = { animator = animator, duration = duration, modes = sequences.PRESETS }
  local preset, staged, change

  function sequence.set_mode(mode) preset, staged = mode, nil end

  function sequence.show(time)
    local index = math.min(math.floor(time / TURN) + 1, #structures)
    local following, elapsed = index % #structures + 1, time - (index - 1) * TURN - REST
    if preset == "snap" and elapsed >= MOVE / 2 then index = following end
    local moves = preset ~= "snap" and elapsed > 0
    if index ~= staged or change and not moves then
      animator:set_enabled(false)
      animator:animate(sequences.ID, structures[index])
      animator:set_enabled(true)
      staged, change = index, nil
    end
    if not moves then return index end
    change = change
      or animator:animate(sequences.ID, structures[following], paced(preset, #structures[following]), { pair = pair })
    change:seek(math.min(elapsed, change:duration()))
    return elapsed < MOVE / 2 and index or following
  end

  return sequence
end

---@param structure lilt.Structure
---@param frames lilt.Frames
---@param rate number Frames in a second.
---@return lilt.program.Sequence
function sequences.trajectory(structure, frames, rate)
  local sequence = { animator = lilt.world():animator(), duration = #frames / rate, modes = { "snap", "blend" } }
  local playback

  function sequence.set_mode(mode)
    playback = sequence.animator:play(sequences.ID, structure, frames, { fps = rate, blend = mode == "blend" })
  end

  function sequence.show(time)
    playback:seek(time)
    return math.min(math.floor(time * rate + 1e-6) + 1, #frames)
  end

  return sequence
end

return sequences
