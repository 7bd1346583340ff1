-- What a GIF's frames leave behind. ffmpeg clears a frame away only if that frame itself has transparent pixels,
-- so an opaque one would show through the next.
local disposal = {}

local EXTENSION, IMAGE, GRAPHIC_CONTROL = 0x21, 0x2C, 0xF9
local SCREEN_FLAGS_AT, TO_BACKGROUND, HAS_TRANSPARENCY = 10, 2 << 2, 1

local function byte(file) return (file:read(1) or "\0"):byte() end

local function skip_palette(file, flags)
  if flags & 0x80 ~= 0 then file:seek("cur", 6 << (flags & 7)) end
end

local function skip_blocks(file)
  repeat
    local size = byte(file)
    file:read(size)
  until size == 0
end

---@return { at: integer, is_cleared: boolean, transparent: string }[] controls One for each frame.
local function read_controls(file)
  local controls = {}
  file:seek("set", SCREEN_FLAGS_AT)
  skip_palette(file, byte(file))
  file:seek("cur", 2)
  local kind = byte(file)
  while kind == EXTENSION or kind == IMAGE do
    if kind == IMAGE then
      file:seek("cur", 8)
      skip_palette(file, byte(file))
      file:seek("cur", 1)
    elseif byte(file) == GRAPHIC_CONTROL then
      local at, flags = file:seek("cur", 1), byte(file)
      file:seek("cur", 2)
      controls[#controls + 1] = { at = at, is_cleared = flags & 0x1C == TO_BACKGROUND, transparent = file:read(1) }
    end
    skip_blocks(file)
    kind = byte(file)
  end
  return controls
end

---@param path string
---@return boolean mixed Whether some frames are cleared away, and others stay.
function disposal.is_mixed(path)
  local file <close> = io.open(path, "rb")
  local controls = file and read_controls(file) or {}
  for _, control in ipairs(controls) do
    if control.is_cleared ~= controls[1].is_cleared then return true end
  end
  return false
end

---Has each frame cleared away, so none may depend on the one before it.
---@param path string
---@return boolean ok, string? why
function disposal.clear_all(path)
  local file <close>, why = io.open(path, "r+b")
  if not file then return false, why end
  local controls, transparent = read_controls(file), nil
  for _, control in ipairs(controls) do transparent = transparent or control.is_cleared and control.transparent end
  -- Some players clear to an opaque colour, unless the frame names a transparent one.
  for _, control in ipairs(transparent and controls or {}) do
    file:seek("set", control.at)
    file:write(string.char(TO_BACKGROUND | HAS_TRANSPARENCY))
    file:seek("cur", 2)
    file:write(transparent)
  end
  local flushed, cause = file:flush()
  return flushed ~= nil, cause
end

return disposal
