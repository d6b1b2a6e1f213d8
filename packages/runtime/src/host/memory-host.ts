import { checkOptionNames, warnOnConsole } from "../errors/options.js";
import { standardEffects } from "./basic-host.js";
import type { Host } from "./host.js";
import { memoryFiles } from "./memory-files.js";
import type { FileSystem } from "./system.js";

export interface MemoryHostOptions {
  /** By path, below the working directory `/`. */
  readonly files?: Record<string, string | Uint8Array>;
  /** What `input` reads, line by line. */
  readonly input?: string;
  /** Environment variables; `LANG` sets the locale. */
  readonly environment?: Readonly<Record<string, string>>;
}

export interface MemoryHost extends Host {
  /** What the program has printed. */
  output: string;
  /** Its status lines and warnings. */
  status: string;
  readonly files: FileSystem;
  /** A file that the program saved, decoded as UTF-8. */
  readText(path: string): string;
  /** A copy of a saved file's bytes, such as a workbook's. */
  readBytes(path: string): ReturnType<Uint8Array["slice"]>;
}

/** A host that touches nothing outside itself: no real files, processes or network. */
export function memoryHost(options: MemoryHostOptions = {}): MemoryHost {
  checkOptionNames(options, ["files", "input", "environment"], warnOnConsole);
  const { files, input = "", environment = {} } = options;
  const lines = (input === "" ? [] : input.replace(/\r?\n$/, "").split(/\r?\n/)).values();
  const host: MemoryHost = {
    ...standardEffects(),
    output: "",
    status: "",
    files: memoryFiles(files),
    write: (text) => void (host.output += text),
    writeStatus: (text) => void (host.status += text),
    readLine: () => lines.next().value,
    environment: (name) => (Object.hasOwn(environment, name) ? environment[name] : undefined),
    readText: (path) => new TextDecoder().decode(host.files.read(path)),
    readBytes: (path) => new Uint8Array(host.files.read(path)),
  };
  return host;
}
