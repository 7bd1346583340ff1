local check = require "spec.support.check"
local dcd = require "spec.support.dcd"
local lilt = require "lilt"
local program = require "spec.support.program"
local shell = require "spec.support.shell"

local BOX = { 10, 0, 20, 0, 0, 30 }

describe("lilt.dcd.open", function()
  local folder, path
  setup(function()
    folder = program.folder()
    path = folder.path .. "/run.dcd"
  end)
  teardown(function() folder:remove() end)

  local function open(content)
    folder:save("run.dcd", type(content) == "string" and content or dcd.bytes(content))
    return lilt.dcd.open(path)
  end

  -- Runs a script in a process of its own, which has `lilt` and `path`, and returns all that it printed.
  local function isolated(script, limits)
    local start = ("package.path, package.cpath = %q, %q local lilt, path = require 'lilt', %q "):format(
      package.path, package.cpath, path)
    return shell.must("sh", "-c", (limits or "") .. shell.quote("lua5.4", "-e", start .. script))
  end

  local function patch(bytes, offset, value)
    return bytes:sub(1, offset) .. ("<i4"):pack(value) .. bytes:sub(offset + 5)
  end

  for name, options in pairs {
    ["plain frames"] = {},
    ["X-PLOR's header"] = { version = 0 },
    ["unit cells"] = { cell = BOX },
    ["a fourth dimension"] = { fourth = true },
    ["fixed atoms"] = { moving = { 4, 2 } },
    ["only fixed atoms"] = { moving = {} },
    ["all at once"] = { cell = BOX, fourth = true, moving = { 1, 5 } },
    ["too many frames in the header"] = { claimed = 2 ^ 31 - 1 },
    ["no frames in the header"] = { claimed = 0 },
  } do
    it("reads " .. name .. ", in each byte order and width of marker", function()
      local moves = {}
      for _, atom in ipairs(options.moving or { 1, 2, 3, 4, 5 }) do moves[atom] = true end
      for _, encoding in ipairs { { "<", 4 }, { ">", 4 }, { "<", 8 }, { ">", 8 } } do
        options.order, options.marker = table.unpack(encoding)
        local run <close> = open(options)
        assert.same({ 3, 5, path }, { #run, run.atom_count, run.path, run.warning })
        for _, frame in ipairs { 3, 1, 2 } do
          for atom = 1, 5 do
            assert.same(dcd.position(moves[atom] and frame or 1, atom), { run:frame(frame):get(atom) })
          end
          assert.equal(options.cell and 10, (run:cell(frame)))
        end
      end
    end)
  end

  it("reads a cell from cosines, degrees or CHARMM's matrix", function()
    local function cell(options) return { open(options):cell(2) } end
    local right, want = math.pi / 2, { 10, 20, 30, math.pi / 2, math.pi / 3, 2 * math.pi / 3 }
    check.near(want, cell { cell = function(frame) return { 5 * frame, -0.5, 20, 0.5, 0, 30 } end })
    check.near(want, cell { cell = { 10, 120, 20, 60, 90, 30 } })
    check.near({ 5, 5, 7, right, right, math.acos(24 / 25) }, cell { version = 36, cell = { 4, 3, 4, 0, 0, 7 } })
    check.near({ 7, 5, 5, math.acos(24 / 25), right, right }, cell { version = 36, cell = { 7, 0, 4, 0, 3, 4 } })
    assert.same({}, cell { cell = { 0, 0, 0, 0, 0, 0 } })
    check.raises("run.dcd: in frame 2, the unit cell is NaN", cell, { cell = { 0 / 0, 0, 1, 0, 0, 1 } })
  end)

  it("warns once of a cut last frame, and gives the whole ones", function()
    folder:save("run.dcd", dcd.bytes { moving = { 2 } }:sub(1, -2))
    local warning = path .. ": frame 3 is cut short and left out, which leaves 2"
    assert.equal(("lilt: %s\n%s\t2\t2.5\t2.0\t-4.0\n"):format(warning, warning),
      isolated "local run = lilt.dcd.open(path) print(run.warning, #run, run:frame(2):get(2))")
  end)

  it("opens a file with no frames, without room for the atoms that it claims", function()
    local run = open { frames = 0, atoms = 1 << 26 }
    assert.equal(0, #run)
    check.raises("run.dcd: it has no whole frame", run.frame, run, 1)
  end)

  it("fills a given buffer, and makes no garbage", function()
    local run, buffer = open { cell = BOX }, lilt.buffer(5, 3)
    assert.equal(buffer, run:frame(2, buffer))
    assert.same(dcd.position(2, 5), { buffer:get(5) })
    assert.equal(0, check.garbage(function() return run:frame(3, buffer), run:cell(3) end))
    check.raises("a buffer of 5 elements of width 3, not 4 of width 3", run.frame, run, 1, lilt.buffer(4, 3))
    check.raises("not 5 of width 2", run.frame, run, 1, lilt.buffer(5, 2))
    check.raises("buffer must be a lilt.Buffer", run.frame, run, 1, {})
    for _, index in ipairs { 0, 4, 1.5 } do check.raises("index", run.frame, run, index) end
  end)

  it("reads a frame beyond 4 GiB, on demand", function()
    local header, whole = dcd.bytes { frames = 0 }, dcd.bytes { frames = 1 }
    local frame = whole:sub(#header + 1)
    folder:save("run.dcd", whole)
    local file = assert(io.open(path, "r+b"))
    file:seek("set", #header + #frame * 60000000)
    file:write(frame):close()
    local run <close> = lilt.dcd.open(path)
    assert.same({ 60000001, dcd.position(1, 5) }, { #run, { run:frame(#run):get(5) } })
    check.raises("run.dcd: frame 2 is damaged", run.frame, run, 2)
  end)

  it("names a file that holds NaN or shrinks, and leaves the buffer alone", function()
    local run = open { moving = { 4 }, position = function(frame) return { frame, 0, frame == 2 and 0 / 0 or 0 } end }
    local buffer = run:frame(3)
    check.raises("run.dcd: in frame 2, z of atom 4 is NaN", run.frame, run, 2, buffer)
    folder:save("run.dcd", "")
    check.raises("run.dcd: it has shrunk", run.frame, run, 1, buffer)
    assert.same({ 3, 0, 0 }, { buffer:get(4) })
  end)

  it("closes by call, by scope and by collection", function()
    local run = open {}
    do local _ <close> = run end
    check.raises("run.dcd: it has been closed", run.frame, run, 1)
    check.raises("run.dcd: it has been closed", run.cell, run, 1)
    run:close()
    assert.equal("3\n",
      isolated("collectgarbage 'stop' for _ = 1, 200 do lilt.dcd.open(path) end print(#lilt.dcd.open(path))",
        "ulimit -n 32; "))
  end)

  it("reads a file whose title record has a wrong length, or a wrong count", function()
    local bytes = dcd.bytes {}
    for _, content in ipairs { patch(patch(bytes, 92, 4), 180, 4), patch(bytes, 96, 7) } do
      local run = open(content)
      assert.same({ 3, dcd.position(3, 5) }, { #run, { run:frame(3):get(5) } })
    end
  end)

  it("says what is wrong with a header", function()
    local bytes = dcd.bytes { moving = { 2 } }
    for cause, content in pairs {
      ["it is empty"] = "",
      ["it is not a DCD file"] = "ATOM      1  N",
      ["it is a GROMACS XTC trajectory"] = "\0\0\7\xcb\0\0\0\5",
      ["it is compressed with gzip"] = "\x1f\x8b\8\0",
      ["it holds velocities"] = bytes:gsub("CORD", "VELD"),
      ["its frames hold fluctuating charges"] = patch(bytes, 56, 1),
      ["it ends within its header"] = bytes:sub(1, 150),
      ["its header is damaged at the titles"] = patch(bytes, 92, 80),
      ["the number of atoms must be from 1 to 67108864, not -1"] = patch(bytes, 188, -1),
      ["it ends within its list of moving atoms"] = patch(bytes, 188, 1 << 26),
      ["it claims 6 fixed atoms among 5"] = patch(bytes, 40, 6),
      ["it lists atom 6 as moving, but has 5"] = patch(bytes, 200, 6),
    } do
      check.raises("run.dcd: " .. cause, open, content)
    end
    check.raises("none.dcd': No such file", lilt.dcd.open, folder.path .. "/none.dcd")
    check.raises("it is a directory", lilt.dcd.open, folder.path)
  end)

  it("plays through an animator, if the atoms agree", function()
    local world, origin = lilt.world(), { 0, 0, 0 }
    local animator, structure = world:animator(), lilt.structure { { n = origin, ca = origin, c = origin } }
    check.raises("run.dcd has 5 atoms, but the structure has 3", animator.play, animator, 1, structure, open {})
    animator:play(1, structure, open { atoms = 3 }, { fps = 1 })
    world:update(1.5)
    assert.same(dcd.position(2, 2), animator:residue(1, 1).ca)
  end)
end)
