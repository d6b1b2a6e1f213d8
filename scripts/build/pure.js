import { parse } from "acorn";

const PLAINLY_PURE = new Set(["ArrowFunctionExpression", "FunctionExpression", "Literal", "Identifier"]);

const hasComputedKey = (node) => node.body.body.some((member) => member.computed);

/**
 * No module here has a top-level side effect, but a bundler cannot know that of `builtin(...)`. Marking every
 * top-level initialiser lets it drop whatever a program does not use.
 */
export function markPure(code) {
  const initialisers = parse(code, { ecmaVersion: "latest", sourceType: "module" })
    .body.flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
    .map(({ init }) => init)
    .filter(
      (init) => init && !PLAINLY_PURE.has(init.type) && (init.type !== "ClassExpression" || hasComputedKey(init)),
    );
  let marked = "";
  let position = 0;
  for (const { start, end } of initialisers) {
    marked += `${code.slice(position, start)}/* @__PURE__ */ (() => (${code.slice(start, end)}))()`;
    position = end;
  }
  return marked + code.slice(position);
}
