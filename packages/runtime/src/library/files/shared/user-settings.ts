import { processesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";
import { toText } from "../../../values/text.js";
import { loadAttributes, saveAttributes } from "./attribute-store.js";

const settingsPath = (rt: Runtime): string =>
  `${processesOf(rt).systemInfo()["user app data directory b4p"]}/b4pjs settings.json`;

/** A choice that outlasts the run; blank if none has been made. */
export function userSetting(rt: Runtime, name: string): string {
  if (!rt.host.files || !rt.host.processes) return "";
  return toText(loadAttributes(rt, settingsPath(rt)).find(name)?.get() ?? "");
}

export function saveUserSetting(rt: Runtime, name: string, value: string): void {
  const settings = loadAttributes(rt, settingsPath(rt));
  settings.setAt(name, value);
  saveAttributes(rt, settingsPath(rt), settings);
}
