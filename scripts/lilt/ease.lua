-- Turns any easing spec into an easing, and keeps the named ones.
local core = require "lilt.core"
local definitions = require "lilt.definitions"
local Registry = require "lilt.registry"
local spellings = require "lilt.spellings"

local ease = {}

local named = Registry.new("easing", core.ease.by_name)
for _, name in ipairs(core.ease.names()) do named:set(name, core.ease.new(name)) end

local CSS_KEYWORDS = { "ease", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end" }
ease.CSS_KEYWORDS = CSS_KEYWORDS
local is_css_keyword = {}
for _, keyword in ipairs(CSS_KEYWORDS) do is_css_keyword[keyword] = true end

local parsed = setmetatable({}, { __mode = "v" })

---GSAP's "back.out(1.7)" and "elastic.inOut(1, 0.3)".
---@param text string
---@return lilt.Easing?
local function from_gsap(text)
  local name, list = text:match "^%s*([%a._]+)%s*%((.*)%)%s*$"
  local family, form = (name and spellings.canonical(name) or ""):match "^(%a+)_(.+)$"
  if family ~= "back" and family ~= "elastic" then return nil end
  local numbers = {}
  for item in (list:find "%S" and list .. "," or ""):gmatch "([^,]*)," do
    local number = tonumber(item)
    if not number or #numbers == (family == "back" and 1 or 2) then
      core.fail(("the easing '%.99s' must be like back.out(1.7) or elastic.out(1, 0.3)"):format(text))
    end
    numbers[#numbers + 1] = number
  end
  if family == "elastic" then
    local amplitude, period = numbers[1] or 1, numbers[2] or form == "in_out" and 0.45 or 0.3
    -- To GSAP, an amplitude below 1 lengthens the period.
    if amplitude > 0 and amplitude < 1 then amplitude, period = 1, period / amplitude end
    numbers = { amplitude, period }
  end
  local out = core.ease[family](table.unpack(numbers))
  if form == "out" then return out end
  return form == "in" and out:reverse() or out:reverse():mirror()
end

---@param text string
---@return lilt.Easing
local function from_text(text)
  if text:find("(", 1, true) or is_css_keyword[text:lower():match "^%s*(%S+)%s*$"] then
    local easing = parsed[text] or from_gsap(text) or core.ease.new(text)
    parsed[text] = easing
    return easing
  end
  local easing = named.entries[spellings.canonical(text)]
  if easing then return easing end
  local names = named:names()
  named:refuse(text, table.move(CSS_KEYWORDS, 1, #CSS_KEYWORDS, #names + 1, names))
end

-- Sampling takes thousands of calls, so a function is sampled once. What it can read is kept with the result, and
-- so are a few of its values, to notice when the curve has changed since.
local PROBES, MOST_INPUTS = { 0.0731, 0.2917, 0.5379, 0.7411, 0.9533 }, 256
local sampled = setmetatable({}, { __mode = "k" })

---Lists the numbers, strings and booleans that a function reaches by its upvalues, and those among the globals.
---@return any[]
local function inputs_of(curve)
  local inputs, reached, seen = {}, { curve }, { [curve] = true }
  local function note(value, follows)
    local kind = type(value)
    if kind == "number" or kind == "string" or kind == "boolean" then
      inputs[#inputs + 1] = value == value and value
    elseif follows and (kind == "function" or kind == "table") and not seen[value] then
      reached[#reached + 1], seen[value] = value, true
    end
  end
  for i, holder in ipairs(reached) do
    if i + #inputs > MOST_INPUTS then break end
    if type(holder) == "function" then
      for index = 1, debug.getinfo(holder, "u").nups do note(select(2, debug.getupvalue(holder, index)), true) end
    elseif rawlen(holder) <= MOST_INPUTS then
      for _, value in next, holder do note(value, holder ~= _G) end
    end
  end
  return inputs
end

local function has_same_inputs(curve, known)
  local inputs = inputs_of(curve)
  for i = 1, math.max(#inputs, #known.inputs) do
    if inputs[i] ~= known.inputs[i] then return false end
  end
  return true
end

local function has_same_values(curve, known)
  for i, t in ipairs(PROBES) do
    if curve(t) ~= known[i] then return false end
  end
  return true
end

---@param curve fun(t: number): number
---@return lilt.Easing?
local function recall(curve)
  local known = sampled[curve]
  if not (known and has_same_inputs(curve, known) and has_same_values(curve, known)) then return nil end
  known.inputs = inputs_of(curve)
  return known.easing
end

---@param curve fun(t: number): number
---@return lilt.Easing
local function sample(curve)
  local known = { easing = core.ease.sample(curve) }
  for i, t in ipairs(PROBES) do known[i] = curve(t) end
  known.inputs = inputs_of(curve)
  sampled[curve] = known
  return known.easing
end

---@param spec lilt.EaseSpec
---@return lilt.Easing
function ease.resolve(spec)
  local easing = named.entries[spec]
  if easing then return easing end
  if type(spec) == "string" then return (from_text(spec)) end
  if type(spec) == "function" then return recall(spec) or sample(spec) end
  if getmetatable(spec) ~= "lilt.Easing" then
    local hint = getmetatable(spec) == "lilt.Spring" and "; lilt.ease.spring makes an easing of a spring"
      or type(spec) == "table" and rawlen(spec) == 4 and "; lilt.ease.bezier takes four numbers"
    core.fail("ease must be a name, a CSS easing, a function or an easing, not " .. type(spec) .. (hint or ""))
  end
  return spec --[[@as lilt.Easing]]
end

---Names a curve. Defining a name again replaces it, for running animations too.
---@param name string
---@param spec lilt.EaseSpec
---@return lilt.Easing
function ease.define(name, spec)
  named:check_name(name)
  local source = type(spec) == "function" and sample(spec) or ease.resolve(spec)
  local easing = named.entries[name]
  if easing then
    local former = core.ease.copy(easing)
    core.ease.assign(easing, source)
    definitions.on_rollback(function() core.ease.assign(easing, former) end)
  else
    easing = core.ease.copy(source)
    named:set(name, easing)
  end
  return easing
end

---@return string[]
function ease.names() return named:names() end

core.hooks.ease = ease.resolve

return ease
