// Similar names and reconciliation against trying all pairs, on random tables.
import { SimilarTexts } from "@b4pjs/runtime/tables/kernels/similar-texts.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { seeded } from "../../../../test/support/random.js";
import { attempt } from "../../../../test/support/run.js";

const pairsOf = (text) =>
  (text.match(/[a-z]+/g) ?? []).flatMap((word) => [...`${word} `].map((letter, at) => (word[at - 1] ?? " ") + letter));

function score(first, second) {
  const [own, other] = [pairsOf(first), pairsOf(second)];
  const total = own.length + other.length;
  const shared = own.filter((pair) => other.includes(pair) && other.splice(other.indexOf(pair), 1));
  return total && (2 * shared.length) / total;
}

function nameMaker({ below, pick, list }) {
  const letters = [..."abcdefghijklmnop".slice(0, pick([2, 4, 16]))];
  const words = list(pick([5, 40]), () => list(1 + below(7), () => pick(letters)).join(""));
  return () => list(below(4), () => pick(words) + pick(["", "", pick(letters)])).join(" ");
}

test("the index finds exactly the texts that trying all pairs does", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const random = seeded(seed);
    const name = nameMaker(random);
    const texts = random.list(random.pick([0, 1, 80]), name);
    const threshold = random.pick([0.05, 0.4, 0.5, 2 / 3, 0.75, 0.8, 0.9, 1]);
    const index = new SimilarTexts(texts, threshold);
    for (const text of [...random.list(25, name), "xyz", `${texts[0]} zq`]) {
      const scores = texts.map((other) => score(text, other));
      const reaching = (least) => scores.flatMap((one, at) => (one >= least ? at : []));
      assert.equal(
        index.all(text).sort((left, right) => left - right),
        reaching(threshold),
        `seed ${seed}`,
      );
      assert.equal(index.best(text).positions, reaching(Math.max(threshold, ...scores)), `seed ${seed}`);
    }
  }
});

test("table lookup similar takes the first of the best rows", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = seeded(seed);
    const name = nameMaker(random);
    const [wanted, known] = [random.list(60, name), random.list(60, name)];
    const tables = { t: [["Name"], ...wanted.map((one) => [one])], k: [["Name"], ...known.map((one) => [one])] };
    const { result } = attempt("table lookup similar( t, Name, At, k, Name, '#row', 0.6, Score );", { tables });
    const expected = wanted.map((text) => {
      const scores = known.map((other) => score(text, other));
      const best = Math.max(...scores);
      return best < 0.6 ? [text, "", ""] : [text, scores.indexOf(best) + 1, Number(best.toFixed(10))];
    });
    assert.equal(result.tables.t.slice(1), expected, `seed ${seed}`);
  }
});

const beyond = (distance) => (distance > 1 + 1e-9 ? Infinity : distance);
const RULES = [
  { column: 1, source: "{ equal, Key, Key }", distance: (own, other) => (own === other ? 0 : Infinity) },
  { column: 2, source: "{ amount, Sum, Sum, 0.02 }", distance: (own, other) => beyond(Math.abs(own - other) / 0.02) },
  { column: 2, source: "{ amount, Sum, Sum }", distance: (own, other) => (own === other ? 0 : Infinity) },
  {
    column: 3,
    source: "{ date, Day, Day, 2 }",
    distance: (own, other) => beyond(Math.abs(Date.parse(own) - Date.parse(other)) / 864e5 / 2),
  },
  {
    column: 4,
    source: "{ similar, Name, Name, 0.7 }",
    distance: (own, other) => beyond((1 - score(own, other)) / 0.3),
  },
];

/** Takes the closest pair that is left, again and again. Rows that no rule tells apart rank as the first of them. */
function naivePairs(lefts, rights, rules) {
  const [leftRanks, rightRanks] = [lefts, rights].map((rows) =>
    rows.map((row) => rows.findIndex((other) => rules.every(({ column }) => other[column] === row[column]))),
  );
  const distanceBy = ({ column, distance }, left, right) =>
    left[column] === "" || right[column] === "" ? Infinity : distance(left[column], right[column]);
  const all = lefts.flatMap((left, l) =>
    rights.flatMap((right, r) => {
      const cost = rules.reduce((sum, rule) => (sum < Infinity ? sum + distanceBy(rule, left, right) : sum), 0);
      return cost < Infinity ? { cost: Math.round(cost * 1e6), l, r } : [];
    }),
  );
  all.sort((a, b) => a.cost - b.cost || leftRanks[a.l] - leftRanks[b.l] || rightRanks[a.r] - rightRanks[b.r]);
  const [partners, taken] = [new Map(), new Set()];
  for (const { l, r } of all) if (!partners.has(l) && !taken.has(r)) taken.add(partners.set(l, r).get(l));
  return [...partners].sort(([a], [b]) => a - b);
}

test("table reconcile pairs as the naive model does, and loses no row", () => {
  for (let seed = 1; seed <= 70; seed++) {
    const random = seeded(seed);
    const { below, pick, list } = random;
    const name = nameMaker(random);
    const [base, spread] = [pick([-5, 1000, 123456789012]), pick([4, 150])];
    const day = () => new Date(Date.UTC(2024, 1, 20 + below(spread))).toISOString().slice(0, 10);
    const rows = () =>
      list(pick([0, 3, 170, 170]), (id) => [
        id,
        pick(["x", "x", "x", "y", ""]),
        (base + below(spread)) / 100,
        day(),
        name(),
      ]);
    const [lefts, rights] = [rows(), rows()];
    // Large amounts are a rounding error apart from what their cents say.
    const cents = (rule) =>
      rule === RULES[1] ? { ...rule, distance: (a, b) => rule.distance(Math.round((a - b) * 100) / 100, 0) } : rule;
    const rules = [...new Set(list(1 + below(3), () => pick(RULES)))].map(cents);
    const headers = ["Id", "Key", "Sum", "Day", "Name"];
    const { result, error } = attempt(`table reconcile( a, b, p, a, b, ${rules.map(({ source }) => source)} );`, {
      tables: { a: [headers, ...lefts], b: [headers, ...rights] },
    });
    assert.not.ok(error, error?.message);
    const pairs = naivePairs(lefts, rights, rules);
    const { p, a, b } = result.tables;
    assert.equal(p[0], [...headers, ...headers.map((header) => `b ${header}`)]);
    assert.equal(
      p.slice(1),
      pairs.map(([l, r]) => [...lefts[l], ...rights[r]]),
      `seed ${seed}`,
    );
    assert.equal(
      a.slice(1),
      lefts.filter((_, at) => !pairs.some(([l]) => l === at)),
    );
    assert.equal(
      b.slice(1),
      rights.filter((_, at) => !pairs.some(([, r]) => r === at)),
    );
  }
});

test("many equal rows do not make a candidate of each two", () => {
  const fees = [["Sum"], ...Array(20_000).fill([9.99])];
  const { result } = attempt("n[] = table reconcile( a, b, p, a, b, { amount, Sum, Sum, 1 } );", {
    tables: { a: fees, b: fees },
  });
  assert.is(result.variables.n, 20_000);
});

test.run();
