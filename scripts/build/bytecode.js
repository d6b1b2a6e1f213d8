// Compiles the examples first, so that the saved bytecode includes the functions that a usual program needs.
import fs from "node:fs";
import vm from "node:vm";

const script = new vm.Script(fs.readFileSync("dist/run-compiler.js", "latin1"));
const { compileToRun } = script.runInThisContext()(import.meta.url);
for (const name of ["sales", "timesheet"]) compileToRun(`examples/${name}/${name}.b4p`, {});
fs.writeFileSync(
  `dist/run-compiler.${process.version}-${process.platform}-${process.arch}.bytecode`,
  script.createCachedData(),
);
