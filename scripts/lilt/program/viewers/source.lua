-- A viewer's files as a source. If its app has a `reload` handler, they are opened again when one is saved.
local Watch = require "lilt.program.reload.watch"

---@param paths string[]
---@param app lilt.App As it was first opened.
---@param open fun(): lilt.App
---@return lilt.program.Source
return function(paths, app, open)
  local watch, is_outdated = nil, false

  -- Not before it is asked, since a render watches nothing.
  local function changed(_, retry)
    if not watch then
      watch = Watch.new()
      for _, path in ipairs(paths) do
        watch:add_asset(path)
        -- Exporters write a .gltf's buffer under its name, and may do so last.
        if path:lower():find "%.gltf$" then watch:add_asset(path:sub(1, -#"gltf" - 1) .. "bin") end
      end
    end
    local is_saved = watch:changed(retry)
    is_outdated = is_outdated or is_saved
    return is_saved
  end

  local function load(_, check)
    if is_outdated then app, is_outdated = open(), false end
    return check(app)
  end

  return { name = paths[1], load = load, changed = app.reload and changed }
end
