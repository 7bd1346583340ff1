local host = require "lilt.host"
local lookup = require "lilt.program.lookup"
local options = require "lilt.program.options"

local DEFAULT_SIZE, MAX_CURVES = { 1280, 720 }, 64

---@type table<string, fun(path: string, curves: lilt.Curve[], width: integer, height: integer): boolean, string?>
local writers = {}

function writers.png(path, curves, width, height)
  local opened, why = host.open_window("lilt plot", width, height, true)
  if not opened then return false, why end
  require "lilt.program.plot.layout"(host.begin_frame(), curves)
  host.end_frame(true)
  return host.write_png(path)
end

function writers.svg(path, curves, width, height)
  local svg = require("lilt.program.plot.svg").new(width, height)
  require "lilt.program.plot.layout"(svg, curves)
  return host.write_text(path, svg:document())
end

local function writer_of(path) return writers[path:lower():match "%.(%a+)$"] end

local function picture_path(path)
  if writer_of(path) then return path end
  return nil, ("--output must end in .png or .svg, not '%s'"):format(path)
end

---@type lilt.program.Command
return {
  summary = "Compare easings, springs and transitions in a PNG or an SVG.",

  declare = function(parser)
    parser:argument("eases", ("Up to %d curves."):format(MAX_CURVES)):argname "EASE":args "+"
    parser:option("-o --output", "The PNG or SVG to write."):argname "FILE":count(1):convert(picture_path)
    options.size(parser, table.concat(DEFAULT_SIZE, "x"))
    lookup.declare(parser)
  end,

  run = function(given)
    if #given.eases > MAX_CURVES then
      return false, ("a plot holds at most %d curves, not %d"):format(MAX_CURVES, #given.eases)
    end
    local curves, why = lookup.with_curves(given, given.eases, function(found) return found end)
    if not curves then return false, why end
    return writer_of(given.output)(given.output, curves, table.unpack(given.size or DEFAULT_SIZE))
  end,
}
