// Builds b4p.vsix: the VS Code extension, with the built package and its dependencies inside.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const SOURCE = "editors/vscode";
const STAGE = ".scratch/vscode";
/** Only bundling needs these, and esbuild is built for one system. */
const LEFT_OUT = ["esbuild", "unplugin"];

const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));

function installed(name, from) {
  const folder = path.join(from, "node_modules", name);
  if (fs.existsSync(folder)) return fs.realpathSync(folder);
  if (from === path.dirname(from)) throw new Error(`${name} is not installed.`);
  return installed(name, path.dirname(from));
}

/** A .vsix holds no links, so each package gets copies of those that no package above it has. */
function copyDependencies(from, to, above = []) {
  const { name: owner, dependencies, optionalDependencies } = manifestOf(from);
  // The optional dependencies of b4pjs are its tools, the language server among them.
  const names = Object.keys({ ...dependencies, ...(owner === "b4pjs" && optionalDependencies) }).filter(
    (name) => !LEFT_OUT.includes(name),
  );
  const needed = names.map((name) => [name, installed(name, from)]).filter(([, folder]) => !above.includes(folder));
  for (const [name, folder] of needed) {
    const copy = path.join(to, "node_modules", name);
    fs.cpSync(folder, copy, {
      recursive: true,
      filter: (file) => !/node_modules|\.(map|d\.[cm]?ts)$/.test(path.relative(folder, file)),
    });
    copyDependencies(folder, copy, [...above, ...needed.map(([, one]) => one)]);
  }
}

fs.rmSync(STAGE, { recursive: true, force: true });
fs.cpSync(SOURCE, STAGE, { recursive: true, filter: (file) => !/^(src|tsconfig.json)$/.test(path.basename(file)) });
fs.writeFileSync(`${STAGE}/package.json`, JSON.stringify({ ...manifestOf(SOURCE), version: manifestOf(".").version }));
fs.writeFileSync(`${STAGE}/.vscodeignore`, "");
for (const name of ["package.json", "dist"]) fs.cpSync(name, `${STAGE}/b4pjs/${name}`, { recursive: true });
copyDependencies(process.cwd(), `${STAGE}/b4pjs`);
await build({
  entryPoints: [`${SOURCE}/src/extension.ts`],
  outfile: `${STAGE}/extension.cjs`,
  bundle: true,
  platform: "node",
  external: ["vscode"],
  logLevel: "warning",
});
const options = "--no-dependencies --skip-license --allow-missing-repository --out ../../b4p.vsix";
execSync(`npx --yes @vscode/vsce@3 package ${options}`, { cwd: STAGE, stdio: "inherit" });
