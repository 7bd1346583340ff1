-- Saves that inotify(7) tells of in an unusual way, or not at all; and the same under the POSIX build, which polls.
local lfs = require "lfs"
local program = require "spec.support.program"

local MAIN = [[local look = require "look"
return { update = function() print(look.word) end, reload = function()
  local pipe <close> = io.popen("cat /proc/$PPID/fdinfo/* 2>&1 | grep -c 'inotify wd';"
    .. "ls -l /proc/$$/fd | grep -c inotify")
  print(("watches %d, inherited %d"):format(pipe:read("n", "n")))
end }]]

local SYSTEMS = { linux = program.executable, posix = lfs.currentdir() .. "/build/posix/lilt" }

-- Sets the modification time alone, by the file's name, so that nothing opens or closes the file.
local SET_TIME = "touch -c -m"

local function look(word) return ("return { word = '%s' }"):format(word) end

describe("the watcher", function()
  local folder, process

  local function shell(line) assert.same({ 0, "" }, { folder:spawn("sh", "-ec", line):wait() }) end

  local function lay_out(place, word)
    shell("mkdir -p " .. place)
    folder:save(place .. "/main.lua", MAIN)
    folder:save(place .. "/look.lua", look(word))
  end

  local function start(executable)
    process = folder:spawn(executable or program.executable, "run", "top/app/main.lua", "--headless", "--size", "8x8")
    process:expect "first"
  end

  local function sees_a_save(path, word)
    folder:save(path, look(word))
    process:expect(word)
  end

  before_each(function()
    folder = program.folder()
    lay_out("top/app", "first")
    lay_out("next/app", "second")
  end)
  after_each(function() folder:remove() end)

  for change, line in pairs {
    ["its folder is removed and made again"] = "rm -r top/app; cp -r next/app top",
    ["its folder is moved away and replaced"] = "mv top/app old; mv next/app top",
    ["a folder above is replaced"] = "mv top old; mv next top",
    ["its folder becomes a link"] = "rm -r top/app; ln -s ../next/app top/app",
    ["the file becomes a link"] = "rm top/app/look.lua; ln -s ../../next/app/look.lua top/app",
    ["the file becomes a hard link"] = "rm top/app/look.lua; ln next/app/look.lua top/app",
    ["the file is written through a hard link"] = "ln top/app/look.lua twin; cat next/app/look.lua > twin",
  } do
    for system, executable in pairs(SYSTEMS) do
      it(("goes on when %s (%s)"):format(change, system), function()
        start(executable)
        shell(line)
        process:expect "second"
        sees_a_save("top/app/look.lua", "third")
      end)
    end
  end

  -- The script saves, so that no frame comes between the steps. The words have one length, as have the files.
  for save, line in pairs {
    ["is set to now"] = "cat new.lua > $file; $set_time $file",
    ["is set back to what it was"] = "touch -r $file was; cat new.lua > $file; $set_time -r was $file",
    ["is set after a rename"] = "mv new.lua $file; $set_time -t 200001010000 $file",
    ["is set while a reader has the file open"] = "cat new.lua > $file; { $set_time $file; } < $file",
  } do
    for system, executable in pairs(SYSTEMS) do
      it(("finds a save whose time %s (%s)"):format(save, system), function()
        folder:save("new.lua", look "later")
        folder:save("top/app/main.lua", ([[local look = require "look"
          return { update = function(state)
            print(look.word)
            state.saved = state.saved or assert(os.execute(%q))
          end }]]):format(("set -e; file=top/app/look.lua set_time='%s'; %s"):format(SET_TIME, line)))
        start(executable)
        assert.equal("later", process:expect "later")
        sees_a_save("top/app/look.lua", "third")
      end)
    end
  end

  it("reloads nothing when a file is only read, or its folder listed", function()
    start()
    shell "cat top/app/* > copy; ls top/app > copy"
    for _ = 1, 30 do process:expect "first" end
    assert.not_matches("watches", select(2, process:stop()))
  end)

  it("drops the watches of folders that have gone elsewhere, and hands none to a child", function()
    start()
    sees_a_save("top/app/look.lua", "edited")
    sees_a_save("top/app/look.lua", "again")
    folder:save("top/app/look.lua", look "counted")
    local before = process:expect "watches"
    assert.matches("^watches [1-9], inherited 0$", before)
    for i = 1, 3 do
      lay_out("next/app", "round" .. i)
      shell(("mv top/app old%d; mv next/app top"):format(i))
      process:expect("round" .. i)
    end
    folder:save("top/app/look.lua", look "last")
    assert.equal(before, process:expect "watches")
  end)

  it("waits for a slow writer, whatever else is saved meanwhile", function()
    start()
    local file <close> = assert(io.open(folder.path .. "/top/app/look.lua", "w"))
    file:write "return { wo":flush()
    shell "cat top/app/look.lua > copy"
    folder:save("top/app/main.lua", MAIN .. " -- edited")
    process:expect "watches"
    for _ = 1, 45 do process:expect "first" end
    file:write "rd = 'whole' }":close()
    process:expect "whole"
    assert.not_matches("lilt:", select(2, process:stop()))
  end)

  it("finds a save that was lost when the queue overflowed", function()
    folder:save("top/app/main.lua", [[local look = require "look"
      return { update = function(state)
        print(look.word)
        if state.flooded then return end
        state.flooded = true
        for i = 1, io.open "/proc/sys/fs/inotify/max_queued_events":read "n" do
          io.open("top/app/noise" .. i % 2, "a"):close()
        end
        io.open("top/app/look.lua", "w"):write "return { word = 'after the flood' }":close()
      end }]])
    process = folder:start("run", "top/app/main.lua", "--headless", "--size", "8x8", "--timeout", 60)
    assert.equal("after the flood", process:expect "after")
  end)

  it("polls when the system refuses to watch", function()
    folder:save("refuse.c", "#include <errno.h>\nint inotify_add_watch(void) { errno = ENOSPC; return -1; }")
    shell "cc -shared -fPIC refuse.c -o refuse.so"
    folder.environment = folder.environment .. " LD_PRELOAD=./refuse.so"
    start()
    folder:save("top/app/look.lua", look "polled")
    assert.equal("watches 0, inherited 0", process:expect "watches")
    process:expect "polled"
  end)
end)
