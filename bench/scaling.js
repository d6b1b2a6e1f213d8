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
  report(`${name}, 1,000,000 against 100,000`, ratio, 13, detail);
}
