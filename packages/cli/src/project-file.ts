import fs from "node:fs";
import path from "node:path";
import { isPermitted } from "@b4pjs/runtime/host/node/own-process.js";
import { PROJECT_FILE, readProjectFile, type Project, type ProjectFile } from "@b4pjs/transpiler/project-file.js";
import { readSource } from "./source-files.js";

/** Under Node's permission model, even looking outside the allowed folders throws. */
const isVisible = (file: string): boolean => isPermitted("read", file) && fs.existsSync(file);

/** The nearest one, from the script's folder upwards. `onRead` learns of it. */
export function projectFileOf(script: string, onRead?: (path: string) => void): ProjectFile | undefined {
  const folder = path.dirname(path.resolve(script));
  const file = path.join(folder, PROJECT_FILE);
  if (!isVisible(file)) return path.dirname(folder) === folder ? undefined : projectFileOf(folder, onRead);
  onRead?.(file);
  return { name: path.relative(process.cwd(), file), text: readSource(file) };
}

export function declaredFunctions(script: string, onRead?: (path: string) => void): Project["functions"] | undefined {
  const file = projectFileOf(script, onRead);
  return file && readProjectFile(file).functions;
}
