import { createHash } from "node:crypto";
import fs from "node:fs";
import { csvParseRows } from "d3-dsv";

/** The contenders print numbers differently: 12.50, 12.5 and 12.500000000000002 are one amount. */
const canonical = (cell) => (/^[\d.]+$/.test(cell) ? Math.round(cell * 100) : cell);

/** Covers every cell and the order of the rows, but not a byte-order mark. */
export function fileDigest(file) {
  const hash = createHash("sha1");
  csvParseRows(
    new TextDecoder().decode(fs.readFileSync(file)),
    (cells) => void hash.update(`${cells.map(canonical).join("\0")}\n`),
  );
  return hash.digest("hex");
}

/** The groups come in any order. */
export const totalsOf = (lines) => lines.map((line) => line.split(",").map(canonical)).sort();

export function requireSame(what, ours, theirs) {
  if (JSON.stringify(ours) !== JSON.stringify(theirs)) throw new Error(`The results differ: ${what}.`);
}
