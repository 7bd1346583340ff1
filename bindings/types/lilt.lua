---@meta lilt
-- docs/guide/tweens.md has examples.

---The module, from `require "lilt"`. Times are in seconds, angles are in radians, and indices start at 1.
---@class lilt
---@field version string The version of lilt.
---@field default_world lilt.World The world that `lilt.to` and the like use. The program updates it in every frame.
---@field ease lilt.EaseMaker Makes easings.
---@field quat lilt.Quat Makes and combines rotations.
---@field define lilt.Define Gives names to your own curves.
---@field names lilt.Names Lists the curves that have names.
local lilt = {}

---A colour: sRGB in 0..1 as `{ r, g, b[, a] }`, or CSS text such as `"#rgb[a]"`, `"#rrggbb[aa]"`, `"teal"`, `rgb()`,
---`hsl()` or `oklch()`.
---@alias lilt.Color string|number[]

---A colour space in which to blend.
---@alias lilt.Space "srgb"|"oklab"|"lab"|"hsv"|"xyz"

---Makes a world: a clock with its own animations, which you advance with `world:update`.
---@return lilt.World
function lilt.world() end

---Tweens a table's fields, a group or a buffer to a goal. This is `world:to` on the default world.
---@param target lilt.Target
---@param goal lilt.Values|lilt.Path the values to end on, or a path to move along
---@param options lilt.Options?
---@return lilt.Animation
function lilt.to(target, goal, options) end

---Tweens from these values to the ones that the fields have now. This is `world:from` on the default world.
---@param target lilt.Target
---@param start lilt.Values the values to start from
---@param options lilt.Options?
---@return lilt.Animation
function lilt.from(target, start, options) end

---Writes values at once, and stops what was moving those fields. This is `world:set` on the default world.
---@param target lilt.Target
---@param values lilt.Values
---@param options lilt.PlayOptions?
---@return lilt.Animation
function lilt.set(target, values, options) end

---Tweens by an offset, on top of whatever else moves the fields. This is `world:by` on the default world.
---@param target lilt.Target
---@param offsets lilt.Values how far to move each field
---@param options lilt.Options?
---@return lilt.Animation
function lilt.by(target, offsets, options) end

-- docs/guide/gestures.md has examples.

---Lets fields coast to rest from these velocities. This is `world:fling` on the default world.
---@param target table|lilt.Group
---@param velocities lilt.Values by field, in units per second
---@param options lilt.FlingOptions?
---@return lilt.Animation
function lilt.fling(target, velocities, options) end

-- docs/guide/tweens.md has examples.

---Stops these fields of the target, or all of them, where they are. This is `world:cancel` on the default world.
---@param target lilt.Target
---@param ... any the keys of the fields
function lilt.cancel(target, ...) end

---Returns how fast a field is changing, per second. This is `world:velocity` on the default world.
---@param target table|lilt.Buffer
---@param key any a field, or the index of an element
---@return number|table ...
function lilt.velocity(target, key) end

-- docs/guide/timelines.md has examples.

---Makes one target out of many tables, so that one tween can stagger them. The list is copied.
---@param list table[]
---@return lilt.Group
function lilt.group(list) end

---Makes an empty timeline, to which you add steps. This is `world:timeline` on the default world.
---@param options lilt.TimelineOptions?
---@return lilt.Timeline
function lilt.timeline(options) end

-- docs/guide/tweens.md has examples.

---Calls a function after a delay. This is `world:after` on the default world.
---@param seconds number
---@param callback fun()
---@return lilt.Animation
function lilt.after(seconds, callback) end

---Runs a function as a coroutine that can wait. This is `world:spawn` on the default world.
---@param body function
---@param ... any
---@return thread
function lilt.spawn(body, ...) end

---Sleeps for some seconds of the world's clock. Call it in a coroutine from `spawn`.
---@async
---@param seconds number
function lilt.wait(seconds) end

-- docs/guide/crowds.md has examples.

---Makes a buffer of `count` elements, each of `width` floats, all zero.
---@param count integer
---@param width integer? 1 to 4; 1 by default
---@return lilt.Buffer
function lilt.buffer(count, width) end

-- docs/guide/spring-interpolator.md has examples.

---Makes a value that springs between 0 and 1. This is `world:spring_interpolator` on the default world.
---@param options lilt.SpringInterpolatorOptions?
---@return lilt.SpringInterpolator
function lilt.spring_interpolator(options) end

-- docs/guide/curves.md has examples.

---Makes a spring from its settings, or from the name of one.
---@param config lilt.SpringSpec
---@return lilt.Spring
function lilt.spring(config) end

-- docs/guide/studio.md has examples.

---Marks a number or a colour to tune in the studio or the lab, and returns its value. Elsewhere that is the default.
---@generic T: number|lilt.Color
---@param name string
---@param default T
---@param min number? A number needs its range, and a colour has none.
---@param max number?
---@return T
function lilt.param(name, default, min, max) end

-- docs/guide/curves.md has examples.

---Makes a transition from a preset's name and arguments, or from phases. It follows the preset when that is
---redefined.
---@param name lilt.TransitionSpec? "smooth" by default
---@param ... any the preset's arguments
---@return lilt.Transition
function lilt.transition(name, ...) end

-- docs/guide/keyframes.md has examples.

---Plays keyframe tracks on a target's fields. This is `world:play` on the default world.
---@param target lilt.Target
---@param tracks table|lilt.Track
---@param options lilt.PlayOptions?
---@return lilt.Animation
function lilt.play(target, tracks, options) end

-- docs/3d/drawing.md has examples.

---Makes a camera for `g:scene`, which the viewer can orbit, pan and zoom.
---@param options lilt.CameraOptions?
---@return lilt.Camera
function lilt.camera(options) end

-- docs/3d/molecules.md has examples.

---Makes a protein structure from a list of residues.
---@param residues lilt.Residue[]
---@return lilt.Structure
function lilt.structure(residues) end

---Makes an animator, which morphs proteins. This is `world:animator` on the default world.
---@return lilt.Animator
function lilt.animator() end

-- docs/3d/drawing-molecules.md has examples.

---Makes a drawable molecule of one of an animator's entities. Give its `node` to `g:scene`.
---@param animator lilt.Animator
---@param id any
---@param style lilt.MoleculeStyle?
---@return lilt.Molecule
function lilt.molecule(animator, id, style) end

-- docs/3d/chains.md has examples.

---Wraps a chain round some wheels, by the shortest closed path.
---@param spec lilt.ChainSpec
---@return lilt.Chain
function lilt.chain(spec) end

-- docs/guide/keyframes.md has examples.

---Makes a track from keyframes and the interpolator that goes between them.
---@param spec lilt.TrackSpec
---@return lilt.Track
function lilt.track(spec) end

---Finds the keys on either side of a time, for your own interpolator. Outside the keys it gives the first span or the
---last.
---@param keys lilt.Key[] in time order
---@param t number
---@return lilt.Key before, lilt.Key after, number fraction, integer index of the key before
function lilt.segment(keys, t) end

-- docs/guide/tweens.md has examples.

---Converts a colour to a new array of red, green, blue and alpha.
---@param color lilt.Color
---@param alpha number? replaces the colour's own
---@return number[] rgba a new array
function lilt.color(color, alpha) end

---Blends two colours. An amount of 0 gives the first, and 1 gives the second.
---@param from lilt.Color
---@param to lilt.Color
---@param amount number
---@param space lilt.Space? "srgb" by default
---@return number r, number g, number b, number a
function lilt.mix(from, to, amount, space) end

-- docs/guide/crowds.md has examples.

---Returns the instruction set that animates buffers, after switching to `name` if it is given.
---@param name string?
---@return string
function lilt.simd(name) end

---Returns how many threads may share a buffer of millions, after setting that to `count` (1 to 8) if it is given.
---@param count integer?
---@return integer
function lilt.threads(count) end

-- docs/guide/curves.md has examples.

---Gives names to your own curves. Defining a name again replaces it, for running animations too.
---@class lilt.Define
local Define = {}

---Names an easing, so that every `ease` option takes the name.
---@param name string
---@param spec lilt.EaseSpec
---@return lilt.Easing
function Define.ease(name, spec) end

---Names a spring, so that every `spring` option takes the name.
---@param name string
---@param config lilt.SpringSpec
---@return lilt.Spring
function Define.spring(name, config) end

---Names a preset: a function that returns the phases of a transition.
---@param name string
---@param preset fun(...): lilt.TransitionData
function Define.transition(name, preset) end

-- docs/guide/keyframes.md has examples.

---Names an interpolator, so that a track's `interpolator` takes the name.
---@param name string
---@param factory lilt.Interpolator
function Define.interpolator(name, factory) end

-- docs/guide/curves.md has examples.

---Lists the names that are defined, built-in ones too, in the order of definition.
---@class lilt.Names
local Names = {}

---Lists the names of the easings.
---@return string[]
function Names.ease() end

---Lists the names of the springs.
---@return string[]
function Names.spring() end

---Lists the names of the transition presets.
---@return string[]
function Names.transition() end

-- docs/guide/keyframes.md has examples.

---Lists the names of the interpolators.
---@return string[]
function Names.interpolator() end

return lilt
