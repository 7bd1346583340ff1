-- Prints the rows of a Markdown table.
local report = { missed = 0 }

local function format(number)
  return (number >= 100 and "%.0f" or number >= 10 and "%.1f" or number >= 1 and "%.2f" or "%.3f"):format(number)
end

local function row(work, ours, beside, result, target, holds)
  if holds == false then report.missed, target = report.missed + 1, target .. " **missed**" end
  print(("| %s | %s | %s | %s | %s |"):format(work, ours, beside, result, target))
  io.stdout:flush()
end

function report.heading()
  row("Work", "lilt", "Beside", "Ratio", "Target")
  print "|---|---|---|---|---|"
end

--- How many times a limit lilt takes; `most` is the target, if there is one.
function report.limit(work, ours, name, theirs, most, unit)
  unit = unit or " ns"
  row(work, format(ours) .. unit, name .. " " .. format(theirs) .. unit, format(ours / theirs) .. "×",
    most and ("≤ %g×"):format(most) or "", not most or ours / theirs <= most)
end

--- How many times as fast as a peer lilt is.
function report.peer(ours, name, theirs, least)
  row("", "", name .. " " .. format(theirs) .. " ns", format(theirs / ours) .. "× faster",
    least and ("≥ %g×"):format(least) or "", not least or theirs / ours >= least)
end

--- An item's microseconds and bytes at three sizes. The ratio is of the last time to the first.
function report.growth(work, times, sizes)
  local most, ratio = 4, times[3] / times[1]
  row(work, ("%s, %s, %s µs"):format(format(times[1]), format(times[2]), format(times[3])),
    ("%.0f, %.0f, %.0f bytes"):format(table.unpack(sizes)), format(ratio) .. "×", ("≤ %g×"):format(most), ratio <= most)
end

function report.amount(work, amount, unit, most)
  row(work, (math.type(amount) == "integer" and amount or format(amount)) .. unit, "", "",
    most and ("≤ %g"):format(most) or "", not most or amount <= most)
end

return report
