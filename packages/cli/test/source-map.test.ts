import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { tokenizer } from "acorn";
import { SourceMapConsumer } from "source-map";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Project } from "./project.js";

/** Each `print("#…")` is a landmark, to be found in the module and traced back. */
const MAIN = `include("lib.b4p");
words[] = {"größe 😀", "\u2028", seed[]}; print("#1");
for (i[] = 0, i[] < 4, i[]++)
{\r
\tif (i[] > 2) print("#2", i[]); else: print("#3", scaled(i[], 2));
}
table initialize(t, {{a}, {seed[]}}); table process(t, print("#4", [a]));
switch (seed[]) { case (1) print("#5"); else: print("#6", "a text so long that Prettier has to break its line", words[], seed[] * 2, words[]); }
exec(:'print("#7")');`;
const LIBRARY = `define function(scaled, {{x, numeral}, {y, numeral}})\n{\n  print("#8");\n  return(x[] * y[]);\n}`;

/** Each fails at the ‸. */
const FAILURES = [
  "a[] = 0;\necho(1, 2 ‸/ a[]);",
  "a[] = 1;\n  b[] = a[] +\n    ‸missing[];",
  `echo("😀 ${"long ".repeat(30)}", ‸table length(nowhere));`,
  "table initialize(t, {{a}, {1}});\ntable process(t,\n  [a] = ‸[b] + 1);",
  "define function(f, {{n, numeral}})\n{\n  return(n[] ‸- {1});\n}\necho(f(seed[]));",
  "s[a] = 1;\nfor (i[] = 0, i[] < 3, i[]++) echo(‸s[b]);",
  "echo(calc(:'seed[] ‸/ 0'));",
];

function positionOf(text: string, landmark: string) {
  const lines = text.slice(0, text.indexOf(landmark)).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}

const project = new Project({
  "main.b4p": MAIN,
  "lib.b4p": LIBRARY,
  ...Object.fromEntries(FAILURES.map((source, index) => [`fails${index}.b4p`, source.replace("‸", "")])),
});
const sources = fs.readdirSync(project.folder).filter((name) => name.endsWith(".b4p"));

for (const options of [[], ["--pretty"], ["--pretty", "--no-optimize"]]) {
  const folder = `out${options.length}`;

  test(`the map leads from each landmark back to its B4P position ${options}`, async () => {
    assert.is(project.cli("build", ...sources, "-o", folder, ...options).stderr, "");
    const code = project.read(`${folder}/main.mjs`);
    const map = await new SourceMapConsumer(project.read(`${folder}/main.mjs.map`));
    const found = new Set();
    const tokens = [...tokenizer(code, { ecmaVersion: "latest", sourceType: "module", locations: true })];
    for (const [index, token] of tokens.entries()) {
      const text = code.slice(token.start, token.end);
      if (!/^"#\d"$/.test(text)) continue;
      const [source, contents] = MAIN.includes(text) ? ["../main.b4p", MAIN] : ["../lib.b4p", LIBRARY];
      const callee = tokens[index - ["print", "(", "rt", ","].length];
      const expected = { source, ...positionOf(contents, `print(${text}`), name: null };
      assert.equal(map.originalPositionFor(callee.loc.start), expected, text);
      found.add(text);
    }
    assert.is(found.size, 8);
    map.eachMapping(({ source, originalLine, originalColumn, generatedLine, generatedColumn }) => {
      assert.match(map.sourceContentFor(source).split("\n")[originalLine - 1][originalColumn], /\S/);
      assert.match(code.split("\n")[generatedLine - 1][generatedColumn], /\S/);
    });
  });

  test(`errors land on the position of their cause ${options}`, async () => {
    const found = [];
    for (const index of FAILURES.keys()) {
      const { default: run } = await import(pathToFileURL(project.path(`${folder}/fails${index}.mjs`)).href);
      try {
        run({ variables: { seed: 1 } });
      } catch ({ file, line, column }) {
        found.push({ file: path.basename(file), line, column: column - 1 });
      }
    }
    assert.equal(
      found,
      FAILURES.map((source, index) => ({ file: `fails${index}.b4p`, ...positionOf(source, "‸") })),
    );
  });
}

test.run();
