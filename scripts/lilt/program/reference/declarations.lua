-- Reads the LuaLS declarations of bindings/types, for the reference, `lilt help` and the specs.

---A parameter or a result; and what every declaration has.
---@class lilt.reference.Value
---@field name? string
---@field type? string Without the `?` that makes it optional.
---@field optional? boolean
---@field text string What its comment says.

---@class lilt.reference.Declaration: lilt.reference.Value
---@field kind "class"|"alias"|"field"|"call"
---@field file string
---@field guide? string The page under docs/ that the latest plain comment of its file names.
---@field owner? lilt.reference.Declaration Of a field or a call: its class.
---@field members? table<string, lilt.reference.Declaration> Of a class: by name, and as a list in order.
---@field parent? string Of a class.
---@field is_method? boolean
---@field parameters? lilt.reference.Value[] Of a call, as they are annotated.
---@field listed? string[] The names between the brackets of its `function` line.
---@field results? lilt.reference.Value[]
---@field overloads? string[] Its other forms, as function types.

local declarations = {}

-- The program cannot list a folder. A class is described in the first file that has it.
declarations.FILES = {
  "lilt", "world", "animation", "buffer", "ease", "spring", "transition", "track", "spring_interpolator", "curves",
  "export", "graphics", "drawing", "path", "text", "image", "svg", "program", "panel", "scene", "camera", "gltf",
  "chain", "structure", "molecule", "molecule_files",
}

local DEPTHS = { ["("] = 1, ["["] = 1, ["{"] = 1, ["<"] = 1, [")"] = -1, ["]"] = -1, ["}"] = -1, [">"] = -1 }

---A type ends at the first space outside brackets that does not lie among a function's results.
---@return string type, string rest
local function split_type(text)
  local depth = 0
  for i, character in text:gmatch "()(.)" do
    depth = depth + (DEPTHS[character] or 0)
    if character == " " and depth == 0 and not text:find("^[:,]", i - 1) then
      return text:sub(1, i - 1), text:sub(i + 1)
    end
  end
  return text, ""
end

---@return lilt.reference.Value
local function value(name, type, text)
  local optional = name:find "%?$" ~= nil
  -- After a function's results, the mark is about the last of those.
  if type:find "%?$" and not type:find "^fun%b():" then optional, type = true, type:sub(1, -2) end
  if type:find "^%b()$" then type = type:sub(2, -2) end
  return { name = name:match "[^?]+", type = type, optional = optional, text = text }
end

local function named_value(line)
  local name, rest = line:match "^(%S+) (.*)"
  return value(name, split_type(rest))
end

local function add_results(results, line)
  local type, rest = split_type(line)
  local name, comma, text = rest:match "^([%w_.]*)(,?) ?(.*)"
  table.insert(results, value(name, type, comma == "" and text or ""))
  if comma ~= "" then add_results(results, text) end
end

local function new_comment() return { text = "", parameters = {}, results = {}, overloads = {} } end

local function read_file(types, folder, file)
  local comment, class_of, guide, latest = new_comment(), {}, nil, nil

  local function declare(kind, declaration, owner)
    declaration.kind, declaration.file, declaration.guide, declaration.owner = kind, file, guide, owner
    local list = owner and owner.members or types
    table.insert(list, declaration)
    list[declaration.name] = declaration
    return declaration
  end

  local tags = {}
  function tags.class(line)
    local name, parent = line:match "^([%w.]+):? ?(.*)"
    comment.name, comment.parent, comment.members = name, parent:match ".+", {}
    latest = types[name] or declare("class", comment)
  end
  function tags.alias(line)
    local name, type = line:match "^(%S+) (.*)"
    latest = declare("alias", { name = name, type = type, text = comment.text })
  end
  function tags.field(line) declare("field", named_value(line), latest) end
  function tags.param(line) table.insert(comment.parameters, named_value(line)) end
  function tags.overload(line) table.insert(comment.overloads, line) end
  tags["return"] = function(line) add_results(comment.results, line) end

  for line in io.lines(("%s/%s.lua"):format(folder, file)) do
    local tag, rest = line:match "^%-%-%-@(%a+) ?(.*)"
    if tag then
      if tags[tag] then tags[tag](rest) end
    elseif line:find "^%-%-%-|" then
      latest.type = latest.type .. line:sub(4):gsub(" ", "")
    elseif line:find "^%-%-%-" then
      comment.text = (comment.text .. " " .. line:sub(4)):match "^ *(.*)"
    else
      guide = line:match "^%-%- .*docs/(%S+%.md)" or guide
      local variable = line:match "^local ([%w_]+) = "
      if variable then class_of[variable] = latest end
      local owner, separator, name, list = line:match "^function ([%w_]+)([.:])([%w_]+)%((.*)%) end"
      if owner then
        comment.name, comment.is_method, comment.listed = name, separator == ":", {}
        for parameter in list:gmatch "[^, ]+" do table.insert(comment.listed, parameter) end
        declare("call", comment, class_of[owner])
      end
      comment = new_comment()
    end
  end
end

---@param folder string
---@return table<string, lilt.reference.Declaration> types The classes and aliases: by name, and as a list in order.
function declarations.read(folder)
  local types = {}
  for _, file in ipairs(declarations.FILES) do read_file(types, folder, file) end
  return types
end

---A class's own member of that name, or else an inherited one.
---@return lilt.reference.Declaration?
function declarations.member(types, class_name, name)
  local class = types[class_name]
  return class and class.members and (class.members[name] or declarations.member(types, class.parent, name))
end

return declarations
