-- What the viewer can play of a model: each clip, and all of them together.
local core = require "lilt.core"

local playlist = {}

---@alias lilt.program.PlaylistEntry { name: string, clip: integer|string, duration: number }

local TOGETHER = "All clips"

-- As when an exporter has written a clip for each object.
local function move_different_nodes(animations)
  local movers = {}
  for _, animation in ipairs(animations) do
    for _, channel in ipairs(animation.channels) do
      if (movers[channel.node] or animation) ~= animation then return false end
      movers[channel.node] = animation
    end
  end
  return true
end

---The first entry is the one to play by default.
---@param model lilt.Model
---@return lilt.program.PlaylistEntry[]
function playlist.of(model)
  local entries, longest = {}, 0
  for i, clip in ipairs(model.animations) do
    entries[i] = { name = clip.name ~= "" and clip.name or "Clip " .. i, clip = i, duration = clip.duration }
    longest = math.max(longest, clip.duration)
  end
  if #entries < 2 then return entries end
  local place = move_different_nodes(model.animations) and 1 or #entries + 1
  table.insert(entries, place, { name = TOGETHER, clip = "*", duration = longest })
  return entries
end

---@param entries lilt.program.PlaylistEntry[]
---@return string[]
function playlist.names(entries)
  local names = {}
  for i, entry in ipairs(entries) do names[i] = entry.name end
  return names
end

---@param entries lilt.program.PlaylistEntry[]
---@param wanted string A clip's name or number, or "all".
---@return integer? index, string? why
function playlist.find(entries, wanted)
  local names, numbered = {}, nil
  local clip = tonumber(wanted) or (wanted == "all" or wanted == "*") and (entries[2] and "*" or 1)
  for i, entry in ipairs(entries) do
    if entry.name == wanted then return i end
    if entry.clip == clip then numbered = i end
    if entry.clip ~= "*" then names[#names + 1] = entry.name end
  end
  if numbered then return numbered end
  local meant = core.suggest(wanted, names)
  local hint = meant and ("did you mean '%s'?"):format(meant)
    or "it has " .. (names[1] and table.concat(names, ", ") or "none")
  return nil, ("no clip '%s'; %s"):format(wanted, hint)
end

return playlist
