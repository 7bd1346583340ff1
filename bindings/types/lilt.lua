---@meta lilt

---Seconds, radians and 1-based indices throughout.
---@class lilt
---@field version string
---@field default_world lilt.World The world that the program updates.
---@field ease lilt.EaseMaker
---@field quat lilt.Quat
---@field define lilt.Define
---@field names lilt.Names
local lilt = {}

---sRGB in 0..1 as `{ r, g, b[, a] }`, or CSS text: `"#rgb[a]"`, `"#rrggbb[aa]"`, a name such as `"teal"`, `rgb()`,
---`hsl()` or `oklch()`.
---@alias lilt.Color string|number[]
---@alias lilt.Space "srgb"|"oklab"|"lab"|"hsv"|"xyz"

---@return lilt.World
function lilt.world() end

---`world:to` on the default world.
---@param target lilt.Target
---@param goal lilt.Values|lilt.Path
---@param options lilt.Options?
---@return lilt.Animation
function lilt.to(target, goal, options) end

---`world:from` on the default world.
---@param target lilt.Target
---@param start lilt.Values
---@param options lilt.Options?
---@return lilt.Animation
function lilt.from(target, start, options) end

---`world:set` on the default world.
---@param target lilt.Target
---@param values lilt.Values
---@param options lilt.PlayOptions?
---@return lilt.Animation
function lilt.set(target, values, options) end

---`world:by` on the default world.
---@param target lilt.Target
---@param offsets lilt.Values
---@param options lilt.Options?
---@return lilt.Animation
function lilt.by(target, offsets, options) end

---`world:fling` on the default world.
---@param target table|lilt.Group
---@param velocities lilt.Values
---@param options lilt.FlingOptions?
---@return lilt.Animation
function lilt.fling(target, velocities, options) end

---`world:cancel` on the default world.
---@param target lilt.Target
---@param ... any the keys
function lilt.cancel(target, ...) end

---`world:velocity` on the default world.
---@param target table|lilt.Buffer
---@param key any
---@return number|table ...
function lilt.velocity(target, key) end

---Makes one target of many, for a stagger. The list is copied.
---@param list table[]
---@return lilt.Group
function lilt.group(list) end

---`world:timeline` on the default world.
---@param options lilt.TimelineOptions?
---@return lilt.Timeline
function lilt.timeline(options) end

---`world:after` on the default world.
---@param seconds number
---@param callback fun()
---@return lilt.Animation
function lilt.after(seconds, callback) end

---`world:spawn` on the default world.
---@param body function
---@param ... any
---@return thread
function lilt.spawn(body, ...) end

---Sleeps, in a coroutine from `spawn`.
---@async
---@param seconds number
function lilt.wait(seconds) end

---`count` elements of `width` floats, all zero.
---@param count integer
---@param width integer? 1 to 4; 1 by default
---@return lilt.Buffer
function lilt.buffer(count, width) end

---`world:spring_interpolator` on the default world.
---@param options lilt.SpringInterpolatorOptions?
---@return lilt.SpringInterpolator
function lilt.spring_interpolator(options) end

---@param config lilt.SpringSpec
---@return lilt.Spring
function lilt.spring(config) end

---A number or a colour to tune in the studio or the lab. Elsewhere it is just the default.
---@generic T: number|lilt.Color
---@param name string
---@param default T
---@param min number? A number needs its range, and a colour has none.
---@param max number?
---@return T
function lilt.param(name, default, min, max) end

---Calls a preset, and follows it when it is redefined.
---@param name lilt.TransitionSpec? "smooth" by default
---@param ... any the preset's arguments
---@return lilt.Transition
function lilt.transition(name, ...) end

---`world:play` on the default world.
---@param target lilt.Target
---@param tracks table|lilt.Track
---@param options lilt.PlayOptions?
---@return lilt.Animation
function lilt.play(target, tracks, options) end

---@param options lilt.CameraOptions?
---@return lilt.Camera
function lilt.camera(options) end

---@param residues lilt.Residue[]
---@return lilt.Structure
function lilt.structure(residues) end

---@return lilt.Animator
function lilt.animator() end

---An entity as a molecule to draw, for `g:scene`.
---@param animator lilt.Animator
---@param id any
---@param style lilt.MoleculeStyle?
---@return lilt.Molecule
function lilt.molecule(animator, id, style) end

---@param spec lilt.ChainSpec
---@return lilt.Chain
function lilt.chain(spec) end

---@param spec lilt.TrackSpec
---@return lilt.Track
function lilt.track(spec) end

---The keys on either side of a time. Outside them it gives the first span or the last.
---@param keys lilt.Key[] in time order
---@param t number
---@return lilt.Key before, lilt.Key after, number fraction, integer index of the key before
function lilt.segment(keys, t) end

---@param color lilt.Color
---@param alpha number? replaces the colour's own
---@return number[] rgba a new array
function lilt.color(color, alpha) end

---@param from lilt.Color
---@param to lilt.Color
---@param amount number
---@param space lilt.Space? "srgb" by default
---@return number r, number g, number b, number a
function lilt.mix(from, to, amount, space) end

---The instruction set of the buffer kernels, after switching to `name` if it is given.
---@param name string?
---@return string
function lilt.simd(name) end

---How many threads may share a buffer of millions, after setting that to `count` (1 to 8) if it is given.
---@param count integer?
---@return integer
function lilt.threads(count) end

---Defining a name again replaces it, for running animations too.
---@class lilt.Define
local Define = {}

---@param name string
---@param spec lilt.EaseSpec
---@return lilt.Easing
function Define.ease(name, spec) end

---@param name string
---@param config lilt.SpringSpec
---@return lilt.Spring
function Define.spring(name, config) end

---@param name string
---@param preset fun(...): lilt.TransitionData
function Define.transition(name, preset) end

---@param name string
---@param factory lilt.Interpolator
function Define.interpolator(name, factory) end

---What is defined, in the order of definition.
---@class lilt.Names
local Names = {}

---@return string[]
function Names.ease() end

---@return string[]
function Names.spring() end

---@return string[]
function Names.transition() end

---@return string[]
function Names.interpolator() end

return lilt
