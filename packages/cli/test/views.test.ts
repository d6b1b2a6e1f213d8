// What a paused person sees, asked for through the inspector protocol in the way that each tool asks.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Project, succeeds } from "./project.js";

const PROGRAM = `table load(sales, "sales.csv");
table initialize(small, {{a, a, "", "__proto__"}, {007, 1.5, x, y, beyond}});
due[] = date("2024-02-29 13:05:00"); word[] = soft; code[] = 007;
order[town] = "Bern"; order[due] = due[]; order[items] = {1, "two"}; order[size, width] = 0;
for (n[] = 0, n[] < 50, n[]++) order[size, width] += 1;
ring[n] = 1; ring[self] =^ ring[];
table process(sales, if (row() == 2000 & function existing(look)) look([Town]));
echo(due[], subtype(word[]), code[]);`;
const ROWS = Array.from({ length: 20_000 }, (_, index) => `Zürich ${index + 1},${index + 1},1.50\n`);

/** Pauses in the host function, and reports on the frame that called it. */
const APP = `
import fs from "node:fs";
import { Session } from "node:inspector";
import { inspect } from "node:util";
import { memoryHost } from "b4pjs/runtime";
import run from "./shop.mjs";

const session = new Session();
function post(method, parameters) {
  let answer;
  session.post(method, parameters, (error, result) => (answer = error ?? result));
  if (answer instanceof Error) throw answer;
  if (answer.exceptionDetails) throw new Error(method + " " + JSON.stringify(parameters) + answer.result.description);
  return answer;
}
const callOn = ({ objectId }, body, options) =>
  post("Runtime.callFunctionOn", { objectId, functionDeclaration: "function (...args) {" + body + "}", ...options }).result;
const member = ({ objectId }, key) =>
  post("Runtime.getProperties", { objectId, ownProperties: true }).result.find(({ name }) => name === key).value;

globalThis.show = inspect;
globalThis.symbols = [Symbol.for("debug.description"), Symbol.for("debug.properties")];
const harmless = { throwOnSideEffect: true };
const TOOLS = {
  "VS Code": {
    line: (object) => callOn(object, "return this[symbols[0]](2)", harmless).value,
    open(object, key) {
      const opened = callOn(object, "return this[symbols[1]]?.() ?? this", harmless);
      // It describes all members in one call, so one that fails would spoil the rest.
      callOn(opened, "for (const name of Object.keys(this)) this[name]?.[symbols[0]]?.(2) ?? String(this[name])", harmless);
      return member(opened, key);
    },
  },
  "custom formatters": {
    line: (object) => JSON.parse(object.customPreview.header)[2],
    open(object, key) {
      const getter = { objectId: object.customPreview.bodyGetterId };
      const [, , ...lines] = callOn(getter, "return this()", { returnByValue: true }).value;
      const shown = lines.find(([, , name]) => name === key + ": ")[3];
      return typeof shown === "string" ? { value: shown } : shown[1];
    },
  },
  getters: {
    line: (object) => JSON.stringify(callOn(object, "return this.contents ?? this", { returnByValue: true }).value),
    open: (object, key) => member(callOn(object, "return this.contents ?? this"), key),
  },
  "console.log": { line: (object) => callOn(object, "return show(this, { breakLength: Infinity, compact: true })").value },
};

const [tool, ...paths] = process.argv.slice(2);
const seen = [];
session.connect();
session.on("Debugger.paused", ({ params: { callFrames } }) => {
  const { callFrameId } = callFrames.find(({ location }) => location.scriptId === script);
  const { line, open } = TOOLS[tool];
  for (const path of paths) {
    const [expression, ...keys] = path.split("/");
    try {
      const object = keys.reduce((parent, key) => open(parent, key), post("Debugger.evaluateOnCallFrame", { callFrameId, expression }).result);
      seen.push(object.objectId ? line(object) : String(object.value));
    } catch (error) {
      seen.push(error.message);
    }
  }
});
let script;
session.on("Debugger.scriptParsed", ({ params }) => params.url.endsWith("shop.mjs") && (script = params.scriptId));
post("Runtime.enable");
post("Runtime.setCustomObjectFormatterEnabled", { enabled: tool === "custom formatters" });
post("Debugger.enable");
run({ host: memoryHost({ files: { "sales.csv": fs.readFileSync("sales.csv") } }), functions: { look() { debugger; } } });
console.log(JSON.stringify(seen));`;

const project = new Project({
  "shop.b4p": PROGRAM,
  "sales.csv": `Town,Units,Price\n${ROWS.join("")}`,
  "app.mjs": APP,
});
project.cli("build", "shop.b4p");

/** Each key is an expression, followed by the members to open. */
function sees(tool: string, expected: Record<string, string>) {
  test(`tables, rows and values through ${tool}`, () => {
    const paths = Object.keys(expected);
    const { stdout, stderr } = project.node("--inspect-port=0", "app.mjs", tool, ...paths);
    assert.is(stderr, "");
    assert.equal(Object.fromEntries(JSON.parse(stdout).map((text, index) => [paths[index], text])), expected);
  });
}

const LINES = {
  "rt/row": `row 2000 of 'sales': {Town: "Zürich 2000", Units: 2000, Price: "1.50"}`,
  "rt/row/Units": "2000",
  "rt/tables/sales": "table 'sales', 20000 rows: Town, Units, Price",
  "rt/tables/sales/2/Units": "2",
  "rt/tables/sales/more": "rows 101 to 20000",
  "rt/tables/sales/more/10101/15001/15042/Units": "15042",
  "rt/tables/small/1/a (column 1)": "1.5",
  due: "date('2024-02-29 13:05:00')",
  word: "'soft'",
  code: "007",
  order: `{town: "Bern", due: date('2024-02-29 13:05:00'), items: [1, "two"], size: {width: 50}}`,
  "order/size/width": "50",
  ring: "{n: 1, self: {n: 1, self: {…}}}",
};
sees("VS Code", { ...LINES, "rt/tables/sales/more/10101/15001/15042/Town": "Zürich 15042" });
sees("custom formatters", { ...LINES, "rt/tables/sales/2": `{Town: "Zürich 2", Units: 2, Price: "1.50"}` });
sees("getters", {
  "rt/row": `{"Town":"Zürich 2000","Units":2000,"Price":"1.50"}`,
  "rt/tables/small": `{"1":{"a":"007","a (column 1)":1.5,"(column 2)":"x","__proto__ (column 3)":"y","(column 4)":"beyond"}}`,
  "rt/tables/sales/more/10101/15001/15042/Town": "Zürich 15042",
  due: `"date('2024-02-29 13:05:00')"`,
  "order/due": "date('2024-02-29 13:05:00')",
});
sees("console.log", {
  "rt.context": "row 2000 of 'sales' { Town: 'Zürich 2000', Units: 2000, Price: '1.50' }",
  'rt.table("small")':
    "table 'small', 1 row { '1': { a: '007', 'a (column 1)': 1.5, '(column 2)': 'x', '__proto__ (column 3)': 'y', '(column 4)': 'beyond' } }",
  order: "{ town: 'Bern', due: date('2024-02-29 13:05:00'), items: [ 1, 'two' ], size: { width: 50 } }",
});

test("an app that nobody debugs gets no new global", () => {
  const app = `const names = () => Reflect.ownKeys(globalThis).length, before = names();
    (await import("./a.mjs")).default(); console.log(names() - before);`;
  const plain = new Project({ "a.b4p": "echo(1);", "app.mjs": app });
  plain.cli("build", "a.b4p");
  assert.equal(plain.node("app.mjs"), succeeds("1\n0\n"));
});

test.run();
