local entries = require "lilt.program.reference.entries"
local lfs = require "lfs"
local program = require "spec.support.program"
local search = require "lilt.program.reference.search"

describe("lilt help", function()
  local folder
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)

  local function check(expected_status, name, ...)
    local status, output = folder:lilt("help", name)
    for _, text in ipairs { ... } do assert.matches(text, output, 1, true) end
    assert.equal(expected_status, status)
    return output
  end

  it("prints a call, with a page of the guide that exists", function()
    local output = check(0, "lilt.to", "lilt.to(target, goal[, options])", "Tweens a table's fields", "Options")
    assert.truthy(lfs.attributes(output:match "Guide: ([^\n]*)"))
    check(0, "g:fill", "g:fill(path[, color[, options]])")
    check(0, "circle", "g:circle(x, y, radius[, color])")
  end)

  it("takes other spellings, and inherited methods", function()
    for _, name in ipairs { "world:to", "World:to", "world.to", "world:to()" } do check(0, name, "world:to(target") end
    check(0, "timeline:pause", "animation:pause()")
    check(0, "lilt.Timeline", "timeline:label")
  end)

  it("prints a type with all that it inherits, and an option with what it takes", function()
    check(0, "Timeline", "timeline:label", "Calls from Animation:", "animation:seek")
    check(0, "stagger", "Options.stagger", "one after another", "amount")
  end)

  it("prints the usual meaning of a word before the others, or else lists them all", function()
    assert.matches("^lilt%.to%(", check(0, "to", "world:to", "timeline:to"))
    check(0, "fill", "Candidates", "g:fill", "buffer:fill")
  end)

  it("leads from a curve's name, or a word of the field, to what takes it", function()
    check(0, "bounce_out", "EaseSpec")
    check(0, "wobbly", "SpringSpec", "stiffness")
    check(0, "tween", "lilt.to", "world:from")
  end)

  it("prints a command's options", function()
    assert.equal(select(2, folder:lilt("render", "--help")), check(0, "render"))
    check(0, "plot", "Usage: lilt plot", "g:plot")
  end)

  it("prints a flag, with the commands that take it", function()
    check(0, "shutter", "--shutter", "Motion blur", "lilt render")
  end)

  it("suggests the nearest name", function()
    check(1, "stager", "did you mean 'stagger'?")
    check(1, "g:cirle", "did you mean 'g:circle'?")
    check(1, "rendr", "did you mean 'render'?")
    for _, name in ipairs { "open_window", "", "%(", "\xff" } do check(1, name, "there is no help on") end
  end)

  it("lists what there is", function()
    local status, output = folder:lilt "help"
    assert.equal(0, status)
    for _, text in ipairs { "studio", "lilt.to,", "g:fill,", "Timeline" } do assert.matches(text, output, 1, true) end
  end)

  it("finds every entry by its title, and prints it", function()
    local all, printed = entries.read "bindings/types", nil
    local function keep(line) printed = printed .. (line or "") .. "\n" end
    local environment = setmetatable({ print = keep }, { __index = _G })
    local terminal = assert(loadfile("scripts/lilt/program/reference/terminal.lua", "t", environment))()
    for _, entry in ipairs(all) do
      printed = ""
      terminal.entry(all, (search.find(all, entry.title)))
      assert.equal(entry.title, printed:match "^(.-):?[ (\n]")
    end
  end)

  it("works from an installed tree, and says so if the types are missing", function()
    local install = 'mkdir -p p/bin p/share/lua p/share/lilt && cp "$1" p/bin && cp -r "$2/scripts" p/share/lua/5.4 && '
      .. '! p/bin/lilt help to && cp -r "$2/bindings/types" p/share/lilt && p/bin/lilt help to'
    local status, output = folder:spawn("sh", "-c", install, "sh", program.executable, lfs.currentdir()):wait()
    assert.matches("types are not installed.*lilt%.to%(", output)
    assert.equal(0, status)
  end)
end)
