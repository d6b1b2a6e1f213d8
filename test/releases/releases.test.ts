// Holds today's package against what every release left in its folder.
import fs from "node:fs";
import path from "node:path";
import { compile } from "b4pjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { RELEASES, surface, transcript } from "./release.js";

const versions = fs.readdirSync(RELEASES).filter((name) => /^\d/.test(name));
const current = surface();

test("the package's version is frozen", () => {
  assert.ok(versions.includes(JSON.parse(fs.readFileSync("package.json", "utf8")).version), "Run `npm run freeze`.");
});

for (const version of versions) {
  const folder = path.join(RELEASES, version);
  const read = (name: string) => fs.readFileSync(path.join(folder, name), "utf8");

  test(`${version}: no export, flag or built-in is gone`, async () => {
    const names = await current;
    const lost = [...read("surface.txt").matchAll(/^(.*):(.*)$/gm)].flatMap(([, owner, members]) => {
      const missing = members.split(" ").filter((member) => member && !names.get(owner)?.includes(member));
      return missing.length > 0 || !names.has(owner) ? [`${owner}: ${missing.join(" ")}`] : [];
    });
    assert.equal(lost, []);
  });

  for (const filename of fs.readdirSync(folder).filter((name) => name.endsWith(".b4p"))) {
    const named = (extension: string) => filename.replace(/b4p$/, extension);

    test(`${version}: the module ${named("mjs")} still runs`, async () => {
      assert.fixture((await transcript(path.join(folder, named("mjs")), folder)).text, read(named("out")));
    });

    test(`${version}: the script ${filename} still runs`, async () => {
      // Inside the checkout, so that its imports find the package.
      const module = path.join(".scratch", version, named("mjs"));
      fs.mkdirSync(path.dirname(module), { recursive: true });
      fs.writeFileSync(module, compile(read(filename), { filename }).code);
      assert.fixture((await transcript(module, folder)).text, read(named("out")));
    });
  }
}

test.run();
