// The best client for each payer by trying all pairs, with each name's letter pairs worked out once.
import fs from "node:fs";

const load = (file) => fs.readFileSync(file, "utf8").trimEnd().split("\n").slice(1);
const [payers, clients] = [load("payers.csv"), load("clients.csv")];
const threshold = Number(process.argv[2]);

const start = performance.now();
const ids = new Map();
/** A pair that comes again in one name gets another id. */
function pairsOf(name) {
  const text = ` ${name.toLowerCase()} `.replace(/[^a-z]+/g, " ");
  const seen = new Set();
  for (let at = 1; at < text.length; at++) {
    let pair = text.slice(at - 1, at + 1);
    while (seen.has(pair)) pair += "+";
    seen.add(pair);
    if (!ids.has(pair)) ids.set(pair, ids.size);
  }
  return Int32Array.from(seen, (pair) => ids.get(pair));
}
const [wanted, known] = [payers.map(pairsOf), clients.map(pairsOf)];
const has = new Uint8Array(ids.size);
const matches = wanted.map((own) => {
  for (const pair of own) has[pair] = 1;
  let [best, row] = [0, ""];
  for (let index = 0; index < known.length; index++) {
    const other = known[index];
    let shared = 0;
    for (let at = 0; at < other.length; at++) shared += has[other[at]];
    const score = (2 * shared) / (own.length + other.length);
    if (score >= threshold && score > best) [best, row] = [score, index + 1];
  }
  for (const pair of own) has[pair] = 0;
  return row;
});
console.log(performance.now() - start, matches.join());
