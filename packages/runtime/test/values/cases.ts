import { suite } from "uvu";
import * as assert from "uvu/assert";
import { failure, output } from "../../../../test/support/run.js";

export { output };

/**
 * Each line is `code => output` or `code !! part of the error message`, and runs with and without the optimiser.
 * Code without a closing `;` or `echo` of its own is an expression.
 */
export function cases(title: string, table: string, prelude = "") {
  const group = suite(title);
  for (const line of table.trim().split("\n")) {
    const [, code, kind, expected] = /^\s*(.*?)\s+(=>|!!) (.*)$/.exec(line);
    const source = prelude + (/;$|; echo\(/.test(code) ? `${code.replace(/;$/, "")};` : `echo((${code}));`);
    group(code, () => {
      for (const optimize of [true, false]) {
        const options = { compile: { optimize } };
        if (kind === "=>") assert.is(output(source, options).trim(), expected);
        else assert.match(failure(source, options).message, expected);
      }
    });
  }
  group.run();
}
