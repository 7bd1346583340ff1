local Canvas = require "spec.support.canvas"
local check = require "spec.support.check"
local gltf = require "spec.support.gltf"
local png = require "spec.support.png"

local BLACK, WHITE = { 0, 0, 0, 255 }, { 255, 255, 255, 255 }
local RED, GREEN, BLUE = { 255, 0, 0, 255 }, { 0, 255, 0, 255 }, { 0, 0, 255, 255 }

-- Through FRONT, a unit in the plane z = 0 spans 10 pixels, and the origin is at 50, 50.
local PRELUDE = [[
local lilt = require "lilt"
local node, FRONT = lilt.node, { position = { 0, 0, 10 }, fov = 2 * math.atan(0.5) }
local function card(x, y, z, color, opacity)
  return node { mesh = "box", position = { x, y, z }, scale = { 2, 2, 1e-3 }, color = color, opacity = opacity }
end
local function buffer(count, width, fill) return lilt.buffer(count, width):fill(fill) end
]]

describe("g:scene", function()
  local canvas
  before_each(function() canvas = Canvas.new(PRELUDE) end)
  after_each(function() canvas.folder:remove() end)

  local function draw(body) return canvas:draw(body) end

  ---The pixels that are covered, on a transparent page, and how many of them only in part.
  local function area(body)
    local bytes, sum, partial = draw("g:clear '#0000' " .. body).bytes, 0, 0
    for i = 4, #bytes, 4 do
      sum, partial = sum + bytes:byte(i) / 255, partial + (bytes:byte(i) % 255 > 0 and 1 or 0)
    end
    return sum, partial
  end

  local function strongest(pixel)
    local most = math.max(pixel[1], pixel[2], pixel[3])
    return most == 0 and "none" or most == pixel[1] and "red" or most == pixel[2] and "green" or "blue"
  end

  it("covers a sphere's true area, with a soft edge", function()
    local sum, partial = area "g:scene(node { mesh = 'sphere', scale = 6 }, FRONT)"
    assert.near(math.pi * 900 / 0.91, sum, 50)
    assert.is_true(partial > 80)
  end)

  it("lights from the upper left, whatever the mirroring", function()
    for _, body in ipairs {
      "g:scene(node { mesh = 'sphere', scale = 6 }, FRONT)",
      "g:scene(node { mesh = 'sphere', scale = { 6, -6, 6 } }, FRONT)",
    } do
      local picture = draw(body)
      assert.is_true(picture:at(38, 38)[1] > 230 and picture:at(62, 70)[1] < 170)
    end
  end)

  it("hides what is behind, and mixes in order with the 2D calls", function()
    local picture = draw [[
      g:rect(0, 0, 100, 100, "#00f")
      g:scene(node { card(0, 0, 1, "#f00"), card(1, 0, 0, "#0f0") }, FRONT)
      g:rect(44, 44, 2, 2)
      g:scene(card(0, 1, -1, "#0f0"), FRONT)]]
    assert.same({ "red", "green", "green", "green" }, { strongest(picture:at(55, 55)), strongest(picture:at(65, 55)),
      strongest(picture:at(45, 45)), strongest(picture:at(55, 45)) })
    assert.same(BLUE, picture:at(20, 20))
    assert.same(WHITE, draw "g:scene(card(0, 0, 0, '#f00')) g:rect(50, 50, 1, 1)":at(50, 50))
  end)

  for body, expected in pairs {
    ["g:scene(card(0, 0, 0), FRONT, { viewport = { 50, 0, 50, 100 } })"] = 100,
    ["g:scene(card(0, 0, 9), FRONT, { viewport = { 10, 10, 20, 30 } })"] = 600,
    ["g:scene(card(0, 0, 0), FRONT, { viewport = { 10, 10, 0, -5 } })"] = 0,
    ["g:clip(0, 0, 50, 100) g:scene(card(0, 0, 0), FRONT)"] = 200,
    ["g:translate(100, 0) g:scale(-1, 0.5) g:scene(card(0, 0, 0), FRONT)"] = 200,
    ["g:opacity(0.5) g:scene(card(0, 0, 0), FRONT)"] = 200,
    ["g:scene(node { opacity = 0.5, card(0, 0, 0, nil, 0.5) }, FRONT)"] = 100,
    ["g:scene(node { visible = false, card(0, 0, 0) }, FRONT) g:scene(node {})"] = 0,
    ["g:scene(node { card(0, 0, 0), card(0, 0, -1e6), card(0, 0, 50) }, FRONT)"] = 400,
    ["g:scene(card(0, 0, 0), lilt.camera(FRONT))"] = 400,
    ["g:scene(node { mesh = lilt.mesh { positions = { { 0, 0, 0 }, { 0, 4, 0 }, { 4, 0, 0 } } } }, FRONT)"] = 800,
  } do
    it("covers the true area with " .. body, function() assert.near(expected, area(body), 3) end)
  end

  it("blends from far to near, in whatever order the nodes come", function()
    local near, far = "card(0, 0, 1, '#f00', 0.6)", "card(0, 0, 0, '#00f', 0.6)"
    local pixel = draw(("g:scene(node { %s, %s }, FRONT)"):format(near, far)):at(50, 50)
    assert.same(pixel, draw(("g:scene(node { %s, %s }, FRONT)"):format(far, near)):at(50, 50))
    assert.is_true(pixel[1] > pixel[3] and pixel[3] > 40)
  end)

  it("draws all nodes that share a mesh in one call", function()
    local _, output = draw [[
      local root = node {}
      for i = 1, 300 do root:add(node { mesh = i % 2 == 0 and "box" or "cone", position = { i, 0, 0 } }) end
      g:scene(root)
      print(g:draw_calls())]]
    assert.equal(3, tonumber(output))
  end)

  it("gives each instance its place, turn, size and colour, and skips one that is not a number", function()
    local picture = draw [[
      local scales = buffer(3, 3, function() return 4, 1, 0.01 end)
      scales:set(3, 1e38, 1e38, 1e38)
      g:scene(node { mesh = "box", position = { 0, 1, 0 }, instances = {
        positions = buffer(3, 3, function(i) return 4 * i - 6, 0, 0 end), scales = scales,
        rotations = buffer(3, 4, function(i) return 0, 0, i - 1, 1 end),
        colors = buffer(3, 3, function(i) return i % 2, 1 - i % 2, 0 end) } }, FRONT)]]
    assert.same({ "red", "none", "green", "none" }, { strongest(picture:at(15, 40)), strongest(picture:at(30, 25)),
      strongest(picture:at(70, 25)), strongest(picture:at(85, 40)) })
  end)

  for _, solid in ipairs { "sphere", "cylinder" } do
    for _, opacity in ipairs { 1, 0.5 } do
      it(("traces a crowd of %ss at opacity %s as their triangles look"):format(solid, opacity), function()
        local crowd = [[g:scene(node { mesh = %s, opacity = %s, instances = {
          positions = buffer(81, 3, function(i) return i %% 9 - 4, (i - 1) // 9 - 4, math.sin(i) end),
          rotations = buffer(81, 4, function(i) return math.sin(i), math.cos(3 * i), 0.5, 0.2 end),
          scales = buffer(81, 3, function(i) return 0.7, 1.3, i %% 2 - 0.5 end) } }, FRONT)]]
        local traced = draw(crowd:format(("%q"):format(solid), opacity)).bytes
        local meshed, difference = draw(crowd:format(("lilt.mesh %q"):format(solid), opacity)), 0
        for i = 1, #traced, 4 do difference = difference + math.abs(traced:byte(i) - meshed.bytes:byte(i)) / 255 end
        assert.is_true(difference > 0 and difference < 0.08 * meshed:ink(), difference / meshed:ink())
      end)
    end
  end

  it("frames a scene of any size when there is no camera", function()
    for _, size in ipairs { 1e-5, 1e6 } do
      local sum = area(("g:scene(node { mesh = 'sphere', scale = %g, position = { %g, 0, 0 } })"):format(size, size))
      assert.is_true(sum > 1800 and sum < 2500, sum)
    end
  end)

  it("sees through degenerate cameras", function()
    for _, camera in ipairs { "position = { 0, 9, 0 }", "position = { 0, 0, 9 }, up = { 0, 0, 0 }",
      "position = { 0, 0, 9 }, focus = { 0, 0, 9 }" } do
      assert.is_true(area(("g:scene(node { mesh = 'box' }, { %s })"):format(camera)) > 200, camera)
    end
  end)

  it("rules a ground, which a low object shades", function()
    local scene = [[g:clear "#888" g:scene(node { mesh = "box", position = { 0, 0.8, 0 } },
      { position = { 0, 1, 4 } }, { grid = { spacing = 1, color = "#f00", shadow = %s } })]]
    local plain, shaded = draw(scene:format(false)), draw(scene:format(true))
    assert.is_true(plain:at(50, 65)[2] < plain:at(60, 65)[2] - 8)
    assert.is_true(shaded:at(55, 51)[2] < plain:at(55, 51)[2] - 20)
    assert.same({ 136, 136, 136, 255 }, shaded:at(5, 5))
  end)

  describe("with a model", function()
    local SHOW = "local model = lilt.gltf.load 'a.glb' %s g:scene(model, FRONT)"

    ---A square from -4 to 4, with an unlit material.
    local function square(material)
      local document = gltf.document { extensionsUsed = { "KHR_materials_unlit" } }
      local primitive = document:shape { -4, 4, 0, -4, -4, 0, 4, 4, 0, 4, -4, 0 }
      material.extensions = { KHR_materials_unlit = {} }
      primitive.mode, primitive.material = 5, document:add("materials", material)
      return document, primitive
    end

    local function show(document, change)
      canvas.folder:save("a.glb", document:glb())
      return SHOW:format(change or "")
    end

    local function textured(bytes, material)
      material = material or {}
      material.pbrMetallicRoughness = { baseColorTexture = { index = 0 } }
      local document, primitive = square(material)
      primitive.attributes.TEXCOORD_0 = document:accessor("VEC2", { 0, 0, 0, 1, 1, 0, 1, 1 })
      document:add("textures", { source = document:add("images", { uri = gltf.data_uri(bytes) }) })
      return show(document)
    end

    local function quarters()
      draw "g:clear '#0000' g:rect(0, 0, 50, 50, '#f00') g:rect(50, 0, 50, 50, '#0f0') g:rect(0, 50, 50, 50, '#00f')"
      assert.equal(0, (canvas.folder:spawn("ffmpeg", "-v", "error", "-nostdin", "-i", "a.png", "-q:v", 1,
        "a.jpg"):wait()))
      return canvas.folder:read "a.png", canvas.folder:read "a.jpg"
    end

    it("multiplies base and vertex colours in linear light, and writes sRGB", function()
      local document, primitive = square { pbrMetallicRoughness = { baseColorFactor = { 0.5, 1, 0.5, 0.1 } } }
      primitive.attributes.COLOR_0 = document:accessor("VEC3", { 1, 0, 0.5, 1, 0, 0.5, 1, 0, 0.5, 1, 0, 0.5 })
      check.near({ 188, 0, 137, 255 }, draw(show(document)):at(50, 50), 1)
    end)

    it("clamps vertex colours", function()
      local document, primitive = square { pbrMetallicRoughness = { baseColorFactor = { 0.5, 0.5, 0.5, 1 } } }
      primitive.attributes.COLOR_0 = document:accessor("VEC3", { 2, -1, 1, 2, -1, 1, 2, -1, 1, 2, -1, 1 })
      check.near({ 188, 0, 188, 255 }, draw(show(document)):at(50, 50), 1)
    end)

    it("shows the back of a double-sided face only", function()
      local turn = "model.nodes[1].rotation = { 0, 1, 0, 0 }"
      assert.same(BLACK, draw(show(square {}, turn)):at(50, 50))
      assert.same(WHITE, draw(show(square { doubleSided = true }, turn)):at(50, 50))
    end)

    it("draws lines and points", function()
      for mode, expected in pairs { [0] = 4 * 9, [1] = 2 * 80 } do
        local document, primitive = square {}
        primitive.mode = mode
        assert.near(expected, area(show(document)), expected / 4)
      end
    end)

    it("moves vertices by morph targets and by joints", function()
      local document, primitive = square {}
      primitive.targets = { { POSITION = document:accessor("VEC3", { 4, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0 }) } }
      primitive.attributes.JOINTS_0 = document:accessor("VEC4", { 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 },
        gltf.UNSIGNED_BYTE)
      primitive.attributes.WEIGHTS_0 = document:accessor("VEC4", { 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0 })
      document.json.meshes[1].weights = { 1 }
      local joint = document:add("nodes", { scale = { 1, 0.5, 1 } })
      document.json.nodes[1].skin = document:add("skins", { joints = { joint } })
      assert.near(40 * 40, area(show(document)), 3)
    end)

    it("maps a PNG or a JPEG the right way up", function()
      for _, bytes in ipairs { quarters() } do
        local picture = draw(textured(bytes))
        check.near(RED, picture:at(30, 30), 8)
        check.near(GREEN, picture:at(70, 30), 8)
        check.near(BLUE, picture:at(30, 70), 8)
      end
    end)

    it("reads each kind of PNG, and ignores its gamma", function()
      for pixel, options in pairs {
        ["\85\85\85"] = { chunks = png.chunk("gAMA", string.pack(">I4", 100000)) },
        ["\85\85\255\255"] = { depth = 16, color_type = 4 },
        ["\64"] = { depth = 2, color_type = 0 },
        ["\1"] = { color_type = 3, chunks = png.chunk("PLTE", "\0\0\0\85\85\85") .. png.chunk("tRNS", "\0") },
      } do
        check.near({ 85, 85, 85, 255 }, draw(textured(png.bytes(pixel, options), { alphaMode = "MASK" })):at(50, 50), 1)
      end
    end)

    it("follows the alpha mode", function()
      local bytes = quarters()
      for mode, expected in pairs { OPAQUE = 6400, MASK = 4800, BLEND = 4800 } do
        assert.near(expected, area(textured(bytes, { alphaMode = mode })), 10)
      end
    end)

    it("warns once of a damaged or oversized image, and draws without it", function()
      local lossless, jpeg = quarters()
      local frame = jpeg:find("\xff\xc0", 1, true)
      for bytes, message in pairs {
        [lossless:sub(1, -60)] = "is damaged",
        [jpeg:sub(1, -60)] = "is damaged",
        [jpeg:sub(1, frame + 4) .. "\x7f\0\x7f\0" .. jpeg:sub(frame + 9)] = "a side may have at most 8192",
        [jpeg:sub(1, frame + 4) .. "\x20\0\x20\0" .. jpeg:sub(frame + 9)] = "too short for the size",
      } do
        local picture, output = draw(textured(bytes) .. " g:scene(model, FRONT)")
        assert.same(WHITE, picture:at(50, 50))
        assert.matches("^[^\n]*images%[0%][^\n]*" .. message .. "[^\n]*\n$", output)
      end
    end)
  end)

  it("keeps memory flat when every frame has a new mesh", function()
    canvas:save [[
      state.frame = (state.frame or 0) + 1
      g:scene(node { mesh = lilt.mesh("sphere", 256), position = { 0, 0, 50 } }, FRONT)
      collectgarbage()
      if state.frame % 50 == 0 then print("pages", io.open("/proc/self/statm"):read("n", "n")) end]]
    local status, output = canvas.folder:lilt("run", "a.lua", "--headless", "--frames", 100, "--size", "64x64")
    assert(status == 0, output)
    local before, after = output:match "pages%s+%d+%s+(%d+).*pages%s+%d+%s+(%d+)"
    assert.is_true(after - before < 5000, "50 meshes take 19,000 pages")
  end)

  it("projects points as it draws them", function()
    draw [[
      g:scene(node {}, FRONT, { viewport = { 20, 0, 80, 50 } })
      local x, y, depth = g:project(1, 2, 5)
      assert(math.abs(x - 70) + math.abs(y - 5) + math.abs(depth - 5) < 1e-9, x .. " " .. y)
      assert(g:project(0, 0, 11) == nil)]]
  end)

  it("draws a motion path, broken at cuts and at the camera, and marks its keys", function()
    local path = [[g:scene(node {}, FRONT) g:path(lilt.track {
      { time = 0, value = { -4, 0, 0 } }, { time = 1, value = { 0, 0, 0 } },
      { time = 1, value = { 0, 3, 0 } }, { time = 2, value = { 0, 3, 20 } } }, { color = "#f00", keys = %s })]]
    local line, marked = draw(path:format(false)), draw(path:format(true))
    assert.same({ RED, BLACK, RED, BLACK }, { line:at(30, 50), line:at(50, 35), line:at(50, 1), line:at(50, 90) })
    assert.same({ BLACK, RED, WHITE, WHITE },
      { line:at(10, 53), marked:at(10, 53), marked:at(50, 50), marked:at(50, 20) })
  end)

  for body, message in pairs {
    ["g:scene {}"] = "lilt.Node",
    ["g:scene(node {}, { postion = { 0, 0, 1 } })"] = "did you mean 'position'",
    ["g:scene(node {}, { focus = { 0, 0, 1 } })"] = "needs a position",
    ["g:scene(node {}, { fov = 45 })"] = "fov must be between 0 and pi",
    ["g:scene(node {}, nil, { gird = true })"] = "did you mean 'grid'",
    ["g:scene(node {}, nil, { grid = { spacing = 0 } })"] = "spacing must be above 0",
    ["g:scene(node {}, nil, { viewport = { 1, 2 } })"] = "viewport must be an array of 4",
    ["g:project(0, 0, 0)"] = "call g:scene first",
    ["g:scene(node {}) g:path(lilt.track { { time = 0, value = 1 } })"] = "a track of 3 numbers",
  } do
    it("refuses " .. body, function()
      local output = canvas:refusal(body)
      assert.matches(message, output, 1, true)
    end)
  end
end)
