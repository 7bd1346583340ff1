---@meta
-- What a script has when the `lilt` program runs it. docs/guide/scripts.md has examples.

---The table that a script returns. Every field is optional, and `state` is a table that lasts until a restart.
---@class lilt.App
---@field title? string The title of the window.
---@field size? integer[] `{ width, height }` at start-up, unless `--size` is given.
---@field setup? fun(state: table) Runs at the start, and on a restart.
---@field update? fun(state: table, dt: number) Runs after the default world has advanced.
---@field draw? fun(state: table, g: lilt.Graphics) Draws each frame, also while paused.
---@field key? fun(state: table, key: string, event: lilt.KeyEvent): boolean? Gets a key press; true consumes it.
---@field key_up? fun(state: table, key: string, event: lilt.KeyEvent) Runs when a key comes up.
---@field text? fun(state: table, text: string) Gets what was typed, in UTF-8.
---@field pointer? fun(state: table, event: lilt.PointerEvent) Runs when the pointer moves, presses, lets go or scrolls.
---@field reload? fun(state: table) Runs after a save has been swapped in.
---@field idle? fun(state: table): boolean? Asked when nothing has happened; true skips the frame.
---@field close? fun(state: table): boolean? Runs as the run ends; true refuses the user's request to close.

-- docs/guide/gestures.md has examples.

---The modifier keys that were held during an event.
---@class lilt.Modifiers
---@field shift boolean Whether Shift was held.
---@field ctrl boolean Whether Ctrl was held.
---@field alt boolean Whether Alt was held.
---@field super boolean Whether the Windows or Command key was held.

---What a script's `key` and `key_up` get.
---@class lilt.KeyEvent: lilt.Modifiers
---@field type "key"|"key_up" Whether the key went down or came up.
---@field key string Such as "a", "1", "/", "space", "enter", "escape", "left", "pageup", "f3" or "left_shift".
---@field repeated boolean The key is being held down.

---What a script's `pointer` gets.
---@class lilt.PointerEvent: lilt.Modifiers
---@field type "down"|"up"|"move"|"wheel"|"enter"|"leave" What happened. "enter" and "leave" are about a `g:region`.
---@field x number Pixels from the left of the picture.
---@field y number Pixels from the top of the picture.
---@field dx number How far the pointer moved, or the notches that the wheel turned; right is positive.
---@field dy number As `dx`; down is positive.
---@field time number When it happened, on the scale of `lilt.clock.time`.
---@field vx number Pixels per second of that clock, over the last 0.1 s of motion; 0 after a rest of 0.1 s.
---@field vy number As `vx`; down is positive.
---@field button? "left"|"right"|"middle"|"back"|"forward" The button; for a move, one that is held.
---@field clicks integer 2 for a double click.
---@field region? any The id of the topmost `g:region` under the pointer, or of the one that it enters or leaves.
---@field region_x? number The pointer's x in the coordinates that the region was given in.
---@field region_y? number The pointer's y in those coordinates.
---@field pressed? any From a "down" to its "up": the region that was pressed.
---@field pressed_x? number The pointer's x in that region's coordinates as they were at the press, wherever it is now.
---@field pressed_y? number The pointer's y in those coordinates.

-- docs/guide/scripts.md has examples.

---The clock on which the program runs a script.
---@class lilt.Clock
---@field time number Seconds that the script has run since `setup`. Read-only.
---@field speed number How fast a live run goes; 1 is normal.
---@field paused boolean While true, a live run draws but does not update.
---@field replaying boolean True while the studio runs the script where nobody watches. Read-only.

---A shape of the pointer, by its name in CSS.
---@alias lilt.Cursor "default"|"pointer"|"text"|"crosshair"|"move"|"ew-resize"|"ns-resize"|"not-allowed"

---The program's window. It opens after the script has loaded, and before `setup`.
---@class lilt.Window
local Window = {}

---Returns the size of the window, in pixels.
---@return integer width, integer height
function Window.size() end

---Sets the title of the window.
---@param title string
function Window.set_title(title) end

---Sets the shape of the pointer.
---@param cursor lilt.Cursor
function Window.set_cursor(cursor) end

---Returns the text on the clipboard.
---@return string
function Window.clipboard() end

---Puts text on the clipboard.
---@param text string
function Window.set_clipboard(text) end

---Asks for one more frame, even if the script's `idle` returns true.
function Window.redraw() end

---@class lilt
---@field clock lilt.Clock The script's clock. Only in the program.
---@field window lilt.Window The window. Only in the program.
local lilt = {}

---Ends the run after this frame. Only in the program.
function lilt.quit() end

---Cancels all animations and runs `setup` on a new state, in the next frame. Only in the program.
function lilt.restart() end

-- docs/guide/playback.md has examples.

---Makes a bar that plays, pauses and scrubs an animation, or a clock of its own. Only in the program.
---@param subject lilt.Animation|lilt.PanelClock
---@param options? lilt.PanelOptions
---@return lilt.Panel
function lilt.panel(subject, options) end

---The module "lilt.host": the executable's C half, for the program's own Lua and not for scripts.
---@class lilt.program.Host
---@field root string The folder that holds lilt's Lua tree.
---@field max_side integer Of a picture, in pixels.
---@field graphics lilt.Graphics
---@field open_window fun(title: string, w: integer, h: integer, headless?: boolean, density?: number): boolean, string?
---@field window_size fun(): integer, integer
---@field refresh_rate fun(): integer
---@field set_title fun(title: string)
---@field set_cursor fun(cursor: lilt.Cursor)
---@field clipboard fun(): string
---@field set_clipboard fun(text: string)
---@field begin_frame fun(overlay?: boolean): lilt.Graphics Off screen; or in the window, over the kept picture.
---@field end_frame fun(keep: boolean): integer Returns the draw calls; `keep` makes this the kept picture.
---@field open_pushes fun(): integer
---@field present fun()
---@field write_png fun(path: string): boolean, string? Writes the kept picture, whole or not at all.
---@field write_text fun(path: string, text: string, ...: string): boolean, string? Likewise; more pairs may follow.
---@field create_text fun(path: string, text: string): boolean, string?, boolean Only a new file; the last is "exists".
---@field make_folder fun(path: string): boolean, string? True too if it was there.
---@field take_stdout fun(): file*|false, string? From now on, all else that is printed goes to standard error.
---@field write_temp_png fun(path: string): boolean, string? As `write_png`, but leaves a temporary file.
---@field temp_file fun(path: string, scratch?: boolean): string|false, string? An empty file that is to become `path`.
---@field keep_temp_files fun(): boolean, string? Puts all temporary files in place, and removes the scratch ones.
---@field clean_up_at_end fun() However the process ends, it first ends the encoder and removes temporary files.
---@field start_encoder fun(program: string, ...: string): boolean, string?
---@field feed_encoder fun(): boolean, string? Sends it the kept picture, as RGBA.
---@field finish_encoder fun(): boolean, string? Ends its input, and waits for it.
---@field picture_size fun(): integer, integer In pixels.
---@field set_painting fun(on: boolean) While it is off, drawing fills no pixels.
---@field has_terminal fun(): boolean Whether standard error is one.
---@field poll fun(): table? The next event. Its `stamp` is on the scale of `now`.
---@field catch_signals fun() Makes the first SIGINT or SIGTERM an "interrupt" event.
---@field now fun(): number Monotonic seconds.
---@field sleep fun(seconds: number)
---@field guard fun(seconds: number, handler: function, fn: function, ...): boolean, any xpcall with a time limit.
---@field watch fun(folder: string): integer?, boolean Its watch, if it has one, and whether it is missing.
---@field unwatch fun(watch: integer)
---@field next_change fun(): string?, "opened"|"modified"|"closed"|"saved" A file's name, or "" for any; and its news.
---@field stamp fun(path: string): integer Changes whenever the file does, or the path leads to another.
---@field real_path fun(path: string): string?
---@field executable string The program's own path.
---@field resize_window fun(w: integer, h: integer)
---@field set_picture_size fun(w: integer, h: integer) From now on the picture does not follow the window's size.
---@field begin_window fun(): lilt.Graphics Draws straight into the window.
---@field new_picture fun(): lilt.program.Picture
---@field take_picture fun(picture: lilt.program.Picture) Copies the kept picture into it.
---@field draw_picture fun(g: lilt.Graphics, picture: lilt.program.Picture, x: number, y: number, w: number, h: number)
---@field blend_onion fun(into: lilt.program.Picture, present: lilt.program.Picture, ...: lilt.program.Picture)
---@field encoder_ended fun(): boolean
---@field interrupt_encoder fun()
---@field parse_json fun(text: string): table Raises if it is no object or array.
---@field random_state fun(random: function, state?: string): string? Gets or sets the state of `math.random`.
---@field requested_files fun(): string The paths that loaders have opened since the last call, each ended by a zero.
---@field sandbox fun(handler: function): lilt.program.Sandbox The handler answers what the sandbox asks.

---A copy of a frame, on the GPU.
---@class lilt.program.Picture

---A Lua state of its own. Only plain data goes in or out.
---@class lilt.program.Sandbox
---@field call fun(self, ...): ... The first call runs a chunk, which returns the function that takes the others.
---@field close fun(self)
