// The built site on a plain file server, below a sub-path, and a Chromium to drive it.
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";
import { buildPlayground } from "../build.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".json": "application/json" };
const BASE = "/some/folder/";

export async function openSite(executablePath: string) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "b4pjs-playground-"));
  await buildPlayground(folder);
  const served = new Set<string>();
  const server = http.createServer(({ url }, response) => {
    const file = path.join(folder, url.slice(BASE.length) || "index.html");
    if (!url.startsWith(BASE) || !fs.existsSync(file)) return response.writeHead(404).end();
    served.add(file);
    response.writeHead(200, { "content-type": TYPES[path.extname(file)] }).end(fs.readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}${BASE}`;
  // A small heap fills quickly.
  const browser = await chromium.launch({ executablePath, args: ["--js-flags=--max-old-space-size=300"] });
  async function close() {
    await browser.close();
    server.close();
    fs.rmSync(folder, { recursive: true });
  }
  return { url, browser, served, close };
}
