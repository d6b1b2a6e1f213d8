import fs from "node:fs";
import path from "node:path";
import ExcelJS from "exceljs";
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

test("timesheet pays for breaks, overtime and weekends", () => {
  const { stdout, saved } = run("timesheet");
  assert.match(stdout, "Row 7 ends before it starts");
  assert.equal(JSON.parse(new TextDecoder().decode(saved("hours.json")))[1], {
    "W-07": { hours: 24.5, shifts: 3 },
    "W-12": { hours: 12.75, shifts: 2 },
    "W-31": { hours: 9.75, shifts: 1 },
  });
});

test.run();
