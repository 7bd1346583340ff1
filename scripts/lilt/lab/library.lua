-- Curves as Lua text, and back. What the lab shows is what this text defines.
local css = require "lilt.lab.css"
local forms = require "lilt.lab.forms"
local lilt = require "lilt"
local plain = require "lilt.lab.plain"
local recipes = require "lilt.lab.recipes"
local tangents = require "lilt.lab.forms.tangents"
local tidy = require "lilt.tidy"

---@alias lilt.lab.Draft { name: string, recipe: lilt.lab.Recipe }

-- By version. The second adds tangents to keys, and a file has the lowest version that holds its curves.
local HEADERS = {
  '-- Curves saved by `lilt lab`. Require this file to define them.\nlocal lilt = require "lilt"\n',
  '-- Curves saved by `lilt lab`, version 2. Require this file to define them.\nlocal lilt = require "lilt"\n',
}

local library = {}

---@param draft lilt.lab.Draft
---@return string
function library.definition(draft)
  local form = forms[draft.recipe.form]
  local spec, preamble = form.code(draft.recipe)
  local call = ("lilt.define.%s(%s, %s)"):format(form.kind, plain.lua(draft.name), spec)
  if not preamble then return call .. "\n" end
  return ("do\n  %s\n  %s\nend\n"):format(preamble:gsub("\n", "\n  "), call)
end

---@param drafts lilt.lab.Draft[]
---@return string
function library.write(drafts)
  local parts = { HEADERS[1] }
  for i, draft in ipairs(drafts) do
    parts[i + 1] = library.definition(draft)
    if tangents.are_written(draft.recipe) then parts[1] = HEADERS[2] end
  end
  return table.concat(parts, "\n")
end

local function run(text, api)
  assert(load(text, "=curves", "t", { lilt = api, require = function() return api end, select = select }))()
end

---@param recipe lilt.lab.Recipe
---@return any spec An easing's, a spring's or a transition's.
function library.evaluate(recipe)
  local result
  local function keep(_, spec) result = spec end
  local define = { ease = keep, spring = keep, transition = function(_, preset) result = preset() end }
  run(library.definition { name = "", recipe = recipe }, { define = define, ease = lilt.ease, track = lilt.track })
  return result
end

local function turn(direction)
  return function(recipe)
    recipe.direction = direction
    return recipe
  end
end
local Formula = { __index = { reverse = turn "in", mirror = turn "in-out" } }

local function formula(form, direction)
  return function(...) return setmetatable({ form = form, direction = direction, ... }, Formula) end
end

local function track(spec)
  local recipe = { form = "keys", interpolator = spec.interpolator, options = {}, keys = {} }
  for name, value in pairs(spec) do recipe.options[name] = type(value) == "number" and value or nil end
  for i, key in ipairs(spec) do
    recipe.width = type(key.value) == "table" and #key.value or 1
    recipe.keys[i] = plain.copy(key)
    if recipe.width > 1 then recipe.keys[i].value = key.value[2] end
  end
  return { at = function() return recipe, recipe end }
end

local function ease_recipe(spec)
  if type(spec) == "string" then return css.read(spec) end
  return plain.copy(type(spec) == "function" and spec(0) or spec)
end

local STAND_INS = { hermite = formula "hermite", back = formula("back", "out"), elastic = formula("elastic", "out") }

---@param code string An easing as a form writes it, such as `lilt.ease.back(2)`.
---@return lilt.lab.Recipe?
function library.read_formula(code)
  local api, result = { ease = STAND_INS }, nil
  function api.keep(spec) result = getmetatable(spec) == Formula and plain.copy(spec) or nil end
  return pcall(run, ("lilt.keep(%s)"):format(code), api) and result or nil
end

---Runs the text against a stand-in for lilt that takes notes.
---@param text string
---@return lilt.lab.Draft[]? drafts None unless writing them would give the text again, so that a save drops nothing.
function library.read(text)
  text = tidy(text):gsub("[^\n]$", "%0\n")
  if not plain.find(HEADERS, text:match "^.-\n.-\n") then return nil end
  local drafts = {}
  local function note(read)
    return function(name, spec) drafts[#drafts + 1] = { name = name .. "", recipe = read(spec) } end
  end
  local ok, again = pcall(function()
    run(text, {
      track = track,
      ease = STAND_INS,
      define = {
        ease = note(ease_recipe),
        spring = note(function(config) return { form = "spring", config = config } end),
        transition = note(function(preset) return recipes.phases(preset()) end),
      },
    })
    return library.write(drafts)
  end)
  return ok and again == text and drafts or nil
end

return library
