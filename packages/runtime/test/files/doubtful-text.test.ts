// Text files that could be misread must warn, and clean ones must not.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt, output } from "../../../../test/support/run.js";
import { fails, session } from "./session.js";

function warningOf(file, ...args) {
  const { call, warnings } = session({ file });
  call("table load", "t", "file", ...args);
  return warnings.join("");
}

const latin1 = (text) => Buffer.from(text, "latin1");
const hex = (digits) => Buffer.concat([latin1("name,n\n"), Buffer.from(digits, "hex"), latin1(",1\n")]);

for (const [file, pattern] of [
  ['a,b\nx,"2,590"\ny,"3,100"', /W520.*row 1 of 'b': 2,590 is read as 2\.59\..*clean num/s],
  ["a,b,c\nx,5,y\nx,1,355.90,y", /W525.*row 2.*1,355\.90/],
  ["a\tb\nx\t2,590", /2,590/],
  ["a;b\nx;2,590\ny;0.5", /2,590/],
  ["a;b\nx;2,590", /2,590/],
  ["a\n2,590\n766", /2,590/],
  ["a;b\nx;12,5\ny;2.590", /row 2.*2\.590 is read as 2\.59\..*the point/s],
  ["a;b\nx;950\ny;2.590", /2\.590/],
  ['a,b\nx,1\n"say \\"hi\\", ok",2', /W522.*line 3/],
  ['sep=;\na;b\n"5\\"; long";2', /W522.*line 3/],
  [hex("cceef1eae2e0"), /W523.*line 2.*character set/],
  [hex("836583588367"), /W523/],
  [hex("4d816c6c6572"), /W523/],
  [hex("47656e8f7665"), /W523/],
  [hex("4269616cb37973746f6b"), /W523/],
  [hex("b1b1bea9cad0"), /W523/],
] as const) {
  test(`warns of ${JSON.stringify(String(file))}`, () => assert.match(warningOf(file), pattern));
}

for (const file of [
  "a;b\nx;2,590\ny;12,5",
  "a;b\n0,5;1,659",
  "Report,Sales\na,b,c\nx,12,100\ny,1,200",
  "a,b\n1,200\nx,y,z",
  "a;b\nx;0,125\ny;1234,567",
  "a,b\nx,2.590\ny,950",
  "a;b\n1.5;2.590\n2;950",
  'a,b\n"C:\\data\\",2\n"say ""hi""",3',
  latin1("a,b\nZürich Straße,coração\nl\x92été «oui» 20°C,m² ½ \x80 ¿qué? Þýðing päivää \x96"),
]) {
  test(`is silent on ${JSON.stringify(String(file))}`, () => assert.is(warningOf(file), ""));
}

test("under a locale with decimal commas, a file with semicolons has them", () => {
  const files = { "t.csv": "a;b\nx;1,659" };
  assert.not.match(attempt('set locale(de_DE); table load(t, "t.csv");', { files }).host.status, "warning");
});

test("an unclosed field blames its backslashes", () => {
  fails(() => warningOf('a,b\n"5\\"",2\n'), /line 2 is not closed.*in place of \\"/);
});

for (const [name, digits, text] of [
  ["windows-1251", "cceef1eae2e0", "Москва"],
  ["Shift_JIS", "836583588367", "テスト"],
  ["latin2", "a3f364bc", "Łódź"],
  ["iso-2022-jp", "1b24422546253925481b2842", "テスト"],
  ["win1252", "cceef1eae2e0", "Ìîñêâà"],
]) {
  test(`the setting names ${name}`, () => {
    const source = `runtime settings[input file character set] = "${name}"; table load(t, "t.csv"); print([t:name,1]);`;
    assert.is(output(source, { files: { "t.csv": hex(digits) }, settings: { failOnWarning: true } }), text);
  });
}

test("an unknown character set is refused", () => {
  assert.match(attempt("runtime settings[input file character set] = klingon;").error.message, "windows-1251");
});

test("table save warns under a workbook's name", () => {
  const { call, fill, warnings } = session();
  fill([["a"]]);
  for (const name of ["a.csv", "a.xls"]) call("table save", "t", name);
  assert.equal(warnings, []);
  call("table save", "t", "a.XLSX");
  assert.match(warnings[0], /W542.*table save excel file/s);
});

test.run();
