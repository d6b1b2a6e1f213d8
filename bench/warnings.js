// What the checks behind the table warnings cost clean data: each statement as compiled, and with its checks taken out.
import fs from "node:fs";
import path from "node:path";
import { compileFile, growth, report, scratchFolder, timeNode } from "./support/measure.js";

const ROWS = 500_000;
const STATEMENTS = {
  "filter by a number": "n[] = table selected rows( t, [Amount] > 500 );",
  "filter by an ISO date": 'n[] = table selected rows( t, [Day] >= "2025-06-01" );',
  "sums of a column": "repeat( 20 ) n[] = sum( [t:Amount, ..] );",
  "compare a sum in each row": "n[] = table selected rows( t, [Amount] + [Id] = 7 );",
  "search by key, 100,000 times": "repeat( 100000, i[] ) n[] = table search row( t, [Id] == i[] );",
};

const folder = scratchFolder("warnings");
const day = (row) => new Date(Date.UTC(2025, 0, 1 + (row % 365))).toISOString().slice(0, 10);
const rows = Array.from({ length: ROWS }, (_, row) => `${row},${day(row)},${((row * 7919) % 100_000) / 100}`);
const data = path.join(folder, "clean.csv");
fs.writeFileSync(data, ["Id,Day,Amount", ...rows].join("\n"));

const WITHOUT_CHECKS = /import \{(.*)\} from "[^"]*doubts(\.js)?";/;
for (const [index, [name, statement]] of Object.entries(STATEMENTS).entries()) {
  const source = path.join(folder, `checked-${index}.b4p`);
  fs.writeFileSync(
    source,
    `table load( t, command line arguments[1] ); watch start; ${statement} echo( watch stop() );`,
  );
  const checked = compileFile(source, folder);
  const code = fs.readFileSync(checked, "utf8");
  if (!WITHOUT_CHECKS.test(code)) throw new Error(`'${name}' has no check.`);
  const bare = path.join(folder, `bare-${index}.mjs`);
  const stubs = (_, names) => `const ${names.split(",").map((one) => `${one} = () => false`)};`;
  fs.writeFileSync(bare, code.replace(WITHOUT_CHECKS, stubs));
  const running = (module) => () => ({ seconds: Number(timeNode([module, "-q", data]).output) / 1000 });
  const { ratio, detail } = growth(5, running(bare), running(checked));
  report(name, ratio, 1.2, detail);
}
