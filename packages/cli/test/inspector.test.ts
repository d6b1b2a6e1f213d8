import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, Project } from "./project.js";

const PROGRAM = `price[] = 40;
code[] = 007; label[] = plain text; due[] = date("2024-02-29");
order[town] = "Bern"; order[items] = {1, two};
price[] += 2;
if (price[] > 41)
  echo(code[], label[], due[], order[town]);
price[] = price[] * 2;
echo(price[]);`;

/** Does what an editor does: finds line 4 through the script's map, breaks there, and steps over. */
const DEBUGGER = `
import fs from "node:fs";
import { Session } from "node:inspector";
import { SourceMap } from "node:module";
import { inspect } from "node:util";

globalThis.show = (value) => inspect(value);
const session = new Session();
function post(method, parameters) {
  let answer;
  session.post(method, parameters, (error, result) => (answer = result));
  return answer;
}
const seen = { steps: [] };
let map;
session.connect();
session.on("Debugger.scriptParsed", ({ params: { scriptId, url, sourceMapURL, endLine } }) => {
  if (!/^b4p:|shop.mjs$/.test(url)) return;
  const isInline = sourceMapURL.startsWith("data:");
  const text = isInline ? Buffer.from(sourceMapURL.split(",")[1], "base64") : fs.readFileSync(new URL(sourceMapURL, url));
  map = new SourceMap(JSON.parse(text));
  seen.source = new URL(map.payload.sources[0], url).href;
  const lineNumber = [...Array(endLine).keys()].find((line) => map.findEntry(line, 999).originalLine === 3);
  post("Debugger.setBreakpoint", { location: { scriptId, lineNumber } });
});
session.on("Debugger.paused", ({ params: { callFrames: [{ callFrameId, location }] } }) => {
  const read = (name) => post("Debugger.evaluateOnCallFrame", { callFrameId, expression: "show(" + name + ")" }).result.value;
  const line = map.findEntry(location.lineNumber, location.columnNumber).originalLine + 1;
  seen.values ??= ["code", "label", "due", "order"].map(read);
  seen.steps.push([line, read("price")]);
  post(line < 8 ? "Debugger.stepOver" : "Debugger.resume");
});
post("Debugger.enable");
process.on("exit", () => fs.writeFileSync("seen.json", JSON.stringify(seen)));`;

for (const [name, command] of Object.entries({ "a built module": ["shop.mjs"], "b4pjs run": [CLI, "shop.b4p"] })) {
  test(`a debugger breaks, steps and reads variables in ${name}`, () => {
    const project = new Project({ "shop.b4p": PROGRAM, "debugger.mjs": DEBUGGER });
    project.cli("build", "shop.b4p");
    // The flag tells b4pjs of the debugger, and opens no port.
    const { status, stderr } = project.node("--inspect-port=0", "--import", "./debugger.mjs", ...command);
    assert.equal([status, stderr], [0, ""]);
    assert.equal(JSON.parse(project.read("seen.json")), {
      source: pathToFileURL(project.path("shop.b4p")).href,
      values: ["007", "'plain text'", "date('2024-02-29')", "{ town: 'Bern', items: [ 1, 'two' ] }"],
      steps: [
        [4, "40"],
        [5, "42"],
        [6, "42"],
        [7, "42"],
        [8, "84"],
      ],
    });
  });
}

test.run();
