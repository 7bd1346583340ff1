local lilt = require "lilt"
local objects = require "spec.sweep.objects"

local INK, FILE = "#f80", "/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf"

function objects.make.Text()
  local text = lilt.text("fi é אב\nc d", { size = 9, width = 20, font = FILE })
  text.glyphs[1].scale, text.words[2].rotation, text.lines[1].color = 30, 1, INK
  return text
end

function objects.use.Text(text) return text.width, text.height, #text.glyphs, text:caret(1) end

return function(call, class)
  class "Text"
  call("Graphics:text", function()
    return "é\nb", 1, 2, INK, { size = 9, weight = "bold", mono = false, align = "center", valign = "middle" }
  end)
  call("Graphics:text", function() return objects.make.Text(), 1, 2, INK end)
  call("Graphics:measure", function() return "text", 9 end)
  call("lilt.text", function()
    return "a-b 日本 مرحبا", { font = "DejaVu Sans", weight = 300, italic = true, tracking = 1, width = 30,
      line_height = 2, ligatures = true }
  end)
  call("Text:path", function() end)
  call("Text:caret", function() return 2 end)
end
