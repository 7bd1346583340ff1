local Canvas = require "spec.support.canvas"

local function file(body) return '<svg viewBox="0 0 100 100">' .. body .. "</svg>" end

local function square(attributes) return ('<rect width="20" height="20" %s/>'):format(attributes or "") end

local WHITE_SQUARE = square 'fill="#fff"'

describe("lilt.svg", function()
  local canvas
  before_each(function() canvas = Canvas.new "local lilt = require 'lilt' local art = lilt.svg 'a.svg'" end)
  after_each(function() canvas.folder:remove() end)

  local function draw(text, body)
    canvas.folder:save("a.svg", text)
    return canvas:draw(body or "g:svg(art, 0, 0)")
  end

  local function printed(text, body) return (select(2, draw(text, body))) end

  local function assert_has(output, text) assert.truthy(output:find(text, 1, true), output) end

  for name, case in pairs {
    ["basic shapes"] = { 400 - (4 - math.pi) * 25 + 150 * math.pi + 200 + 60, [[<g fill="#fff">
      <rect width="20" height="20" rx="5"/><circle cx="40" cy="10" r="10"/><ellipse cx="70" cy="10" rx="10" ry="5"/>
      <polygon points="0,30 20,30 0,50 7"/><line y1="70" x2="30%" y2="70" stroke="#fff" stroke-width="1.5pt"/></g>]] },
    ["the cascade"] = { 1200, [[<style>/* { */ #b { fill: #fff } rect.a, g > .c { fill: #000 }
      @media print { rect { fill: red } } g g .d { fill: var(--none, #fff) !important }</style>]]
      .. square 'id="b" class="a"' .. square 'y="30" class="a" fill="#fff"'
      .. square 'x="30" class="a" style="fill:#fff;fill:color(display-p3 0 0 0)"'
      .. "<g><g><a>" .. square 'x="60" class="d" style="fill:#000"' .. "</a></g></g>" },
    ["a symbol, cut at its viewport"] = { 800, [[<symbol id="a" viewBox="0 0 1 1"><circle r="9"/></symbol>
      <use href="#a" width="20" height="20" fill="#fff"/><use xlink:href="#a" x="50" width="20" height="20"
      fill="#fff"/>]] },
    ["a stretched stroke"] = { 20 * 8, '<path d="M9 5H29" stroke="#fff" stroke-width="2" transform="scale(1 4)"/>' },
    ["a group that fades as one"] = { 200, '<g opacity=".5">' .. WHITE_SQUARE .. WHITE_SQUARE .. "</g>" },
    ["a shape that fades as one"] = { 288,
      square 'x="9" y="9" fill="#fff" stroke="#fff" stroke-width="4" opacity=".5"' },
    ["a clip in shares of the box"] = { 100, [[<clipPath id="a" clipPathUnits="objectBoundingBox">
      <rect width=".5" height=".5" fill="none"/></clipPath>]] .. square 'x="40" fill="#fff" clip-path="url(#a)"' },
    ["both kinds of mask"] = { 600, '<mask id="a">' .. square 'fill="#808080"' .. "</mask>"
      .. '<mask id="b" mask-type="alpha">' .. square() .. "</mask>" .. square 'fill="#fff" mask="url(#a)"'
      .. square 'fill="#fff" mask="url(#b)" transform="translate(50)"' },
    ["a gradient that is not premultiplied"] = { 10000 / 3, [[<linearGradient id="a"><stop stop-color="#fff"/>
      <stop offset="100%" stop-opacity="0"/></linearGradient><linearGradient id="b" href="#a" x2="0" y2="1"/>
      <rect width="100" height="100" fill="url(#b)"/>]] },
    ["a gradient of many stops"] = { 2500, '<linearGradient id="a">' .. ('<stop offset=".1"/>'):rep(99)
      .. '<stop offset=".75"/>' .. ('<stop offset=".75" stop-color="#fff"/>'):rep(99)
      .. '</linearGradient><rect width="100" height="100" fill="url(#a)"/>' },
  } do
    it("covers the true area with " .. name, function()
      assert.near(case[1], draw(file(case[2])):ink(), case[1] / 70)
    end)
  end

  it("has its size, paths and strokes in pixels", function()
    assert_has(printed([[<svg width="1in" viewBox="10 10 48 24"><g id="g" transform="translate(10 10)">
      <path id="a" d="M1 2h3v4" stroke="red" stroke-dasharray="1 2"/><circle r="1"/></g></svg>]],
      [[local a = art:find "a"
      print(art.width, art.height, a.thickness, a.dash[2], a.cap, #art:find_all "g", art:find "b", a.path:bounds())]]),
      "96.0\t48.0\t2.0\t4.0\tbutt\t2\tnil\t2.0\t4.0\t8.0\t12.0")
  end)

  it("fills a box, keeps its proportions, and takes currentColor", function()
    local text = file(square 'fill="currentColor"')
    assert.near(100 + 16 + 40, draw(text, [[g:svg(art, 0, 0, 50, { color = "#fff" })
      g:svg(art, 20, 0, nil, 20, { color = "#fff" }) g:svg(art, 40, 0, 100, 10, { color = "#fff" })]]):ink(), 1)
  end)

  it("cuts only what the file has outside its edges", function()
    local text = '<svg width="10" height="10"><rect width="5" height="5" fill="#fff"/>' .. WHITE_SQUARE .. "</svg>"
    assert.near(125, draw(text, "art.shapes[1].x = 50 g:svg(art, 0, 0)"):ink(), 1)
    assert.near(400, draw(text, "g:svg(art, 0, 0, { clip = false })"):ink(), 1)
  end)

  it("turns and scales a shape about its centre, and draws a stroke on", function()
    local text = file '<rect x="40" y="48" width="20" height="4" fill="#fff"/><path d="M0 5H80" stroke="#fff"/>'
    local picture = draw(text, [[local a, b = table.unpack(art.shapes)
      a.rotation, a.scale, a.x, b.to, b.thickness = math.pi / 2, 2, 10, 0.25, 2 g:svg(art, 0, 0)]])
    assert.near(320 + 40, picture:ink(), 1)
    assert.same({ 255, 0, 255, 0 },
      { picture:at(60, 31)[1], picture:at(60, 28)[1], picture:at(19, 5)[1], picture:at(21, 5)[1] })
  end)

  it("makes no garbage in a steady frame", function()
    local text = file([[<radialGradient id="a"><stop/><stop offset="1"/></radialGradient><mask id="b">]] .. WHITE_SQUARE
      .. "</mask>" .. square 'fill="url(#a)" stroke="currentColor" opacity=".5" transform="skewX(-9)" mask="url(#b)"')
    assert_has(printed(text, [[local options = { color = "red" }
      local function frame() g:svg(art, 0, 0, 50, 50, options) end
      collectgarbage "stop" frame()
      local before = collectgarbage "count"
      for _ = 1, 9 do frame() end
      print("grew", collectgarbage "count" - before)]]), "grew\t0.0\n")
  end)

  it("names what it leaves out, once, and reads no other file", function()
    canvas.folder:save("b.svg", square 'id="a" fill="#fff"')
    local picture, output = draw('<!DOCTYPE svg [<!ENTITY b SYSTEM "b.svg"><!ENTITY ink "#fff">]>'
      .. file('&b;<text/><text/><use href="b.svg#a"/><g id="g"><use href="#g"/></g>'
        .. square 'x="50" fill="&ink;" filter="url(#f)"'), "g:svg(art, 0, 0) lilt.svg 'a.svg' print(#art.warnings)")
    assert.equal(400, picture:ink())
    for _, word in ipairs { "external entity", "<text>", "b.svg#a", "refers to itself", "<filter>", "\n5\n" } do
      assert.equal(1, select(2, output:gsub(word, "")), word .. " in " .. output)
    end
  end)

  local function doubling(first, format)
    for i = 1, 40 do first = first .. format:format(i, i - 1, i - 1) end
    return first
  end

  for why, text in pairs {
    ["line 2: mismatched tag"] = "<svg>\n<g></svg>",
    ["it starts with <html>"] = "<html/>",
    ["SVGZ"] = "\x1f\x8b\8",
    ["128 levels of nesting"] = file(("<g>"):rep(200)),
    ["200000 elements"] = file(("<g/>"):rep(200000)),
    ["100,000 elements"] = file(doubling('<g id="0"/>', '<g id="%d"><use href="#%d"/><use href="#%d"/></g>')),
    ["amplification"] = doubling('<!DOCTYPE svg [<!ENTITY a0 "aaaa">', '<!ENTITY a%d "&a%d;&a%d;">')
      .. "]>" .. file "&a40;",
    ["nest more than 10 deep"] = file(('<g opacity=".9">'):rep(11) .. square() .. ("</g>"):rep(11)),
    ["2,000,000 steps"] = file("<style>a" .. (" g"):rep(30) .. "{fill:red}</style>"
      .. ("<g>"):rep(60) .. ("</g>"):rep(60)),
  } do
    it("refuses a file with the words " .. why, function()
      canvas.folder:save("a.svg", text)
      local output = canvas:refusal ""
      assert_has(output, "a.lua:1: cannot read the SVG 'a.svg': ")
      assert_has(output, why)
    end)
  end

  it("keeps a shape's table, and what the script set, through a save", function()
    local folder = canvas.folder
    folder:save("a.svg", file(square 'id="a" stroke-width="3"'))
    folder:save("main.lua", [[return {
      setup = function(state) state.art = require("lilt").svg "a.svg" state.a = state.art:find "a" state.a.x = 7 end,
      update = function(s) print(#s.art.shapes, s.a == s.art:find "a", s.a.x, s.a.thickness) end,
    }]])
    local process = folder:start("run", "main.lua", "--headless", "--size", "64x64")
    process:expect "1\ttrue\t7\t3.0"
    folder:save("a.svg", "<svg", true)
    process:expect "cannot read the SVG 'a.svg'"
    folder:save("a.svg", file(square() .. square 'id="a" stroke-width="5"'), true)
    process:expect "2\ttrue\t7\t5.0"
  end)

  it("draws or refuses every mutation of a file", function()
    local sample = assert(io.open "spec/svg/everything.svg")
    local text, words = sample:read "a", { "", "0", "-1", "1e15", "1e-15", "1e999", "50%", "9em", "none", "inherit",
      "url(#clip)", "url(#mask)", "#all", "#fade", "scale(1e14)", "scale(1e-9 1e9)", "var(--ink)", "{", "/*", "(", "é" }
    sample:close()
    for value in text:gmatch '="([^"]*)"' do words[#words + 1] = value end
    local seed, count = tonumber(os.getenv "SEED") or 1, tonumber(os.getenv "MUTATIONS") or 300
    math.randomseed(seed)
    for i = 1, count do
      local function sometimes(format)
        return function() return math.random(60) == 1 and format:format(words[math.random(#words)]) or nil end
      end
      local mutant = text:gsub('="[^"]*"', sometimes '="%s"'):gsub("%f[%w][%d.]+", sometimes "%s")
      local at = math.random(#mutant)
      if i % 4 == 0 then mutant = mutant:sub(1, at - 1) .. string.char(math.random(0, 255)) .. mutant:sub(at + 1) end
      canvas.folder:save(i .. ".svg", mutant)
    end
    local output = printed(text, ([[local drawn = 0
      assert(#art.warnings == 0)
      for i = 1, %d do
        local ok, result = pcall(lilt.svg, i .. ".svg")
        assert(ok or result:find "cannot read the SVG", result)
        if ok then g:svg(result, 0, 0, 100, 100) drawn = drawn + 1 end
      end
      print("drawn", drawn)]]):format(count))
    assert.is_true(tonumber(output:match "drawn\t(%d+)") > count / 2)
  end)
end)
