import { unreadableFile } from "../../../errors/catalogue/files.js";
import { JsonContainer, JsonParser } from "../../../formats/json/parse.js";
import { fillVariable, variableToJson } from "../../../formats/json/variables.js";
import { readText } from "../../../formats/read-text.js";
import { lineEnd, utf8Chunks } from "../../../formats/write-text.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";
import { Variable } from "../../../variables/variable.js";
import { splitPath } from "./paths.js";

export function saveJson(rt: Runtime, path: string, variable: Variable, isCompact = false): void {
  filesOf(rt).write(path, utf8Chunks([variableToJson(variable, isCompact).replaceAll("\n", lineEnd(rt))]));
}

/** The attributes in a file as a structure, which is empty if there is no file. */
export function loadAttributes(rt: Runtime, path: string): Variable {
  const root = new Variable("attributes", null);
  const text = filesOf(rt).info(path) ? readText(rt, path) : "";
  const json = new JsonParser(rt, path, text.trim() || "{}").document();
  fillVariable(root, json, true);
  if (!(json instanceof JsonContainer) || root.items.length > 0)
    throw unreadableFile(path, "it holds no named attributes");
  return root;
}

export function saveAttributes(rt: Runtime, path: string, root: Variable): void {
  filesOf(rt).makeDirectory(splitPath(path)[0] || ".");
  if (root.size === 0) root.replaceMembers([]);
  saveJson(rt, path, root);
}
