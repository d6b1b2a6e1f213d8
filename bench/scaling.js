// Loops that grow something, at one size and at ten times that. Each runs in a fresh process, which times the run.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { compileFile, growth, report, scratchFolder, timeNode } from "./support/measure.js";

const SIZE = 100_000;
const LOOPS = {
  "set append": "s[] = {}; repeat( n[], i[] ) s[] += { i[] }; size[] = s[]{};",
  "structure insert": 'repeat( n[], i[] ) s["key " + str(i[])] = i[]; size[] = member count( s[] );',
  "row append": `table initialize( t, {{ Id, Kind }} );
    repeat( n[], i[] ) table append( t, {{ i[], "row" }} );
    size[] = table length( t ) - 1;`,
  "cell append": `table initialize( t, {{ Log }, { "" }} );
    repeat( n[], i[] ) [t:Log,1] += "x";
    size[] = length( [t:Log,1] );`,
  "table validate": `table initialize( t, {{ Code }} );
    repeat( n[] / 10, i[] ) table append( t, {{ "c" + str(i[]) }} );
    table copy table( t, list );
    table process selected rows( t, mod( row(), 50 ) == 0, [Code] += "?" );
    table validate( t, list, Code );
    size[] = 10 * (table length( t ) - 1);`,
};

const folder = scratchFolder("scaling");
for (const [name, loop] of Object.entries(LOOPS)) {
  const source = path.join(folder, `${name.replace(" ", "-")}.b4p`);
  fs.writeFileSync(source, `${loop}\nif (size[] != n[]) exit( 1 );\n`);
  const url = JSON.stringify(pathToFileURL(compileFile(source, folder)));
  const running = (n) => () => {
    const script = `const { default: run } = await import(${url});
      const start = performance.now();
      process.exitCode = run({ variables: { n: ${n} } }).exitCode;
      console.log(performance.now() - start);`;
    return { seconds: Number(timeNode(["--input-type=module", "--eval", script]).output) / 1000 };
  };
  const { ratio, detail } = growth(5, running(SIZE), running(10 * SIZE));
  report(`${name}, ten times the work`, ratio, 13, detail);
}
