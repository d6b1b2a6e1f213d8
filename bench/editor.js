// How soon the language server answers after an edit, in a script of 2,000 lines that loads a 100 MB file.
import assert from "node:assert";
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node.js";
import { report, scratchFolder, seconds } from "./support/measure.js";

const LINES = 2000;
const EDITS = 31;
const folder = scratchFolder("editor");
const data = path.join(folder, "orders.csv");
if (!fs.existsSync(data)) {
  const rows = Array.from({ length: 1000 }, (_, n) => `item ${n},region ${n % 7},${n % 90}.25,${n}\n`).join("");
  fs.writeFileSync(data, `Item,Region,Unit price,Units\n${rows.repeat(Math.ceil(100e6 / rows.length))}`);
}

/** Twenty lines of the usual mix, most of them on tables. */
const section = (n) => `// Section ${n}
define procedure( tidy ${n}, {{ name, string }} )
{
    table delete selected rows( name[], [Units] = 0 );
    table sort rows( name[], { Region, Item } );
}
table copy table selected rows( orders, part ${n}, [Unit price] > ${n} );
tidy ${n}( part ${n} );
table insert columns( part ${n}, { Revenue, Share } );
table process( part ${n},
    [Revenue] = [Units] * [Unit price];
    if ([Region] = 'north*') [Revenue] *= 1.02 );
total ${n}[] = 0;
for all table rows( part ${n} )
{
    total ${n}[] += [Revenue];
}
table rename headers( part ${n}, Units, Count );
echo( "Section ${n}: ", total ${n}[], " ", [part ${n}:Count, 1] );

`;
const text = `table load( orders, "orders.csv" );${Array.from({ length: LINES / 20 }, (_, n) => section(n)).join("")}`;

const server = spawn(process.execPath, ["dist/cli.js", "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
const connection = createMessageConnection(server.stdout, server.stdin);
let onDiagnostics;
connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) => onDiagnostics(diagnostics));
connection.listen();
await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities: {} });

const textDocument = { uri: pathToFileURL(path.join(folder, "report.b4p")).href, languageId: "b4p", version: 1 };
const nextDiagnostics = () => new Promise((resolve) => (onDiagnostics = resolve));
const opened = performance.now();
connection.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, text } });
assert.deepEqual(await nextDiagnostics(), []);
const first = performance.now() - opened;

// Each edit is on the last line, where the whole script bears on the answer.
const times = { completion: [], diagnostics: [] };
const range = { start: { line: LINES, character: 0 }, end: { line: LINES + 1, character: 0 } };
for (let edit = 0; edit < EDITS; edit++) {
  const typed = `table process( part ${edit}, echo( [Rev`;
  const diagnostics = nextDiagnostics();
  const start = performance.now();
  connection.sendNotification("textDocument/didChange", {
    textDocument,
    contentChanges: [{ range, text: `${typed}] ) );` }],
  });
  const position = { line: LINES, character: typed.length };
  const items = await connection.sendRequest("textDocument/completion", { textDocument, position });
  times.completion.push(performance.now() - start);
  assert.deepEqual(
    (await diagnostics).map(({ code }) => code),
    ["L101"],
  );
  times.diagnostics.push(performance.now() - start);
  assert.ok(items.some(({ label }) => label === "Revenue"));
}
await connection.sendRequest("shutdown");
await connection.sendNotification("exit");

for (const [name, limit] of [
  ["completion", 50],
  ["diagnostics", 200],
]) {
  const sorted = times[name].sort((left, right) => left - right);
  const median = sorted[EDITS >> 1];
  report(
    `${name} against ${limit} ms`,
    median / limit,
    1,
    `median ${seconds(median / 1000)}, slowest ${seconds(sorted.at(-1) / 1000)}`,
  );
}
console.log(`  first diagnostics after opening: ${seconds(first / 1000)}`);
