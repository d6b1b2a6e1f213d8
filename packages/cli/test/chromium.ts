import fs from "node:fs";
import path from "node:path";

export const executablePath = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));
if (!executablePath) console.log("skipped: the browser tests need Chromium on the PATH");
