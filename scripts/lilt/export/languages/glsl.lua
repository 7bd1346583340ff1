-- A function for GLSL 3.30 and GLSL ES 3.00, and later ones.
local HEAD = "float $NAME(float t) {\n"

local ENDS = [[
  if (!(t > 0.0)) return $FIRST;
  if (t >= 1.0) return $LAST;
]]

---@type lilt.export.Language
return {
  title = "GLSL",
  comment = "// $SUMMARY\n// $RANGE\n",
  needs_point = true,
  one_piece = HEAD .. ENDS .. "  return $POLYNOMIAL;\n}\n",
  row = "  vec4($CUBIC)",
  -- Mesa compiles these two arrays much sooner than one array of floats inside the function.
  pieces = [[

// Where each piece starts, and its cubic in u = 0..1, lowest power first.
const float starts_$NAME[$COUNT] = float[](
$STARTS
);
const vec4 cubics_$NAME[$COUNT] = vec4[](
$ROWS
);

]] .. HEAD .. ENDS .. [[
  int low = 0, high = starts_$NAME.length() - 1;
  while (high - low > 1) {
    int middle = (low + high) / 2;
    if (t < starts_$NAME[middle]) high = middle;
    else low = middle;
  }
  float start = starts_$NAME[low];
  float u = (t - start) / (starts_$NAME[high] - start);
  vec4 c = cubics_$NAME[low];
  return c.x + u * (c.y + u * (c.z + u * c.w));
}
]],
  identifier = "^[A-Za-z_][A-Za-z0-9_]*$",
  reserved_patterns = {
    "^gl_", "^GL_", "^webgl_", "^_", "__", "^[bdfhiu]?vec[234]$", "^d?mat[234]$", "^d?mat[234]x[234]$",
    "^[iu]?sampler[%u%d]", "^[iu]?image[%u%d]", "^[iu]?texture[%u%d]", "^texel%u", "^atomic[%u_]", "^dFd[xy]",
    "^pack%u%a+%dx%d", "^unpack%u%a+%dx%d", "^noise[1-4]$",
  },
  -- Keywords, and then the built-in functions, which GLSL ES does not let a shader overload.
  reserved = [[
    active asm attribute bool break buffer case cast centroid class coherent common const continue default discard do
    double else enum extern external false filter fixed flat float for goto half highp if in inline inout input int
    interface invariant layout long lowp mediump namespace noinline noperspective out output packed partition patch
    precise precision public readonly resource restrict return sample sampler shared short sizeof smooth static struct
    subroutine superp switch template this true typedef uint uniform union unsigned using varying void volatile while
    writeonly
    abs acos acosh all any asin asinh atan atanh barrier bitCount bitfieldExtract bitfieldInsert bitfieldReverse ceil
    clamp cos cosh cross degrees determinant distance dot equal exp exp2 faceforward findLSB findMSB floatBitsToInt
    floatBitsToUint floor fma fract frexp fwidth greaterThan greaterThanEqual intBitsToFloat inverse inversesqrt isinf
    isnan ldexp length lessThan lessThanEqual log log2 main matrixCompMult max min mix mod modf normalize not notEqual
    outerProduct pow radians reflect refract round roundEven sign sin sinh smoothstep sqrt step tan tanh texture
    transpose trunc uintBitsToFloat
  ]],
}
