-- Carries a drawing's shape tables over to a newly saved file, so that their animations go on.
local function copy(value)
  if type(value) ~= "table" then return value end
  local result = {}
  for key, item in next, value do result[key] = copy(item) end
  return setmetatable(result, getmetatable(value))
end

local function same(a, b)
  if type(a) ~= "table" or type(b) ~= "table" then return a == b end
  for key, item in next, a do
    if not same(item, b[key]) then return false end
  end
  for key in next, b do
    if a[key] == nil then return false end
  end
  return true
end

-- Its id or else the nearest one around it, and its place among those that share that.
local function by_identity(leaves)
  local keys, counts = {}, {}
  for i, leaf in ipairs(leaves) do
    local id = leaf.saved.id or leaf.ids and leaf.ids.id or ""
    counts[id] = counts[id] or {}
    table.insert(counts[id], leaf)
    keys[i] = { id, #counts[id] }
  end
  return keys, counts
end

---Gives each leaf the table that scripts see. In one that is kept, only what the file changed is written.
---@param leaves lilt.svg.Leaf[]
---@param old_leaves lilt.svg.Leaf[]
return function(leaves, old_leaves)
  for _, leaf in ipairs(leaves) do leaf.saved = leaf.shape end
  local _, old_by_id = by_identity(old_leaves)
  for i, key in ipairs((by_identity(leaves))) do
    local leaf, old = leaves[i], old_by_id[key[1]] and old_by_id[key[1]][key[2]]
    leaf.shape = old and old.shape or {}
    for name, value in next, leaf.saved do
      if not (old and same(value, old.saved[name])) then leaf.shape[name] = copy(value) end
    end
    leaf.shape.id = leaf.saved.id
  end
end
