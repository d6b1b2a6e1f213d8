import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const forbidImports = (...group) => ({ "no-restricted-imports": ["error", { patterns: [{ group }] }] });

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
  {
    files: ["packages/runtime/src/**/*.ts"],
    ignores: ["packages/runtime/src/host/node/**"],
    rules: forbidImports("node:*", "@b4pjs/*"),
  },
);
