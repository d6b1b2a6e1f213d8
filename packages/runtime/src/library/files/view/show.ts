import { userSetting } from "../shared/user-settings.js";
import type { Runtime } from "../../../run/runtime.js";

export const MANUAL = "https://www.b4p.app/";

/** Opens a file or address for the person at the terminal. Without one, or without an application, says where it is. */
export function show(rt: Runtime, target: string, application: "browser" | "usual"): void {
  const { terminal, processes } = rt.host;
  const browser = application === "browser" ? userSetting(rt, "browser") || undefined : undefined;
  if (!terminal?.takesInput || processes?.open(target, browser) !== 0) rt.host.writeStatus(`See ${target}\n`);
}
