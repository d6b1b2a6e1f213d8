import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt } from "../../../../test/support/run.js";
import { parseSwitches } from "../../src/run/node/switches.js";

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

for (const positions of ["stack", "tracked"] as const) {
  test(`a comment lets its own line pass failOnWarning, with ${positions} positions`, () => {
    const source = `table create( t ); for (i[] = 0, i[] < 6000, i[]++) [t:0,i[]] = str( i[] ) + ",5";
table process( t, x[] = clean num( [0] ) ); // ignore W512
echo( passed );
echo( clean num( "1,5" ) );`;
    const { error, host } = attempt(source, { compile: { positions }, settings: { failOnWarning: true } });
    assert.equal([host.output, error.code, error.line], ["passed\n", "W512", 4]);
  });
}

test("a comment holds in an included file, whether its name is constant or computed", () => {
  const part = { "lib/part.b4p": `echo( clean num( "1,5" ) ); // ignore W512` };
  for (const name of ['"lib/part.b4p"', "name[]"]) {
    const source = `echo( clean num( "2,5" ) );\ninclude( ${name} );`;
    const { result } = attempt(source, { files: part, variables: { name: "lib/part.b4p" } });
    assert.equal(
      result.warnings.map(({ file }) => file),
      ["test.b4p"],
    );
  }
});

test("ignoreWarnings turns its codes off for the whole run", () => {
  const settings = { failOnWarning: true, ignoreWarnings: ["W520"] };
  assert.equal(attempt(SOURCE, { files, settings }).result.warnings, []);
  assert.is(attempt(`${SOURCE} throw( 1 );`, { files, settings }).error.code, "W501");
});

test("--ignore-warning takes lists of codes, and nothing else", () => {
  const { settings, args } = parseSwitches(["--ignore-warning=W520,w530", "a.b4p", "--ignore-warning", "W512"]);
  assert.equal([settings.ignoreWarnings, args], [["W520", "W530", "W512"], ["a.b4p"]]);
  assert.throws(() => parseSwitches(["--ignore-warning", "a.b4p"]), /not the code of a warning/);
});

test.run();
