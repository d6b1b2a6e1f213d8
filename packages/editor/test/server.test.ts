import { test } from "uvu";
import * as assert from "uvu/assert";
import { Project } from "../../cli/test/project.js";
import { startEditor } from "./client.js";

const project = new Project({
  "orders.csv": "Item,Unit price,Net (EUR)\nnut,0.10,3\n[a](b),0.25,4\n",
  "data/makers.csv": "Item,Maker\nnut,Acme\n",
  "lib.b4p":
    "// Doubles an amount.\ndefine function( twice over, {{ amount, numeral }} ) { return( 2 * amount[] ); }\nrate[] = 1;\n",
});
const editor = await startEditor(project);
const LOAD = `table load( orders, "orders.csv" ); include( "lib.b4p" );\n`;
const open = (text: string) => editor.open(LOAD + text);

test("diagnostics follow edits", async () => {
  const file = open("echo( [orders:|Itme, 1] );");
  const [{ range, message, severity }] = await file.shows("L101");
  assert.equal([range, severity], [{ start: file.position, end: { line: 1, character: 18 } }, 2]);
  assert.match(message, "Did you mean 'Item'?");
  await file.tell("didChange", { contentChanges: [{ range, text: "Item" }] });
  await file.shows();
  await file.tell("didChange", { contentChanges: [{ range, text: "(" }] });
  await file.shows("C101");
});

test("diagnostics follow data files and included files on disk", async () => {
  const file = editor.open(`table load( t, "late.csv" ); include( "late.b4p" ); echo( [t:Size, 1] );`);
  project.write("late.b4p", "");
  project.write("late.csv", "Name\n");
  await file.shows("L101");
  project.write("late.b4p", "table insert columns( t, Size );");
  await file.shows();
});

test("an included file is checked as part of the open script that includes it", async () => {
  project.write("step.b4p", "");
  open(`include( "step.b4p" );`);
  const step = editor.open("echo( twice over( [orders:Itme, 1] ) );", "step.b4p");
  await step.shows("L101");
  await step.tell("didClose");
  await step.shows();
});

/** The text before, the label to pick, and the text afterwards. */
const COMPLETIONS = [
  ["table sort r|", "table sort rows", "table sort rows"],
  ["echo( twi| );", "twice over", "echo( twice over );"],
  ["grand total[] = 1; echo( grand |", "grand total[]", "grand total[] = 1; echo( grand total[]"],
  ["echo( ra|", "rate[]", "echo( rate[]"],
  ["table list( |", "orders", "table list( orders"],
  ["echo( [or|] );", "orders", "echo( [orders:] );"],
  ["table process( orders, [Unit p|", "Unit price", "table process( orders, [Unit price"],
  ["table process( orders, if ([|]", "Net (EUR)", `table process( orders, if (["Net (EUR)"]`],
  [`x[] = [orders:"N|", 1];`, "Net (EUR)", `x[] = [orders:"Net (EUR)", 1];`],
  ["table rename headers( orders, Item, Part );\ntable keep columns( orders, { |\necho( 1 );", "Part"],
  [`table load( m, "data/makers.csv" ); table lookup( orders, Item, Maker, m, |`, "Maker"],
  ["echo( abs( 1;\nfor all table rows( orders ) { do { [|", "Item"],
  ["define procedure( p, {{ t, string }} )\n{\n    table sort rows( t[], |\n}\np( orders );", "Item"],
  ["table sort rows( orders, Item, num|", "numeric down", "table sort rows( orders, Item, numeric down"],
  [`table load( m, "data/|" );`, "data/makers.csv", `table load( m, "data/makers.csv" );`],
  ["include( |", "lib.b4p", `include( "lib.b4p"`],
];
for (const [text, label, expected] of COMPLETIONS) {
  test(`completes ${text}`, async () => {
    const file = open(text);
    await file.ask("documentSymbol");
    const items = await file.ask("completion");
    const item = items.find((one) => one.label === label);
    assert.ok(
      item,
      items
        .slice(0, 9)
        .map((one) => one.label)
        .join(),
    );
    if (expected) assert.is(file.edited([item.textEdit]), LOAD + expected);
  });
}

test("offers neither dropped headers nor anything in a comment", async () => {
  const items = await open("table keep columns( orders, Item ); table sort rows( orders, |").ask("completion");
  assert.equal(
    items.filter(({ kind }) => kind === 5).map(({ label }) => label),
    ["Item"],
  );
  assert.equal(await open("// table |").ask("completion"), []);
});

test("completion sees an edit that diagnostics have not reached", async () => {
  const file = open("define procedure( grow ) { table insert columns( orders, Tax ); }\nt[] = orders; echo( 1 );\n|");
  await file.shows();
  for (const [text, label] of [
    ["table insert columns( t[], Due ); echo( [t[]:", "Due"],
    ["grow; echo( [orders:", "Tax"],
  ]) {
    void file.tell("didChange", {
      contentChanges: [{ range: { start: file.position, end: { line: 9, character: 0 } }, text }],
    });
    const items = await file.ask("completion", { position: { ...file.position, character: text.length } });
    assert.equal(
      items.filter(({ kind }) => kind === 5).map((item) => item.label),
      ["Item", "Unit price", "Net (EUR)", label],
    );
  }
});

test("a completion resolves to its reference", async () => {
  const [item] = (await open("table transp|").ask("completion")).filter(({ label }) => label === "table transpose");
  assert.match((await editor.connection.sendRequest("completionItem/resolve", item)).documentation.value, "new table");
});

test("signature help marks the parameter", async () => {
  for (const [text, name] of [
    ["table sort rows( orders, { A, |", "columns"],
    ["echo( twice over( |", "amount"],
  ]) {
    const {
      signatures: [{ label, parameters }],
      activeParameter,
    } = await open(text).ask("signatureHelp");
    assert.is(label.slice(...parameters[activeParameter].label), name);
  }
});

test("hover shows functions, tables and columns", async () => {
  const hover = async (text: string) => (await open(text).ask("hover")).contents.value;
  assert.match(await hover("table so|rt rows( orders, Item );"), /Sorts rows[^]*numeric down/);
  assert.match(await hover("echo( twice |over( 1 ) );"), /twice over\( amount \)[^]*Doubles an amount/);
  const table = await hover("table rename headers( orders, Item, Part ); table list( or|ders );");
  assert.match(table, /has these headers[^]*\| Part \| nut, \\\[a\\\]\(b\) \|\n\| Unit price/);
  assert.match(await hover("table process( orders, echo( [Unit |price] ) );"), "0.10, 0.25");
});

test("definitions are found, in included files too", async () => {
  const at = async (text: string) => {
    const { uri, range } = await open(text).ask("definition");
    return `${uri.split("/").pop()} ${range.start.line}:${range.start.character}`;
  };
  assert.is(await at("echo( tw|ice over( 1 ) );"), "lib.b4p 1:17");
  assert.is(await at("echo( r|ate[] );"), "lib.b4p 2:0");
  assert.is(await at("table list( or|ders );"), "main.b4p 0:12");
  assert.is(await at("table insert columns( orders, Tax ); echo( [orders:T|ax, 1] );"), "main.b4p 1:30");
  assert.is(await at(`include( "li|b.b4p" );`), "lib.b4p 0:0");
});

test("references keep a parameter apart from a variable of its name", async () => {
  const found = await open("amount[] = 1; echo( am|ount[] );").ask("references", {
    context: { includeDeclaration: true },
  });
  assert.equal(
    found.map(({ range }) => range.start),
    [
      { line: 1, character: 0 },
      { line: 1, character: 20 },
    ],
  );
});

test("rename reaches code strings, headers and included files", async () => {
  const renamed = async (text: string, newName: string) => {
    const file = open(text);
    assert.ok((await file.ask("prepareRename")).placeholder);
    const { changes } = await file.ask("rename", { newName });
    return [file.edited(changes[file.uri]).slice(LOAD.length), Object.keys(changes).length];
  };
  assert.equal(await renamed("|a[] = 1; exec( :'echo( a[] )' ); echo( a );", "b c"), [
    "b c[] = 1; exec( :'echo( b c[] )' ); echo( a );",
    1,
  ]);
  assert.equal(await renamed("echo( tw|ice over( 1 ) );", "double"), ["echo( double( 1 ) );", 2]);
  assert.equal(await renamed("table insert columns( orders, Tax ); echo( [orders:T|ax, 1] );", "V-1"), [
    `table insert columns( orders, "V-1" ); echo( [orders:"V-1", 1] );`,
    1,
  ]);
});

test("rename refuses what would break the script", async () => {
  const refusal = (text: string, newName = "x") =>
    open(text)
      .ask("rename", { newName })
      .then(
        () => "",
        ({ message }) => message,
      );
  assert.match(await refusal("echo( [orders:It|em, 1] );"), "comes from a file");
  assert.match(await refusal("t[] = orders; table list( t[] ); table list( or|ders );"), "a variable");
  assert.match(await refusal("|a[] = 1;", "rate"), "taken");
  assert.match(await refusal("ec|ho( 1 );"), "own names");
});

test("the outline nests what a function makes", async () => {
  const symbols = await open("define procedure( p ) { n[] = 1; }\nm[] = 1; m[] = 2;").ask("documentSymbol");
  assert.equal(
    symbols.map(({ name, children }) => [name, ...children.map((child) => child.name)]),
    [["orders"], ["p", "n"], ["m"]],
  );
});

test("semantic tokens tell tables, headers and keywords apart", async () => {
  const { data } = await open("if (rate[] > 0) echo( [orders:Item, 1] );").ask("semanticTokens/full");
  const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
  const types = data.filter((_, index) => index % 5 === 3).map((type) => tokenTypes[type]);
  assert.equal(types.slice(3), ["keyword", "variable", "function", "struct", "property"]);
});

const FIXES = [
  ["echo( [orders:|Net EUR, 1] );", `echo( [orders:"Net (EUR)", 1] );`],
  ["if (|rate > 3) echo( 1 );", "if (rate[] > 3) echo( 1 );"],
  ["echo( 1 )|\necho( 2 );", "echo( 1 );\necho( 2 );"],
  ["|ehco( true );", "echo( true );"],
  ["echo( true |&& false );", "echo( true & false );"],
];
for (const [text, expected] of FIXES) {
  test(`fixes ${text}`, async () => {
    const file = open(text);
    const [fix] = await file.ask("codeAction", {
      range: { start: file.position, end: file.position },
      context: { diagnostics: [] },
    });
    assert.is(file.edited(fix.edit.changes[file.uri]), LOAD + expected);
  });
}

test("formats, unless there is a syntax error", async () => {
  const file = editor.open("echo(1,2);");
  assert.is(file.edited(await file.ask("formatting", { options: {} })), "echo( 1, 2 );\n");
  assert.equal(await editor.open("echo(1,").ask("formatting", { options: {} }), []);
});

test("a script is never run, and one without a folder works", async () => {
  await open(`table save( orders, "saved.csv" );`).shows();
  assert.not(project.has("saved.csv"));
  const textDocument = {
    uri: "untitled:one",
    languageId: "b4p",
    version: 1,
    text: `table load( t, "a.csv" ); include( "b.b4p" );`,
  };
  await editor.connection.sendNotification("textDocument/didOpen", { textDocument });
  assert.is((await editor.connection.sendRequest("textDocument/documentSymbol", { textDocument }))[0].name, "t");
});

test("the server leaves when it is told to", async () => assert.is(await editor.stop(), 0));

test.run();
