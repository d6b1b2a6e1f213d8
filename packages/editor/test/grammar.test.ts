import fs from "node:fs";
import { createRequire } from "node:module";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(fs.readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(fs.readFileSync("editors/vscode/syntaxes/b4p.tmLanguage.json", "utf8")),
});
const grammar = (await registry.loadGrammar("source.b4p"))!;

/** Each piece of text with its scope, leaving out punctuation. */
function coloured(text: string) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map(({ startIndex, endIndex, scopes }) => [
        line.slice(startIndex, endIndex).trim(),
        scopes.at(-1)!.replace(".b4p", ""),
      ])
      .filter(([piece, scope]) => !/^(source|punctuation)/.test(scope) && !/^["']*$/.test(piece))
      .map((pair) => pair.join(" = "));
  });
}

test("names of several words are one token", () => {
  assert.equal(coloured("table sort rows( if only, 2 parts, 1..2.5, grand total[] *// note"), [
    "table sort rows = entity.name.function",
    "if only = string.unquoted",
    "2 parts = string.unquoted",
    "1 = constant.numeric",
    ".. = keyword.operator",
    "2.5 = constant.numeric",
    "grand total = variable.other",
    "* = keyword.operator",
    "// note = comment.line.double-slash",
  ]);
});

test("only triple quotes go past the end of a line", () => {
  assert.equal(coloured(`"""a\n// b""" "c\ntrue`), [
    "a = string.quoted.triple",
    "// b = string.quoted.triple",
    "c = string.quoted.double",
    "true = constant.language",
  ]);
});

test("every control flow function is a keyword", () => {
  for (const name of builtinNames().filter((one) => builtinSignature(one)!.steers)) {
    assert.equal(coloured(`${name} (`), [`${name} = keyword.control`]);
  }
});

test.run();
