-- An ES module whose default export is the function.
local HEAD = [[
export default function $NAME(t) {
  if (!(t > 0)) return $FIRST;
  if (t >= 1) return $LAST;
]]

---@type lilt.export.Language
return {
  title = "JavaScript",
  comment = "// $SUMMARY\n// $RANGE\n",
  one_piece = HEAD .. "  return $POLYNOMIAL;\n}\n",
  row = "  [$START $CUBIC]",
  pieces = [[

// Where each piece starts, and its cubic in u = 0..1, lowest power first.
const $NAME_pieces = [
$ROWS,
];

]] .. HEAD .. [[
  const pieces = $NAME_pieces;
  let low = 0, high = pieces.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (t < pieces[middle][0]) high = middle;
    else low = middle;
  }
  const piece = pieces[low];
  const u = (t - piece[0]) / (pieces[high][0] - piece[0]);
  return piece[1] + u * (piece[2] + u * (piece[3] + u * piece[4]));
}
]],
  identifier = "^[A-Za-z_$][A-Za-z0-9_$]*$",
  reserved_patterns = {},
  reserved = [[
    arguments await break case catch class const continue debugger default delete do else enum eval export extends
    false finally for function if implements import in instanceof interface let new null package private protected
    public return static super switch this throw true try typeof var void while with yield
  ]],
}
