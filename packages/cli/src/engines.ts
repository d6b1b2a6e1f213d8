const naming = (format: string): RegExp => new RegExp(`["']${format}( \\w+)?["']`, "i");

/** Lines to add to a compiled module that is bundled, so that the bundle has the code for the formats that it names. */
export function engineImports(code: string): string {
  const loadsTables = code.includes('/table-files"');
  const needs = {
    parquet: loadsTables && naming("parquet").test(code),
    arrow: loadsTables && naming("arrow").test(code),
    sqlite: /\btable(Load|Save)Database\b/.test(code),
    regex: code.includes('/regex"'),
  };
  return Object.entries(needs)
    .filter(([, isNeeded]) => isNeeded)
    .map(([name]) => `\nimport { provide as provide$${name} } from "b4pjs/runtime/with-${name}";\nprovide$${name}();\n`)
    .join("");
}
