-- Nelder and Mead's simplex search, which needs no gradient.
local REFLECT, EXPAND, CONTRACT = -1, -2, 0.5

---@alias lilt.export.Point { [integer]: number, cost: number }

local function cheaper(a, b) return a.cost < b.cost end

---@param cost fun(point: number[]): number Never NaN.
---@param start number[]
---@param step number the size of the first simplex
---@param rounds integer
---@return lilt.export.Point
return function(cost, start, step, rounds)
  local size, simplex = #start, {}
  local function between(from, to, share)
    local point = {}
    for k = 1, size do point[k] = from[k] + share * (to[k] - from[k]) end
    point.cost = cost(point)
    return point
  end
  for i = 1, size + 1 do
    local point = table.move(start, 1, size, 1, {})
    if i <= size then point[i] = point[i] + step end
    point.cost = cost(point)
    simplex[i] = point
  end
  table.sort(simplex, cheaper)
  for _ = 1, rounds do
    local best, worst, centroid = simplex[1], simplex[size + 1], {}
    if worst.cost - best.cost < 1e-8 then break end
    for k = 1, size do
      centroid[k] = 0
      for i = 1, size do centroid[k] = centroid[k] + simplex[i][k] / size end
    end
    local trial = between(centroid, worst, REFLECT)
    if trial.cost < best.cost then
      local farther = between(centroid, worst, EXPAND)
      if farther.cost < trial.cost then trial = farther end
    elseif trial.cost >= simplex[size].cost then
      trial = between(centroid, worst, CONTRACT)
    end
    if trial.cost < worst.cost then
      simplex[size + 1] = trial
    else
      for i = 2, size + 1 do simplex[i] = between(best, simplex[i], CONTRACT) end
    end
    table.sort(simplex, cheaper)
  end
  return simplex[1]
end
