// Runs the samples of docs/embedding.md in order, in one project. A sample that starts with `// name.ext` is a file
// for later ones. Any other must print the text block that follows it, or nothing.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, Project, succeeds } from "./project.js";

const page = fs.readFileSync("docs/embedding.md", "utf8");
const blocks = [...page.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(({ 1: language, 2: text, index }) => ({
  language,
  text,
  line: page.slice(0, index).split("\n").length,
}));

const project = new Project({ "package.json": `{ "type": "module" }` });
project.link("esbuild", "node_modules/esbuild");
const COMMANDS = `node() { "${process.execPath}" "$@"; }; b4pjs() { node "${CLI}" "$@"; }`;

const RUNNERS = {
  sh: (text: string) => project.run("sh", ["-ec", `${COMMANDS}\n${text}`]),
  js(text: string) {
    project.write("sample.js", text);
    return project.node("--import", "b4pjs/register", "sample.js");
  },
};

blocks.forEach(({ language, text, line }, index) => {
  if (language === "text") return;
  const [, file] = /^\/\/ (\w+\.\w+)\n/.exec(text) ?? [];
  if (file) return project.write(file, text);
  test(`the sample at line ${line}`, () => {
    const result = RUNNERS[language](text);
    const expected = blocks[index + 1]?.language === "text" ? blocks[index + 1].text : "";
    assert.equal({ ...result, stdout: result.stdout.trimEnd() }, succeeds(expected.trimEnd()));
  });
});

test.run();
