import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { formatError } from "@b4pjs/runtime/errors/report.js";
import { compile, formatDiagnostic } from "@b4pjs/transpiler/index.js";
import { parse } from "acorn";
import * as assert from "uvu/assert";
import { attempt } from "../../support/run.js";
import { repeatableHost, type Target } from "../case.js";
import { mutateText } from "../mutate.js";
import { generateProgram } from "../programs.js";

const MAX_STEPS = 2000;
const EXTRAS = [
  ..."( ) [ ] { } , ; : .. ^ = == <> <== <<= <=> + - * / ++ -- ** & | ! ~ ' \" ''' /* // [] {} else".split(" "),
  ..."0 -1 0.5 999999999999 null() true a[] [t:0,0] [] break return case if do while throw exit".split(" "),
  ...["\n", "\0", "\u2028", "\ufeff", "😀", "`${", "\\", "__proto__", "''", "&#0;", "&#x110000;"],
];
/** What the optimiser is free to change: whether a numeral still has its text. */
const MAY_DIFFER = /subtype|\b(see|inspect|weight|list variables)\b/;

const root = fileURLToPath(new URL("../../../fixtures/", import.meta.url));
const fixtures = fs
  .readdirSync(root, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".b4p"))
  .sort()
  .map((name) => fs.readFileSync(root + name, "utf8"));

function run(source: string, optimize: boolean) {
  const options = { optimize, maxSteps: MAX_STEPS };
  const { code, diagnostics } = compile(source, options);
  if (diagnostics.length > 0) return void diagnostics.forEach(formatDiagnostic);
  parse(code, { ecmaVersion: 2022, sourceType: "module" });
  const { host, error } = attempt(source, { host: repeatableHost(), compile: options });
  if (error?.code === "R599") throw error.cause;
  if (error) formatError(error);
  return { output: host.output, error };
}

export const source: Target = (random) => {
  const isGenerated = random.below(2) === 0;
  const original = isGenerated ? generateProgram(random) : random.pick(fixtures);
  const input = isGenerated && random.below(4) ? original : mutateText(original, EXTRAS, random);
  return {
    input,
    check() {
      const optimised = run(input, true);
      const general = optimised && run(input, false);
      if (!general || MAY_DIFFER.test(input) || [optimised, general].some(({ error }) => /^R50/.test(error?.code)))
        return;
      assert.is(optimised.output, general.output, "the optimiser changes the output");
      assert.is(!optimised.error, !general.error, "the optimiser changes whether it fails");
    },
  };
};
