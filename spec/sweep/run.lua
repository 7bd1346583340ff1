-- Sweeps one file of calls, in a sanitised process: run.lua GROUP SHARE [PATTERN]. It tries one case in SHARE.
local group, share, pattern = ...
share = tonumber(share)

local CHANCES = 8
-- Each failure costs a whole call, so past this many allocations only some are tried.
local EVERY_ALLOCATION = 400

local function sweep()
  local instruments = require "instruments"
  local Trial = require "spec.sweep.trial"
  local collector = require "spec.sweep.collector"
  local reentry = require "spec.sweep.reentry"
  local objects = require "spec.sweep.objects"
  local samples = require "spec.sweep.samples"
  local values = require "spec.sweep.values"

  local counts = { functions = 0, calls = 0, failures = 0 }

  local function report(trial, count)
    counts[count] = counts[count] + 1
    if trial.fault then print(("FAULT %s: %s"):format(trial.name, trial.fault)) end
  end

  local function is_chosen() return math.random(share) == 1 end

  local function replace(sample, path, value, is_doomed)
    local name = ("%s, %s = %s%s"):format(sample.title, table.concat(path, "."), value.name,
      is_doomed and ", as its objects are finalised" or "")
    local trial = Trial.new(name, sample.callee)
    local arguments = is_doomed and collector.doomed(sample.build) or table.pack(sample.build())
    local owner = arguments
    for i = 1, #path - 1 do owner = owner[path[i]] end
    owner[path[#path]] = value.make(owner[path[#path]], trial)
    report(trial:run(arguments), "calls")
    collectgarbage "restart"
  end

  local function mutate(sample)
    Trial.walk(table.pack(sample.build()), function(original, path)
      for _, value in ipairs(values) do
        if not value.only or value.only == type(original) or value.only == objects.class_of(original) then
          if is_chosen() then replace(sample, path, value) end
          if value.name:find "collects$" and is_chosen() then replace(sample, path, value, true) end
        end
      end
    end)
    local arguments = table.pack(sample.build())
    for count = 0, arguments.n + 1 do
      arguments = table.pack(sample.build())
      arguments.n = count
      report(Trial.new(("%s, with %d arguments"):format(sample.title, count), sample.callee):run(arguments), "calls")
    end
  end

  local function collect_at_once(sample)
    local trial = Trial.new(sample.title .. ", as its objects are finalised", function(...)
      collector.hurry()
      collector.haunt(function() return collector.relax() or true end)
      return sample.callee(...)
    end)
    report(trial:run(collector.doomed(sample.build)), "calls")
    collector.relax()
  end

  -- Returns whether the call gave the collector so many chances.
  local function interrupt(sample, deed, chance)
    local trial, left, over = nil, chance, false
    trial = Trial.new(("%s, as a finaliser %s at chance %d"):format(sample.title, deed, chance), function(...)
      if left < chance then return sample.callee(...) end
      local _ <close> = setmetatable({}, { __close = function() over = true end })
      collector.haunt(function()
        left = left - (over and 0 or 1)
        if left > 0 and not over then return false end
        collector.relax()
        if not over then pcall(reentry[deed], trial) end
        return true
      end)
      collector.hurry()
      return sample.callee(...)
    end)
    report(trial:run(table.pack(sample.build())), "calls")
    collector.relax()
    return left == 0
  end

  -- Lua asks again after an emergency collection, so one failure there takes two refusals.
  local function starve(sample, heap, refusals)
    local granted = math.random(share) - 1
    while true do
      local name = ("%s, with %d of %s's allocations refused after %d"):format(sample.title, refusals, heap, granted)
      local trial, arguments = Trial.new(name, sample.callee), table.pack(sample.build())
      -- Lua skips a finaliser that it has no memory to call, which no binding can help.
      collectgarbage "stop"
      trial:run(arguments, { heap, granted, refusals })
      collectgarbage "restart"
      if not trial.starved then break end
      report(trial, "failures")
      granted = granted + share * (granted < EVERY_ALLOCATION and 1 or granted // 10)
    end
  end

  math.randomseed(7)
  local chosen, faults = samples.of(group)
  for _, fault in ipairs(faults) do print("FAULT " .. fault) end
  for i, sample in ipairs(chosen) do
    if sample.title:find(pattern or "") then
      local trial = Trial.new(sample.title, sample.callee):run(table.pack(sample.build()))
      if not trial.accepted and not sample.raises then trial.fault = "it is refused: " .. tostring(trial.results[1]) end
      report(trial, "calls")
      if i == 1 or chosen[i - 1].name ~= sample.name then counts.functions = counts.functions + 1 end
      mutate(sample)
      if is_chosen() then collect_at_once(sample) end
      for _, deed in ipairs { "calls again", "clears the world", "takes things apart", "empties the arguments" } do
        for chance = 1, is_chosen() and CHANCES or 0 do
          if not interrupt(sample, deed, chance) then break end
        end
      end
      for _, famine in ipairs { { "lilt", 1 }, { "lilt", 1 << 30 }, { "lua", 2 }, { "lua", 1 << 30 } } do
        starve(sample, table.unpack(famine))
      end
    end
  end
  for _, path in pairs(objects.files) do os.remove(path) end
  print(("%s: %d functions, %d calls, %d failed allocations"):format(group, counts.functions, counts.calls,
    counts.failures))
  instruments.begin_case "closing the Lua state"
end

io.stdout:setvbuf "line"
if package.loaded["lilt.host"] then return { size = { 32, 32 }, draw = sweep } end
-- The instruments need liblilt's symbols.
assert(package.loadlib(assert(package.searchpath("lilt.core", package.cpath)), "*"))
sweep()
