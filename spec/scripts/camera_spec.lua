local check = require "spec.support.check"
local lilt = require "lilt"

local near, raises = check.near, check.raises

local function position(camera) return { table.unpack({ camera:view() }, 1, 3) } end
local function focus(camera) return { table.unpack({ camera:view() }, 4, 6) } end

local function distance(camera)
  local x, y, z, fx, fy, fz = camera:view()
  return math.sqrt((x - fx) ^ 2 + (y - fy) ^ 2 + (z - fz) ^ 2)
end

local function drag(camera, dx, dy, button)
  return camera:pointer { type = "move", button = button or "left", dx = dx, dy = dy }
end

local function glide(from, to) return lilt.track { { time = 0, value = from }, { time = 2, value = to } } end

describe("lilt.camera", function()
  it("looks at the origin from the front by default", function()
    near({ 0, 0, 5, 0, 0, 0, 0, 1, 0, math.rad(40) }, { lilt.camera():view() })
  end)

  it("reads a track for each field at the time of its pose", function()
    local camera = lilt.camera {
      position = glide({ 0, 0, 4 }, { 2, 4, 8 }), focus = glide({ 0, 0, 0 }, { 2, 4, 0 }),
      up = glide({ 0, 1, 0 }, { 2, -1, 0 }), fov = glide(0.5, 1),
    }
    near({ 1, 2, 6, 1, 2, 0, 1, 0, 0, 0.75 }, { camera:pose(1):view() })
  end)

  it("can be animated as any table", function()
    local world, camera = lilt.world(), lilt.camera()
    world:to(camera, { position = { 4, 0, 3 } }, check.even(1))
    world:update(0.5)
    near({ 2, 0, 4 }, position(camera))
  end)

  it("orbits on a drag, so that the near side follows the pointer", function()
    local camera = lilt.camera()
    assert.is_true(drag(camera, 50, 30))
    local eye = position(camera)
    assert.is_true(eye[1] < 0 and eye[2] > 0)
    near(5, distance(camera))
    near({ 0, 0, 0 }, focus(camera))
  end)

  it("orbits about its own up", function()
    local camera = lilt.camera { position = { 3, 0, 1 }, up = { 0, 0, 2 } }
    drag(camera, 200, 0)
    near(1, position(camera)[3])
  end)

  it("stops short of the pole, and comes back at once", function()
    local camera = lilt.camera()
    drag(camera, 0, 1e4)
    local top = position(camera)
    assert.is_true(top[2] > 4.99 and top[3] > 0)
    drag(camera, 0, -50)
    assert.is_true(position(camera)[2] < 4.8)
  end)

  it("pans by what the pointer crosses at the focus", function()
    local camera = lilt.camera { fov = math.pi / 2 }
    camera:view(100)
    drag(camera, 10, 0, "right")
    camera:pointer { type = "move", button = "left", shift = true, dx = 0, dy = 20 }
    near({ -1, 2, 5, -1, 2, 0 }, { table.unpack({ camera:view() }, 1, 6) })
  end)

  it("zooms on the wheel, within limits", function()
    local camera = lilt.camera()
    camera:pointer { type = "wheel", dy = 1 }
    assert.is_true(distance(camera) > 5)
    camera:pointer { type = "wheel", dy = -1e9 }
    near(0.005, distance(camera))
  end)

  it("ignores a pointer that only moves", function()
    local camera = lilt.camera()
    assert.is_false(camera:pointer { type = "move", dx = 9, dy = 9 })
    near({ 0, 0, 5 }, position(camera))
  end)

  it("keeps the viewer's changes on top of its tracks, until a reset", function()
    local camera = lilt.camera { position = glide({ 0, 0, 4 }, { 0, 0, 8 }) }
    drag(camera, 100, 0)
    local before = position(camera)
    near({ 2 * before[1], 0, 2 * before[3] }, position(camera:pose(2)))
    near({ 0, 0, 8 }, position(camera:reset()))
  end)

  it("frames a node from where it looks, and leaves an empty one alone", function()
    local camera = lilt.camera { position = { 9, 0, 0 }, fov = math.pi / 3 }
    near({ 9, 0, 0 }, position(camera:frame(lilt.node {})))
    camera:frame(lilt.node { mesh = "box", position = { 1, 2, 3 }, scale = { 2, 4, 4 } })
    near({ 1, 2, 3 }, focus(camera))
    near({ 7.3, 2, 3 }, position(camera))
  end)

  for name, options in pairs {
    ["at its focus"] = { position = { 0, 0, 0 } },
    ["straight above"] = { position = { 0, 5, 0 } },
    ["along an up of x"] = { position = { -5, 0, 0 }, up = { 1, 0, 0 } },
    ["with no up"] = { up = { 0, 0, 0 } },
    ["far away"] = { position = { 1e308, 0, 0 }, focus = { -1e308, 0, 0 } },
  } do
    it("has a true view " .. name, function()
      local camera = lilt.camera(options)
      for _ = 1, 2 do
        local view = { camera:view() }
        for _, number in ipairs(view) do assert.is_true(math.abs(number) < math.huge) end
        near(1, view[7] ^ 2 + view[8] ^ 2 + view[9] ^ 2)
        drag(camera, 10, -10)
        drag(camera, 10, 10, "middle")
      end
    end)
  end

  it("names what is wrong", function()
    raises("did you mean 'position'", lilt.camera, { postion = { 0, 0, 1 } })
    raises("focus must be an array of 3", lilt.camera, { focus = { 0, 0 } })
    raises("up must be an array of 3", lilt.camera, { up = glide(0, 1) })
    raises("fov must be between 0 and pi", lilt.camera, { fov = 45 })
    local camera = lilt.camera()
    raises("time must be a finite number", camera.pose, camera, 0 / 0)
    raises("needs a node or a model", camera.frame, camera, {})
    raises("dx and dy must be finite", drag, camera, 1 / 0, 0)
  end)

  it("makes no garbage in a frame", function()
    local camera = lilt.camera { position = glide({ 0, 0, 4 }, { 0, 0, 8 }) }
    assert.equal(0, check.garbage(function() camera:pose(1):view(540) end))
  end)
end)
