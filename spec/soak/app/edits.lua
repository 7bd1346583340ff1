-- The saves that the script goes through, in rounds of three: a sound one, a broken one, and one that mends it.
local FILES = {
  "main.lua", "photo.png", "curves.lua", "parts/cast.lua", "logo.svg", "parts/stage.lua", "parts/art.lua",
}

local FAULTS = {
  "local = ",
  "error('version ' .. version)",
  "error { version }",
  "require 'parts.absent'",
  "lilt.to({ 0 }, { 1 }, { loops = math.huge }) lilt.spawn(function() while true do lilt.wait(1) end end) error()",
  "lilt.define.ease('ease' .. version, 'quad_in') lilt.define.ease('swell', function() return 0 / 0 end)",
  "lilt.define.transition('surge', function() return { phases = version } end) lilt.transition 'surge'",
  "lilt.define.interpolator('monotone', error) lilt.track { interpolator = 'monotone', { time = 0, value = 0 } }",
  "lilt.gltf.load 'peptide.pdb'",
  "lilt.after(0, function() error(version) end)",
  "trap = function(g) g:push() g:clip(0, 0, 9, 9) g:circle() end",
  "trap = function(g) g:scene(lilt.node { mesh = lilt.mesh 'sphere' }, lilt.camera()) g:push() end",
  "trap = function(g) g:layer({ blur = 2, mask = function() g:circle(9, 9, 9) end }, error) end",
  "lilt.to(lilt.group(lilt.text('soak' .. version).glyphs), { y = error }, { stagger = 0.1 })",
  "lilt.svg 'photo.png'",
}

---@param read fun(name: string): string Gives a file as it is before any save.
---@return fun(version: integer): name: string, bytes: string, is_broken: boolean
return function(read)
  local originals = {}
  for _, name in ipairs(FILES) do originals[name] = read(name) end
  return function(version)
    local round, is_broken = (version - 1) // 3, version % 3 == 2
    local name = FILES[(round + (version % 3 == 1 and 2 or 0)) % #FILES + 1]
    local bytes = originals[name]
    if name:find "%.lua$" then
      local fault = is_broken and FAULTS[round % #FAULTS + 1] or ""
      local line = ("local version = %d local lilt = require 'lilt' %s"):format(version, fault)
      bytes = bytes:gsub("local version = 0", line)
    else
      bytes = is_broken and bytes:sub(1, #bytes // 2) or ("%s<!-- %d -->"):format(bytes, version)
    end
    return name, bytes, is_broken
  end
end
