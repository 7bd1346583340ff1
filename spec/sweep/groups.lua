-- The files in calls/, and where each is swept: in a plain Lua with the module, or in the program, which draws too.
return {
  { name = "world", module = true },
  { name = "curves", module = true },
  { name = "geometry", module = true },
  { name = "molecules", module = true },
  { name = "scene", module = true, program = true },
  { name = "paths", module = true },
  { name = "program", program = true },
  { name = "drawing", program = true },
  { name = "images", program = true },
  { name = "svg", program = true },
  { name = "text", program = true },
}
