local INK = "#f80"

return function(call)
  call("Graphics:text", function()
    return "é\nb", 1, 2, INK, { size = 9, weight = "bold", mono = false, align = "center", valign = "middle" }
  end)
  call("Graphics:measure", function() return "text", 9 end)
end
