-- Runs commands for specs and benchmarks.
local shell = {}

function shell.quote(...)
  local words = { ... }
  for i, word in ipairs(words) do words[i] = "'" .. tostring(word):gsub("'", [['\'']]) .. "'" end
  return table.concat(words, " ")
end

--- Returns the standard output of a command line, and its exit status.
function shell.capture(command)
  local pipe = assert(io.popen(command))
  local output = pipe:read "a"
  local _, how, code = pipe:close()
  return output, how == "exit" and code or 128 + code
end

--- Returns all that the command printed, and its exit status.
function shell.run(...) return shell.capture(shell.quote(...) .. " 2>&1") end

--- Returns the output, or raises it if the command fails.
function shell.must(...)
  local output, status = shell.run(...)
  if status ~= 0 then error(("%s ended with status %d:\n%s"):format(shell.quote(...), status, output), 2) end
  return output
end

return shell
