-- Shows a glTF model on a grid, with the panel and a choice of its clips.
local Choice = require "lilt.ui.choice"
local Mixer = require "lilt.program.viewers.mixer"
local Skeleton = require "lilt.program.viewers.skeleton"
local framing = require "lilt.program.viewers.framing"
local lilt = require "lilt"
local playlist = require "lilt.program.viewers.playlist"
local theme = require "lilt.ui.theme"

local TITLE, LIST_TOP, PANEL_ROOM = { size = 17, weight = "medium" }, 72, 84
local REFRAME = { duration = 0.6 }

local function has_meshes(node)
  if node.mesh then return true end
  for _, child in ipairs(node.children) do
    if has_meshes(child) then return true end
  end
  return false
end

local function counted(count, noun) return ("%d %s%s"):format(count, noun, count == 1 and "" or "s") end

---@type lilt.program.Viewer
return function(paths, options)
  local path = paths[1]
  if paths[2] then error(("%s: a glTF model is viewed alone, without '%s'"):format(path, paths[2]), 0) end
  local model = lilt.gltf.load(path)
  for _, warning in ipairs(model.warnings) do io.stderr:write("lilt: ", warning, "\n") end
  local entries = playlist.of(model)
  local first, why = entries[1] and 1, nil
  if options.clip then first, why = playlist.find(entries, options.clip) end
  if why then error(("%s: %s"):format(path, why), 0) end
  local skeleton = not has_meshes(model.root) and Skeleton.new(model.root)
  local title = path:match "[^/]*$"
  local summary = ("%s, %s%s"):format(counted(#model.nodes, "node"), counted(#model.animations, "clip"),
    skeleton and ", no meshes" or "")

  local function duration(index) return index and entries[index].duration or 0 end

  local function sweep(index)
    return framing.sweep(duration(index), function(time)
      model:pose(index and entries[index].clip, time)
      return (skeleton or model):bounds()
    end)
  end

  local function reframe(state)
    local shot = framing.shot(state.box, state.width, state.height)
    lilt.to(state.camera, { position = shot.position, focus = shot.focus }, REFRAME)
    lilt.to(state.stage.grid, { y = state.box.low[2] }, REFRAME)
  end

  local function change(state, index)
    state.mixer:fade_to(entries[index].clip, duration(index))
    state.panel:attach { duration = duration(index) }
    state.box, state.playing = sweep(index), entries[index].name
    reframe(state)
  end

  local function start(state, index)
    state.mixer, state.playing = Mixer.new(model, entries[index].clip, duration(index)), entries[index].name
    state.clips = Choice.new(playlist.names(entries), index, function(chosen) change(state, chosen) end)
    state.panel = state.panel or lilt.panel { duration = duration(index) }
  end

  -- The new model takes over the former one's clip, time and orbit.
  local function reload(state)
    local index = state.playing and playlist.find(entries, state.playing) or first
    state.box = sweep(index)
    reframe(state)
    if not index then return end
    start(state, index)
    local time = state.panel:time()
    state.panel:attach { duration = duration(index) }
    state.panel:seek(math.min(time, duration(index)))
  end

  local function draw_controls(state, g)
    g:text(title, theme.margin + 4, theme.margin, theme.text, TITLE)
    g:text(summary, theme.margin + 4, theme.margin + 24, theme.muted, 13)
    if not first then return end
    state.clips:draw(g, theme.margin, LIST_TOP, g.height - LIST_TOP - PANEL_ROOM)
    state.panel:draw(g)
  end

  return {
    setup = function(state)
      state.box, state.width, state.height = sweep(first), lilt.window.size()
      state.camera = lilt.camera(framing.shot(state.box, state.width, state.height))
      state.stage = { grid = { y = state.box.low[2] } }
      if first then start(state, first) end
    end,

    reload = reload,

    update = function(state, dt)
      if first then state.mixer:advance(state.panel:playing() and dt * state.panel:speed() or 0) end
    end,

    key = function(state, key)
      if key == "f" then state.camera:reset() end
    end,

    pointer = function(state, event) state.camera:pointer(event) end,

    draw = function(state, g)
      if state.width ~= g.width or state.height ~= g.height then
        state.width, state.height = g.width, g.height
        reframe(state)
      end
      if first then state.mixer:pose(state.panel:time()) end
      g:clear(theme.background)
      g:scene(model.root, state.camera, state.stage)
      if skeleton then skeleton:draw(g, framing.size(state.box) / 12) end
      if not options.output then draw_controls(state, g) end
    end,
  }, duration(first)
end
