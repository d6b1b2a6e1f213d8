// What a warm pool adds to a run, and whether its memory stays flat while the script's text keeps changing.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createPool, runIsolated } from "b4pjs/runner";
import { memoryHost } from "b4pjs/runtime";
import { compileFile, report, scratchFolder, seconds } from "./support/measure.js";

const MOST_ADDED_MILLISECONDS = 5;
const RUNS = 10_000;
const PARTS = 5;

const script = (rate) => `table insert columns( lines, Gross ); total[] = 0;
  table process( lines, [Gross] = [Net] * ${rate}; total[] += [Gross] );
  table save( lines, "out.csv" ); echo( total[] );`;
const tables = { lines: Array.from({ length: 100 }, (_, row) => ({ Item: `item ${row}`, Net: row })) };

const folder = scratchFolder("runner");
fs.writeFileSync(path.join(folder, "invoice.b4p"), script(1.25));
const module = pathToFileURL(compileFile(path.join(folder, "invoice.b4p"), folder));
const { default: invoice } = await import(module);

const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

/** The median time of each contender in milliseconds. They take turns. */
async function medians(rounds, ...contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) {
      const start = performance.now();
      await run();
      times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

const pool = createPool({ size: 1 });
const [own, pooled] = await medians(
  1000,
  () => invoice({ host: memoryHost(), tables }).tables,
  () => pool.run(module, { tables }),
);
const detail = `${(pooled - own).toFixed(2)} ms: ${pooled.toFixed(2)} against ${own.toFixed(2)} in the app`;
report(`added by a warm pool, of ${MOST_ADDED_MILLISECONDS} ms`, (pooled - own) / MOST_ADDED_MILLISECONDS, 1, detail);

const [coldModule, coldText] = await medians(
  9,
  () => runIsolated(module, { tables }),
  () => runIsolated({ source: script(1.25) }, { tables }),
);
console.log(`  runIsolated takes ${seconds(coldModule / 1000)} for a module, ${seconds(coldText / 1000)} for text`);

const residentBytes = (pid) => 1024 * /VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))[1];
if (process.platform === "linux") {
  const peaks = Array(PARTS).fill(0);
  const processes = new Set();
  const start = performance.now();
  for (let run = 0; run < RUNS; run++) {
    await pool.run({ source: script(run) }, { tables });
    const { pids } = pool.stats;
    pids.forEach((pid) => processes.add(pid));
    const part = Math.floor((run * PARTS) / RUNS);
    if (run % 20 === 0)
      peaks[part] = Math.max(
        peaks[part],
        [process.pid, ...pids].map(residentBytes).reduce((a, b) => a + b),
      );
  }
  const each = seconds((performance.now() - start) / 1000 / RUNS);
  const shown = peaks.map((bytes) => Math.round(bytes / 2 ** 20)).join(", ");
  const how = `peaks of ${shown} MB, ${processes.size} processes, ${each} a run`;
  report("memory in the last fifth of 10,000 texts", peaks.at(-1) / peaks[1], 1.1, how);
}
await pool.close();
