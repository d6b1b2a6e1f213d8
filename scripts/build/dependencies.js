import fs from "node:fs";

const { dependencies, optionalDependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));

/** What the published package imports. Its workspace packages are bundled into it. */
export const EXTERNAL = ["node:*", "url", ...Object.keys({ ...dependencies, ...optionalDependencies })];
