local Store = require "lilt.lab.store"
local css = require "lilt.lab.css"
local forms = require "lilt.lab.forms"
local lfs = require "lfs"
local library = require "lilt.lab.library"
local lilt = require "lilt"
local program = require "spec.support.program"

-- The program's own calls are met in window_spec.lua.
local disk = { make_folder = lfs.mkdir, real_path = function(path) return path end }
function disk.write_text(path, text)
  local file <close>, why = io.open(path, "wb")
  return file ~= nil and file:write(text) ~= nil, why
end

-- As the release wrote it. Never change it.
local VERSION_1 = [[
-- Curves saved by `lilt lab`. Require this file to define them.
local lilt = require "lilt"

do
  local track = lilt.track {
    interpolator = "hermite",
    { time = 0, value = 0 },
    { time = 0.25, value = 0.7 },
    { time = 1, value = 1 },
  }
  lilt.define.ease("keyed", function(t) return track:at(t) end)
end

lilt.define.spring("sprung", { duration = 0.5, bounce = 0.35 })

lilt.define.transition("phased", function()
  return {
    phases = {
      { duration = 0.24, ease = "quad_out", from = 0, to = 1.15 },
      { duration = 0.16, ease = "sine_in_out", from = 1.15, to = 1 },
    },
  }
end)
]]

local function drafts(name, text) return { { name = name, recipe = css.read(text or "ease-in") } } end

describe("the lab's store", function()
  local folder
  before_each(function() folder = program.folder() end)
  after_each(function() folder:remove() end)

  local function open()
    local path = folder.path
    local store = Store.new { path = path .. "/curves.lua", script = "a.lua", folder = path .. "/x/state", disk = disk }
    return store, store:open()
  end

  it("saves plain Lua in which an odd name stays text, and opens it again", function()
    local name = 'a"); error("x") --\n]]\\ é\xff'
    assert(open():save(drafts(name, "steps(2)")))
    dofile(folder.path .. "/curves.lua")
    assert.equal(0.5, lilt.ease(name)(0.6))
    assert.same(drafts(name, "steps(2)"), (select(2, open())))
  end)

  it("keeps a file at version 1 until a key has tangents", function()
    folder:save("curves.lua", VERSION_1)
    local store, saved = open()
    assert(store:save(saved))
    assert.equal(VERSION_1, folder:read "curves.lua")
    forms.keys.handles(saved[1].recipe)[4].move(saved[1].recipe, 0.1, 0.3)
    assert(store:save(saved))
    assert.matches("version 2.*value = 0, out_tangent = 3 }", folder:read "curves.lua")
    assert.same(saved, (select(2, open())))
  end)

  it("recovers edits of version 1, and leaves a later version alone", function()
    local store = open()
    assert(store.edits:keep { text = VERSION_1 })
    assert.equal(VERSION_1, library.write((select(3, open()))))
    folder:save("curves.lua", (VERSION_1:gsub("`%.", "`, version 3.")))
    assert.is_true(open().foreign)
  end)

  it("opens the recovery files that the release wrote", function()
    local store = open()
    assert(lfs.mkdir(folder.path .. "/x"))
    for topic, memo in pairs { curves = store.edits, params = store.tunings } do
      local sample <close> = assert(io.open(("spec/lab/samples/version_1.%s.1"):format(topic)))
      folder:save(memo.stem:sub(#folder.path + 2) .. 1, sample:read "a")
    end
    assert.same({ {}, drafts "a", { { name = "k", default = "1", value = 2.5 } } }, { select(2, open()) })
  end)

  it("never replaces a file that it did not write, and saves elsewhere", function()
    folder:save("curves.lua", "return 1")
    local store = open()
    assert.same({ false, "curves.lua is not as the lab wrote it" }, { store:save(drafts "a") })
    assert(store:save(drafts "a", store:free_path()))
    assert.same({ false, "curves.lua exists already" }, { store:save(drafts "a", folder.path .. "/curves.lua") })
    assert.equal("return 1", folder:read "curves.lua")
    assert.matches('define.ease%("a"', folder:read "curves_2.lua")
  end)

  it("never replaces its own file once that has changed", function()
    local store = open()
    assert(store:save(drafts "a"))
    local edited = folder:read "curves.lua" .. "-- mine\n"
    folder:save("curves.lua", edited)
    assert.matches("has changed", select(2, store:save(drafts "b")))
    assert.is_false((open():save(drafts "b")))
    assert.equal(edited, folder:read "curves.lua")
  end)

  it("recovers unsaved curves until they are saved, and tuned params", function()
    local tunings = { { name = "k", default = "1", value = 2.5 } }
    assert(open():keep(drafts "a", tunings))
    local store, saved, unsaved, tuned = open()
    assert.same({ {}, drafts "a", tunings }, { saved, unsaved, tuned })
    assert(store:save(unsaved))
    assert.same({ drafts "a", nil, tunings }, { select(2, open()) })
  end)

  it("keeps apart the work of labs that are open at once", function()
    local first, second, idle = open(), open(), open()
    assert(first:keep(drafts "a", {}))
    assert(second:keep(drafts "b", {}))
    assert(idle:keep({}, {}))
    local store, _, unsaved = open()
    assert.same(drafts "a", unsaved)
    assert(store:save(unsaved))
    store, _, unsaved = open()
    assert.same(drafts "b", unsaved)
    assert.is_false((store:save(unsaved)))
  end)

  it("says when it cannot keep edits", function()
    folder:save("x", "a file in the way")
    assert.is_false((open():keep(drafts "a", {})))
  end)
end)
