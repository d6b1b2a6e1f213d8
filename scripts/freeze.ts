// Records this version in test/releases: scripts, their compiled modules and output, saved files and public names.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { RELEASES, surface, transcript } from "../test/releases/release.js";

const SAVE = `${RELEASES}/programs/save.b4p`;
// Between them, these use nearly all that the generator can write.
const OPTIMISED = [
  SAVE,
  `${RELEASES}/programs/load.b4p`,
  `${RELEASES}/programs/tables.b4p`,
  "fixtures/operators/sets.b4p",
  "fixtures/operators/updates.b4p",
  "fixtures/cells/contexts.b4p",
  "fixtures/control/throw.b4p",
  "fixtures/functions/parameters.b4p",
  "fixtures/variables/references.b4p",
  "fixtures/variables/transactions.b4p",
];
const GENERAL = ["fixtures/functions/code.b4p", "fixtures/control/loops.b4p", "fixtures/operators/deep.b4p"];

const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const folder = path.join(RELEASES, version);
if (fs.existsSync(folder)) throw new Error(`${version} is frozen already. Raise the version in package.json first.`);
fs.mkdirSync(folder);

for (const original of [...OPTIMISED, ...GENERAL]) {
  const source = path.join(folder, path.basename(original));
  fs.copyFileSync(original, source);
  const form = GENERAL.includes(original) ? "--no-optimize" : "--optimize";
  execFileSync(process.execPath, ["dist/cli.js", "build", source, form]);
  const { host, text } = await transcript(source.replace(/b4p$/, "mjs"), folder);
  fs.writeFileSync(source.replace(/b4p$/, "out"), text);
  if (original !== SAVE) continue;
  for (const name of host.files.list("/")) fs.writeFileSync(path.join(folder, name), host.files.read(name));
}

const lines = [...(await surface())].map(([owner, members]) => `${owner}: ${members.join(" ")}\n`);
fs.writeFileSync(path.join(folder, "surface.txt"), lines.join(""));
