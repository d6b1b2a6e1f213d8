// The actions on groups against a naive model, on random tables.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { seeded } from "../../../../test/support/random.js";
import { attempt } from "../../../../test/support/run.js";

const filled = (cells) => cells.filter((cell) => cell !== "");
const total = (cells) => filled(cells).reduce((sum, cell) => sum + cell, 0);

const OF_GROUP = {
  sum: total,
  count: (cells) => cells.length,
  "count distinct": (cells) => new Set(filled(cells)).size,
  overwrite: (cells) => cells.at(-1),
  none: (cells) => cells[0],
  median(cells) {
    const sorted = filled(cells).sort((left, right) => left - right);
    return sorted.length === 0 ? "" : (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
  },
  deviation(cells) {
    const { length } = filled(cells);
    const squares = filled(cells).map((cell) => (cell - total(cells) / length) ** 2);
    return length < 2 ? "" : Math.sqrt(total(squares) / (length - 1));
  },
};

const OF_ROW = {
  ...OF_GROUP,
  share: (cells, at) => (cells[at] === "" || total(cells) === 0 ? "" : cells[at] / total(cells)),
  rank: (cells, at) => (cells[at] === "" ? "" : 1 + filled(cells).filter((cell) => cell < cells[at]).length),
  "rank down": (cells, at) => (cells[at] === "" ? "" : 1 + filled(cells).filter((cell) => cell > cells[at]).length),
  previous: (cells, at) => cells[at - 1] ?? "",
  next: (cells, at) => cells[at + 1] ?? "",
  "running sum": (cells, at) => total(cells.slice(0, at + 1)),
  "row number": (_cells, at) => at + 1,
};

function randomRows(seed) {
  const { below, pick, list } = seeded(seed);
  const [keys, values, blanks] = [pick([1, 4, 60]), pick([3, 40, 4000]), pick([0, 0, 2, 9])];
  const value = () => (below(10) < blanks ? "" : (below(values) - (values >> 2)) / 4);
  return list(pick([0, 1, 2, 9, 50, 400]), () => [pick(["a", "b", ""]), below(keys), value()]);
}

function resultOf(source, rows) {
  const { result, error } = attempt(source, { tables: { t: [["K", "L", "V"], ...rows] } });
  assert.not.ok(error, error?.message);
  // A pivot rightly warns that it puts the numbers in L in alphabetic order.
  assert.equal(
    result.warnings.filter(({ code }) => code !== "W536"),
    [],
  );
  return result.tables.t.slice(1);
}

function assertClose(found, expected, label) {
  const isClose = typeof found === "number" && expected !== "" && Math.abs(found - expected) < 1e-8;
  assert.ok(isClose || found === expected, `${label}: ${found}, but the model has ${expected}`);
}

const groupOf = (rows, [k, l]) => rows.filter((row) => row[0] === k && row[1] === l);
const valuesOf = (rows) => rows.map((row) => row[2]);

test("group columns agree with the model, and leave the rows as they are", () => {
  const names = Object.keys(OF_ROW);
  for (let seed = 1; seed <= 80; seed++) {
    const rows = randomRows(seed);
    const found = resultOf(`table add group columns( t, { K, L }, { ${names} }, { ${names} }, V );`, rows);
    assert.equal(
      found.map((row) => row.slice(0, 3)),
      rows,
    );
    rows.forEach((row, index) => {
      const group = groupOf(rows, row);
      names.forEach((name, at) =>
        assertClose(found[index][3 + at], OF_ROW[name](valuesOf(group), group.indexOf(row)), `${name}, seed ${seed}`),
      );
    });
  }
});

test("consolidating and summarizing agree with the model", () => {
  for (let seed = 1; seed <= 40; seed++) {
    const rows = randomRows(seed);
    const count = new Set(rows.map(([k, l]) => `${k} ${l}`)).size;
    for (const name of ["median", "deviation", "count distinct"]) {
      const sources = [`table consolidate( t, { K, L }, V, ${name} );`];
      if (name !== "deviation")
        sources.push(`table summarize( t, t, V, ${name}, { K, L }, {}, { caption column, no } );`);
      for (const source of sources) {
        const found = resultOf(source, rows);
        assert.is(found.length, count);
        for (const row of found) assertClose(row[2], OF_GROUP[name](valuesOf(groupOf(rows, row))), `${source} ${seed}`);
      }
    }
  }
});

test.run();
