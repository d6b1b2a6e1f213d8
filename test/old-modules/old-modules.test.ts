// Each module that an earlier release compiled must do what its script does today. Comparing with today's module,
// and not with a recording, lets a wrong result be corrected.
import fs from "node:fs";
import { compile } from "b4pjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { filesOf, outcome, type OldModule } from "./module.js";

const FOLDER = "test/old-modules";

for (const file of fs.readdirSync(FOLDER).filter((name) => name.endsWith(".jsonl"))) {
  const version = file.replace(".jsonl", "");
  const lines = fs.readFileSync(`${FOLDER}/${file}`, "utf8").trimEnd().split("\n");
  for (const old of lines.map((line): OldModule => JSON.parse(line))) {
    test(`${version}: ${old.name}`, async () => {
      const files = filesOf(old);
      const { code, diagnostics } = compile(old.source, {
        ...old.options,
        readFile: (name) => files[name]?.toString(),
      });
      assert.equal(diagnostics, []);
      const expected = await outcome(`${version}/${old.name}-today`, code, files);
      assert.equal(await outcome(`${version}/${old.name}`, old.code, files), expected);
    });
  }
}

test.run();
