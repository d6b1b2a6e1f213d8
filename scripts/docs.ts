import fs from "node:fs";
import { referencePages } from "./reference/pages.js";

fs.rmSync("docs/functions", { recursive: true, force: true });
fs.mkdirSync("docs/functions");
for (const [file, text] of await referencePages()) fs.writeFileSync(file, text);
