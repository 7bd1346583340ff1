-- Answers the calls of GSAP and flux with lilt's form. They lie behind a metatable, so that they are no part of the
-- API, and a real call of the same name wins.
local core = require "lilt.core"

local function option(name, example) return ("pass { %s = %s } in the options"):format(name, example or "fn") end

local SEQUENCE = "use a timeline, or :wait() in a coroutine"

---By name in lower case, without underscores: flux's `oncomplete` is GSAP's `onComplete`.
local FOR_ANIMATIONS = {
  ease = option("ease", '"quad_out"'),
  delay = option("delay", "seconds"),
  yoyo = option("yoyo", "true"),
  ["repeat"] = option("loops", "passes"),
  repeatdelay = option("loop_delay", "seconds"),
  onstart = option "on_start",
  onupdate = option "on_update",
  oncomplete = option "on_complete",
  eventcallback = option "on_complete",
  after = SEQUENCE,
  ["then"] = SEQUENCE,
  kill = "use :cancel()",
  stop = "use :cancel(), or :pause()",
  play = "use :resume(), or :restart()",
  reset = "use :restart(), or :seek(0)",
  timescale = "use :set_speed(speed) and :speed()",
  progress = "use :time() / :duration(), and :seek(seconds)",
  totalprogress = "use :time() / (:duration() * :loops()), and :seek(seconds)",
  totaltime = "use :time() and :seek(seconds)",
  totalduration = "use :duration() * :loops()",
  isactive = "use :done() and :paused()",
}

local FOR_TIMELINES = setmetatable({
  addlabel = "use :label(name, at)",
  addpause = "use :call(fn, at), and :pause() in fn",
  fromto = "use :to(target, goal, { from = start })",
  after = "add the next step with :to(target, goal, options), or a callback with :call(fn)",
}, { __index = FOR_ANIMATIONS })

local FOR_MODULE = {
  fromto = "use lilt.to(target, goal, { from = start })",
  killtweensof = "use lilt.cancel(target)",
  delayedcall = "use lilt.after(seconds, fn)",
}

---@param owner table
---@param lacks string The start of the message.
---@param hints table<string, string>
local function answer(owner, lacks, hints)
  setmetatable(owner, {
    __index = function(_, name)
      local hint = type(name) == "string" and hints[name:lower():gsub("_", "")]
      if hint then return function() core.fail(("%s '%s'; %s"):format(lacks, name, hint)) end end
    end,
  })
end

---@param lilt table The module.
return function(lilt)
  answer(lilt, "lilt has no function", FOR_MODULE)
  answer(core.classes["lilt.Animation"], "an animation has no method", FOR_ANIMATIONS)
  answer(core.classes["lilt.Timeline"], "a timeline has no method", FOR_TIMELINES)
end
