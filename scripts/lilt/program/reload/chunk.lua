-- Compiles a file's text as editors save it.
local core = require "lilt.core"
local failure = require "lilt.program.failure"
local tidy = require "lilt.tidy"

local function compile(path, text, preamble)
  return load(preamble .. tidy(text):gsub("^#[^\n]*", ""), "@" .. path, "t")
end

---`core.hooks.instrument(path, text)` may give other text to run, line for line the same, and a preamble for it.
---@param path string
---@param text string
---@return function
return function(path, text)
  if text:find "^\xFF\xFE" or text:find "^\xFE\xFF" or text:find "^.\0.\0" or text:find "^\0.\0." then
    error(path .. ": the file is UTF-16; save it as UTF-8", 0)
  end
  failure.remember(path, tidy(text))
  local chunk, why = compile(path, text, "")
  if not chunk then error(why:find ":%d+:" and why or path .. ": " .. why, 0) end
  if not core.hooks.instrument then return chunk end
  local instrumented, preamble = core.hooks.instrument(path, text)
  return instrumented and compile(path, instrumented, preamble) or chunk
end
