-- A five-second title: a picture fades in, a logo draws itself on, letters stagger, and a dot becomes a star.
local lilt = require "lilt"

local dusk, logo = lilt.image "title/dusk.jpg", lilt.svg "title/logo.svg"
local name = lilt.text("Evening Drift", { size = 76, weight = "bold", tracking = -2, align = "center" })
local tagline = lilt.text("A FILM IN FIVE SECONDS", { size = 15, weight = "medium", tracking = 6, align = "center" })
local dot = lilt.path "M0-5A5 5 0 0 1 0 5A5 5 0 0 1 0-5Z"
local spark = lilt.morph(dot, lilt.path "M0-26Q3-3 26 0Q3 3 0 26Q-3 3-26 0Q-3-3 0-26Z")
local WHITE = lilt.color "#fff8f0"

return {
  title = "Title",

  setup = function(state)
    state.photo, state.front = { opacity = 1, zoom = 1 }, { opacity = 1, blur = 0 }
    state.star = { x = 0, y = 0, scale = 1, shape = 0 }
    local strokes, letters = lilt.group(logo.shapes), lilt.group(name.glyphs)
    lilt.timeline { loops = math.huge, defaults = { duration = 1, ease = "expo_out" } }
      :from(state.photo, { zoom = 1.15 }, { duration = 5, ease = "quad_out" })
      :from(state.photo, { opacity = 0 }, { at = 0, duration = 1.4, ease = "sine_in_out" })
      :from(strokes, { to = 0 }, { at = 0.2, duration = 1.1, ease = "cubic_in_out", stagger = 0.3 })
      :from(letters, { y = 44, rotation = 0.25, opacity = 0 }, { at = 1.1, stagger = 0.04 })
      :from(lilt.group(tagline.glyphs), { opacity = 0 }, { at = 1.9, stagger = { amount = 0.6, from = "center" } })
      :from(state.star, { scale = 0 }, { at = 1.5, duration = 0.3 })
      :to(state.star, lilt.path "M516 143C580 60 700 70 745 226", { at = "<", duration = 0.9, ease = "sine_in_out" })
      :to(state.star, { shape = 1 }, { at = ">-0.15", spring = { duration = 0.5, bounce = 0.45 } })
      :to(state.front, { opacity = 0, blur = 12 }, { at = 4.3, duration = 0.6, ease = "quad_in" })
      :to(state.photo, { opacity = 0 }, { at = 4.5, duration = 0.5, ease = "sine_in_out" })
  end,

  draw = function(state, g)
    local photo, star = state.photo, state.star
    local width, height = 960 * photo.zoom, 540 * photo.zoom
    g:clear "#07080f"
    g:scale(g.width / 960)
    g:image(dusk, 480 - width / 2, 270 - height / 2, width, height, { color = { 1, 1, 1, photo.opacity } })
    g:layer(state.front, function()
      g:svg(logo, 420, 95, 120)
      g:text(name, 480, 226, WHITE)
      g:text(tagline, 483, 334, "#ffd9c0")
      g:translate(star.x, star.y)
      g:scale(star.scale)
      g:rotate(star.shape * math.pi / 2)
      g:glow(0, 0, 24 + 40 * star.shape, "#ffb45470")
      g:fill(spark:at(star.shape), WHITE)
    end)
  end,
}
