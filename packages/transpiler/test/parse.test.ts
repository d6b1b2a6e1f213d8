import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseProgram } from "../src/parse/parse.js";

function parsed(text: string) {
  const errors: string[] = [];
  const tree = parseProgram(text, 0, ({ code }) => errors.push(code));
  return { ...tree, errors, textOf: ({ start, end }) => text.slice(start, end) };
}

test("the tree is the program as written", () => {
  const { root, comments, textOf } = parsed("a[] = (1 + 2) * 3; // note\n{ ; exec( :'b[]++' ); } /* more */");
  assert.equal(root.map(textOf), ["a[] = (1 + 2) * 3;", "{ ; exec( :'b[]++' ); }"]);
  assert.equal([root[0].value.first.kind, textOf(root[0].value.first)], ["group", "(1 + 2)"]);
  assert.equal([root[1].body[0].kind, root[1].body[1].expression.args[0].kind], ["empty", "colon"]);
  assert.equal(comments.map(textOf), ["// note", "/* more */"]);
});

test("a statement with an error is kept as broken, and the rest is parsed", () => {
  const { root, errors, textOf } = parsed("a[] = ; if (true) { b[] = * 2; c[] = 3; } echo( 1 );");
  assert.equal(errors, ["C101", "C101"]);
  assert.equal([root[0].kind, textOf(root[0]), root[2].kind], ["broken", "a[] = ;", "evaluation"]);
  assert.equal(
    root[1].branches[0].body.body.map(({ kind }) => kind),
    ["broken", "assignment"],
  );
});

test.run();
