import type { LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { compileImport } from "./import-file.js";

export const load: LoadHook = (url, context, nextLoad) => {
  if (!url.startsWith("file:") || !new URL(url).pathname.endsWith(".b4p")) return nextLoad(url, context);
  const { code } = compileImport(fileURLToPath(url), { executable: true });
  return { format: "module", source: code, shortCircuit: true };
};
