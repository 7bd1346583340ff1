-- Runs the script in app/ through many saves, many frames or the studio, and reads what its process holds.
local dcd = require "spec.support.dcd"
local edits = require "spec.soak.app.edits"
local gltf = require "spec.support.gltf"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

-- `patience` is the seconds that a part may take.
local soak = { patience = 300 }

-- `slack` is how far the last reading may lie above the highest of the first half, in which the caches of paths and
-- glyphs fill. Memory varies with what is in flight.
soak.GAUGES = {
  { name = "Lua's heap, KiB", slack = 48 },
  { name = "malloc, KiB", slack = 2048 },
  { name = "Resident, KiB", slack = 8192 },
  { name = "GL objects", slack = 0 },
  { name = "File watches", slack = 0 },
  { name = "Descriptors", slack = 1 }, -- a trajectory may be playing
}

local function furnish()
  local folder = program.folder()
  folder.patience = soak.patience
  shell.must("cp", "-r", "spec/soak/app/.", "build/soak/probe.so", folder.path)
  folder:save("blank.lua", "return {}")
  assert(folder:lilt("render", "blank.lua", "-o", "tile.png", "--size", "32x32") == 0)
  folder:save("photo.png", folder:read "tile.png")

  local tile = gltf.document { images = { { uri = "tile.png" } }, textures = { { source = 0 } } }
  local primitive = tile:shape { 0, 0, 0, 1, 0, 0, 0, 1, 0 }
  primitive.attributes.TEXCOORD_0 = tile:accessor("VEC2", { 0, 0, 1, 0, 0, 1 })
  primitive.material = tile:add("materials", { pbrMetallicRoughness = { baseColorTexture = { index = 0 } } })
  tile:animate(0, "scale", { 0, 1 }, { 1, 1, 1, 2, 2, 2 })
  folder:save("tile.gltf", tile:text())

  local atoms = {}
  for i, name in ipairs { "N", "CA", "C" } do
    atoms[i] = ("ATOM  %5d  %-3s GLY A   1    %8.3f   0.000   0.000\n"):format(i, name, i)
  end
  folder:save("peptide.pdb", table.concat(atoms))
  folder:save("peptide.dcd", dcd.bytes { atoms = #atoms })
  return folder
end

local function parse(line)
  local reading = {}
  for word in line:gmatch "\t(%S+)" do reading[#reading + 1] = math.tointeger(tonumber(word)) end
  return reading
end

local function await(process, wanted)
  local line
  repeat
    line = process:expect ""
    -- The script keeps opening its artwork, so it may meet a damaged file again before the save that mends it.
    local is_repeat = wanted == "drawn" and line:find "^lilt:.*cannot read the"
  until not is_repeat and (line:find "^lilt:" or line == "drawn" or line:find "^gauges")
  return line:sub(1, #wanted) == wanted and line or error(("expected %q, not %q"):format(wanted, line))
end

local function readings_of(...)
  local folder <close> = furnish()
  folder.environment = folder.environment .. " XDG_STATE_HOME=" .. program.quote(folder.path)
  local status, output = folder:lilt(...)
  assert(status == 0, output:sub(-2000))
  local readings = {}
  for line in output:gmatch "gauges\t[^\n]*" do readings[#readings + 1] = parse(line) end
  return readings
end

---Every third save is broken, and the next one mends it.
---@param count integer
---@param interval integer Saves between readings; a multiple of 3.
---@return integer[][] readings
function soak.reloads(count, interval)
  local folder <close> = furnish()
  local edit, readings = edits(function(name) return folder:read(name) end), {}
  local process = folder:start("run", "main.lua", "--headless", "--timeout", 60)
  await(process, "drawn")
  for version = 1, count do
    local name, bytes, broken = edit(version)
    local reads = version % interval == 0
    if reads then folder:save("read-gauges", "") end
    folder:save(name, bytes, version % 2 == 0)
    await(process, broken and "lilt:" or "drawn")
    if reads then readings[#readings + 1] = parse(await(process, "gauges")) end
  end
  return readings
end

---On the fixed clock, at 60 Hz. Every frame is drawn, and pixels are filled in the last.
---@param count integer
---@param interval integer Frames between readings; a multiple of 300.
---@return integer[][] readings
function soak.frames(count, interval)
  return readings_of("render", "main.lua", "-o", "frame%d.png", "--fps", 60, "--duration", count / 60,
    "--range", count - 1 .. ":", "--timeout", 60, "--", interval)
end

---The same saves in the studio, with a seek each way after every sound one. Lua's heap is the studio's own; those of
---the script's runs count under malloc.
---@param count integer
---@param interval integer Saves between readings; a multiple of 3.
---@return integer[][] readings
function soak.studio(count, interval) return readings_of("run", "studio.lua", "--timeout", 0, "--", count, interval) end

---@param readings integer[][]
---@return string[] complaints One for each gauge that has risen.
function soak.growth(readings)
  local complaints = {}
  for i, gauge in ipairs(soak.GAUGES) do
    local early, last = 0, readings[#readings][i]
    for at = 1, #readings // 2 do early = math.max(early, readings[at][i]) end
    if last > early + gauge.slack then
      complaints[#complaints + 1] = ("%s: from %d to %d"):format(gauge.name, early, last)
    end
  end
  return complaints
end

return soak
