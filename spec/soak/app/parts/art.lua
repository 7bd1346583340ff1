-- Paths, an SVG, an image, shaped text and layers, all in motion, so that their caches keep turning over.
local lilt = require "lilt"
local version = 0

local art = {}

local RING = lilt.path "M30 10a20 20 0 1 0 1 0z M30 20a10 10 0 1 1 -1 0z"
local SUNSET = { from = { 0, 0 }, to = { 0, 64 }, colors = { "#ffb454", "#ff5d8f" } }

local function wedge() return lilt.path(("M5 5Q%d 0 50 %dL9 60z"):format(math.random(60), 30 + version % 9)) end

local function caption(number)
  return lilt.text(("office %d\nשלום سلام"):format(number), { size = 8 + number % 5, width = 60 })
end

art.CUES = {
  function(state)
    state.morph = lilt.morph(RING, wedge())
    lilt.to(state.blend, { amount = 1 }, { from = { amount = 0 }, spring = "firm" })
  end,
  function(state) lilt.to(state.car, wedge():trim(0.1, 0.9), { duration = math.random() }) end,
  function(state) lilt.to(state.points, wedge():scatter(#state.points), { stagger = 0.001 }) end,
  function(state)
    state.caption = caption(state.cues)
    lilt.from(lilt.group(state.caption.glyphs), { y = 9, opacity = 0 }, { stagger = 0.01 })
  end,
  function(state)
    state.logo, state.photo = lilt.svg "logo.svg", lilt.image "photo.png"
    lilt.from(state.logo:find "wave", { to = 0 })
    lilt.from(lilt.group(state.logo:find_all "dots"), { scale = 0 }, { stagger = 0.1 })
  end,
}

function art.setup(state)
  state.blend, state.car = { amount = 0 }, { x = 0, y = 0, rotation = 0 }
  for _, cue in ipairs(art.CUES) do cue(state) end
end

function art.draw_flat(state, g)
  g:image(state.photo, state.car.x, state.car.y, 16, { radius = 2 })
  g:text(state.caption, 2, 20)
  g:region(state.car, state.car.x, state.car.y, 16, 16)
end

function art.draw_layered(state, g)
  g:fill(state.morph:at(state.blend.amount), SUNSET)
  g:stroke(state.caption:path(), "#fff", 1, { to = state.blend.amount, dash = 3 })
  g:layer({ opacity = 0.5, blur = 1 + state.cues % 3, mask = RING }, function() g:svg(state.logo, 0, 0, 60) end)
end

return art
