import path from "node:path";
import { writeLines } from "../support/data.js";

export const TABLES = ["x", "left", "small", "medium", "big"];

/** Writes the five tables. With `scatters`, the numeric keys are large and far apart. */
export function generate(folder, rows, scatters) {
  let seed = 1;
  const pick = (limit) => 1 + ((seed = (seed * 48271) % 2147483647) % limit);
  const amount = () => pick(1e8) / 1e6;
  const apart = (key) => (scatters ? key * 104729 + 9e9 : key);
  const id = (key, digits = 1) => `id${String(key).padStart(digits, "0")}`;
  /** Distinct keys in no order, nine in ten of which the left table has too. */
  const keyAt = (index, count) => 1 + ((index * 7919) % count) + Math.floor(count / 10);
  const write = (name, header, count, row) =>
    writeLines(path.join(folder, `${name}.csv`), header, count, (index) => row(index).join());
  const [few, some, many] = [10, rows / 1000, rows / 100];
  write("x", "id1,id2,id3,id4,id5,id6,v1,v2,v3", rows, () => [
    ...[id(pick(100), 3), id(pick(100), 3), id(pick(many), 10)],
    ...[pick(100), pick(100), pick(many)].map(apart),
    ...[pick(5), pick(15), amount()],
  ]);
  write("left", "id1,id2,id3,id4,id5,id6,v1", rows, () => {
    const keys = [pick(few), pick(some), pick(rows)];
    return [...keys.map(apart), ...keys.map((key) => id(key)), amount()];
  });
  write("small", "id1,v2", few, (index) => [apart(keyAt(index, few)), amount()]);
  write("medium", "id2,id5,v2", some, (index) => [apart(keyAt(index, some)), id(keyAt(index, some)), amount()]);
  write("big", "id3,v2", rows, (index) => [apart(keyAt(index, rows)), amount()]);
}
