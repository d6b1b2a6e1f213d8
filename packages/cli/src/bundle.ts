import path from "node:path";
import { fileURLToPath } from "node:url";
import { mapComment, type SourceMap } from "@b4pjs/transpiler/print/print.js";
import { build } from "esbuild";
import { engineImports } from "./engines.js";

interface Compiled {
  readonly code: string;
  readonly map: SourceMap;
}

const OTHER_WORKBOOK_NAME = /\.(xls|xlsb)["']/i;
const READ_ALL_WORKBOOKS = `
import { readAllWorkbooks } from "b4pjs/runtime/all-workbooks";
readAllWorkbooks();
`;

/** One file with the parts of the runtime that the program uses. `output` only places the paths in its map. */
export async function bundle({ code, map }: Compiled, output: string, allWorkbooks?: boolean): Promise<Compiled> {
  const readsAll = allWorkbooks ?? (/\/(excel-load|table-intake)/.test(code) && OTHER_WORKBOOK_NAME.test(code));
  const outfile = path.resolve(output);
  const { outputFiles } = await build({
    stdin: {
      contents: code + engineImports(code) + (readsAll ? READ_ALL_WORKBOOKS : "") + mapComment(map),
      resolveDir: path.dirname(outfile),
      sourcefile: outfile,
    },
    outfile,
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    sourcemap: "external",
    charset: "utf8",
    logLevel: "silent",
    plugins: [
      {
        name: "b4pjs-runtime",
        // The runtime is this installation's, wherever the output goes.
        setup: (builder) =>
          builder.onResolve({ filter: /^b4pjs\// }, ({ path }) => ({
            path: fileURLToPath(import.meta.resolve(path)),
            sideEffects: false,
          })),
      },
    ],
  });
  const textOf = (file: string): string => outputFiles.find((candidate) => candidate.path === file)!.text;
  const bundled = JSON.parse(textOf(`${outfile}.map`)) as SourceMap;
  // Debuggers step over what is listed, and leave it out of call stacks.
  const ignoreList = bundled.sources.flatMap((source, index) => (/\.[cm]?[jt]s$/.test(source) ? index : []));
  return { code: textOf(outfile), map: Object.assign(bundled, { ignoreList }) };
}
