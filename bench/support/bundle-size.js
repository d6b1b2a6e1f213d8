import { gzipSync } from "node:zlib";
import { compile } from "b4pjs";
import { build } from "esbuild";

const PIPELINE = `
  table load(orders, "orders.csv");
  table load(products, "products.csv");
  table lookup(orders, Product, Price, products, Product, Price);
  table consolidate(orders, Region, Price, sum);
  table save(orders, "summary.csv");`;

const THEME = `
  table load(orders, "orders.csv");
  table style theme(orders, Zebra Gridlines, pattern, 2, frame, "{ thick, gray 4 }", sheet, "freeze rows, 1");
  table save excel file(orders, Orders, "orders.xlsx");`;

/** Each with the most that it may weigh, in bytes. */
export const SIZED_PROGRAMS = [
  { name: "hello world", source: `echo("Hello, world");`, limit: 12_000 },
  { name: "CSV load, lookup, consolidate, save", source: PIPELINE, limit: 42_000 },
  { name: "CSV load, theme, workbook", source: THEME, limit: 100_000 },
];

/** The program with all of the runtime that it needs, minified for a browser. */
export async function browserBundle(source) {
  const { code, diagnostics } = compile(source, { sourceMap: "none", executable: false });
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  const [{ text }] = outputFiles;
  return { text, gzipped: gzipSync(text, { level: 9 }).length };
}
