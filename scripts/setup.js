// Installs the locked dependencies if they are missing or stale, then builds dist/.
import fs from "node:fs";
import { installLockedDependencies } from "./install.js";

const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined);

if (read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) installLockedDependencies();
await import("./build.js");
