// UPDATE_FIXTURES=1 writes the list anew. Raise the contract's version with it, and move what is gone to compat/.
import fs from "node:fs";
import { CONTRACT_VERSION, ENTRIES, MEMBERS } from "@b4pjs/runtime/contract";
import * as helpers from "@b4pjs/runtime/entries/operations.js";
import { compile } from "b4pjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { outcome } from "./module.js";

const SNAPSHOT = "test/old-modules/contract.txt";

test("the contract is as it was last recorded", () => {
  const lists = { version: [CONTRACT_VERSION], helpers: Object.keys(helpers).sort(), ...ENTRIES, ...MEMBERS };
  const text = Object.entries(lists).map(([owner, names]) => `${owner}: ${names.join(" ")}\n`);
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(SNAPSHOT, text.join(""));
  assert.fixture(text.join(""), fs.readFileSync(SNAPSHOT, "utf8"));
});

for (const [entry, names] of Object.entries(ENTRIES)) {
  test(`b4pjs/runtime/${entry} exports just what the contract lists`, async () => {
    assert.equal(Object.keys(await import(`b4pjs/runtime/${entry}`)).sort(), names);
  });
}

test("a module that needs a later contract is refused before it does anything", async () => {
  const { code } = compile("echo( hello );");
  const later = code.replace(`contract: ${CONTRACT_VERSION}`, `contract: ${CONTRACT_VERSION + 1}`);
  assert.equal(await outcome("this-contract", code, {}), { output: "hello\n", tables: {} });
  assert.equal(await outcome("later-contract", later, {}), { output: "", error: "R507" });
});

test.run();
