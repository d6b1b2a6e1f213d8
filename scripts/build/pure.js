import { parse } from "acorn";

const PLAINLY_PURE = new Set(["ArrowFunctionExpression", "FunctionExpression", "Literal", "Identifier"]);

/** Every bundler sees that such data is pure, and a wrapper would only add bytes. */
function isLiteralData(node) {
  if (node?.type === "ArrayExpression") return node.elements.every(isLiteralData);
  if (node?.type === "ObjectExpression")
    return node.properties.every((one) => !one.computed && isLiteralData(one.value));
  if (node?.type === "UnaryExpression") return node.operator === "-" && isLiteralData(node.argument);
  return node?.type === "Literal";
}

/** A mark covers the call but not its arguments. Other initialisers need a wrapper, which costs time at start-up. */
const isSimpleCall = ({ callee, arguments: args }) =>
  callee?.type === "Identifier" && args.every(({ type }) => PLAINLY_PURE.has(type));

const hasComputedKey = (node) => node.body.body.some((member) => member.computed);

/** esbuild fills the object for an `import * as` in a statement of its own, which would keep a whole chapter alive. */
const withNamespacesAsInitialisers = (code) =>
  code.replace(
    /^var (\w+) = \{\};\n__export\(\1, (\{\n[^]*?^\})\);/gm,
    "var $1 = (($1) => (__export($1, $2), $1))({});",
  );

/**
 * No module here has a top-level side effect, but a bundler cannot know that of `builtin(...)`. Marking every
 * top-level initialiser lets it drop whatever a program does not use.
 */
export function markPure(bundled) {
  const code = withNamespacesAsInitialisers(bundled);
  const initialisers = parse(code, { ecmaVersion: "latest", sourceType: "module" })
    .body.flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
    .map(({ init }) => init)
    .filter((init) => init && !PLAINLY_PURE.has(init.type) && !isLiteralData(init))
    .filter((init) => init.type !== "ClassExpression" || hasComputedKey(init));
  let marked = "";
  let position = 0;
  for (const node of initialisers) {
    // V8 would parse an arrow function twice.
    const text = code.slice(node.start, node.end);
    const pure = `/* @__PURE__ */ ${isSimpleCall(node) ? text : `(function () { return ${text}; })()`}`;
    // A size such as 1 << 16 needs no mark once it is a plain number.
    const [, shift] = /^1 << (\d+)$/.exec(text) ?? [];
    marked += code.slice(position, node.start) + (shift ? 1 << shift : pure);
    position = node.end;
  }
  return marked + code.slice(position);
}
