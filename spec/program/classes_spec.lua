local program = require "spec.support.program"

-- In these files, `@` stands for the number of the save.
local CLASS = [[
  function Ball:new(size) self.__index = self return setmetatable({ size = size }, self) end
  function Ball:word() return "word@" end
]]

local function script(head, class)
  return head .. ([[

    return { setup = function(state) state.ball = CLASS:new(7) end,
      update = function(state)
        local ball = state.ball
        print("save@", ball:word(), ball.size, getmetatable(ball) == CLASS)
      end }]]):gsub("CLASS", class)
end

describe("a class, over a save,", function()
  local folder, process, saves
  before_each(function() folder, process, saves = program.folder(), nil, 0 end)
  after_each(function() folder:remove() end)

  ---Returns what the new version prints.
  local function save(main, module)
    saves = saves + 1
    if module then folder:save("shapes.lua", (module:gsub("@", saves))) end
    folder:save("main.lua", (main:gsub("@", saves)))
    process = process or folder:start("run", "main.lua", "--headless", "--size", "64x64")
    return (process:expect("save" .. saves):match "\t(.*)":gsub("\t", " "))
  end

  for _, case in ipairs {
    { "a module's value", script("local Ball = require 'shapes'", "Ball"),
      "local Ball = {}" .. CLASS .. "return Ball" },
    { "a module's field", script("local shapes = require 'shapes'", "shapes.Ball"),
      "local Ball = {}" .. CLASS .. "return { Ball = Ball }" },
    { "a script's local", script("local Ball = {}" .. CLASS, "Ball") },
    { "a global", script("Ball = {}" .. CLASS, "Ball") },
    { "a global that is reused", script("Ball = Ball or {}" .. CLASS, "Ball") },
    { "a subclass by constructor", script("local Ball = {}" .. CLASS .. "local Big = Ball:new()", "Big") },
    { "a subclass of a module's class",
      script("local Big = setmetatable({}, { __index = require 'shapes' })", "Big"),
      "local Ball = {}" .. CLASS .. "return Ball" },
  } do
    it("keeps its identity and takes new methods as " .. case[1], function()
      for i = 1, 3 do assert.equal(("word%d 7 true"):format(i), save(case[2], case[3])) end
    end)
  end

  it("gains and loses members, for old and new objects alike", function()
    local main = [[local Ball = {} Ball.__index = Ball %s
      return { setup = function(state) state.ball = setmetatable({}, Ball) end,
        update = function(s) print("save@", s.ball.a, s.ball.b, s.ball == setmetatable({}, Ball)) end }]]
    assert.equal("1 nil false", save(main:format "Ball.a = 1"))
    assert.equal("nil 2 true", save(main:format "Ball.b = 2 function Ball.__eq() return true end"))
    assert.equal("3 nil false", save(main:format "Ball.a = 3"))
  end)

  it("changes its parent without disturbing either", function()
    local main = [[local A, B = {}, {}
      A.__index, B.__index = A, B
      function A:word() return "a@" end
      function B:word() return "b@" end
      local Child = setmetatable({}, %s)
      Child.__index = Child
      return {
        setup = function(s) s.a, s.b, s.child = setmetatable({}, A), setmetatable({}, B), setmetatable({}, Child) end,
        update = function(s) print("save@", s.a:word(), s.b:word(), s.child:word()) end }]]
    assert.equal("a1 b1 a1", save(main:format "A"))
    assert.equal("a2 b2 b2", save(main:format "B"))
  end)

  it("stays a valid key", function()
    local main = "local Ball = {}" .. CLASS .. [[local names = { [Ball] = "ball@" }
      return { setup = function(state) state.ball = Ball:new() end,
        update = function(state) print("save@", names[getmetatable(state.ball)]) end }]]
    for i = 1, 3 do assert.equal("ball" .. i, save(main)) end
  end)

  it("is found again after a save that lacks it", function()
    local main = script("local Ball = {}" .. CLASS, "Ball")
    save(main)
    assert.equal("word1", save [[return { update = function(state) print("save@", state.ball:word()) end }]])
    assert.equal("word3 7 true", save(main))
  end)

  it("takes new methods where only a coroutine holds it", function()
    local main = "local Ball = {}" .. CLASS .. [[local lilt = require "lilt"
      if @ == 2 then
        local ball = Ball:new()
        lilt.spawn(function() while true do lilt.wait(0.02) print("held", ball:word()) end end)
      end
      return { setup = function() Ball:new() end, update = function() print("save@", "") end }]]
    for _ = 1, 3 do save(main) end
    assert.equal("held\tword3", process:expect "held")
  end)

  it("is left alone by a save that fails", function()
    local main = script("Ball = Ball or {}" .. CLASS, "Ball")
    save(main)
    folder:save("main.lua", "function Ball:word() return 'broken' end error 'no good'")
    process:expect "no good"
    assert.equal("save1\tword1\t7\ttrue", process:expect "\ttrue")
    assert.equal("word2 7 true", save(main))
  end)

  it("does not reset a file's table that `state` holds as data", function()
    local main = [[local player = { score = 0, word = function() return "word@" end }
      return { setup = function(state) state.player, player.score = player, 5 end,
        update = function(state) print("save@", state.player.word(), state.player.score) end }]]
    for i = 1, 3 do assert.equal(("word%d 5"):format(i), save(main)) end
  end)
end)
