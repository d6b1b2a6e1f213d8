import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import type { Host } from "@b4pjs/runtime/host/host.js";
import type { Files } from "../protocol.js";
import { bytesOf } from "./blobs.js";

/** A host on the page's files. `saved` gives those that the run has made or changed. */
export function pageHost(
  given: Files,
  input: string,
  console: Pick<Host, "write" | "writeStatus">,
): { host: Host; saved(): Files } {
  const host = memoryHost({
    input,
    files: Object.fromEntries([...given].map(([name, blob]) => [name, bytesOf(blob)])),
  });
  const { files } = host;
  const inputs = new Map([...given.keys()].map((name) => [name, files.read(name)]));
  const below = (folder: string): string[] =>
    files
      .list(`/${folder}`)
      .flatMap((name) => (files.info(`/${folder}${name}`)?.isDirectory ? below(`${folder}${name}/`) : folder + name));
  return {
    host: Object.assign(host, console),
    saved: () =>
      new Map(
        below("")
          .filter((path) => files.read(`/${path}`) !== inputs.get(path))
          .map((path) => [path, new Blob([host.readBytes(`/${path}`)])]),
      ),
  };
}
