// Each program in kernels/ against its hand-written twin, as whole processes. Arguments select kernels.
import assert from "node:assert";
import fs from "node:fs";
import { compileFile, fastest, report, scratchFolder, seconds, timeNode } from "./support/measure.js";

const wanted = process.argv.slice(2);
const names = fs
  .readdirSync("bench/kernels")
  .flatMap((file) => file.match(/^(.*)\.b4p$/)?.[1] ?? [])
  .filter((name) => wanted.length === 0 || wanted.includes(name));

const ratios = names.map((name) => {
  const module = compileFile(`bench/kernels/${name}.b4p`, scratchFolder("kernels"));
  const [ours, twin] = fastest(
    Number(process.env.ROUNDS ?? 3),
    () => timeNode([module]),
    () => timeNode([`bench/kernels/${name}.js`]),
  );
  assert.equal(ours.output, twin.output, `${name} prints something else than its twin`);
  report(name, ours.seconds / twin.seconds, 3, `${seconds(ours.seconds)} against ${seconds(twin.seconds)}`);
  return ours.seconds / twin.seconds;
});
report("geometric mean", Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length), 1.3);
