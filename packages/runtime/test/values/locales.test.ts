import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt, output } from "../../../../test/support/run.js";
import { memoryHost } from "../../src/host/memory-host.js";

const dateWarnings = (source, environment = {}) => attempt(source, { environment }).host.status.match(/W510.*/g) ?? [];

test("each locale's number and date", () => {
  const samples = {
    "1,234.5 3/4/2022": "en_US es_US",
    "1,234.5 04/03/2022": "en_GB en_UK en_CA",
    "1,234.5 4/3/2022": "en_IN in_IN hi_IN",
    "1,234.5 4/03/2022": "es_ES",
    "1.234,5 04/03/2022": "en_DE en_CH en_AT it_IT",
    "1.234,5 2022-03-04": "de_DE",
    "1.234,5 04.03.2022": "de_IT",
    "1.234,5 04-03-2022": "nl_NL",
    "1'234.5 04.03.2022": "de_CH it_CH",
    "1 234,5 04.03.2022": "de_AT fr_FR fr_CH",
    "1 234,5 04/03/2022": "en_FR France",
    "1 234,5 4/03/2022": "fr_BE",
    "1 234,5 2022-03-04": "sv_SE en_SE",
    "1 234.5 2022-03-04": "fr_CA",
  };
  for (const [sample, names] of Object.entries(samples)) {
    for (const name of names.split(" ")) {
      assert.is(
        output(`print(str(1234.5, "#,##0.0", ${name}), " ", str(date(2022,3,4), "*", ${name}));`),
        sample,
        name,
      );
    }
  }
});

test("Germany reads the day first", () => {
  const source = `set locale(de_DE); print(date({"05.06.24", "5. Juni 24", "2024-06-05"}));`;
  assert.is(output(source), "2024-06-05".repeat(3));
});

test("the system's locale counts where the environment has none", () => {
  const localeUnder = (environment) =>
    attempt("x[] = local settings[locale];", { host: { ...memoryHost({ environment }), locale: () => "fr-CH" } }).result
      .variables.x;
  assert.equal([{}, { LANG: "it_IT.UTF-8" }, { LANG: "C" }].map(localeUnder), ["fr_CH", "it_IT", "en_US"]);
});

test("an ambiguous date warns once under a locale that nobody chose", () => {
  const source = `a[] = date("03/04/2024"); b[] = date("05/06/2024");`;
  for (const environment of [{}, { LANG: "C.UTF-8" }, { LANG: "en_AU.UTF-8" }]) {
    assert.equal(dateWarnings(source, environment), [
      "W510: '03/04/2024' is read as 2024-03-04, as in en_US, but no locale was chosen.",
    ]);
  }
  assert.equal(dateWarnings(source, { LANG: "en_US.UTF-8" }), []);
  assert.equal(dateWarnings(`set locale(en_US); ${source}`), []);
  assert.equal(dateWarnings(`local settings[date format short] = MDY; ${source}`), []);
  assert.is(dateWarnings(`table initialize(t, {{a}, {"3/4/24"}, {"1/2/24"}}); table sort rows(t, a, date);`).length, 1);
});

test("a date that can be read only one way draws no warning", () => {
  const source = `a[] = date({"03/14/2024", "3/3/2024", "2024-03-04", "4 March 2024", "10:11"}); a[] = describe("3/4/2024");`;
  assert.equal(dateWarnings(source), []);
});

test.run();
