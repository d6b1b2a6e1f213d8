// Runs an example of the reference.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { nodeHost } from "@b4pjs/runtime/run/node/platform.js";
import { asShown, type Example } from "../../scripts/reference/examples/example.js";
import { attempt } from "./run.js";

/** Real files and a real shell. The clipboard, the applications and the web are stand-ins. */
function computer(folder: string) {
  const { files, processes } = nodeHost();
  files.changeDirectory(folder);
  let copied = "";
  return {
    files,
    processes: { ...processes, open: () => 0, clipboard: (text) => (copied = text ?? copied) },
    network: { download: () => Buffer.from("Currency,Rate\nCHF,1.08\n") },
  };
}

/** Its output, status lines, warnings and error, in the order that they came. */
export function transcriptOf({ source, input, needsComputer }: Omit<Example, "output">): string {
  const folder = needsComputer && fs.mkdtempSync(path.join(os.tmpdir(), "b4pjs-example-"));
  const host = Object.assign(memoryHost({ input }), folder && computer(folder));
  host.writeStatus = (text) => host.write(/warning W\d+: .*\n/.exec(text)?.[0] ?? text);
  try {
    const { error } = attempt(source, { host, settings: { verbose: "quiet" } });
    return asShown(host.output + (error ? `error ${error.code}: ${error.message}\n` : ""));
  } finally {
    if (folder) fs.rmSync(folder, { recursive: true });
  }
}
