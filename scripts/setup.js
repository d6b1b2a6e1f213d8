// Installs the locked dependencies if they are missing or stale, then builds dist/.
import { execSync } from "node:child_process";
import fs from "node:fs";

const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined);

if (read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) {
  execSync("npx --yes pnpm@10 install --frozen-lockfile --ignore-scripts", {
    stdio: "inherit",
    env: { ...process.env, CI: "true" },
  });
}
await import("./build.js");
