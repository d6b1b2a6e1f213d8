// Hello world against a Node process that does nothing.
import fs from "node:fs";
import path from "node:path";
import { compileFile, fastest, report, scratchFolder, seconds, timeNode } from "./support/measure.js";

const folder = scratchFolder("startup");
const [source, nothing] = [path.join(folder, "hello.b4p"), path.join(folder, "empty.mjs")];
fs.writeFileSync(source, "echo( Hello World );\n");
fs.writeFileSync(nothing, "");
const module = compileFile(source, folder);

const [empty, built, run] = fastest(
  40,
  () => timeNode([nothing]),
  () => timeNode([module]),
  () => timeNode(["dist/cli.js", "run", source]),
);
const detail = (ours) => `${seconds(ours.seconds)} against ${seconds(empty.seconds)}`;
report("node hello.mjs", built.seconds / empty.seconds, 1.3, detail(built));
report("b4pjs run hello.b4p", run.seconds / empty.seconds, 2, detail(run));
