-- Callbacks and coroutines outlive a reload, and hold a file's former locals. These are given the new values.
local patch = {}

-- A closure that sleeps through more saves than this keeps the locals that it last saw.
local GENERATIONS = 32

---What a run of a file leaves behind for the next.
---@class lilt.program.Legacy
---@field cells table<string, function[]> By a local's name: closures over each version of it, newest first.
---@field unset table<string, true> The locals that were nil when the file ended.

---@type table<lilt.program.Record, lilt.program.Legacy>
local legacies = setmetatable({}, { __mode = "k" })

local function value_of(cell) return (select(2, debug.getupvalue(cell, 1))) end

local function cell_for(fn, index)
  local variable = nil
  local function cell() return variable end
  debug.upvaluejoin(cell, 1, fn, index)
  return cell
end

---The locals that a file's exported functions reach, by name. A name that stands for two is left out.
local function find_cells(record)
  local cells, seen, source = {}, {}, "@" .. record.path
  local function visit(fn)
    if type(fn) ~= "function" or seen[fn] then return end
    seen[fn] = true
    local info = debug.getinfo(fn, "Su")
    for index = 1, info.source == source and info.nups or 0 do
      local name, value = debug.getupvalue(fn, index)
      if cells[name] == nil then
        cells[name] = { cell_for(fn, index) }
      elseif cells[name] and debug.upvalueid(cells[name][1], 1) ~= debug.upvalueid(fn, index) then
        cells[name] = false
      end
      visit(value)
    end
  end
  visit(record.value)
  if type(record.value) == "table" then
    for _, value in next, record.value do visit(value) end
  end
  for name, versions in pairs(cells) do cells[name] = versions or nil end
  return cells
end

---Call when a file has just run.
---@param record lilt.program.Record
function patch.note(record)
  local legacy = { cells = find_cells(record), unset = {} }
  for name, versions in pairs(legacy.cells) do legacy.unset[name] = value_of(versions[1]) == nil or nil end
  legacies[record] = legacy
end

local function forward_locals(old, new)
  for name, versions in pairs(new.cells) do
    local former = old.cells[name] or {}
    -- `local ball`, which `setup` filled in, would otherwise be lost, as `setup` does not run again.
    if new.unset[name] and old.unset[name] then
      debug.setupvalue(versions[1], 1, value_of(former[1]))
    end
    for i = 1, math.min(#former, GENERATIONS) do
      debug.setupvalue(former[i], 1, value_of(versions[1]))
      versions[i + 1] = former[i]
    end
  end
end

---@param former lilt.program.Record
---@param record lilt.program.Record The same module, run again.
function patch.forward(former, record)
  if legacies[former] then forward_locals(legacies[former], legacies[record]) end
end

return patch
