local options = require "lilt.program.options"

---Opens the files, and returns their app and the seconds that it plays. It raises if it cannot, naming the file.
---@alias lilt.program.Viewer fun(paths: string[], options: table): lilt.App, number

-- The module in viewers/ for each ending. The first file decides.
local VIEWERS = { glb = "gltf", gltf = "gltf", pdb = "pdb", ent = "pdb", cif = "pdb", mmcif = "pdb", gz = "pdb",
  dcd = "pdb" }
-- These cannot be shown, but their reader says how to convert them.
local EXPLAINERS = { xtc = "pdb", trr = "pdb", nc = "pdb", psf = "pdb", prmtop = "pdb", tpr = "pdb", mol2 = "pdb" }

local function endings()
  local list = {}
  for ending in pairs(VIEWERS) do list[#list + 1] = "." .. ending end
  table.sort(list)
  return table.concat(list, ", ")
end

-- No script is at fault, so the place in Lua that an error starts with would only mislead.
local function without_place(message) return (message:gsub("^.-%.lua:%d+: ", "", 1)) end

---@type lilt.program.Command
return {
  summary = "Play a glTF model or a protein in a window, or render it to PNGs, a GIF or a video.",

  declare = function(parser)
    parser:argument("files", "What to show: " .. endings() .. "."):argname "FILE":args "+"
    parser:option("--clip", "The clip to play, by name or number, or all of them together: all.")
      :argname "NAME"
    parser:option("--preset", "How a protein morphs between structures (default: smooth)."):argname "NAME"
    parser:flag("--no-pair", "Pair a morph's residues by their order, not by sequence.")
    parser:flag("--no-align", "Leave a morph's structures where they are, without superposing them.")
    options.number(parser, "--rate", "A trajectory's frames in a second.", { low = 0.01, high = 100000 }):default "30"
    parser:flag("--blend", "Move evenly between a trajectory's frames.")
    options.film(parser, "the clip's")
    options.live(parser)
    options.size(parser)
    parser:epilog("Drag to orbit, and turn the wheel to zoom.\n\n"
      .. "Keys: Space pauses, Home rewinds, Up and Down change the clip or the preset, F resets the camera, "
      .. "Ctrl+Q quits.")
  end,

  run = function(given)
    local path = given.files[1]
    local ending = path:lower():match "%.(%w+)$"
    local viewer = VIEWERS[ending] or EXPLAINERS[ending] or pcall(require("lilt").pdb.load, path) and "pdb"
    if not viewer then return false, ("%s: view opens only these kinds of file: %s"):format(path, endings()) end
    local opened, app, duration = pcall(require("lilt.program.viewers." .. viewer), given.files, given)
    if not opened then return false, without_place(app) end

    local source = require "lilt.program.viewers.source"(given.files, app, function()
      -- A save may have renamed that clip, and the viewer knows which one plays by now.
      given.clip = nil
      local reopened, result = pcall(require("lilt.program.viewers." .. viewer), given.files, given)
      return reopened and result or error(without_place(result), 0)
    end)
    given.timeout, given.duration = 0, given.duration or duration
    if given.output then return require "lilt.program.render"(source, given) end
    return require("lilt.program.live").run(source, given)
  end,
}
