// What b4pjs adds to B4P: whose name wins, what `check` knows, and what a bundle carries.
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { output } from "../../../test/support/run.js";
import { Project } from "./project.js";

const SAVE = `table initialize( t, { { Size }, { 7 } } ); table save( t, "a.parquet", PARQUET ); table save( t, "a.arrow", ARROW );
table save database( t, "a.db", sizes ); table save( t, "a.json", JSON RECORDS );`;
const LOAD = `table load( p, "a.parquet", PARQUET ); table load( a, "a.arrow", ARROW ); table load( j, "a.json", JSON RECORDS );
table load database( d, "a.db", "SELECT Size FROM sizes WHERE Size > ?", 1 );
echo( [p:Size, 1], [a:Size, 1], [d:Size, 1], [j:Size, 1] );`;

test("a script's or a host's function wins over an addition", () => {
  assert.is(
    output("define procedure( table add chart, { { a, numeral } } ) { echo( a[] ); } table add chart( 5 );"),
    "5\n",
  );
  const functions = { "table add chart": () => 6 };
  assert.is(output("echo( table add chart() );", { compile: { functions }, run: { functions } }), "6\n");
});

const OWN = "define procedure( table add chart, { { a, numeral } }, 1, unlimited ) { echo( own ); }";
const FITTING = "table initialize( t, { { a, b }, { 1, 2 } } ); table add chart( t, column, a, b );";
const OWN_FITTING = OWN.replace("numeral", "all");

test("a script that asks before it defines or calls such a function runs as it did without the addition", () => {
  const asking = "function existing( table add chart )";
  assert.is(output(`unless ( ${asking} ) { ${OWN} } table add chart( 5 );`), "own\n");
  const optional = `if ( ${asking} ) echo( table add chart() ); else: echo( none );`;
  assert.is(output(optional), "none\n");
  assert.is(output(optional, { run: { functions: { "table add chart": () => 6 } } }), "6\n");
  assert.is(output(`name[] = "table add chart"; echo( function existing( name[] ) );`), "false\n");
  assert.is(output(`if ( ${asking} ) { ${FITTING} echo( drawn ); }`), "drawn\n");
});

test("a function from a computed include or with a computed name wins too", () => {
  const project = new Project({
    "own.b4p": `unless ( function existing( table add chart ) ) { ${OWN_FITTING} }`,
    "none.b4p": "echo( none );",
    "main.b4p": `include( part[] ); ${FITTING}`,
    "other count.b4p": 'include( "own" + ".b4p" ); table add chart( 5 );',
  });
  assert.is(project.cli("other count.b4p").stdout, "own\n");
  for (const part of ["own", "none"]) {
    project.write("run.b4p", `part[] = "${part}.b4p"; include( "main.b4p" );`);
    const { stdout, status } = project.cli("run.b4p");
    assert.equal([stdout, status], [`${part}\n`, 0]);
  }
  assert.is(output(OWN_FITTING.replace("table add chart", '"table add" + " chart"') + FITTING), "own\n");
});

test("no addition has a parameter with a grammar of its own, which would misread the calls of such a function", () => {
  const additions = builtinNames()
    .map(builtinSignature)
    .filter(({ addition }) => addition);
  const kinds = additions.flatMap(({ parameters, repeating = [] }) =>
    [...parameters, ...repeating].map(({ kind }) => kind),
  );
  assert.ok(kinds.length > 0 && !kinds.includes("statements") && !kinds.includes("comparison"));
});

test("check knows the headers of typed files and queries, and lists additions if asked", () => {
  const project = new Project({ "save.b4p": SAVE, "load.b4p": LOAD.replaceAll(":Size", ":Sise") });
  assert.is(project.cli("save.b4p").status, 0);
  const codes = (...args) =>
    JSON.parse(project.cli("check", "--format", "json", ...args).stdout).map(({ code }) => code);
  assert.equal(codes("load.b4p"), Array(4).fill("L101"));
  assert.equal([codes("save.b4p"), codes("--portable", "save.b4p")], [[], Array(4).fill("L301")]);
});

test("a bundle carries the formats that it names, and no others", () => {
  const computed = 'table load( t, "a.parquet", left( "PARQUET!", 7 ) );';
  const project = new Project({ "all.b4p": SAVE + LOAD, "computed.b4p": computed }, { isLinked: false });
  assert.is(project.cli("build", "--bundle", "all.b4p", "computed.b4p").status, 0);
  assert.is(project.node("all.mjs").stdout, "7777\n");
  assert.ok(project.read("computed.mjs").length < project.read("all.mjs").length / 4);
  assert.match(project.node("computed.mjs").stderr, /F162[^]*with-parquet/);
});

test.run();
