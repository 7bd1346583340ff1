-- Runs a function of a spec's inside the program, where the studio's modules work.
local lfs = require "lfs"
local plain = require "lilt.lab.plain"

local DRIVER = [[
  assert(require("lilt.host").open_window("studio", 64, 64, true))
  local results = { assert(loadfile("body.luac", "b"))(dofile(%q), table.unpack(%s)) }
  io.open("results.lua", "wb"):write("return ", require("lilt.lab.plain").lua(results)):close()
  os.exit(0)]]

---The process ends with no chance to tidy up, as if it were killed.
---@param folder spec.Folder
---@param body fun(Rig: spec.Rig, ...): ... It has no upvalues; it takes and returns plain data.
---@return any ...
return function(folder, body, ...)
  local upvalue = debug.getupvalue(body, 1)
  assert((upvalue or "_ENV") == "_ENV" and not debug.getupvalue(body, 2), "the body has upvalues")
  folder:save("body.luac", string.dump(body))
  folder:save("driver.lua", DRIVER:format(lfs.currentdir() .. "/spec/studio/rig.lua", plain.lua { ... }))
  local status, output = folder:lilt("run", "driver.lua", "--headless", "--frames", 1, "--timeout", 50)
  assert(status == 0, output)
  return table.unpack(assert(load(folder:read "results.lua"))())
end
