-- Coroutines that wait for time to pass and for animations to end.
local core = require "lilt.core"
local definitions = require "lilt.definitions"

local coroutines = {}

---@type table<thread, lilt.World>
local world_of = setmetatable({}, { __mode = "k" })

---@type table<thread, integer>, integer
local rank_of, spawned = setmetatable({}, { __mode = "k" }), 0

---The world whose timer or animation each sleeping coroutine waits for.
---@type table<thread, lilt.World>
local sleeping_in = setmetatable({}, { __mode = "k" })

---@param thread thread
---@param ... any
local function resume(thread, ...)
  local ok, problem = coroutine.resume(thread, ...)
  if ok then return end
  coroutine.close(thread)
  error(problem, 0)
end

---@class lilt.Waiter
---@field thread thread? nil once it has been resumed, by whomever

---@param waiter lilt.Waiter
---@param completed boolean
local function wake(waiter, completed)
  if waiter.thread and coroutine.status(waiter.thread) == "suspended" then resume(waiter.thread, completed) end
end

---@param waiter lilt.Waiter
---@param world lilt.World
---@return boolean completed
local function sleep(waiter, world)
  sleeping_in[waiter.thread] = world
  local completed = coroutine.yield()
  sleeping_in[waiter.thread], waiter.thread = nil, nil
  return completed
end

---One waiter's error does not keep the others asleep.
---@param waiters lilt.Waiter[]
---@param completed boolean
function core.hooks.wake(waiters, completed)
  local failed, first_problem
  for _, waiter in ipairs(waiters) do
    local ok, problem = pcall(wake, waiter, completed)
    if not ok and not failed then failed, first_problem = true, problem end
  end
  if failed then error(first_problem, 0) end
end

---Sleeps for a time on the clock of the world that spawned this coroutine.
---@param seconds number
function coroutines.wait(seconds)
  local waiter = { thread = coroutine.running() }
  local world = world_of[waiter.thread]
  if not world or not coroutine.isyieldable() then
    core.fail "lilt.wait works only in the body of a coroutine from lilt.spawn or world:spawn"
  end
  world:after(seconds, function() wake(waiter, true) end)
  sleep(waiter, world)
end

---@param self lilt.Animation
---@return boolean completed
local function wait_for(self)
  local methods = core.classes["lilt.Animation"]
  if methods.done(self) then return not methods.cancelled(self) end
  if not coroutine.isyieldable() then core.fail "wait works only in the body of a coroutine, as from lilt.spawn" end
  local waiter = { thread = coroutine.running() }
  return sleep(waiter, core.add_waiter(self, waiter))
end

core.classes["lilt.Animation"].wait = wait_for
core.classes["lilt.Timeline"].wait = wait_for

---@param self lilt.World
---@param body function
---@param ... any
---@return thread
core.classes["lilt.World"].spawn = function(self, body, ...)
  core.classes["lilt.World"].count(self) -- checks the type of self
  if type(body) ~= "function" then core.fail("spawn needs a function, not " .. type(body)) end
  local thread = coroutine.create(body)
  spawned = spawned + 1
  world_of[thread], rank_of[thread] = self, spawned
  definitions.on_rollback(function() pcall(coroutine.close, thread) end)
  resume(thread, ...)
  return thread
end

local clear = core.classes["lilt.World"].clear

---Nothing would ever wake the coroutines that wait for what is cleared, so they are closed.
---@param self lilt.World
core.classes["lilt.World"].clear = function(self)
  clear(self)
  local stranded, first_problem = {}, nil
  for thread, world in next, sleeping_in do
    if world == self and world_of[thread] then stranded[#stranded + 1] = thread end
  end
  table.sort(stranded, function(a, b) return rank_of[a] < rank_of[b] end)
  for _, thread in ipairs(stranded) do
    sleeping_in[thread] = nil
    local closed, problem = true, nil
    if coroutine.status(thread) == "suspended" then closed, problem = coroutine.close(thread) end
    if not closed and first_problem == nil then first_problem = problem end
  end
  if first_problem ~= nil then error(first_problem, 0) end
end

return coroutines
