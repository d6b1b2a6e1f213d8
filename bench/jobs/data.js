import fs from "node:fs";
import path from "node:path";

/** Gives whole numbers below a limit. */
function generator(seed) {
  let state = seed;
  return (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}

export function writeSales(folder, rows, seed) {
  const below = generator(seed);
  const lines = Array.from({ length: rows }, (_, id) => `${id},S${below(200)},${below(100_000)},${below(1e6) / 100}\n`);
  fs.writeFileSync(path.join(folder, "sales.csv"), `Id,Shop,Client,Amount\n${lines.join("")}`);
}

const ONSETS = "b br c ch d f g gr h j k l m n p r s sch st t th v w z".split(" ");
const VOWELS = "a e i o u a e i o ie ou ei".split(" ");
const ENDS = ["", "", "", "n", "r", "l", "s", "ck", "nd", "tt"];
const TRADES = "Bakery Books Dental Travel Motors Foods Trading Services Print Logistics".split(" ");
const FORMS = ["Ltd", "GmbH", "Inc", "& Co", "", ""];

/** Company names, and as many payers: a third as they are in capitals, a third with a slip, and a third unknown. */
export function writeNames(folder, count, seed) {
  const below = generator(seed);
  const pick = (list) => list[below(list.length)];
  const word = () => Array.from({ length: 2 + below(2) }, () => pick(ONSETS) + pick(VOWELS) + pick(ENDS)).join("");
  const name = () => [word(), below(2) ? word() : "", pick(TRADES), pick(FORMS)].filter(Boolean).join(" ");
  const clients = Array.from({ length: count }, name);
  const slip = (text, at) => text.slice(0, at) + pick(VOWELS) + text.slice(at + 1);
  const payers = clients.map((_, at) => [pick(clients).toUpperCase(), slip(pick(clients), below(10)), name()][at % 3]);
  fs.writeFileSync(path.join(folder, "clients.csv"), `Name\n${clients.join("\n")}\n`);
  fs.writeFileSync(path.join(folder, "payers.csv"), `Name\n${payers.join("\n")}\n`);
}
