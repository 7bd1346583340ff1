-- Text that keeps to a width.
local label = {}

local CHARACTER = "[^\x80-\xBF][\x80-\xBF]*$"

---The whole characters among the first bytes.
local function head(text, bytes) return text:sub(1, (text:sub(1, bytes + 1):find(CHARACTER) or 1) - 1) end

---@param g lilt.Graphics
---@param text string
---@param width number
---@param style lilt.TextStyle
---@return string line Ends in an ellipsis if the text is too wide.
function label.fit(g, text, width, style)
  if text:find "%c" then text = text:gsub("%c", " ") end
  if g:measure(text, style) <= width then return text end
  text = text:sub(1, 400)
  -- Each string that is measured is shaped, so the cut is found by halving.
  local fits, overflows = 0, #text
  while overflows - fits > 1 do
    local middle = (fits + overflows) // 2
    if g:measure(head(text, middle), style) + style.size <= width then fits = middle else overflows = middle end
  end
  return head(text, fits) .. "…"
end

---@param g lilt.Graphics
---@param text string
---@param width number
---@param style lilt.TextStyle
---@return string[] rows
function label.wrap(g, text, width, style)
  local rows = {}
  for paragraph in text:gmatch "[^\n]+" do
    local row = ""
    for word in paragraph:gmatch "%S+" do
      if row ~= "" and g:measure(row .. " " .. word, style) > width then rows[#rows + 1], row = row, "" end
      row = row == "" and word or row .. " " .. word
    end
    rows[#rows + 1] = row
  end
  return rows
end

return label
