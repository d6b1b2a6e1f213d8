import fs from "node:fs";
import { createRequire } from "node:module";
import vm from "node:vm";
import { build } from "esbuild";
import { format } from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Project } from "./project.js";

test("check warns, and fails for it only when asked to", () => {
  const project = new Project({
    "in/a.csv": "Size\n1\n",
    "in/a.b4p": `table load( t, "a.csv" );\necho( [t:Sise, 1] );`,
  });
  const plain = project.cli("check", "in/a.b4p");
  assert.is(plain.status, 0);
  assert.match(plain.stderr, /a\.b4p:2:10: warning L101[^]*\^~~~\n.*'Size'/);
  const { status, stdout, stderr } = project.cli(
    "check",
    "--fail-on-warning",
    "--format",
    "json",
    "in/a.b4p",
    "absent.b4p",
  );
  const [warning, failure] = JSON.parse(stdout);
  assert.equal([status, stderr, warning.code, warning.line, warning.end - warning.start], [1, "", "L101", 2, 4]);
  assert.equal([failure.file, failure.severity], ["absent.b4p", "error"]);
});

test("format keeps encodings and line ends, and leaves a faulty file alone", () => {
  const [before, after] = ["echo(é);\r\n", "echo( é );\r\n"];
  const encodings = {
    "ansi.b4p": (text: string) => Buffer.from(text, "latin1"),
    "marked.b4p": (text: string) => Buffer.from(`\ufeff${text}`),
    "wide.b4p": (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  };
  const project = new Project({ "faulty.b4p": "echo(1" });
  for (const [name, encode] of Object.entries(encodings)) project.write(name, encode(before));
  assert.equal(project.cli("format", "--check", "ansi.b4p"), {
    status: 1,
    stdout: "",
    stderr: "ansi.b4p is not formatted\n",
  });
  const { status, stderr } = project.cli("format", "faulty.b4p", ...Object.keys(encodings));
  assert.equal([status, project.read("faulty.b4p")], [1, "echo(1"]);
  assert.match(stderr, "faulty.b4p:1:5: error C102");
  for (const [name, encode] of Object.entries(encodings))
    assert.equal(fs.readFileSync(project.path(name)), encode(after), name);
});

test("Prettier formats with the plugin", async () => {
  const { default: plugin } = await import(createRequire(new Project().path("a.js")).resolve("b4pjs/prettier"));
  const options = { filepath: "a.b4p", plugins: [plugin] };
  assert.is(await format("if(a[]){\r\necho(1);}", options), "if (a[])\r\n{\r\n    echo( 1 );\r\n}\r\n");
  assert.match(await format("echo(1", options).catch(String), "(1:5)");
});

test("the language server runs without Node", async () => {
  const contents = `
    import { serve } from "b4pjs/editor";
    import { createConnection, BrowserMessageReader, BrowserMessageWriter } from "vscode-languageserver/browser.js";
    const bytes = new TextEncoder().encode("Size\\n1\\n");
    const data = { size: bytes.length, version: "1", read: () => bytes };
    const host = { file: (uri) => (uri.endsWith(".csv") ? data : undefined), list: () => [] };
    serve(createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port)), host);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    write: false,
    format: "esm",
  });
  const textDocument = { uri: "memory:/a.b4p", text: `table load( t, "a.csv" ); echo( [t:Sise, 1] );` };
  const { params } = await new Promise((postMessage) => {
    const port = { postMessage, addEventListener() {} };
    // The server looks at its files every second, which would keep this process alive.
    const setOnce = (action: () => void, delay: number) => delay < 1000 && setTimeout(action, delay);
    const web = { atob, TextEncoder, TextDecoder, URL, URLSearchParams, console, setTimeout: setOnce, clearTimeout };
    vm.runInNewContext(outputFiles[0].text.replaceAll("import.meta", "({})"), { ...web, port });
    port.onmessage({ data: { jsonrpc: "2.0", method: "textDocument/didOpen", params: { textDocument } } });
  });
  assert.match(params.diagnostics[0].message, "'Size'");
});

test.run();
