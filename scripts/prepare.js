// Builds the package for `npm pack` and for an install from git, where nothing may have been installed yet.
import fs from "node:fs";
import path from "node:path";
import { installLockedDependencies, runPackageManager } from "./install.js";

const { name, version, dependencies, optionalDependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isNested } = process.env;

/**
 * For `npm install -g <git URL>`, npm runs a second npm in a temporary clone, and by mistake that one installs globally
 * too (npm/cli#6984). It replaces the package's folder, dependencies and all, with a link to the clone. The first npm
 * then runs this script again, and is about to unpack into that folder.
 */
function restoreGlobalFolder() {
  const folder = path.join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  fs.unlinkSync(folder);
  fs.mkdirSync(folder);
  fs.writeFileSync(
    path.join(folder, "package.json"),
    JSON.stringify({ name, version, dependencies, optionalDependencies }),
  );
  runPackageManager("npm install --ignore-scripts --no-package-lock --no-audit --no-fund --prefer-offline", folder);
}

/** npm installs a git URL's dependencies itself, and knows nothing of pnpm's workspace. */
function linkWorkspaces() {
  fs.mkdirSync("node_modules/@b4pjs", { recursive: true });
  for (const folder of fs.readdirSync("packages")) {
    const link = `node_modules/@b4pjs/${folder}`;
    if (!fs.existsSync(link)) fs.symlinkSync(path.resolve("packages", folder), link, "junction");
  }
}

const isGlobalFromGit = isGlobal === "true" && path.basename(process.cwd()).startsWith("git-clone");

// The second npm's run would only build what the next run builds again.
if (!(isGlobalFromGit && isNested)) {
  if (isGlobalFromGit) restoreGlobalFolder();
  if (!["esbuild", "typescript"].every((tool) => fs.existsSync(`node_modules/${tool}/package.json`))) {
    installLockedDependencies(`--filter ${name}`);
  }
  linkWorkspaces();
  await import("./build.js");
  await import("./build/types.js");
}
