local Canvas = require "spec.support.canvas"

local FONTS = "/usr/share/fonts/"
local SERIF, MONO = FONTS .. "truetype/dejavu/DejaVuSerif.ttf", FONTS .. "truetype/dejavu/DejaVuSansMono.ttf"

local function bytes_of(path)
  local file <close> = assert(io.open(path, "rb"))
  return file:read "a"
end

-- One line, so that a body starts on line 2.
local PRELUDE = ([[local lilt, host = require "lilt", require "lilt.host"
  local function texts(list) local out = {} for i, p in ipairs(list) do out[i] = p.text end
  return table.concat(out, "|") end]]):gsub("\n", " ")

---The centre of the ink.
local function centroid(picture)
  local sum, sum_x, sum_y = 0, 0, 0
  for y = 0, 99 do
    for x = 0, 99 do
      local ink = picture:at(x, y)[1]
      sum, sum_x, sum_y = sum + ink, sum_x + ink * (x + 0.5), sum_y + ink * (y + 0.5)
    end
  end
  return sum_x / sum, sum_y / sum
end

local function difference(a, b)
  local sum = 0
  for i = 1, #a.bytes, 4 do sum = sum + math.abs(a.bytes:byte(i) - b.bytes:byte(i)) / 255 end
  return sum
end

describe("text", function()
  local canvas
  before_each(function() canvas = Canvas.new(PRELUDE) end)
  after_each(function() canvas.folder:remove() end)

  local function draw(body) return (canvas:draw(body)) end
  local function printed(body) return (select(2, canvas:draw(body)):gsub("\n$", "")) end
  local function numbers(body)
    local list = {}
    for word in printed(body):gmatch "%S+" do list[#list + 1] = tonumber(word) end
    return table.unpack(list)
  end

  it("kerns, tracks between characters, and spaces lines", function()
    local pair, apart, tracked, height = numbers [[print(lilt.text("AV", 72).width,
      g:measure("A", 72) + g:measure("V", 72), g:measure("AV\nA", { size = 72, tracking = 5, line_height = 2 }))]]
    assert.is_true(pair < apart - 2)
    assert.near(pair + 5, tracked, 1e-9)
    assert.equal(288, height)
  end)

  for text, lines in pairs {
    ["one two  three"] = "one two|three",
    ["a well-known one"] = "a well-|known one",
    ["take it -12"] = "take it|-12",
    ["abcdefghijklm"] = "abcdefghi|jklm",
    ["a\\n\\n  b"] = "a||  b",
    ["日本語です。「はい」"] = "日本語で|す。「は|い」",
  } do
    it("wraps " .. text, function()
      assert.equal(lines, printed(([[local text = lilt.text("%s", { size = 10, mono = true, width = 55 })
        assert(text.width <= 55) print(texts(text.lines))]]):format(text)))
    end)
  end

  it("never lets a line outgrow its width, and loses no glyph", function()
    printed [[local words = "AVA To, WAVE office مرحبا بالعالم 日本語、 Ty-po"
      for width = 30, 300, 1.7 do
        local text = lilt.text(words, { size = 20, width = width, tracking = width % 3 - 1 })
        assert(text.width <= width + 1e-5, width)
        assert(texts(text.words):gsub("|", "") == words:gsub(" ", ""), width)
      end]]
  end)

  it("lists clusters and words in reading order, and sets Hebrew from the right", function()
    assert.equal("a|e\u{301}|א|ב|ג\tae\u{301}|אב|ג\ttrue\ttrue", printed [[local text = lilt.text "ae\u{301} אב ג"
      local glyphs = text.glyphs
      print(texts(glyphs), texts(text.words), glyphs[3].left > glyphs[4].left, glyphs[4].left > glyphs[5].left)]])
  end)

  it("joins letters only in a named font, and puts a caret inside a ligature", function()
    local default, named, tracked, caret, width = numbers [[local fi = lilt.text("fi", { font = "DejaVu Serif" })
      print(#lilt.text("->").glyphs, #fi.glyphs, #lilt.text("fi", { font = "DejaVu Serif", tracking = 1 }).glyphs,
        fi:caret(1), fi.width)]]
    assert.same({ 2, 1, 2 }, { default, named, tracked })
    assert.near(width / 2, caret, 1e-9)
    assert.near(0, difference(draw "g:text('->', 0, 0, nil, { size = 40, mono = true })",
      draw "for i, c in ipairs { '-', '>' } do g:text(c, 24 * i - 24, 0, nil, { size = 40, mono = true }) end"), 0.1)
  end)

  it("finds weights, and a fallback for what a font lacks", function()
    local function ink(text, style)
      return draw(("g:text('%s', 0, 0, nil, { size = 40, %s })"):format(text, style)):ink()
    end
    assert.is_true(ink("H", "weight = 'thin'") < ink("H", "") / 2)
    assert.is_true(ink("H", "font = 'dejavu serif', weight = 'bold'") > ink("H", "font = 'DejaVu Serif'") * 1.3)
    assert.is_true(ink("鬱", "") > 3 * ink("一", ""))
  end)

  it("draws the same from a string, a lilt.text at rest and its path", function()
    for _, size in ipairs { 40, 70, 150 } do
      local style = ("{ size = %d, align = 'center', valign = 'middle' }"):format(size)
      local plain = draw(("g:text('Vo', 50, 50, nil, %s)"):format(style))
      local made = ("local text = lilt.text('Vo', %s) assert(text.glyphs and text.lines) "):format(style)
      assert.near(0, difference(plain, draw(made .. "g:text(text, 50, 50)")), 0.5)
      assert.near(0, difference(plain, draw(made .. "g:translate(50, 50) g:fill(text:path())")), plain:ink() * 0.1)
    end
  end)

  it("glides by parts of a pixel", function()
    for _, size in ipairs { 14, 60 } do
      local first_x, first_y = centroid(draw(("g:text('O', 10, 10, nil, %d)"):format(size)))
      for _, step in ipairs { 0.2, 0.45, 0.7 } do
        local x, y = centroid(draw(("g:text('O', 10 + %f, 10 + %f, nil, %d)"):format(step, step, size)))
        assert.near(step, x - first_x, 0.1)
        assert.near(step, y - first_y, 0.1)
      end
    end
  end)

  it("keeps to whole rows where it is snapped", function()
    assert.equal(0, difference(draw "g:text('E', 9, 9, nil, 13)",
      draw "host.snap_text(true) g:text('E', 9, 9.4, nil, 13)"))
  end)

  it("composes a glyph with its word and line, each about its own centre", function()
    local made = "local text = lilt.text('H', 30) "
      .. "local glyph, word, line = text.glyphs[1], text.words[1], text.lines[1] "
    local rest = draw(made .. "g:text(text, 30, 30)")
    local posed = draw(made .. [[glyph.x, glyph.rotation, glyph.opacity = 10, 1, 0.5
      word.rotation, word.scale, line.x, line.opacity = math.pi / 2, 2, -7, 0.5 g:text(text, 30, 30)]])
    local rest_x, rest_y = centroid(rest)
    local x, y = centroid(posed)
    assert.near(-7, x - rest_x, 0.5)
    assert.near(20, y - rest_y, 0.5)
    assert.near(rest:ink(), posed:ink(), rest:ink() * 0.05)
  end)

  it("animates a colour from the text's own", function()
    local pixel = draw [[local text, world = lilt.text("█", { size = 60, font = "DejaVu Sans" }), lilt.world()
      world:to(lilt.group(text.glyphs), { color = "#ff0000" }, { duration = 1, ease = "linear" })
      world:update(0.5) g:text(text, 0, 0, "#0000ff")]]:at(20, 40)
    for channel, value in ipairs { 128, 0, 128 } do assert.near(value, pixel[channel], 2) end
  end)

  it("shapes an unchanged string once", function()
    canvas:save [[for i = 1, 3000 do g:measure(i, 12) end state.frame = (state.frame or 0) + 1
      if state.frame == 1 or state.frame == 70 then io.write(host.layouts_made(), " ") end]]
    local _, output = canvas.folder:lilt("run", "a.lua", "--headless", "--frames", 70, "--size", "32x32")
    assert.equal("3000 3000 ", output)
  end)

  it("lays a text out again when its font file is saved, and keeps its tables", function()
    canvas.folder:save("my.ttf", bytes_of(SERIF))
    canvas.folder:save("a.lua", [[local lilt = require "lilt"
      local style = { size = 100, font = "my.ttf" }
      return { setup = function(state) state.text = lilt.text("ii", style) state.text.glyphs[2].x = 7 end,
        draw = function(state, g)
          local now = ("%.0f %.0f %d"):format(state.text.width, g:measure("ii", style), state.text.glyphs[2].x)
          if now ~= state.told then print(now) io.stdout:flush() end
          state.told = now
        end }]])
    local process = canvas.folder:start("run", "a.lua", "--headless", "--size", "32x32")
    finally(function() process:stop() end)
    process:expect "64 64 7"
    canvas.folder:save("my.ttf", bytes_of(MONO):sub(1, 50000), true)
    process:expect "cannot read the font 'my.ttf': it is cut short"
    canvas.folder:save("my.ttf", bytes_of(MONO), true)
    process:expect "120 120 7"
  end)

  for body, message in pairs {
    ["lilt.text('a', { font = 'No Such Sans' })"] = "the font family 'No Such Sans' is not installed",
    ["g:text('a', 0, 0, nil, { font = 'none.otf' })"] = "cannot read the font 'none.otf'",
    ["g:measure('a', { font = './a.lua' })"] = "'./a.lua': it is no TrueType or OpenType font",
    ["g:text(lilt.text 'a', 0, 0, nil, 20)"] = "has its style already",
    ["local text = lilt.text 'a' text.words[1] = 3 g:text(text, 0, 0)"] = "words[1] of the text must be a table",
    ["local text = lilt.text 'a' text.glyphs[1].scale = 'big' g:text(text, 0, 0)"] = "scale must be",
  } do
    it("refuses " .. body, function()
      local output = canvas:refusal(body)
      assert.matches("^lilt: a.lua:2: ", output)
      assert.matches(message, output, 1, true)
    end)
  end
end)
