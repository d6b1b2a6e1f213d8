import type { Host } from "../host.js";
import { download } from "./download.js";
import { nodeFiles } from "./files.js";
import { nodeProcesses } from "./processes.js";

/** The machine's files, processes and network. Each call has a working directory of its own. */
export function nodeSystem(): Pick<Host, "files" | "processes" | "network"> {
  const files = nodeFiles();
  return { files, processes: nodeProcesses(files), network: { download } };
}
