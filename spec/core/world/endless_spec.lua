-- Chains of animations that take no time and never end.
local lilt = require "lilt"
local peptide = require "spec.support.peptide"

describe("an endless chain that takes no time", function()
  local world

  before_each(function() world = lilt.world() end)

  local function instant(on_complete) return world:to({ 0 }, { 1 }, { duration = 0, on_complete = on_complete }) end

  local function is_refused(action)
    local ok, problem = pcall(action)
    assert.is_false(ok)
    assert.matches("endless chain", problem)
    world:clear()
    local target = { 0 }
    world:to(target, { 1 })
    world:update(1)
    assert.same({ 1 }, target)
  end

  -- Each makes one link, which calls `next_link` at its end.
  local links = {
    on_complete = instant,
    timers = function(next_link) return world:after(0, next_link) end,
    timelines = function(next_link) return world:timeline():to({ 0 }, { 1 }, { duration = 0 }):call(next_link) end,
    waiters = function(next_link)
      local animation = instant()
      world:spawn(function() next_link(animation:wait()) end)
      return animation
    end,
  }
  local animator, structure = nil, peptide(0, 0, "A")
  before_each(function() animator = world:animator() end)
  function links.animators(next_link) return animator:animate(1, structure, "snap", { on_complete = next_link }) end

  for name, link in pairs(links) do
    it("is refused in an update: " .. name, function()
      local function chain() return link(chain) end
      chain():finish()
      is_refused(function() world:update(0.1) end)
    end)

    it("is refused when each link finishes two more: " .. name, function()
      local function chain()
        link(chain):finish()
        link(chain):finish()
      end
      is_refused(chain)
    end)
  end

  it("is refused when it branches", function()
    local function chain() world:after(0, chain) world:after(0, chain) end
    chain()
    is_refused(function() world:update(0) end)
  end)

  it("is refused when two callbacks of each link finish another", function()
    local function chain() world:to({ 0 }, { 1 }, { on_start = chain, on_complete = chain }):finish() end
    is_refused(chain)
  end)

  it("is refused when it runs through setters and other worlds", function()
    local function chain()
      local target = setmetatable({}, { __index = { 0, 0 }, __newindex = chain })
      lilt.world():to(target, { 1, 1 }):finish()
    end
    is_refused(chain)
  end)

  it("is refused in a coroutine", function()
    world:spawn(function() while true do lilt.wait(0) end end)
    is_refused(function() world:update(0) end)
  end)

  it("is refused in a timeline that restarts itself", function()
    local timeline = world:timeline()
    timeline:call(function() timeline:restart() end)
    is_refused(function() world:update(0) end)
    timeline:restart():call(function() timeline:restart():finish() end, 0)
    assert.has_no_error(function() timeline:finish() end)
  end)

  it("is refused in a spring interpolator that is turned round at each instant", function()
    local interpolator = world:spring_interpolator()
    local function chain() interpolator:set_final_position(not interpolator:final_position()) instant(chain) end
    chain()
    is_refused(function() world:update(0) end)
  end)

  it("cannot be made of a spring interpolator alone, which takes time to settle", function()
    local arrivals, interpolator = 0, nil
    interpolator = world:spring_interpolator { stiffness = 1e4, dampening = 200, duration = 0.01,
      on_final = function(_, top)
        arrivals = arrivals + 1
        interpolator:set_final_position(top, true):set_final_position(not top):set_final_position(top)
        interpolator:set_final_position(not top)
      end }
    interpolator:set_final_position(true)
    world:update(1)
    assert.is_true(arrivals > 1 and arrivals < 1e5)
  end)

  it("is told from a long one that ends", function()
    local count = 0
    local function tally() count = count + 1 end
    for _ = 1, 600 do instant(function() for _ = 1, 600 do world:after(0, tally) end end) end
    world:update(0)
    assert.equal(360000, count)
  end)
end)
