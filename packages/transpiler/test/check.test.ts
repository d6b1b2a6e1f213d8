import fs from "node:fs";
import path from "node:path";
import { decodeText } from "@b4pjs/runtime/formats/decode.js";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt, output } from "../../../test/support/run.js";
import { formatDiagnostic } from "../src/diagnostics/diagnostics.js";
import { survey, type CheckOptions } from "../src/lint/check.js";
import { firstRows } from "../src/lint/first-rows.js";

type Files = Record<string, string | Uint8Array>;
const FILES: Files = { "o.csv": "Item,Price,Units\nnut,0.1,30\n", "p.csv": "Item;Maker\nnut;Acme\n" };
const LOAD = `table load( o, "o.csv" );\n`;

function surveyed(source: string, files = FILES, options: CheckOptions = {}) {
  const peek: CheckOptions["peek"] = (request) => {
    const file = files[request.path];
    const bytes = typeof file === "string" ? new TextEncoder().encode(file) : file;
    return bytes && firstRows({ size: bytes.length, read: (length) => bytes.subarray(0, length) }, request);
  };
  return survey(source, { filename: "a.b4p", readFile: (name) => files[name] as string, peek, ...options });
}
const said = (...args: Parameters<typeof surveyed>) =>
  surveyed(...args)
    .findings()
    .map(({ code, message, hint }) => `${code} ${message} ${hint ?? ""}`);

function saysOnly(source: string, pattern: RegExp, files = FILES) {
  const all = said(source, files);
  assert.is(all.length, 1, `${source} drew: ${all.join(" | ")}`);
  assert.match(all[0], pattern);
}

const MISTAKES: [string, RegExp][] = [
  ["table process( o, echo( [Prise] ) );", /L101.*'Prise'.*Did you mean 'Price'/],
  ["echo( [o:Item, nut, Unit] );", /L101.*'Units'/],
  ["table delete columns( o, Price );\ntable sort rows( o, Price );", /dropped on line 2/],
  ["table rename headers( o, Price, Cost );\necho( [o:Price, 1] );", /renamed to 'Cost' on line 2/],
  ["table keep columns( o, { Itme } ); echo( [o:Item, 1] );", /'Itme'/],
  ["table delete selected rows( o, [Unit] = 0 );", /'Unit'/],
  ["with table( o, 1 ) { [Price] = 2; echo( [Colour] ); }", /It has 'Item', 'Price', 'Units'/],
  [
    "table initialize( t, {{ A }, { 1 }} ); table process( o, table process( t, echo( [A], [^Itme] ) ) );",
    /'o'.*'Itme'/,
  ],
  ["if ([o:Price, 1] > 0.5) table insert columns( o, Net ); echo( [o:Nett, 1] );", /'Net'/],
  ["define procedure( show, {{ t, string }} ) { table process( t[], echo( [Prise] ) ); } show( o );", /'Prise'/],
  [`n[] = "p"; table load( n[], n[] + ".csv" ); table lookup( o, Item, Maker, p, Item, Makr );`, /'p'.*'Maker'/],
  ["table copy table columns( o, c, Item ); echo( [c:Price, 1] );", /'c'.*dropped on line 2/],
  ["table rename( o, sales );\ntable list( o );", /L102.*renamed to 'sales' on line 2/],
  ["table delete( o );\ntable list( o );", /L102.*deleted on line 2/],
  ["total[] = 1; echo( totl[] );", /L103.*'total'/],
  ["a[] = 1;\ndelete( a[] );\necho( a[] );", /L103.*deleted on line 3/],
  ["table sort rows( o, Price, numeric dwon );", /L104.*'numeric down'/],
  ["total[] = 5; if (total > 3) echo( 1 );", /L201.*total\[\]/],
  ["table keep selected rows( o, Price > 3 );", /L201.*\[Price\]/],
  ["a[] = 1; if (a[] > 0 and a[] < 2) echo( 1 );", /L202.*Write &/],
  ["a[] = 1; if (a[] = 0) echo( 1 ); else a[] = 2;", /L202.*else:/],
  ["if (false); echo( 1 );", /L203/],
  ["table load( t, data/my-file.csv );", /L204.*"data\/my-file.csv"/],
  ["s[] = [1, 2];", /L205.*\{1, 2\}/],
  ["s[] = { 1, 2 }; echo( s[0] );", /L206.*s\[\]\{0\}/],
];
for (const [source, pattern] of MISTAKES) test(`warns of ${source}`, () => saysOnly(LOAD + source, pattern));

const CORRECT = [
  "table transpose( o ); echo( [o:nut, 1] );",
  "[o:Price, 0] = Cost; echo( [o:Cost, 1] );",
  "table process all rows( o, [Item] = +[Item] ); echo( [o:ITEM, 1] );",
  "for all table columns( o ) [.] = +[.]; echo( [o:ITEM, 1] );",
  "for (i[] = 0, i[] < 2, i[]++) { if (i[] > 0) echo( [o:New, 1] ); table insert missing columns( o, New ); }",
  "if (table column number( o, Colour ) >= 0) echo( [o:Colour, 1] );",
  "if (table existing( oo )) table list( oo );",
  "if ([o:0, 0] == Article) table rename headers( o, Article, Item );",
  "table configure( o, column not found, new column ); table process( o, [Net] = 1 ); table sort rows( o, Net );",
  `table insert columns( o, Net ); table save( o, "p.csv" ); table load( p, "p.csv" ); echo( [p:Net, 1] );`,
  "table insert columns( o, Price ); table delete columns( o, Price ); echo( [o:Price, 1] );",
  `code[] = "table insert columns( o, Net )"; exec( :code[] ); echo( [o:Net, 1] );`,
  "for all( { A, B }, h[] ) table insert columns( o, h[] ); echo( [o:B, 1] );",
  "define procedure( add net, {{ t, string }} ) { table insert columns( t[], Net ); } add net( o ); echo( [o:Net, 1] );",
  `define procedure( show, {{ t, string }} ) { if (t[] = o) echo( [t[]:Price, 1] ); else: echo( [t[]:Maker, 1] ); } show( o );`,
  "table add calculated columns( o, { Net, Gross }, [Price] * [Units], [Net] * 2 );",
  `if ([o:Units, 1] < 0) table load( a, "p.csv" ); table merge( o, a ); echo( [a:Price, 1] );`,
  "define procedure( p, {}, 0, 9 ) { parameters[] = parameter count[]; echo( parameter 1[] ); } p( 1 );",
  "total[] += 1; echo( total[], existing( totl[] ) );",
];
for (const source of CORRECT) {
  test(`is silent on ${source}`, () => {
    assert.equal(said(LOAD + source), []);
    assert.is(attempt(LOAD + source, { files: FILES }).error, undefined);
  });
}

const CHANGES = [
  "table insert columns( o, { A, B }, 0, Price )",
  "table insert calculated columns( o, Item, A, 1 )",
  "table copy columns( o, Price, Old )",
  "table duplicate columns( o, Price, Old, Item )",
  "table rename headers( o, { Item, Price }, 'Price, Item' )",
  "table rename existing headers( o, { Gone, Price }, { X, Cost } )",
  "table keep existing columns( o, { Units, Gone, Item } )",
  "table rearrange columns( o, Units )",
  "table delete columns( o, { Gone, Price } )",
  "table add row( o, Note, { x } )",
  "table rank rows( o, Rank, Price )",
  "table check duplicates( o, Item, Set, Index, Count )",
  "table extend( o, Item, ',', {}, Index )",
  "table lookup( o, Item, Brand, p, Item, Maker )",
  "table merge extend columns( p, o, Item )",
  "table merge( p, o, Item )",
  "table multiply( p, o )",
  "table copy table( p, o )",
  "table rename( p, o )",
];
for (const change of CHANGES) {
  test(`knows the headers after ${change}`, () => {
    const source = `${LOAD}table load( p, "p.csv" ); ${change}; echo( join( [o:.., 0], "|" ) );`;
    const { fact } = surveyed(source).sightings.findLast(({ role }) => role === "table")!;
    assert.not(fact.isOpen);
    const actual = new Set(output(source, { files: FILES }).trimEnd().split("|"));
    assert.equal(
      fact.columns.map(({ name }) => name),
      [...actual],
    );
  });
}

test("every declared step names parameters of its built-in", () => {
  const signatures = builtinNames().map((name) => builtinSignature(name)!);
  assert.ok(signatures.filter(({ tableSteps }) => tableSteps?.length).length > 300);
  for (const { name, parameters, repeating = [], tableSteps, lighter } of signatures) {
    const names = [...parameters, ...repeating].map((parameter) => parameter.name);
    for (const { does, ...rest } of tableSteps ?? [])
      for (const word of Object.values(rest))
        if (typeof word === "string") assert.ok(names.includes(word), `${name} ${does} ${word}`);
    if (lighter)
      assert.equal(
        lighter.tableSteps?.map(({ does }) => does),
        tableSteps?.map(({ does }) => does),
        name,
      );
  }
});

test("follows included files, and names the file of a line", () => {
  const files = { ...FILES, "tidy.b4p": "\ntable delete columns( o, Price );" };
  saysOnly(`${LOAD}include( "tidy.b4p" ); echo( [o:Price, 1] );`, /line 2 of tidy.b4p/, files);
});

test("a name that resembles no other may come from the caller", () => {
  const source = `table load( t, "absent.csv" ); echo( [t:Any, 1], rate[], [given:Any, 1] );`;
  assert.equal(said(source), []);
  assert.equal(
    said(source, FILES, { standalone: true }).map((text) => text.slice(0, 4)),
    ["L103", "L102"],
  );
});

test("a comment silences a line", () => {
  assert.equal(said(`${LOAD}echo( [o:A, 1] ); // check: ignore\n// check: ignore\necho( [o:B, 1] );`), []);
});

test("reads the headers of workbooks, JSON and the head of a long file", () => {
  const { host } = attempt(`${LOAD}table append blank rows( o, 50 ); table save excel file( o, Stock, "o.xlsx" );`, {
    files: FILES,
  });
  const files = {
    "o.xlsx": host.readBytes("o.xlsx"),
    "o.json": `[{"Item": "nut"}, {"Price": 2}]`,
    "long.csv": `Item\tPrice\n${'"two\nlines"\t1\n'.repeat(50_000)}`,
  };
  for (const load of [`excel file( o, "o.xlsx", Stock )`, `( o, "o.json", JSON TABLE )`, `( o, "long.csv" )`]) {
    saysOnly(`table load ${load}; echo( [o:Item, 1], [o:Prise, 1] );`, /'Price'/, files);
  }
});

const ERRORS: [string, RegExp, string][] = [
  ["if (true && false) echo( 1 );", /C106.*single &/, "&&"],
  ["s[] = [1, 2, 3, 4];", /braces/, ","],
  ["define function( f ) { return 1; }", /return\( value \)/, "return 1"],
  ["define function( f ) { return a[] + 1; } echo( f() );", /return\( value \)/, "1"],
  ["# it's a note\necho( 1 );", /C106.*\/\//, "# it's a note"],
  ["if (true) { echo( 1 ); } else if (false) { echo( 2 ); } else { echo( 3 ); }", /'else: if'/, "else if"],
  ["if (a[] and b[]) { echo( 1 ); } else { echo( 2 ); }", /Write &/, "and b"],
  ["echo( 1 )\necho( 2 );", /Expected ';'/, "\n"],
  ["echo( abs( 1 );\necho( 2 );", /C107.*'\(' is not closed/, "("],
  ["define procedure( p, {{ a, all }}, 1, 1, 1, 1 ) { } p( 1 );", /C202/, "define procedure"],
];
for (const [source, pattern, marked] of ERRORS) {
  test(`one error for ${source}`, () => {
    saysOnly(source, pattern);
    const [{ span }] = surveyed(source).findings();
    assert.is(source.slice(span.start, span.end), marked);
  });
}

test("a name may still start with #", () => assert.is(output("# of items[] = 2;\necho( # of items[] );"), "2\n"));

test("the whole span is underlined", () => {
  const [error] = surveyed("\tehco( 1 );").findings();
  assert.match(formatDiagnostic(error), "1 | \tehco( 1 );\n    | \t^~~~\n");
});

test("no fixture or example that runs without an error draws a warning", () => {
  const scripts = ["fixtures", "examples"].flatMap((root) =>
    fs.readdirSync(root, { recursive: true, encoding: "utf8" }).map((name) => path.join(root, name)),
  );
  for (const script of scripts.filter((name) => name.endsWith(".b4p") && !name.includes("node_modules"))) {
    const errors = script.replace(/b4p$/, "err");
    if (fs.existsSync(errors) && fs.readFileSync(errors, "utf8").includes("error ")) continue;
    const read = (name: string) => {
      const file = path.join(path.dirname(script), name);
      return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file) : undefined;
    };
    const files = new Proxy({}, { get: (_, name: string) => read(name) });
    const readFile = (name: string) => read(name) && decodeText(read(name)!);
    const { functions } = JSON.parse(readFile("b4pjs.json") ?? "{}");
    assert.equal(said(decodeText(fs.readFileSync(script)), files, { readFile, functions }), [], script);
  }
});

test.run();
