---@meta
-- docs/guide/crowds.md has examples.

---An array of elements of 1 to 4 floats, such as points or colours, which animates and draws in C. `#buffer` counts
---the elements.
---@class lilt.Buffer
---@field width integer How many floats an element has.
---@operator len: integer
local Buffer = {}

---Returns the numbers of one element.
---@param index integer
---@return number ...
function Buffer:get(index) end

---Writes the numbers of one element.
---@param index integer
---@param ... number
function Buffer:set(index, ...) end

---Sets every element to one value, or to what a function returns for its index. After an error, nothing has changed.
---@param element number|number[]|string|lilt.Buffer|fun(index: integer): number, ...
---@return lilt.Buffer self
function Buffer:fill(element) end

---Makes a new buffer with the same elements.
---@return lilt.Buffer
function Buffer:copy() end
