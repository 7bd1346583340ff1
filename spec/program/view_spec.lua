local Mixer = require "lilt.program.viewers.mixer"
local gltf = require "spec.support.gltf"
local lilt = require "lilt"
local program = require "spec.support.program"

local WIDTH, HEIGHT = 160, 120

--- A green triangle of that size, which "Slide" moves to the right and "Rise" upwards, each in two seconds.
local function triangle(size, still)
  local document = gltf.document()
  document:shape { 0, 0, 0, size, 0, 0, 0, size, 0 }.material = document:add("materials", {
    pbrMetallicRoughness = { baseColorFactor = { 0, 1, 0, 1 } }, doubleSided = true,
  })
  if still then return document end
  document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, 3 * size, 0, 0 }).name = "Slide"
  document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, 0, 3 * size, 0 }).name = "Rise"
  return document
end

local function is_green(r, g, b) return g > 80 and g > 2 * r and g > 2 * b end
local function is_amber(r, g, b) return r > 240 and g > 160 and b < 100 end

--- How many pixels pass the test, their centre, and whether any lies on the picture's edge.
local function find(picture, test)
  local blot = { area = 0, x = 0, y = 0, cut = false }
  for y = 0, picture.height - 1 do
    for x = 0, picture.width - 1 do
      if test(table.unpack(picture:at(x, y))) then
        blot.area, blot.x, blot.y = blot.area + 1, blot.x + x, blot.y + y
        blot.cut = blot.cut or x % (picture.width - 1) == 0 or y % (picture.height - 1) == 0
      end
    end
  end
  blot.x, blot.y = blot.x / blot.area, blot.y / blot.area
  return blot
end

describe("lilt view", function()
  local folder
  before_each(function()
    folder = program.folder()
    folder:save("a.glb", triangle(1):glb())
  end)
  after_each(function() folder:remove() end)

  local function shoot(name, ...)
    assert.same({ 0, "" }, { folder:lilt("view", name, "-o", "out.png", "--size", WIDTH .. "x" .. HEIGHT, ...) })
    return folder:picture "out.png"
  end

  it("frames the whole motion, at any scale", function()
    for _, size in ipairs { 1e-3, 1, 1e4 } do
      folder:save("a.glb", triangle(size):glb())
      local from, to = find(shoot "a.glb", is_green), find(shoot("a.glb", "--at", 1.99), is_green)
      assert.is_true(from.area > 200 and to.area > 200)
      assert.is_false(from.cut or to.cut)
      assert.is_true(to.x - from.x > WIDTH / 3)
    end
  end)

  it("plays the clip that is named or numbered, in a loop", function()
    local late = shoot("a.glb", "--clip", "Rise", "--at", 1.5)
    assert.is_true(find(late, is_green).y < find(shoot("a.glb", "--clip", "Rise"), is_green).y - HEIGHT / 4)
    assert.near(find(late, is_green).y, find(shoot("a.glb", "--clip", 2, "--at", 3.5), is_green).y, 0.1)
  end)

  it("plays all clips together, by default if they move different nodes", function()
    local document = triangle(1, true)
    document:add("nodes", { children = { 0 } })
    document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, 3, 0, 0 })
    document:animate(1, "translation", { 0, 2 }, { 0, 0, 0, 0, 3, 0 })
    folder:save("apart.glb", document:glb())
    document:animate(0, "translation", { 0, 2 }, { 0, 0, 0, -3, 0, 0 })
    folder:save("rival.glb", document:glb())
    local function late(name, ...) return find(shoot(name, "--at", 1.9, ...), is_green) end
    local from, to = find(shoot "apart.glb", is_green), late "apart.glb"
    assert.is_true(to.x - from.x > WIDTH / 5 and from.y - to.y > HEIGHT / 5)
    assert.same(to, late("rival.glb", "--clip", "all"))
    assert.same(late("apart.glb", "--clip", 1), late "rival.glb")
  end)

  it("shows a model with no clips, whatever the case of its ending", function()
    folder:save("STILL.GLTF", triangle(1, true):text())
    local blot = find(shoot "STILL.GLTF", is_green)
    assert.is_true(blot.area > 1500)
    assert.is_false(blot.cut)
  end)

  it("shows the joints of a model with no meshes", function()
    local document = gltf.document { nodes = { { children = { 1 } }, { translation = { 0, 1, 0 } } } }
    document:animate(1, "translation", { 0, 2 }, { -1, 1, 0, 1, 1, 0 })
    folder:save("bare.glb", document:glb())
    assert.is_true(find(shoot("bare.glb", "--at", 1.9), is_amber).x > find(shoot "bare.glb", is_amber).x + WIDTH / 8)
  end)

  it("runs with no display, on an empty file too", function()
    folder:save("empty.gltf", gltf.document():text())
    for _, name in ipairs { "a.glb", "empty.gltf" } do
      assert.same({ 0, "" }, { folder:lilt("view", name, "--headless", "--frames", 2, "--size", "320x180") })
    end
  end)

  it("names the file and the cause of a failure, and writes nothing", function()
    folder:save("cut.glb", triangle(1):glb():sub(1, 100))
    folder:save("lost.gltf", triangle(1):text "lost.bin")
    folder:save("a.obj", "v 0 0 0")
    for _, case in ipairs {
      { "cut short", "cut.glb" },
      { "cannot read 'lost.bin'", "lost.gltf" },
      { "No such file", "absent.glb" },
      { ".glb, .gltf", "a.obj" },
      { "did you mean 'Slide'?", "a.glb", "--clip", "Slid" },
      { "it has Slide, Rise", "a.glb", "--clip", 3 },
      { "viewed alone", "a.glb", "cut.glb" },
    } do
      local status, output = folder:lilt("view", "-o", "out.png", table.unpack(case, 2))
      assert.equal(1, status)
      assert.matches("^lilt: [^:]*" .. case[2], output)
      assert.matches(case[1], output, 1, true)
      assert.is_nil(folder:read "out.png")
    end
  end)

  it("changes clip, follows saves and orbits in a real window", function()
    local document = triangle(1, true)
    document:animate(0, "scale", { 0 }, { 1, 1, 1 })
    document:animate(0, "scale", { 0 }, { 0.25, 1, 1 })
    folder:save("poses.glb", document:glb())
    folder:open_display()
    local process = folder:start("view", "poses.glb", "--size", "640x480")
    folder:focus "poses.glb"

    local function await_area(low, high)
      for _ = 1, 40 do
        folder:spawn("ffmpeg", "-nostdin", "-y", "-f", "x11grab", "-i", folder.display, "-frames:v", 1,
          "-s", WIDTH .. "x" .. HEIGHT, "screen.png"):wait()
        local area = find(folder:picture "screen.png", is_green).area
        if area > low and area < high then return area end
      end
      error(("the model never covered %d to %d pixels"):format(low // 1, high // 1), 2)
    end

    local wide = await_area(1500, WIDTH * HEIGHT)
    folder:xdotool("key", "Down")
    await_area(0, wide / 2)
    folder:xdotool("mousemove", 50, 90, "click", 1)
    await_area(wide * 0.98, wide * 1.02)
    document.json.nodes[1].mesh = nil
    folder:save("poses.glb", document:glb())
    await_area(-1, wide / 10)
    document.json.nodes[1].mesh = 0
    folder:save("poses.glb", document:glb())
    await_area(wide * 0.98, wide * 1.02)
    folder:xdotool("mousemove", 500, 200, "mousedown", 1, "mousemove", 400, 200, "mouseup", 1)
    await_area(0, wide * 0.8)
    folder:xdotool("key", "ctrl+q")
    assert.same({ 0, "" }, { process:wait() })
  end)
end)

describe("the viewer's cross-fade", function()
  after_each(function() lilt.default_world:clear() end)

  it("never jumps, even when it is interrupted, and ends on the new clip", function()
    local model = triangle(1):load()
    local mixer = Mixer.new(model, 1, 2)
    local function place()
      mixer:pose(1)
      return { table.unpack(model.nodes[1]:matrix(), 13, 14) }
    end
    local former = place()
    assert.same({ 1.5, 0 }, former)
    for step = 0, 100 do
      if step == 0 or step == 10 or step == 20 then mixer:fade_to(step == 10 and 1 or 2, 2) end
      lilt.default_world:update(0.01)
      mixer:advance(0)
      local now = place()
      assert.near(former[1], now[1], 0.1)
      assert.near(1.5, now[1] + now[2], 1e-5)
      former = now
    end
    assert.same({ 0, 1.5 }, former)
  end)
end)
