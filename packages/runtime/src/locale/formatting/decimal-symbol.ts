/** Numbers that only the other decimal symbol explains, where `point` is the one in use and `comma` the other. */
function contradictions(point: string, comma: string): RegExp {
  const shapes = [
    // 430,36 and 0,1234
    String.raw`(?:\d+[${point}'’\s])*\d+${comma}(?:\d\d?|\d{4,})`,
    // 1.017,725 and 1'017,725
    String.raw`\d{1,3}(?:[${point}'’\s]\d{3})+${comma}\d+`,
    // 0,125 and 1017,725
    String.raw`(?:0|\d{4,})${comma}\d{3}`,
    // 1.017.725
    String.raw`\d{1,3}(?:${point}\d{3}){2,}`,
  ];
  // Only the first number of a text is read.
  return new RegExp(String.raw`^\D*(?:${shapes.join("|")})(?!\d|[.,]\d)`);
}

const AGAINST_POINT = contradictions("\\.", ",");
const AGAINST_COMMA = contradictions(",", "\\.");

/** Every such number has the other symbol in it, or its own twice. */
const mayContradict = (text: string, symbol: string, other: string): boolean =>
  text.includes(other) || text.indexOf(symbol) !== text.lastIndexOf(symbol);

/** The decimal symbol that a text's first number plainly has, if that is not the given one. */
export function otherDecimalSymbol(text: string, symbol: string): string | undefined {
  if (symbol === ".") return mayContradict(text, ".", ",") && AGAINST_POINT.test(text) ? "," : undefined;
  return symbol === "," && mayContradict(text, ",", ".") && AGAINST_COMMA.test(text) ? "." : undefined;
}
