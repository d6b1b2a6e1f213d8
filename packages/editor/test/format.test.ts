import fs from "node:fs";
import path from "node:path";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { decodeText } from "@b4pjs/runtime/formats/decode.js";
import { tokenize } from "@b4pjs/transpiler/parse/lexer.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { randomSample } from "../../../test/oracle/programs.js";
import { formatScript, parseForLayout } from "../src/format/format.js";

function meaningOf(text: string) {
  const { root, comments } = parseForLayout(text.replace(/\r\n?/g, "\n"), "test.b4p");
  const withoutOffsets = (key: string, value: unknown) => (/^(start|end|at)$/.test(key) ? undefined : value);
  return JSON.stringify([root, comments.map(({ text }) => text.trimEnd())], withoutOffsets);
}

function checkFormatting(text: string, label: string, printWidth = 120) {
  const once = formatScript(text, { printWidth });
  assert.ok(meaningOf(once) === meaningOf(text), `${label} means something else`);
  assert.fixture(formatScript(once, { printWidth }), once, `${label} changes again`);
}

const LAYOUTS = [
  ["echo(1,a  b ,'x' );x [ ]=-1+2*y[a,b]{0};", "echo( 1, a  b, 'x' );\nx[] = -1 + 2 * y[a, b]{0};\n"],
  ["if(a[]>1){\necho(1);}else\necho(2);", "if (a[] > 1)\n{\n    echo( 1 );\n}\nelse:\n    echo( 2 );\n"],
  ["if(a[]=1,2) echo(1); else:if(b[]){echo(2);}", "if (a[] = 1, 2) echo( 1 );\nelse: if (b[]) { echo( 2 ); }\n"],
  ["table process(t,[A]=[ ^u : B,1 .. ];[C]+=1);", "table process( t,\n    [A] = [^u:B, 1..];\n    [C] += 1 );\n"],
  ["table initialize(t,{{A,B},\n{1,2}});", "table initialize( t, {\n    { A, B },\n    { 1, 2 } } );\n"],
  [
    "// a\n\n\n\necho(1,  // b\n2) ; /* c */\n{\n// d\n}\n// e",
    "// a\n\necho( 1, // b\n    2 ); /* c */\n{\n    // d\n}\n// e\n",
  ],
  ["do\nx[]++;while(x[]< - -3);", "do\n    x[]++;\nwhile (x[] < - -3);\n"],
  ['echo("""a  \n  b""");\r\n'.replace("\n  b", "\r\n  b"), 'echo( """a  \r\n  b""" );\r\n'],
  ["// prettier-ignore\nx[]={ 1,\n      2 };y[]=1;", "// prettier-ignore\nx[]={ 1,\n      2 };\ny[] = 1;\n"],
  ["\ufefftable load(t,my-data.csv)", "\ufefftable load( t, my-data.csv )\n"],
  ["", ""],
];
for (const [text, expected] of LAYOUTS)
  test(`lays out ${JSON.stringify(text)}`, () => assert.fixture(formatScript(text), expected));

test("a syntax error is thrown", () =>
  assert.throws(
    () => formatScript("echo( 1 2"),
    (error: unknown) => error instanceof B4PError,
  ));

test("every fixture keeps its tree and comments, and settles at once", () => {
  const names = fs
    .readdirSync("fixtures", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".b4p"));
  let count = 0;
  for (const name of names) {
    const text = decodeText(fs.readFileSync(path.join("fixtures", name)));
    const errors = path.join("fixtures", name.replace(/b4p$/, "err"));
    if (fs.existsSync(errors) && fs.readFileSync(errors, "utf8").includes("error C1")) continue;
    for (const width of [120, 40]) checkFormatting(text, name, width);
    count++;
  }
  assert.ok(count > 100);
});

test("the examples are formatted", () => {
  for (const name of fs.readdirSync("examples")) {
    for (const script of fs.readdirSync(`examples/${name}`).filter((file) => file.endsWith(".b4p"))) {
      const text = fs.readFileSync(`examples/${name}/${script}`, "utf8");
      assert.fixture(text, formatScript(text));
    }
  }
});

test("every generated program keeps its tree and settles, also with comments between any of its tokens", () => {
  for (let seed = 1; seed <= 100; seed++) {
    const { source } = randomSample(seed);
    checkFormatting(source, `seed ${seed}`);
    const ends = tokenize(source, 0, () => {})
      .tokens.map(({ end }) => end)
      .filter((_, index) => (index + seed) % 13 === 0);
    const comments = [" // note\n", " /* note */ ", "\n// note\n", "\n\n"];
    const commented = ends.reduceRight(
      (text, end, index) => text.slice(0, end) + comments[index % 4] + text.slice(end),
      source,
    );
    checkFormatting(commented, `seed ${seed} with comments`, 60);
  }
});

test.run();
