import { test } from "uvu";
import * as assert from "uvu/assert";
import { seeded } from "../../../../test/support/random.js";
import { attempt, failure } from "../../../../test/support/run.js";

/** What a cell becomes under a type, or undefined if it is rejected. */
function converted(type, text) {
  const source = `table conform( t, {{ A, ${type} }}, r ); if (table length( t ) > 1) echo( [t:A, 1] );`;
  const { host, error } = attempt(source, { tables: { t: [["A"], [text]] } });
  assert.not.ok(error, error?.message);
  return host.output.trimEnd() || undefined;
}

const READINGS = {
  "number with point": {
    " 1,234,567.80 ": "1234567.80",
    "1'250": "1250",
    "12,34,567": "1234567",
    "-$5": "-5",
    "$ -5": "-5",
    "(€ 5.00)": "-5.00",
    "5 €": "5",
    "5-": "-5",
    "-0.00": "0.00",
    ".5": "0.5",
    "1.5E3": "1500",
    "1e-12": "1e-12",
    "12345678901234567890": "12345678901234567890",
    ...Object.fromEntries(["1,25", "0,125", "5 CR", "5%", "1.2.3", "-", "--5", "1$2", "5 6"].map((text) => [text])),
  },
  "number with comma": { "1.250": "1250", "1\u00a0250,5": "1250.5", "4.25": undefined },
  number: { "1.250": undefined, "1.25": "1.25", "1,25": "1.25", "1.250,00": "1250.00" },
  date: { "3.4.2025": "2025-04-03", "3/4/2025": undefined, "4/13/2025": "2025-04-13", "3 April 2025": "2025-04-03" },
  "date dmy": {
    "3/4/25 14:30": "2025-04-03 14:30:00",
    "4/13/2025": undefined,
    "29.2.2025": undefined,
    "3.4.": undefined,
  },
  "date mdy": { "3/4/2025": "2025-03-04", "2025-04-03": "2025-04-03", "about 3/4/2025": undefined, "14:30": undefined },
  "date ymd": { "25/03/04": "2025-03-04", "20250304": "2025-03-04" },
  "one of, { Open, Paid }": { " PAID": "Paid", due: undefined },
};

for (const [type, cases] of Object.entries(READINGS)) {
  test(`cells under '${type}'`, () => {
    for (const [text, expected] of Object.entries(cases)) assert.is(converted(type, text), expected, text);
  });
}

test("files in random dialects stack to the rows that were written, and each bad row is a reject", () => {
  const rules = "{{ Id, required, unique, also, Nr }, { Sum, number, also, Betrag }, { Day, date }}";
  for (let seed = 1; seed <= 40; seed++) {
    const { below, pick, list } = seeded(seed);
    const [files, kept, rejected] = [{}, [], []];
    list(1 + below(12), (number) => {
      const [name, isGerman, isFlipped] = [`m${number}.csv`, pick([true, false]), pick([true, false])];
      const rows = list(below(40), (index) => {
        const [id, sum] = [`é${number}-${index}`, (below(1e7) - 5e6) / 100];
        const day = new Date(Date.UTC(2025, below(12), 13 + below(15)));
        const locale = isGerman ? "de-DE" : "en-US";
        const cells = [
          id,
          sum.toLocaleString(locale, { minimumFractionDigits: 2 }),
          day.toLocaleDateString(locale, { timeZone: "UTC" }),
        ];
        const broken = below(12);
        if (broken > 2 || kept.length === 0) kept.push([id, sum, day.toISOString().slice(0, 10), name]);
        else {
          cells[broken] = [pick(kept)[0], "n/a", "30/2/2025"][broken];
          rejected.push([name, index + 1, ["Id", "Sum", "Day"][broken], cells[broken]]);
        }
        return cells;
      });
      const lines = [isGerman ? ["NR", "Betrag", "day"] : ["Id", "Sum ", "Day"], ...rows].map((cells) =>
        (isFlipped ? cells.reverse() : cells).map((cell) => `"${cell}"`).join(isGerman ? ";" : ","),
      );
      files[name] = new Uint8Array(Buffer.from(`\ufeff${lines.join("\r\n")}`, pick(["utf8", "utf16le"])));
    });
    const { result, error } = attempt(`table load files( t, "m*.csv", From, ${rules}, r );`, { files });
    assert.not.ok(error, error?.message);
    assert.equal(result.tables.t, [["Id", "Sum", "Day", "From"], ...kept], `seed ${seed}`);
    assert.equal(
      result.tables.r.slice(1).map((row) => row.slice(0, 4)),
      rejected,
      `seed ${seed}`,
    );
  }
});

test("stacking keeps repeated headers and cells past the headers, and passes over Excel's lock files", () => {
  const files = { "a.csv": "X,X\n1,2,3\n", "b.csv": "X,X\n4,5\n", "~$a.csv": "\0\0\0\0" };
  const { result } = attempt('table load files( t, "*.csv" );', { files });
  assert.equal(result.tables.t, [
    ["X", "X", ""],
    [1, 2, 3],
    [4, 5, ""],
  ]);
  assert.equal(
    result.warnings.map(({ code }) => code),
    ["W591"],
  );
  assert.match(failure('table load files( t, "*.csv", X );', { files }).message, "already");
});

test("rules find the headers below a title, and a file's row of totals draws a warning", () => {
  const files = { "a.csv": "Sales,,\nShop,Oban,\n\nShop,Sum,Note\nx,1,n\ny,?,\nz,2,\nTotal,3,\n" };
  const { result } = attempt(`table load files( t, "*.csv", "", {{ Shop }, { Sum, number }, '*' }, r );`, { files });
  assert.equal(result.tables.t.slice(0, 2), [
    ["Shop", "Sum", "Note"],
    ["x", 1, "n"],
  ]);
  assert.equal(result.tables.r[1].slice(0, 4), ["a.csv", 5, "Sum", "?"]);
  assert.match(result.warnings[0].message, /a\.csv/);
});

test("faulty rules are refused", () => {
  const problem = (rules) => failure(`table conform( t, ${rules} );`, { tables: { t: [["A", "a"]] } });
  assert.match(problem("{{ B, requierd }}").hint, "'required'");
  assert.match(problem("{{ B, number, date }}").message, "more than one type");
  assert.match(problem("{{ B, also }}").message, "needs a set");
  assert.match(problem("{{ B }, { C, also, b }}").message, "shares a spelling");
  assert.match(problem("{ B, number }").message, "a set for each column");
  assert.is(problem("{{ A }}").code, "T111");
});

test.run();
