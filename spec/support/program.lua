-- Drives build/lilt from outside, as a user's shell and editor would.
local lfs = require "lfs"
local shell = require "spec.support.shell"

local program = {}

program.executable = os.getenv "LILT" or lfs.currentdir() .. "/build/lilt"

-- Only so that a spec that fails does not hang.
local PATIENCE = 60

program.quote, program.shell = shell.quote, shell.capture

---Raises if the check has not passed within 20 seconds.
---@param check fun(): any
function program.eventually(check)
  for _ = 1, 400 do
    if check() then return end
    os.execute "sleep 0.05"
  end
  error("it never happened", 2)
end

---@class spec.Process
local Process = {}
Process.__index = Process

---Reads on to the next line of output that holds the text.
---@param text string
---@return string
function Process:expect(text)
  for line in self.pipe:lines() do
    self.lines[#self.lines + 1] = line
    if line:find(text, 1, true) then return line end
  end
  error(("no %q in the output, which ended:\n%s"):format(text,
    table.concat(self.lines, "\n", math.max(1, #self.lines - 10))), 2)
end

---@return integer status, string output All of it.
function Process:wait()
  if not self.status then
    self.lines[#self.lines + 1] = self.pipe:read "a"
    self.status = select(3, self.pipe:close())
  end
  return self.status, table.concat(self.lines, "\n")
end

---@return integer status, string output
function Process:stop()
  if not self.status then os.execute("kill " .. self.id) end
  return self:wait()
end

---A temporary folder with an awkward name, and the processes started in it.
---@class spec.Folder
---@field path string
---@field environment string Arguments for `env`.
---@field patience? integer The seconds that a process may take.
local Folder = {}
Folder.__index = Folder

---@param suffix? string In place of the awkward one.
---@return spec.Folder
function program.folder(suffix)
  local path = program.shell("mktemp -d --suffix=" .. program.quote(suffix or " é?;$x")):gsub("\n$", "")
  return setmetatable({ path = path, processes = {}, environment = "-u DISPLAY -u WAYLAND_DISPLAY" }, Folder)
end

function Folder:remove()
  for i = #self.processes, 1, -1 do self.processes[i]:stop() end
  os.execute("rm -rf " .. program.quote(self.path))
end
Folder.__close = Folder.remove

---@param name string
---@param text string
---@param by_rename? boolean
function Folder:save(name, text, by_rename)
  local path = self.path .. "/" .. name
  lfs.mkdir(path:match "^(.*)/")
  local file = assert(io.open(by_rename and path .. "~" or path, "wb"))
  file:write(text):close()
  if by_rename then assert(os.rename(path .. "~", path)) end
end

---@return string?
function Folder:read(name)
  local file <close> = io.open(self.path .. "/" .. name, "rb")
  return file and file:read "a"
end

---Starts any command, with its standard error joined to its output.
---@param ... string|number
---@return spec.Process
function Folder:spawn(...)
  local pipe = assert(io.popen(("echo $$; cd %s && exec env %s timeout --foreground -k 5 %d %s 2>&1"):format(
    program.quote(self.path), self.environment, self.patience or PATIENCE, program.quote(...))))
  local process = setmetatable({ pipe = pipe, id = pipe:read "l", lines = {} }, Process)
  self.processes[#self.processes + 1] = process
  return process
end

---@param ... string|number
---@return spec.Process
function Folder:start(...) return self:spawn(program.executable, ...) end

---@param ... string|number
---@return integer status, string output
function Folder:lilt(...) return self:start(...):wait() end

---Starts an X server, which later commands use.
---@param size? string "640x480" by default.
function Folder:open_display(size)
  local server = self:spawn("sh", "-c",
    ("exec Xvfb -displayfd 1 -screen 0 %sx24 -nolisten tcp -noreset 2>/dev/null"):format(size or "640x480"))
  self.display = ":" .. server:expect ""
  self.environment = "-u WAYLAND_DISPLAY DISPLAY=" .. self.display
end

---@param ... string|number
---@return string output
function Folder:xdotool(...)
  local status, output = self:spawn("xdotool", ...):wait()
  assert(status == 0, output)
  return output
end

---@param title string
---@return string window
function Folder:focus(title)
  local window = self:xdotool("search", "--sync", "--name", title):match "%d+"
  self:xdotool("windowfocus", "--sync", window)
  return window
end

---@class spec.Picture
---@field width integer
---@field height integer
---@field bytes string RGBA.
local Picture = {}
Picture.__index = Picture

---@return integer[] rgba
function Picture:at(x, y)
  local offset = 4 * (y * self.width + x)
  return { self.bytes:byte(offset + 1, offset + 4) }
end

---The red channel's sum, in whole pixels: the area of white ink on black.
---@return number
function Picture:ink()
  local sum = 0
  for i = 1, #self.bytes, 4 do sum = sum + self.bytes:byte(i) end
  return sum / 255
end

---@param name string A PNG.
---@return spec.Picture
function Folder:picture(name)
  local width, height = string.unpack(">I4I4", assert(self:read(name)), 17)
  local bytes = program.shell(("cd %s && ffmpeg -v error -nostdin -i %s -f rawvideo -pix_fmt rgba -"):format(
    program.quote(self.path), program.quote(name)))
  return setmetatable({ width = width, height = height, bytes = bytes }, Picture)
end

return program
