-- C99 that is also C++, and needs no header.
local HEAD = [[
double $NAME(double t);
double $NAME(double t) {
]]

local ENDS = [[
  if (!(t > 0)) return $FIRST;
  if (t >= 1) return $LAST;
]]

-- Compilers know these without a header, also with `f` or `l` at the end.
local MATH = [[
  acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp2 expm1 fabs fdim floor fma fmax
  fmin fmod frexp hypot ilogb ldexp lgamma llrint llround log log10 log1p log2 logb lrint lround modf nan nearbyint
  nextafter pow remainder remquo rint round scalbn sin sinh sqrt tan tanh tgamma trunc
]]

---@type lilt.export.Language
return {
  title = "C and C++",
  comment = "/* $SUMMARY\n   $RANGE */\n",
  one_piece = HEAD .. ENDS .. "  return $POLYNOMIAL;\n}\n",
  row = "    {$START $CUBIC}",
  pieces = HEAD .. [[
  /* Where each piece starts, and its cubic in u = 0..1, lowest power first. */
  static const double pieces[][5] = {
$ROWS,
  };
  int i = 0;
  double u;
]] .. ENDS .. [[
  while (t >= pieces[i + 1][0]) i++;
  u = (t - pieces[i][0]) / (pieces[i + 1][0] - pieces[i][0]);
  return pieces[i][1] + u * (pieces[i][2] + u * (pieces[i][3] + u * pieces[i][4]));
}
]],
  identifier = "^[A-Za-z_][A-Za-z0-9_]*$",
  reserved_patterns = { "^_", "__" },
  reserved = MATH:gsub("%S+", "%0 %0f %0l") .. [[
    alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t char8_t class
    co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype default
    delete do double dynamic_cast else enum explicit export extern false float for friend goto if inline int long
    mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public register
    reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast struct switch
    template this thread_local throw true try typedef typeid typename typeof typeof_unqual union unsigned using virtual
    void volatile wchar_t while xor xor_eq
    abort abs calloc clock exit free linux main malloc printf puts rand realloc std time unix
  ]],
}
