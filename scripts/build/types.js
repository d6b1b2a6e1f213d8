// Writes dist/types, with the workspace's package names turned into relative paths.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const TYPES = "dist/types";
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

execFileSync(process.execPath, [tsc, "--declaration", "--emitDeclarationOnly", "--noCheck", "--outDir", TYPES], {
  stdio: "inherit",
});

for (const name of fs.readdirSync(TYPES, { recursive: true }).filter((file) => file.endsWith(".d.ts"))) {
  const file = path.join(TYPES, name);
  const relative = (_, workspace) =>
    `"./${path.relative(path.dirname(file), `${TYPES}/${workspace}/src`).replaceAll(path.sep, "/")}/`;
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/"@b4pjs\/(\w+)\//g, relative));
}
