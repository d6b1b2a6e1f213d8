import { notAvailable } from "../errors/catalogue/language.js";
import type { Runtime } from "../run/runtime.js";
import type { FileSystem, Network, Processes } from "./system.js";

function granted<Capability>(capability: Capability | undefined, name: string): Capability {
  if (!capability) throw notAvailable(name);
  return capability;
}

export const filesOf = (rt: Runtime): FileSystem => granted(rt.host.files, "files");
export const processesOf = (rt: Runtime): Processes => granted(rt.host.processes, "processes");
export const networkOf = (rt: Runtime): Network => granted(rt.host.network, "the network");
