import fs from "node:fs";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as vite from "vite";
import { browserBundle, SIZED_PROGRAMS } from "../../../bench/support/bundle-size.js";
import { executablePath } from "./chromium.js";
import { Project } from "./project.js";

const browserTest = executablePath ? test : test.skip;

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

const WORKER_APP = {
  "package.json": `{ "type": "module" }`,
  "vite.config.js": `import b4p from "b4pjs/plugin"; export default { plugins: [b4p.vite()] };`,
  "index.html": `<link rel="icon" href="data:,"><script type="module" src="./main.js"></script>`,
  "main.js": `const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => (document.body.textContent = JSON.stringify(data));`,
  "worker.js": `import { memoryHost } from "b4pjs/runtime";
    import run from "./sum.b4p";
    postMessage(run({ host: memoryHost({ files: { "rates.b4p": "global { rate[] = 3; }" } }), tables: { t: [{ n: 2 }] } }));`,
  "sum.b4p": `include("rates.b4p"); table process(t, [n] *= rate[]);`,
};
const posted = (rate: number) =>
  JSON.stringify({ exitCode: 0, variables: { rate }, tables: { t: [["n"], [2 * rate]] }, warnings: [] });

browserTest("Vite builds a worker that runs a script and posts its result", async () => {
  const config = { root: new Project(WORKER_APP).folder, logLevel: "error" } as const;
  await vite.build(config);
  const server = await vite.preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  try {
    const { page, complaints } = await newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByText(posted(3)).waitFor();
    assert.equal(complaints, []);
  } finally {
    await server.close();
  }
});

async function developing(project: Project, action: (url: string) => Promise<void>) {
  // An earlier build in this process has set it.
  process.env.NODE_ENV = "development";
  const settings = { host: "127.0.0.1", port: 0, fs: { strict: false } };
  const server = await (
    await vite.createServer({ root: project.folder, logLevel: "error", server: settings })
  ).listen();
  await action(server.resolvedUrls.local[0]).finally(() => server.close());
}

browserTest("Vite's development server leaves a missing include to the host, until the file appears", async () => {
  const project = new Project(WORKER_APP);
  await developing(project, async (url) => {
    const { page, complaints } = await newPage();
    await page.goto(url);
    await page.getByText(posted(3)).waitFor();
    project.write("rates.b4p", "global { rate[] = 5; }");
    await page.getByText(posted(5)).waitFor();
    assert.equal(complaints, []);
  });
});

browserTest("in development, Chrome's debugger shows the current row", async () => {
  const project = new Project({
    ...WORKER_APP,
    "vite.config.js": WORKER_APP["vite.config.js"].replace("vite()", "vite({ functions: { look() {} } })"),
    "main.js": `import run from "./sum.b4p";
      globalThis.start = () => run({ tables: { t: [{ town: "Bern", n: 2 }] }, functions: { look() { debugger; } } });`,
    "sum.b4p": "table process(t, look);",
  });
  await developing(project, async (url) => {
    const { page } = await newPage();
    await page.goto(url);
    await page.waitForFunction("globalThis.start");
    const session = await page.context().newCDPSession(page);
    const scripts = new Map<string, string>();
    session.on("Debugger.scriptParsed", ({ scriptId, url }) => scripts.set(scriptId, url));
    await session.send("Runtime.enable");
    await session.send("Runtime.setCustomObjectFormatterEnabled", { enabled: true });
    await session.send("Debugger.enable");
    const paused = new Promise((resolve) => session.once("Debugger.paused", resolve));
    await page.evaluate("setTimeout(start)");
    const { callFrames } = await paused;
    const { callFrameId } = callFrames.find(({ location }) => scripts.get(location.scriptId).includes("sum.b4p"));
    const evaluation = { callFrameId, expression: "rt", generatePreview: true };
    const { customPreview } = (await session.send("Debugger.evaluateOnCallFrame", evaluation)).result;
    const opening = { objectId: customPreview.bodyGetterId, functionDeclaration: "function () { return this(); }" };
    const body = (await session.send("Runtime.callFunctionOn", { ...opening, returnByValue: true })).result.value;
    await session.send("Debugger.resume");
    const headers = [customPreview, ...body.slice(2, 4).map((line) => line[3][1].customPreview)];
    const row = `row 1 of 't': {town: "Bern", n: 2}`;
    assert.equal(
      headers.map(({ header }) => JSON.parse(header)[2]),
      [`in ${row}`, row, "{t: table 't', 1 row: town, n}"],
    );
  });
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
