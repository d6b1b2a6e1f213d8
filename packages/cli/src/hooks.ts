import type { LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { scriptNameComment } from "@b4pjs/transpiler/print/print.js";
import { compileImport, importOptions } from "./import-file.js";

export const load: LoadHook = (url, context, nextLoad) => {
  if (!url.startsWith("file:") || !new URL(url).pathname.endsWith(".b4p")) return nextLoad(url, context);
  const file = fileURLToPath(url);
  const options = importOptions(file, { executable: true, mapSource: (name) => pathToFileURL(name).href });
  const { code } = compileImport(file, options);
  // Under the source's own name, a position in the compiled code could pass for one in B4P.
  return { format: "module", source: code + scriptNameComment(`${url}?compiled`), shortCircuit: true };
};
