-- Gives a running script's calls their tuned values.
--
-- Lua knows only the line that a call is on, and not even that after a tail call. So each file runs with the last
-- argument of its calls passed through a marker, which notes the call that is about to be made.
local core = require "lilt.core"
local lilt = require "lilt"
local params = require "lilt.params"
local tuning = require "lilt.lab.tuning"

---A call in a script's source.
---@class lilt.studio.Site
---@field file string
---@field index? integer Among the file's calls, if it was marked.
---@field line integer
---@field verb string
---@field count? integer Of its arguments.
---@field target? string
---@field key? string
---@field values? table<string, string|false> Its tuned options, as code.

local overrides = {}

---Which argument holds the options, by class and verb.
local VERBS = {
  ["lilt.World"] = { to = 3, from = 3, set = 3, by = 3, fling = 3, play = 3, timeline = 1 },
  ["lilt.Timeline"] = { to = 3, from = 3, set = 3, by = 3, fling = 3, play = 3 },
}

---The site of the call in progress, if it was marked.
---@type lilt.studio.Site?
overrides.site = nil

---@type lilt.studio.Site[][]
local files = {}
local marked_site, marked_argument

---@param file integer
---@return fun(index: integer, ...): ...
function overrides.marker(file)
  local sites = files[file]
  return function(index, ...)
    marked_site, marked_argument = sites[index], ...
    return ...
  end
end

---The last mark may have been for a function of the script's own that has the same name.
---@return lilt.studio.Site?
local function take_mark(verb, ...)
  local site, argument = marked_site, marked_argument
  marked_site, marked_argument = nil, nil
  if site and site.verb == verb and rawequal((select(site.count, ...)), argument) then return site end
end

---@param code string An option's value, as the studio writes it.
---@return any
function overrides.evaluate(code)
  return assert(load("return " .. code, "=tuning", "t", { lilt = { ease = lilt.ease } }))()
end

---@param given? table
---@return table copy With the same metatable.
function overrides.copy(given)
  local copy = {}
  for name, value in next, given or copy do copy[name] = value end
  return setmetatable(copy, given and debug.getmetatable(given))
end

local function tuned(site, options)
  if site.verb == "set" and (type(options) == "string" or type(options) == "number") then options = { at = options } end
  if options ~= nil and type(options) ~= "table" then return options end
  local merged = overrides.copy(options)
  site.evaluated = site.evaluated or {}
  for name, code in next, site.values do
    site.evaluated[name] = site.evaluated[name] or code and overrides.evaluate(code)
    local outer, inner = name:match "^(stagger)_(.*)$"
    if not outer then
      rawset(merged, name, site.evaluated[name] or nil)
    elseif type(merged[outer]) == "table" and merged[outer][inner] then
      rawset(merged, outer, rawset(overrides.copy(merged[outer]), inner, site.evaluated[name]))
    end
  end
  return merged
end

local function override_verb(methods, verb, position)
  local method = methods[verb]
  methods[verb] = function(self, ...)
    local site = take_mark(verb, ...)
    if not (site and site.values) then
      overrides.site = site
      return (method(self, ...))
    end
    local arguments = table.pack(...)
    arguments[position] = tuned(site, arguments[position])
    overrides.site = site
    return (method(self, table.unpack(arguments, 1, math.max(position, arguments.n))))
  end
end

local function override_param(tunings, on_param)
  local declare, known = lilt.param, {}
  local function param(...)
    local site, name = take_mark("param", ...), ...
    local value = declare(...)
    if known[name] and (not site or known[name][site]) then return value end
    known[name] = known[name] or {}
    if site then known[name][site] = true end
    local described = params.describe(name)
    params.set(name, tuning.value_of(tunings, described))
    if on_param then on_param(described, site) end
    return declare(...)
  end
  rawset(lilt, "param", param)
end

---Call before the script loads.
---@param tuned_values lilt.studio.Tuning
---@param scan fun(path: string, text: string): lilt.studio.Source?
---@param on_param? fun(param: lilt.Param, site?: lilt.studio.Site) Hears of each, once for each of its sites.
function overrides.install(tuned_values, scan, on_param)
  for class, verbs in next, VERBS do
    for verb, position in next, verbs do override_verb(core.classes[class], verb, position) end
  end
  override_param(tuned_values.params, on_param)
  local values = {}
  for _, call in ipairs(tuned_values.calls) do values[call.file .. "\0" .. call.key] = call.values end
  function core.hooks.instrument(path, text)
    local source, sites = scan(path, text), {}
    if not (source and source.marked) then return nil end
    for i, call in ipairs(source.calls) do
      sites[i] = { file = source.file, index = i, line = call.line, verb = call.verb, count = call.count,
        target = call.target, key = call.key, values = values[source.file .. "\0" .. call.key] }
    end
    files[#files + 1] = sites
    return source.marked, ('local lilt_call_ = require("lilt.studio.overrides").marker(%d); '):format(#files)
  end
end

return overrides
