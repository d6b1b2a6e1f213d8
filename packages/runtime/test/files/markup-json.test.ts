import { test } from "uvu";
import * as assert from "uvu/assert";
import { seeded } from "../../../../test/support/random.js";
import { withoutExponent } from "../../src/formats/exponent.js";
import { B4PDate, BLANK_DATE } from "../../src/values/date.js";
import { toText } from "../../src/values/text.js";
import { Place } from "../../src/variables/place.js";
import { Variable } from "../../src/variables/variable.js";
import { fails, loaded, session } from "./session.js";

test("HTML: spans, missing end tags, entities, scripts and nested tables", () => {
  const page = `<TABLE><caption>no</caption><tr><th colspan=2>A&nbsp;&amp;\n <b>B</b><th>C
    <tr><td rowspan=2>1<script>x</script><td>2<br>3<td><table><tr><td>no</table>4<tr><td>5<td>6</TABLE><table><tr><td>no`;
  assert.equal(loaded(page, "HTML"), [
    ["A & B", "A & B (1)", "C"],
    ["1", "2 3", "4"],
    ["", "5", "6"],
  ]);
});

test("HTML: the table after a pattern, or the one whose tag holds it", () => {
  const page = '<table><tr><td>1</table><h2>Next</h2><table><tr><td>2</table><table id="z"><tr><td>3</table>';
  assert.equal(
    ["Next", 'id="z"', "absent"].map((pattern) => loaded(page, "HTML", pattern)),
    [[["2"]], [["3"]], []],
  );
});

test("HTML: a declared character set, and a web archive", () => {
  assert.equal(loaded(Buffer.from('<meta charset="koi8-r"><table><tr><td>\xc4\xc1', "latin1"), "HTML"), [["да"]]);
  const archive =
    "MIME-Version: 1.0\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n<table><tr><td a=3D1>gr=C3=BC=\r\nn";
  assert.equal(loaded(archive, "HTML"), [["grün"]]);
});

test("FULL HTML lists the tags as they are written", () => {
  const rows = loaded("<ul class=a><li>x<br></UL></p>", "FULL HTML").map((row) => row.join("|"));
  assert.equal(rows.slice(1), ["1|ul|Start||class|a", "2|li|Start|x|", "3|br|Empty||", "1|UL|End||", "1|p|End||"]);
});

test("XML: kept attributes, CDATA, and entities that stay unexpanded", () => {
  const xml = '<!DOCTYPE a [<!ENTITY e "x">]><a x="1" y="&lt;"><!-- c --><![CDATA[<b>]]>&e;&#65;</a>';
  assert.equal(loaded(xml, "XML", ["y"])[1], ["1", "a", "Start", "<b>&e;A", "y", "<"]);
  fails(() => loaded("<a>\n<b></a>", "XML"), /line 2: <\/a> stands where <\/b>/);
  fails(() => loaded("<a><b/>", "XML"), /<a> is never closed/);
  fails(() => loaded("<a>".repeat(600), "XML"), /nest more than/);
});

test("text stays text in HTML and Excel 2003 XML, in any character set", () => {
  const cells = [
    ["<script>alert(1)</script>", 'a&amp;"b"'],
    ["two\nlines", "中é€"],
  ];
  const { call, fill, rows, text } = session();
  fill(cells);
  call("table style table", "t", "table", "font name", "</style><b>", "comment", '"><i>');
  for (const characterSet of ["utf-8", "ansi", "win1252", "iso8859-1", "utf-16 big endian"]) {
    call("table save", "t", "page", "HTML", characterSet);
    call("table load", "copy", "page", "HTML");
    assert.equal(rows("copy"), cells);
    call("table save", "t", "book", "EXCEL", characterSet);
    call("table load", "copy", "book", "XML");
    const data = rows("copy").filter(([, tag, usage, , names]) => tag === "Data" && usage === "Start" && names);
    assert.equal(
      data.map((row) => row[3]),
      cells.flat(),
    );
    assert.not.match(text("page") + text("book"), /<(script|b|i)>/);
  }
});

test("Excel 2003 XML has typed cells, R1C1 formulas and named sheets", () => {
  const { rt, call, fill, text } = session();
  rt.settings.formulas = true;
  fill([["1.50", "007", "2024-05-06", '=LOG10($A2)&"B1"&A$1']]);
  call("table save multiple", ["t", "t"], ["a", "b"], "book", "EXCEL");
  for (const part of [
    '"Number">1.5<',
    '"String">007<',
    '"DateTime">2024-05-06T00:00:00.000<',
    "=LOG10(R[1]C1)&amp;&quot;B1&quot;&amp;R1C[-3]",
    'ss:Name="b"',
  ]) {
    assert.match(text("book"), part);
  }
});

test("a JSON table is strict JSON, and every layout loads again", () => {
  const cells = [
    ["a", 'b"'],
    ["1.5", ""],
    ["007", "12345678901234567890"],
  ];
  const { call, fill, rows, text } = session();
  fill(cells);
  call("table save", "t", "file", "JSON lean");
  assert.equal(JSON.parse(text("file")), {
    name: "t",
    table: [{ a: 1.5 }, { a: "007", 'b"': "12345678901234567890" }],
  });
  call("table save multiple", ["t", "t"], ["x", "y"], "file", "JSON arrays");
  assert.equal(
    Object.values(JSON.parse(text("file"))).map(({ name }) => name),
    ["x", "y"],
  );
  call("table load", "copy", "file", "JSON TABLE");
  assert.equal(rows("copy"), cells);
  for (const format of ["JSON arrays", "JSON objects"]) {
    call("table save", ["t", "t"], "file", format);
    call("table load", "copy", "file", "JSON TABLE");
    assert.equal(rows("copy"), cells);
    assert.ok(call("table load", "copy", "file", "JSON"));
  }
});

test("JSON TABLE finds its array by tokens, with wildcards", () => {
  const json = '{"t10":[1],"t1":[2e2,null],"list":[{"name":"Cod [x]","rows":[{"__proto__":true}]}]}';
  assert.equal(loaded(json, "JSON TABLE", "t1"), [["200"], [""]]);
  assert.equal(loaded(json, "JSON TABLE", ' "name" : "C*" '), [["__proto__"], ["true"]]);
  assert.equal(loaded(json, "JSON TABLE", "absent"), []);
  fails(() => loaded(json, "JSON TABLE", "list"), /where a table cell must be/);
});

test("invalid JSON is reported with its line", () => {
  for (const [json, pattern] of [
    ['{"a":1\n"b":2}', /line 2: expected ',' or '}'/],
    ['["a', /not closed/],
    ["[1,\n\nnope]", /line 3: expected a value/],
    ["{}\n1", /line 2: expected the end/],
    ['["C:\\x"]', /not an escape/],
    ["[".repeat(600), /nested/],
  ]) {
    fails(() => loaded(json, "JSON"), pattern);
  }
});

test("exponents are written out exactly", () => {
  assert.equal(["1.5e-3", "-12E2", "1.25e1", "0e5", "x"].map(withoutExponent), ["0.0015", "-1200", "12.5", "0", "x"]);
});

test("random variable trees survive both JSON formats", () => {
  const random = seeded(3).below;
  const values = [null, null, null, 1.5, true, 'a"\n\\', new B4PDate(19_000, 5), BLANK_DATE, [1, ["it's, {so}"], []]];
  function grow(node, depth) {
    node.set(values[random(values.length)]);
    const isArray = random(2);
    for (let index = 0, count = depth > 2 ? 0 : random(4); index < count; index++)
      grow(node.ensure(isArray ? index : `k${index}`), depth + 1);
    return node;
  }
  const shape = (node) => [
    toText(node.get()),
    node.get()?.constructor === B4PDate,
    node.form,
    node.names(),
    node.children().map(shape),
  ];
  const { call } = session();
  for (let round = 0; round < 400; round++) {
    const [original, copy] = [grow(new Variable("a", null), 0), new Variable("b")];
    const json = call("variable to json", new Place(original, []), round % 2 ? "JSON" : "JSON compact");
    JSON.parse(json);
    call("json to variable", new Place(copy, []), json, "JSON B4P");
    assert.equal(shape(copy), shape(original), json);
  }
});

test.run();
