// Runs the samples of the embedding pages in order, in one project. A sample that starts with `// name.ext` is a file
// for later ones. Any other must print the text block that follows it, or nothing.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Project, succeeds } from "./project.js";

const PAGES = ["embedding", "data", "host-functions", "runner", "compiling", "bundling", "platforms"];
const blocks = PAGES.flatMap((name) => {
  const page = fs.readFileSync(`docs/${name}.md`, "utf8");
  return [...page.matchAll(/^```(\w*)\r?\n(.*?)^```\r?$/gms)].map(({ 1: language, 2: text, index }) => ({
    language,
    text: text.replaceAll("\r", ""),
    place: `${name}.md:${page.slice(0, index).split("\n").length}`,
  }));
});

const project = new Project({ "package.json": `{ "type": "module" }` });
project.link("esbuild", "node_modules/esbuild");

const RUNNERS = {
  sh(text: string) {
    const [command, ...args] = text.trim().split(" ");
    return { node: project.node, b4pjs: project.cli }[command](...args);
  },
  json(text: string) {
    project.write("tools/b4pjs.json", text);
    project.write("tools/rate.b4p", "echo( rate of( CHF ) );");
    return project.cli("check", "tools/rate.b4p");
  },
  js(text: string) {
    project.write("sample.js", text);
    return project.node("--import", "b4pjs/register", "sample.js");
  },
};

blocks.forEach(({ language, text, place }, index) => {
  if (language === "text") return;
  const [, file] = /^\/\/ (\w+\.\w+)\n/.exec(text) ?? [];
  if (file) return project.write(file, text);
  test(`the sample at ${place}`, () => {
    const result = RUNNERS[language](text);
    const expected = blocks[index + 1]?.language === "text" ? blocks[index + 1].text : "";
    assert.equal({ ...result, stdout: result.stdout.trimEnd() }, succeeds(expected.trimEnd()));
  });
});

test.run();
