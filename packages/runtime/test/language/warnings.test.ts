import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt } from "../../../../test/support/run.js";

const files = { "t.csv": 'a,b\n"1,234",2\n' };
const SOURCE = `define procedure( fetch ) { table load( t, "t.csv" ); }
for (i[] = 0, i[] < 3, i[]++) fetch;
fetch;
table load( u, "t.csv" );`;

for (const positions of ["stack", "tracked"] as const) {
  test(`a warning comes once for each call site, with ${positions} positions`, () => {
    const { host } = attempt(SOURCE, { files, compile: { positions }, settings: { verbose: "quiet" } });
    assert.equal(host.status.match(/^\S+ warning W\d+/gm), [
      "test.b4p:1:29: warning W520",
      "test.b4p:4:1: warning W520",
    ]);
  });
}

test("failOnWarning ends the run at the first one", () => {
  const { error } = attempt(SOURCE, { files, settings: { failOnWarning: true } });
  assert.equal([error.code, error.line, error.column], ["W520", 1, 29]);
  assert.is(attempt("throw( 1 );", { settings: { failOnWarning: true } }).error.code, "W501");
});

test.run();
