import { notAvailable } from "../errors/catalogue/language.js";
import type { Runtime } from "../run/runtime.js";
import type { FileSystem, Network, Processes } from "./system.js";

const BROWSER_HINT = 'In a browser, give the run a memoryHost(). A bundle for Node needs the export condition "node".';

function granted<Capability>({ host }: Runtime, capability: Capability | undefined, name: string): Capability {
  if (capability) return capability;
  // A host from which files are denied still has the key, and the browser's has none.
  throw Object.assign(notAvailable(name), "files" in host ? {} : { hint: BROWSER_HINT });
}

export const filesOf = (rt: Runtime): FileSystem => granted(rt, rt.host.files, "files");
export const processesOf = (rt: Runtime): Processes => granted(rt, rt.host.processes, "processes");
export const networkOf = (rt: Runtime): Network => granted(rt, rt.host.network, "the network");
