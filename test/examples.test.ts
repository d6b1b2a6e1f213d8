import fs from "node:fs";
import path from "node:path";
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Project } from "../packages/cli/test/project.js";

function run(name: string) {
  const project = new Project({}, { isLinked: false });
  const folder = project.path(name);
  fs.cpSync(`examples/${name}`, folder, { recursive: true, filter: (file) => path.basename(file) !== "output" });
  const { status, stdout, stderr } = project.cli("--quiet", path.join(folder, `${name}.b4p`));
  assert.equal({ status, stderr }, { status: 0, stderr: "" });
  return { stdout, saved: (file: string) => fs.readFileSync(path.join(folder, "output", file)) };
}

test("sales sums the orders that stand by region", () => {
  const { stdout, saved } = run("sales");
  assert.match(stdout, "Revenue of 1,807.55");
  assert.equal(new TextDecoder().decode(saved("revenue.csv")).trim().split(/\r?\n/), [
    "Region,Units,Revenue,Share",
    "NORTH,20,635.00,35.1%",
    "SOUTH,8,443.80,24.6%",
    "WEST,8,376.50,20.8%",
    "EAST,10,352.25,19.5%",
  ]);
});

test("stock writes a styled list of what to reorder", async () => {
  const { stdout, saved } = run("stock");
  assert.match(stdout, "Not in the catalogue: 00999");
  const sheet = (await new ExcelJS.Workbook().xlsx.load(saved("reorder.xlsx"))).getWorksheet("Reorder");
  assert.equal(sheet.getColumn("A").values.slice(2), ["00410", "00522", "00730"]);
  assert.equal(sheet.getColumn("G").values.slice(1), ["Order", 50, 6, 8]);
  assert.is(sheet.getCell("A1").font.bold, true);
  assert.is(sheet.getCell("A4").font.color.argb, "FFFF0000");
});

test("template fills a named table, a name and a new sheet, and the chart and formulas follow", () => {
  const parts = unzipSync(run("template").saved("march.xlsx"));
  assert.match(strFromU8(parts["xl/tables/table1.xml"]), 'ref="A5:D10"');
  assert.match(strFromU8(parts["xl/charts/chart1.xml"]), "$D$6:$D$9");
  assert.match(
    strFromU8(parts["xl/worksheets/sheet1.xml"]),
    /<v>45730<.*AVERAGE\(D6:D9\).*Engines.*<v>30.5<.*"A10".*Total/,
  );
  assert.match(strFromU8(parts["xl/worksheets/sheet2.xml"]), "<t>0046</t>");
});

test("timesheet pays for breaks, overtime and weekends", () => {
  const { stdout, saved } = run("timesheet");
  assert.match(stdout, "Row 7 ends before it starts");
  assert.equal(JSON.parse(new TextDecoder().decode(saved("hours.json")))[1], {
    "W-07": { hours: 24.5, shifts: 3 },
    "W-12": { hours: 12.75, shifts: 2 },
    "W-31": { hours: 9.75, shifts: 1 },
  });
});

test("close goes from messy exports to a workbook with a chart, and passes its own test", () => {
  const parts = unzipSync(run("close").saved("close.xlsx"));
  assert.match(strFromU8(parts["xl/charts/chart1_1.xml"]), "Summary'!$B$2:$B$5");
  assert.match(strFromU8(parts["xl/workbook.xml"]), /Summary.*Paid.*Open.*Unknown payments.*Rejects/s);
  const project = new Project({}, { isLinked: false });
  fs.cpSync("examples/close", project.folder, { recursive: true });
  assert.is(project.cli("test", "--fail-on-warning").stdout, "ok    close.test.b4p\n1 passed, 0 failed\n");
  assert.is(project.cli("check", "--standalone", "close.b4p").stderr, "");
});

test("service answers an upload with a workbook, and outlives bad uploads and bad scripts", async () => {
  const project = new Project({ "package.json": `{ "type": "module" }` });
  fs.cpSync("examples/service", project.folder, { recursive: true });
  assert.is(project.cli("check", "--standalone", "report.b4p").stderr, "");
  const server = project.start(process.execPath, ["server.js"], { PORT: "0" });
  try {
    await server.expect("/\n");
    const post = (body: string) => fetch(server.output.match(/http\S+/)[0], { method: "POST", body });
    const refusal = (body: string) => post(body).then(async (answer) => `${answer.status} ${await answer.text()}`);
    const [script, orders] = [project.read("report.b4p"), project.read("orders.csv")];

    assert.match(await refusal("Region,Units\nNorth,1\n"), /^422 report\.b4p:8:\d+: error .*Price/);
    assert.match(await refusal("x".repeat(11 * 2 ** 20)), /^413/);
    project.write("report.b4p", 's[] = "a"; repeat(28) s[] = s[] + s[]; echo(length(+s[]));');
    assert.match(await refusal(orders), /^422 .*R511.*memory/);

    project.write("report.b4p", script);
    const book = await new ExcelJS.Workbook().xlsx.load(await (await post(orders)).arrayBuffer());
    assert.equal(book.getWorksheet("Revenue").getColumn("C").values.slice(1), ["Revenue", 122, 99.9, 84]);
  } finally {
    server.child.kill();
    await server.ended;
  }
});

test.run();
