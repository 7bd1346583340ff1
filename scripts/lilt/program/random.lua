-- Makes math.random the same in every film, whichever of its frames are drawn.
local host = require "lilt.host"

local generate, seed = math.random, math.randomseed

local random = {}

---Whether the script has chosen a seed, after which its numbers run on unbroken from step to step.
local seeded = false

local function choose_seed(...)
  seeded = true
  -- Lua would make one up from the time.
  if select("#", ...) == 0 then return seed(generate(0)) end
  return seed(...)
end

function random.install()
  seed(0)
  rawset(math, "randomseed", choose_seed)
end

---@param step integer
function random.begin_step(step)
  if not seeded then seed(step) end
end

---Calls a function that does not raise, and keeps what it does to the generator from all that follows.
---@param step integer
---@param fn function
function random.aside(step, fn, ...)
  local state, was_seeded = host.random_state(generate), seeded
  if seeded then seed(step, generate(0)) end
  fn(...)
  host.random_state(generate, state)
  seeded = was_seeded
end

return random
