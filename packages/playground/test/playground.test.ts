import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import * as sheetJs from "@e965/xlsx";
import ExcelJS from "exceljs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { executablePath } from "../../cli/test/chromium.js";
import { openSite } from "./site.js";

let site;
test.after(() => site?.close());

/** Each gets a fresh profile, and fails on a page error or a request to another host. */
function pageTest(name, action, options = {}) {
  (executablePath ? test : test.skip)(name, async () => {
    site ??= await openSite(executablePath);
    const page = await site.browser.newPage(options);
    page.setDefaultTimeout(60_000);
    const complaints = [];
    page.on("pageerror", ({ message }) => complaints.push(message));
    page.on(
      "request",
      (request) => /^http/.test(request.url()) && !request.url().startsWith(site.url) && complaints.push(request.url()),
    );
    try {
      await page.goto(site.url);
      await status(page, "Finished");
      await action(page);
      assert.equal(complaints, []);
    } finally {
      await page.close();
    }
  });
}

const status = (page, text) => page.locator("#status", { hasText: text }).waitFor();
const tab = (page, name) => page.getByRole("tab", { name }).click();
const button = (page, name) => page.getByRole("button", { name }).first().click();
const cell = (page, panel, name) => page.locator(`#${panel} tbody`).getByText(name, { exact: true }).first();
const script = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");

async function write(page, text) {
  await page.getByRole("textbox", { name: "Script" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
  await page
    .locator(".cm-line", { hasText: text.trim().split("\n").at(-1) })
    .first()
    .waitFor();
}

async function run(page, text, ending = "Finished") {
  if (text) await write(page, text);
  await page.keyboard.press("Control+Enter");
  await status(page, ending);
}

async function drop(page, name, contents) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(contents)]],
  );
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
  await page.locator(".cm-line", { hasText: name }).first().waitFor();
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, `Download ${name}`)]);
  return fs.readFileSync(await download.path());
}

pageTest("opens on a result within 600 KB, and every example runs without a warning", async (page) => {
  await cell(page, "tables", "Lisbon").waitFor();
  await page.locator("#tables .summary").getByText("5 distinct", { exact: true }).waitFor();
  const bytes = [...site.served].reduce((sum, file) => sum + gzipSync(fs.readFileSync(file)).length, 0);
  assert.ok(bytes <= 600_000, `${bytes} bytes`);
  for (const [example, text] of [
    ["Merge two lists", "1792"],
    ["Make a pivot", "79"],
    ["Style an Excel report", "6,848.00"],
  ]) {
    await page.selectOption("#gallery", example);
    await cell(page, "tables", text).waitFor();
    assert.is(await page.locator("#log .warning, #log .error").count(), 0);
  }
  assert.is(await cell(page, "tables", "27%").evaluate((shown) => shown.style.color), "rgb(255, 0, 0)");
});

pageTest("fetches the engine for regular expressions when a script needs it", async (page) => {
  await run(page, 'table initialize( t, { Found, regex extract( "order 4711", "[0-9]+" ) } );');
  await cell(page, "tables", "4711").waitFor();
});

pageTest("drop a workbook, complete a header, run, open a step and download the result", async (page) => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet("Parts").addRows([
    ["Part", "Weight"],
    ["<b>bolt</b>", 4],
    ["nut", 1],
    ["axle", 90],
  ]);
  await drop(page, "Parts list.xlsx", await workbook.xlsx.writeBuffer());
  await cell(page, "tables", "axle").waitFor();
  assert.is(await script(page), 'table load excel file( parts list, "Parts list.xlsx" );\n');
  await page.keyboard.type("table keep selected rows( parts list, [We");
  await page.getByRole("option", { name: "Weight" }).click();
  await page.keyboard.insertText(`] > 2 );
table process( parts list, [Weight] *= 2 );
table save excel file( parts list, Heavy, "heavy.xlsx" );`);
  await run(page);
  await cell(page, "tables", "<b>bolt</b>").waitFor();

  await tab(page, "Steps");
  await cell(page, "steps", "nut").waitFor();
  await button(page, /keep selected rows.*3 → 2 rows/);
  await cell(page, "steps", "90").waitFor();
  assert.is(await cell(page, "steps", "nut").count(), 0);
  await page.keyboard.press("ArrowDown");
  await cell(page, "steps", "180").waitFor();
  assert.equal(await page.locator("#steps th:has(.mark)").allTextContents(), ["changedWeight"]);
  assert.is(await cell(page, "steps", "180").getAttribute("title"), 'Before this step: "90"');
  await page.getByRole("button", { name: "parts list: changed Weight" }).waitFor();
  await page.locator(".cm-line").first().click();
  await cell(page, "steps", "nut").waitFor();

  const saved = await new ExcelJS.Workbook().xlsx.load(await downloaded(page, "heavy.xlsx"));
  const rows = saved
    .getWorksheet("Heavy")
    .getSheetValues()
    .slice(1)
    .map((row) => row.slice(1));
  assert.equal(rows, [
    ["Part", "Weight"],
    ["<b>bolt</b>", 8],
    ["axle", 180],
  ]);
});

pageTest("the line for each kind of file loads it", async (page) => {
  const old = sheetJs.utils.book_new(sheetJs.utils.aoa_to_sheet([["A"], ["from old"]]));
  const files = {
    "2025.csv": "A\nfrom 2025\n",
    "objects.json": '[{"A":"from objects"}]',
    "rows.json": '[["A"],["from rows"]]',
    "page.html": "<html><body><table><tr><th>A</th></tr><tr><td>from page</td></tr></table></body></html>",
    "old.xls": sheetJs.write(old, { bookType: "xls", type: "buffer" }),
  };
  const year = new ExcelJS.Workbook();
  for (const sheet of ["May", "June"]) year.addWorksheet(sheet).addRows([["A"], [`from year ${sheet.toLowerCase()}`]]);
  await drop(page, "year.xlsx", await year.xlsx.writeBuffer());
  for (const [name, contents] of Object.entries(files)) await drop(page, name, contents);
  for (const table of ["year may", "year june", ...Object.keys(files).map((name) => name.split(".")[0])].reverse()) {
    await page.locator("#tables").getByRole("button", { name: table }).click();
    await cell(page, "tables", `from ${table}`).waitFor();
  }
});

pageTest("an endless loop stops, and the script outlives a reload", async (page) => {
  await run(page, "echo( begun ); while ( true ) {}", "Running");
  await page.locator("#log", { hasText: "begun" }).waitFor({ state: "attached" });
  await button(page, "Stop");
  await status(page, "Stopped");
  await page.reload();
  await status(page, "as you left it");
  assert.match(await script(page), "while ( true )");
  await run(page, "echo( 1 );");
});

pageTest("a full heap takes neither the page nor the script", async (page) => {
  await write(page, "for ( i[] = 0, true, i[]++ ) kept[str( i[] )] = { 1..100000 };");
  // Playwright gives up a page when any of its frames crashes, so the page reports through its title.
  await page.evaluate(() => {
    setInterval(
      () =>
        (document.title = `${document.querySelector("#status").textContent} ${document.querySelector(".cm-line").textContent}`),
      100,
    );
  });
  await page.keyboard.press("Control+Enter");
  const session = await site.browser.newBrowserCDPSession();
  const titles = async () => (await session.send("Target.getTargets")).targetInfos.map(({ title }) => title).join();
  for (let tries = 0; tries < 450 && !(await titles()).includes("out of memory"); tries++) await setTimeout(200);
  assert.match(await titles(), /out of memory.*kept\[/);
});

pageTest("a million rows scroll to their end, and steps that do not fit are left out", async (page) => {
  const rounds = "table process( t, [N] += 1 );\n".repeat(24);
  await run(page, `table initialize( t, { N } );\nfor ( i[] = 1, i[] <= 1000000, i[]++ ) [t:N, i[]] = i[];\n${rounds}`);
  await cell(page, "tables", "25").waitFor();
  await page.getByRole("region", { name: "Table t" }).press("End");
  await cell(page, "tables", "1000024").waitFor();
  assert.ok((await page.locator("#tables tr").count()) < 40);
  await tab(page, "Steps");
  await button(page, /left out/);
  await page.getByText("This step is left out").waitFor();
});

pageTest("output, errors and JavaScript lead to their lines", async (page) => {
  const activeLine = (text) => page.locator(".cm-activeLine", { hasText: text }).waitFor();
  await run(page, 'call( echo, { "first" } );\nzero[] = 0;\necho( 1 / zero[] );\n', "has an error");
  assert.equal(await page.locator("#log button").allTextContents(), ["line 1", "line 3"]);
  assert.match(await page.locator(".cm-line.failed").textContent(), "1 / zero[]");
  await page.locator("#log .error button").click();
  await activeLine("1 / zero[]");
  await tab(page, "JavaScript");
  await page.locator("#javascript .message", { hasText: '"first"' }).click();
  await activeLine("first");
  assert.match(String(await downloaded(page, "script.mjs")), /export default program[^]*sourceMappingURL=data:/);
});

pageTest("the editor warns, explains and formats", async (page) => {
  await write(page, 'table load(t,"orders.csv");table sort rows(t,Ctiy);');
  await page.locator(".cm-lintRange", { hasText: "Ctiy" }).waitFor();
  await page.locator(".token-macroName").first().hover();
  await page.locator(".hover", { hasText: "table load( table, file" }).waitFor();
  await button(page, "Format");
  await page.locator(".cm-line", { hasText: "table sort rows( t, Ctiy );" }).waitFor();
});

pageTest(
  "a linked script waits for Run, and the one that it replaces is kept",
  async (page) => {
    await write(page, 'echo( "grüße" );');
    await button(page, "Copy link");
    await status(page, "Link copied");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await write(page, "echo( mine );");
    await page.goto("about:blank");
    await page.goto(link);
    await status(page, "came from a link");
    assert.is(await script(page), 'echo( "grüße" );');
    await drop(page, "mine.csv", "A\n1\n");
    await status(page, "Added mine.csv");
    assert.is(await page.locator("iframe").count(), 0);
    await page.keyboard.press("ControlOrMeta+z");
    await page.selectOption("#gallery", "My previous script");
    assert.is(await script(page), "echo( mine );");
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

pageTest("the reference knows settings and Excel's names, and an example brings its typed answers", async (page) => {
  await tab(page, "Reference");
  const first = async (query) => {
    await page.getByRole("searchbox").fill(query);
    return page.locator("#entries article").first().textContent();
  };
  assert.match(await first("vlookup"), /^table lookup\(.*If left out: all data rows/);
  assert.match(await first("freeze"), /^table style.*horizontal align one of automatic left/);
  assert.match(await first("clipboard"), "needs b4pjs on your computer");
  await first("input");
  await button(page, "Open example");
  await page.locator("#log", { hasText: "A table for 4" }).waitFor();
  await page.getByLabel("Answers to the script's questions").fill("9");
  await run(page);
  await page.locator("#log", { hasText: "A table for 9" }).waitFor();

  const width = async () => (await page.locator("#editor").boundingBox()).width;
  const before = await width();
  await page.getByRole("separator").press("ArrowLeft");
  assert.ok((await width()) < before);
});

pageTest(
  "on a narrow window, the reference finds a function and opens its example",
  async (page) => {
    assert.ok((await cell(page, "tables", "1001").boundingBox()).y < 730, "the result starts within the window");
    await page.getByRole("tab", { name: "Tables" }).press("ArrowLeft");
    await page.getByRole("searchbox").fill("round");
    await button(page, "Open example");
    await status(page, "Finished");
    assert.match(await script(page), "round");
    assert.ok(await page.locator("#log .output").first().isVisible());
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  },
  { viewport: { width: 390, height: 760 } },
);

test.run();
