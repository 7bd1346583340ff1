-- For LuaJIT: the staggered points as a careful user would write them by hand, over FFI arrays.
-- Prints nanoseconds per point, and some values of the last frame.
local ffi = require "ffi"

local given = {}
for i = 1, 6 do given[i] = tonumber(arg[i]) end
local count, duration, stagger, first_time, dt, frames = unpack(given)

local from, to, out = ffi.new("float[?]", 3 * count), ffi.new("float[?]", 3 * count), ffi.new("float[?]", 3 * count)
for i = 0, count - 1 do to[3 * i], to[3 * i + 1], to[3 * i + 2] = (i + 1) % 100, 1, -2 end

local floor, min, max = math.floor, math.min, math.max

-- The curve is put in a table once, as lilt does, and read with linear interpolation.
local CELLS = 4096
local curve = ffi.new("float[?]", CELLS + 2)
for cell = 0, CELLS + 1 do
  local t = min(cell / CELLS, 1)
  curve[cell] = 1 - (1 - t) ^ 3 * math.cos(9 * t)
end

local function show(time)
  local scale = CELLS / duration
  for i = 0, count - 1 do
    local place = min(max((time - i * stagger) * scale, 0), CELLS)
    local cell, k = floor(place), 3 * i
    local progress = curve[cell] + (curve[cell + 1] - curve[cell]) * (place - cell)
    out[k] = from[k] + (to[k] - from[k]) * progress
    out[k + 1] = from[k + 1] + (to[k + 1] - from[k + 1]) * progress
    out[k + 2] = from[k + 2] + (to[k + 2] - from[k + 2]) * progress
  end
end

local best = math.huge
for _ = 1, 5 do
  local start = os.clock()
  for frame = 1, frames do show(first_time + frame * dt) end
  best = min(best, os.clock() - start)
end
print(best * 1e9 / (frames * count), out[3 * 98], out[3 * 50098], out[3 * (count - 2)])
