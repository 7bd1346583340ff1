-- The studio without its views, wired as in studio/window.lua. It runs inside the program: see `drive.lua`.
local Model = require "lilt.studio.model"
local Player = require "lilt.studio.player"
local Scout = require "lilt.studio.scout"
local Watch = require "lilt.program.reload.watch"
local host = require "lilt.host"
local take = require "lilt.program.take"

local HORIZON, PATIENCE = 4, 20

---@class spec.Rig
local Rig = {}
Rig.__index = Rig

---@return string?
function Rig.read(path)
  local file <close> = io.open(path, "rb")
  return file and file:read "a"
end

function Rig.write(path, text) assert(io.open(path, "wb")):write(text):close() end

---@param at number
---@return spec.Rig rig Paused on `a.lua`.
function Rig.open(at)
  local player = Player.new({ path = "a.lua", arguments = {}, fps = 60, timeout = PATIENCE }, Watch.new(), at)
  local scout = Scout.new(player)
  local self = setmetatable({ player = player, scout = scout, model = Model.new(player, scout, "notes") }, Rig)
  self:settle()
  return self
end

---Brings the picture and the lanes up to date.
---@return string? seen What the script last wrote to `seen.txt`.
function Rig:settle()
  self.player:catch_up()
  self.player:close_discarded()
  while self.scout:work(HORIZON, 1) do end
  self.model:refresh()
  return Rig.read "seen.txt"
end

---Saves a file as an editor would, and waits until the studio has noticed.
function Rig:save(path, text)
  local player, deadline = self.player, host.now() + PATIENCE
  Rig.write(path, text)
  while not player.watch:changed(player.failure ~= nil) do
    assert(host.now() < deadline, "the save of " .. path .. " went unnoticed")
    host.sleep(0.001)
  end
  player:revise()
end

---@return string? seen
function Rig:show(time)
  self.player:seek(time)
  return self:settle()
end

---@param event table As in a take, without the time.
function Rig:input(event) assert(self.player:record(take.expand(event))) end

---@param name string Of a lane.
function Rig:choose(name)
  for _, lane in ipairs(self.scout.recording.lanes) do
    if lane.name == name then return self.model:choose(lane.notes[1]) end
  end
  error("no lane is named " .. name)
end

function Rig:tune(name, value) self.model:tune(assert(self.model:params()[name], name), value) end

---Writes the picture that the studio shows.
function Rig:write_png(path)
  local size = self.player.shown.size
  host.set_picture_size(size[1], size[2])
  host.draw_picture(host.begin_frame(), self.player.picture, 0, 0, size[1], size[2])
  host.end_frame(true)
  assert(host.write_png(path))
end

return Rig
