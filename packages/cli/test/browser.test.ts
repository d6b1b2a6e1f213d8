import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as vite from "vite";
import { browserBundle, SIZED_PROGRAMS } from "../../../bench/support/bundle-size.js";
import { Project } from "./project.js";

const executablePath = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));
const browserTest = executablePath ? test : test.skip;
if (!executablePath) console.log("skipped: the browser tests need Chromium on the PATH");

for (const { name, source, limit } of SIZED_PROGRAMS) {
  test(`${name} weighs at most ${limit} bytes, and has no eval`, async () => {
    const { text, gzipped } = await browserBundle(source);
    assert.ok(gzipped <= limit, `${gzipped} bytes`);
    assert.not.match(text, /\beval\(|\bFunction\(|getBuiltinModule/);
  });
}

let browser;
test.after(() => browser?.close());

async function newPage() {
  browser ??= await chromium.launch({ executablePath });
  const page = await browser.newPage();
  const complaints: string[] = [];
  page.on("pageerror", ({ message }) => complaints.push(message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  return { page, complaints };
}

browserTest("the example app sums up a picked file under its strict policy", async () => {
  const project = new Project({ "package.json": `{ "type": "module" }` });
  fs.cpSync("examples/browser", project.folder, {
    recursive: true,
    filter: (file) => !/node_modules|dist$/.test(file),
  });
  const config = { root: project.folder, logLevel: "error", preview: { host: "127.0.0.1", port: 0 } } as const;
  await vite.build(config);
  const server = await vite.preview(config);
  try {
    const { page, complaints } = await newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByLabel("Orders").setInputFiles(project.path("public/orders.csv"));
    await page.getByText("6 orders from 4 regions").waitFor();
    const rows = ["Region\tUnits\tRevenue", "West\t30\t1,065", "South\t11\t660", "North\t6\t320", "East\t3\t126"];
    assert.equal(await page.locator("tr").allInnerTexts(), rows);

    const buffer = Buffer.from("Region;Units;Prize\nNorth;1;2\n");
    await page.getByLabel("Orders").setInputFiles({ name: "wrong.csv", mimeType: "text/csv", buffer });
    await page
      .getByRole("alert")
      .getByText(/summary.b4p:4:1: .*no header 'Price'/)
      .waitFor();
    assert.is(await page.locator("tr").count(), 0);
    assert.equal(complaints, []);

    // The policy is in force: it refuses an inline script.
    assert.ok(
      await page.addScriptTag({ content: "1" }).then(
        () => false,
        () => true,
      ),
    );
  } finally {
    await server.close();
  }
});

browserTest("the compiler itself runs in a browser", async () => {
  const contents = `import { compile, compileExpression } from "b4pjs";
    globalThis.results = [compileExpression("sqrt(x[]) + 1", { parameters: ["x"] })(9), compile("echo(ä);").code.length > 0];`;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: "." }, bundle: true, write: false });
  const { page, complaints } = await newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  assert.equal([await page.evaluate("globalThis.results"), complaints], [[4, true], []]);
});

test.run();
