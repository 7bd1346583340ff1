-- The pages of the reference. A declaration is on the one that lists its page of the guide.

---@class lilt.reference.Topic
---@field page string
---@field title string
---@field [integer] string Pages under docs/, without ".md".

---@type lilt.reference.Topic[]
return {
  { page = "tweens", title = "Tweens and timelines", "guide/tweens", "guide/timelines" },
  { page = "curves", title = "Curves and springs", "guide/curves", "guide/spring-interpolator" },
  { page = "keyframes", title = "Keyframes and rotations", "guide/keyframes" },
  { page = "gestures", title = "Gestures", "guide/gestures" },
  { page = "drawing", title = "Drawing and paths", "guide/drawing", "guide/paths" },
  { page = "text", title = "Text, images and SVG", "guide/text", "guide/images", "guide/svg" },
  { page = "crowds", title = "Crowds", "guide/crowds" },
  { page = "program", title = "Scripts and the window", "guide/scripts", "guide/studio", "guide/playback" },
  { page = "export", title = "Export", "guide/export" },
  { page = "3d", title = "3D and chains", "3d/scenes", "3d/drawing", "3d/gltf", "3d/chains" },
  { page = "molecules", title = "Molecules", "3d/molecules", "3d/drawing-molecules", "3d/molecule-files" },
}
