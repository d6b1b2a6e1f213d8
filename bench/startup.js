// Hello world against a Node process that does nothing.
import fs from "node:fs";
import path from "node:path";
import { compileFile, report, scratchFolder, seconds, timeNode } from "./support/measure.js";

const folder = scratchFolder("startup");
const [source, nothing] = [path.join(folder, "hello.b4p"), path.join(folder, "empty.mjs")];
fs.writeFileSync(source, "echo( Hello World );\n");
fs.writeFileSync(nothing, "");
const module = compileFile(source, folder);

// So short a process is timed best by the median of many rounds, each with its own baseline.
const commands = [[nothing], [module], ["dist/cli.js", "run", source]];
const rounds = Array.from({ length: 101 }, () => commands.map((args) => timeNode(args).seconds));
const median = (pick) => rounds.map(pick).sort((left, right) => left - right)[rounds.length >> 1];

function compare(label, index, target) {
  const detail = `${seconds(median((times) => times[index]))} against ${seconds(median(([empty]) => empty))}`;
  report(
    label,
    median((times) => times[index] / times[0]),
    target,
    detail,
  );
}
compare("node hello.mjs", 1, 1.3);
compare("b4pjs run hello.b4p", 2, 2);
