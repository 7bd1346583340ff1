-- Shows a protein that morphs between structures or follows a trajectory, with the panel and a choice of how.
local Choice = require "lilt.ui.choice"
local core = require "lilt.core"
local lilt = require "lilt"
local portrait = require "lilt.program.viewers.portrait"
local sequences = require "lilt.program.viewers.sequences"
local theme = require "lilt.ui.theme"

local TITLE, LEFT, LIST_TOP, PANEL_ROOM = { size = 17, weight = "medium" }, theme.margin + 4, 92, 84
local FRAMING_INSTANTS, FRAMING_RESIDUES, SIDECHAIN_ROOM = 8, 400, 4.5
-- A large protein's tube is cut more coarsely, as each turn of it is smaller on the screen.
local TUBE_PIECES, FEWEST_SEGMENTS, MOST_SEGMENTS = 1300, 3, 12

local function name_of(path) return path:match "[^/]*$" end

local function refuse(path, reason) error(path .. ": " .. reason, 0) end

---@class lilt.program.Conformation
---@field structure lilt.Structure
---@field path string
---@field caption string
---@field fit string? How it lies on the first.

---@return lilt.program.Conformation[] conformations, string? trajectory_path
local function load_conformations(paths)
  local conformations, trajectory_path = {}, nil
  for _, path in ipairs(paths) do
    if path:lower():find "%.dcd$" then
      if trajectory_path then refuse(path, "only one trajectory can be played at a time") end
      trajectory_path = path
    else
      local models = lilt.pdb.load(path)
      for i, model in ipairs(models) do
        if #model == 0 then refuse(path, "there is no protein to draw, as it has no chain of amino acids") end
        local caption = name_of(path) .. (models[2] and (", model %d of %d"):format(i, #models) or "")
        table.insert(conformations, { structure = model, path = path, caption = caption })
      end
    end
  end
  return conformations, trajectory_path
end

---@param conformation lilt.program.Conformation
---@param first lilt.program.Conformation
local function superpose(conformation, first, options)
  local structure = conformation.structure
  local ok, aligned, rmsd, paired = pcall(structure.aligned_to, structure, first.structure)
  if not ok then
    conformation.fit = ("not superposed on %s: %s"):format(first.caption, (aligned:gsub("^.-%.lua:%d+: ", "", 1)))
    return
  end
  if not options.no_align then conformation.structure = aligned end
  conformation.fit = ("%d of %d residues %s %s; RMSD %.2f Å%s"):format(paired, #structure,
    options.no_pair and "match" or "paired with", first.caption, rmsd, options.no_align and " if superposed" or "")
end

---Prints one fit for each file, as a file may have thousands of models.
---@param conformations lilt.program.Conformation[]
---@return lilt.program.Sequence
local function morph(conformations, options)
  local structures, reported = {}, nil
  for i, conformation in ipairs(conformations) do
    if i > 1 and not (options.no_pair and options.no_align) then
      superpose(conformation, conformations[1], options)
      if conformation.path ~= reported then print(conformation.caption .. ": " .. conformation.fit) end
      reported = conformation.path
    end
    structures[i] = conformation.structure
  end
  return sequences.morph(structures, options.no_pair and "order" or "sequence")
end

---@return lilt.program.Sequence sequence, fun(index: integer): string, string? caption, string? warning
local function open(paths, options)
  local conformations, path = load_conformations(paths)
  if not path then
    local function caption(index) return conformations[index].caption, conformations[index].fit end
    return morph(conformations, options), caption
  end
  if not conformations[1] then refuse(path, "a DCD holds only positions, so name the PDB of its atoms too") end
  if paths[3] then refuse(path, "a trajectory is played on one PDB, not on " .. #paths - 1) end
  local frames = lilt.dcd.open(path)
  if #frames == 0 then refuse(path, "there is no whole frame to play") end
  local function caption(index) return ("%s, frame %d of %d"):format(name_of(path), index, #frames) end
  return sequences.trajectory(conformations[1].structure, frames, options.rate), caption, frames.warning
end

---@return integer
local function first_mode(path, modes, options)
  local is_morph = modes == sequences.PRESETS
  if is_morph and options.blend then refuse(path, "--blend is for a trajectory; a morph takes --preset") end
  if not is_morph and options.preset then refuse(path, "--preset is for a morph; a trajectory takes --blend") end
  local wanted = options.preset or options.blend and "blend" or modes[1]
  for i, mode in ipairs(modes) do
    if mode == wanted then return i end
  end
  local meant = core.suggest(wanted, modes)
  refuse(path, ("no preset '%s'; %s"):format(wanted,
    meant and ("did you mean '%s'?"):format(meant) or "there are " .. table.concat(modes, ", ")))
end

---Places that the CAs pass through.
---@param sequence lilt.program.Sequence
---@return number[][]
local function sweep(sequence)
  local points = {}
  for instant = sequence.duration > 0 and FRAMING_INSTANTS or 0, 0, -1 do
    sequence.show(sequence.duration * instant / FRAMING_INSTANTS)
    local backbone = sequence.animator:backbone(sequences.ID)
    local stride = 3 * math.ceil(#backbone / 3 / FRAMING_RESIDUES)
    for i = 2, #backbone, stride do points[#points + 1] = { backbone:get(i) } end
  end
  return points
end

---@type lilt.program.Viewer
return function(paths, options)
  local sequence, caption_of, warning = open(paths, options)
  local first = first_mode(paths[1], sequence.modes, options)
  -- Framed by the plainest mode, so that all are seen from one place.
  sequence.set_mode(sequence.modes[1])
  local points = sweep(sequence)
  local residues = sequence.animator:count(sequences.ID)
  local segments = math.max(FEWEST_SEGMENTS, math.min(TUBE_PIECES // residues, MOST_SEGMENTS))
  local full = lilt.molecule(sequence.animator, sequences.ID, { segments = segments })
  local bare = lilt.molecule(sequence.animator, sequences.ID, { segments = segments, sidechains = false })

  local function draw_controls(state, g, index)
    local count = sequence.animator:count(sequences.ID)
    if index ~= state.index or count ~= state.count then
      state.index, state.count, state.caption, state.fit = index, count, caption_of(index)
      state.summary = ("%d residue%s. H hides or shows the sidechains"):format(count, count == 1 and "" or "s")
    end
    g:text(state.caption, LEFT, theme.margin, theme.text, TITLE)
    g:text(state.summary, LEFT, theme.margin + 24, theme.muted, 13)
    if state.fit then g:text(state.fit, LEFT, theme.margin + 44, theme.muted, 13) end
    if warning then g:text(warning, LEFT, theme.margin + 44, theme.warning, 13) end
    if not state.panel then return end
    state.modes:draw(g, theme.margin, LIST_TOP, g.height - LIST_TOP - PANEL_ROOM)
    state.panel:draw(g)
  end

  return {
    setup = function(state)
      state.camera, state.molecule = lilt.camera(), full
      sequence.set_mode(sequence.modes[first])
      if sequence.duration == 0 then return end
      state.panel = lilt.panel { duration = sequence.duration }
      state.modes = Choice.new(sequence.modes, first, function(mode) sequence.set_mode(sequence.modes[mode]) end)
    end,

    key = function(state, key)
      local number = key:find "^%d$" and tonumber(key)
      if key == "f" then state.camera:reset() end
      if key == "h" then state.molecule = state.molecule == full and bare or full end
      if state.modes and sequence.modes[number] then state.modes:choose(number) end
      if key == "b" and sequence.modes[2] == "blend" then state.modes:choose(state.modes.index + 1) end
    end,

    pointer = function(state, event) state.camera:pointer(event) end,

    draw = function(state, g)
      if state.width ~= g.width or state.height ~= g.height then
        state.width, state.height = g.width, g.height
        local shot = portrait.shot(points, SIDECHAIN_ROOM, g.width, g.height)
        for key, value in pairs(shot) do state.camera[key] = value end
      end
      local index = sequence.show(state.panel and state.panel:time() or 0)
      g:clear(theme.background)
      g:scene(state.molecule:update().node, state.camera)
      if not options.output then draw_controls(state, g, index) end
    end,
  }, sequence.duration
end
