const CANDIDATES = [",", ";", "\t"];
const SAMPLE_BYTES = 1 << 16;
const SAMPLE_LINES = 100;
const GAP_PENALTY = 5;
const DECIMAL_COMMA = /^-?\d+,\d+$/;
/** A quote opens a field only at the start of one; 5" in the middle of a field is data. */
const QUOTED = /(^|[,;\t\r\n]) *"[^"]*(?:""[^"]*)*(?:"|$)/g;

/** High where many lines have equally many of the separator, and none below its first uses another instead. */
function score(lines: readonly string[], separator: string): number {
  const linesByCount = new Map<number, number>();
  let total = 0;
  for (const line of lines) {
    const count = line.split(separator).length - 1;
    if (count > 0) {
      total++;
      linesByCount.set(count, (linesByCount.get(count) ?? 0) + 1);
    } else if (linesByCount.size > 0 && /[,;\t]/.test(line)) total -= GAP_PENALTY;
  }
  return total + Math.max(...linesByCount.values());
}

/**
 * The comma, semicolon or tab that divides the first lines most evenly, so that neither a title line nor decimal commas
 * mislead. Undefined for a file of one column.
 */
export function detectSeparator(bytes: Uint8Array): string | undefined {
  const sample = new TextDecoder().decode(bytes.subarray(0, SAMPLE_BYTES)).replace(QUOTED, "$1_");
  let lines = sample.split(/[\r\n]+/, SAMPLE_LINES);
  const isNumberColumn =
    !lines[0].includes(",") && lines.every((line) => !/[,;\t]/.test(line) || DECIMAL_COMMA.test(line));
  if (isNumberColumn && lines[0] !== "" && (bytes.length <= SAMPLE_BYTES || lines.length > 1)) return undefined;
  if (bytes.length > SAMPLE_BYTES && lines.length > 1) lines = lines.slice(0, -1);
  const withoutDecimalCommas = lines.map((line) => line.replace(/\d,(?=\d)/g, ""));
  const [best] = CANDIDATES.filter((separator) => sample.includes(separator)).sort(
    (left, right) =>
      score(lines, right) - score(lines, left) ||
      score(withoutDecimalCommas, right) - score(withoutDecimalCommas, left) ||
      sample.indexOf(left) - sample.indexOf(right),
  );
  return best;
}

/** Excel's first line `sep=;`, and the bytes after it. */
export function declaredSeparator(bytes: Uint8Array): { separator?: string; body: Uint8Array } {
  const match = /^("?)sep=([\t -~])\1\2*(\r\n?|\n)/i.exec(String.fromCharCode(...bytes.subarray(0, 256)));
  return match ? { separator: match[2], body: bytes.subarray(match[0].length) } : { body: bytes };
}
