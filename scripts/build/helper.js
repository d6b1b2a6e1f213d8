// The second core's code goes into the runtime as text, so that it is found in any bundle too.
import { build } from "esbuild";
import { restoreConstants } from "./constants.js";

export async function helperDefinition() {
  const { outputFiles } = await build({
    entryPoints: ["packages/runtime/src/entries/helper.ts"],
    bundle: true,
    format: "esm",
    target: "node20",
    minify: true,
    write: false,
    logLevel: "warning",
  });
  return { HELPER_SCRIPT: JSON.stringify(`"use strict";{${restoreConstants(outputFiles[0].text)}}`) };
}
