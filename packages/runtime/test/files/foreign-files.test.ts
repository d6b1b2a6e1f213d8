// HTML, JSON and zip files as other programs write them.
import { zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { updateCrc } from "../../src/formats/zip/crc.js";
import { fails, loaded, session } from "./session.js";
import { zipOf } from "./workbooks.js";

test("a spanning header is numbered on, and a spanning cell below is not", () => {
  const page =
    '<table><tr><th>Name<th colspan="3">Size<th colspan="2"><tr><th colspan="2">cm<tr><td>box<td colspan="2">1</table>';
  assert.equal(loaded(page, "HTML"), [
    ["Name", "Size", "Size (1)", "Size (2)", "", ""],
    ["cm", "cm (1)"],
    ["box", "1", ""],
  ]);
});

test("hidden HTML text is not loaded", () => {
  const page = `<style>/* .shown{display:none} */ .key, td.old { color: red; display: none }
    @media print { .shown { display: none } }</style>
    <table><tr><th>Town<th hidden>Id<th>People
    <tr style="DISPLAY : none"><td>sample<td>0
    <tr><td class="shown">Aldby<td class="old">7<td><span style="display:none"><b>0009</b><br></span>4<i class="x key">!</i>2
    <tr><td style="visibility:hidden">Aldby<td class="key" style="display:table-cell">5<input hidden>6</table>`;
  assert.equal(loaded(page, "HTML"), [
    ["Town", "People"],
    ["Aldby", "42"],
    ["", "56"],
  ]);
});

test("what Excel hides in its own pages is data", () => {
  const page = `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><table><tr><td>A long na<span style='display:none'>me</span>
    <![if supportMisalignedColumns]><tr height=0 style='display:none'><td></td></tr><![endif]></table>`;
  assert.equal(loaded(page, "HTML"), [["A long name"]]);
});

test("JSON Lines load as a table", () => {
  const expected = [
    ["id", "tags", "note"],
    ["1", '["x",{"y":1.50}]'],
    ["2", "", "é"],
  ];
  const lines = ['{"id":1,"tags":["x", {"y":1.50}]}', '{"id":2,"note":"é"}'];
  for (const end of ["\n", "\r\n", "\n\n"]) assert.equal(loaded(lines.join(end) + end, "JSON TABLE"), expected);
  assert.equal(loaded('["a","b"]\n[1,2]', "JSON TABLE"), [
    ["a", "b"],
    ["1", "2"],
  ]);
  assert.equal(loaded('{\n  "a": 1\n}\n{\n  "a": 2\n}\n', "JSON TABLE"), [["a"], ["1"], ["2"]]);
  assert.is(loaded("{}\n{}", "JSON").length, 4);
  fails(() => loaded('{"a":1}\n{"a":\n', "JSON TABLE"), /line 3/);
  const { call, rows } = session({ "one.jsonl": '{"a":[1]}', "array.jsonl": '[{"a":1}]' });
  call("table load", "t", "array.jsonl", "JSON TABLE");
  assert.equal(rows(), [["a"], ["1"]]);
  call("table load", "t", "one.jsonl", "JSON TABLE");
  assert.equal(rows(), [["a"], ["[1]"]]);
});

for (const text of [
  '<p id="top" lang="en">x</p>',
  'the "Net" column',
  'say "hi", please',
  '12" pipe',
  '"all"',
  'a="b"',
  '<a href="//x">',
]) {
  test(`JSON takes the inner quotes of ${text} for text, and warns`, () => {
    for (const file of [`[{"a": "${text}", "b": "${text}"}]`, `[{"a":"${text}",\n"b":"${text}"\n}]`]) {
      const { call, rows, warnings } = session({ file });
      call("table load", "t", "file", "JSON TABLE");
      assert.equal(rows()[1], [text, text]);
      assert.equal(
        warnings.map((warning) => /W524.*line 1/.test(warning)),
        [true],
      );
    }
  });
}

test("other slips in JSON stay errors", () => {
  for (const file of ['["a" "b"]', '["a", oops, "b"]', '[{"a": oops, "b": 1}]', '[{"a": "x" "b": 1}]', '["a" x]']) {
    fails(() => loaded(file, "JSON TABLE"), /invalid JSON/);
  }
});

function extracted(archive) {
  const { call, rt, text } = session({ "a.zip": archive });
  call("zip extract all", "a.zip", "out");
  return Object.fromEntries(rt.host.files.list("out").map((name) => [name, text(`out/${name}`)]));
}

/** An archive with one entry, whose name has these bytes and no UTF-8 flag. */
function named(bytes, extra = {}) {
  const placeholder = "x".repeat(bytes.length);
  const archive = Buffer.from(zipSync({ [placeholder]: [Buffer.from("1"), { extra }] }));
  for (let at; (at = archive.indexOf(placeholder)) >= 0;) archive.set(bytes, at);
  return archive;
}

test("names in code page 437, in UTF-8 and in the Unicode Path field", () => {
  const old = Buffer.from("M\x81ller \xe1", "latin1");
  const field = (checksum) => ({
    0x7075: Buffer.concat([Buffer.from([1]), Buffer.from(Int32Array.of(checksum).buffer), Buffer.from("Мюллер")]),
  });
  assert.equal(extracted(named(old)), { "Müller ß": "1" });
  assert.equal(extracted(named(Buffer.from("Müller"))), { Müller: "1" });
  assert.equal(extracted(named(old, field(~updateCrc(-1, old)))), { Мюллер: "1" });
  assert.equal(extracted(named(old, field(0))), { "Müller ß": "1" }, "the field is stale");
});

test("bytes may stand before an archive, but no entry may be missing from its directory", () => {
  const archive = Buffer.from(zipOf({ a: "1", b: "2" }));
  const second = archive.lastIndexOf("PK\x01\x02");
  for (const length of [1, second - archive.indexOf("PK\x01\x02"), 5000]) {
    assert.equal(extracted(Buffer.concat([Buffer.alloc(length, "#!"), archive])), { a: "1", b: "2" });
  }
  archive[second + 2] = 0;
  fails(() => extracted(archive), /its directory is damaged/);
});

test("no stored entry of ours has a data descriptor, which Java would refuse", () => {
  const { call, rt, bytes } = session({ "in/sub/a": "1" });
  rt.host.files.makeDirectory("in/empty");
  call("zip compress", "in", "a.zip");
  const archive = bytes("a.zip");
  let folders = 0;
  for (let at = -1; (at = archive.indexOf("PK\x03\x04", at + 1)) >= 0;) {
    assert.not.ok(archive[at + 6] & 8 && archive[at + 8] === 0);
    folders += Number(archive[at + 29 + archive[at + 26]] === "/".charCodeAt(0));
  }
  assert.ok(folders > 0);
});

test.run();
