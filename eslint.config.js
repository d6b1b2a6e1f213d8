import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const RUNTIME = "packages/runtime/src";
/** From the ground up. A floor imports code only from those before it. */
const FLOORS = "values errors host operators locale variables tables formats run library compat entries".split(" ");

function floorRules(floor, index) {
  const above = FLOORS.slice(index + 1);
  const upward = {
    regex: `^(\\.\\./)+(${above.join("|")})/`,
    allowTypeImports: true,
    message: `${floor}/ lies below it. See docs/architecture.md.`,
  };
  const patterns = [{ group: ["@b4pjs/*"] }, ...(above.length > 0 ? [upward] : [])];
  const forbid = (...more) => ({
    "@typescript-eslint/no-restricted-imports": ["error", { patterns: [...patterns, ...more] }],
  });
  return [
    { files: [`${RUNTIME}/${floor}/**/*.ts`], rules: forbid({ group: ["node:*"] }) },
    { files: [`${RUNTIME}/${floor}/node/**/*.ts`], rules: forbid() },
  ];
}

export default typescript.config(
  { ignores: ["**/dist", "**/node_modules", "**/*.mjs", ".scratch"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  FLOORS.flatMap(floorRules),
  {
    // The exceptions run programs or read data files, and so are hosts of the runtime.
    files: ["packages/transpiler/src/**/*.ts"],
    ignores: ["packages/transpiler/src/{carried/*,expression*,lint/first-rows*}.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": ["error", { patterns: [{ group: ["@b4pjs/runtime/**/*.js"] }] }],
    },
  },
  {
    files: ["packages/editor/src/**/*.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": ["error", { patterns: [{ group: ["node:*", "**/node.js"] }] }],
    },
  },
);
