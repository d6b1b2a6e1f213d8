// b4pjs.json tells the tools of the host functions that the scripts in its folder, and below, may call.

import { hostHeading, readHeading, type HostSignature } from "@b4pjs/runtime/declarations";
import { invalidProjectFile } from "./diagnostics/catalogue.js";
import { checkNameIsFree } from "./lower/functions.js";

export const PROJECT_FILE = "b4pjs.json";

export interface ProjectFile {
  readonly name: string;
  readonly text: string;
}

export interface Project {
  readonly functions: Readonly<Record<string, HostSignature>>;
}

function checkObject(given: unknown, what: string, known?: readonly string[]): void {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw new Error(`${what} must be an object.`);
  const unknown = known && Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new Error(`${what} has the unknown key '${unknown}'.`);
}

export function readProjectFile({ name: file, text }: ProjectFile): Project {
  try {
    const project = JSON.parse(text) as Partial<Project>;
    checkObject(project, "It", ["functions"]);
    const { functions = {} } = project;
    checkObject(functions, "'functions'");
    for (const [name, signature] of Object.entries(functions)) {
      checkObject(signature, `'${name}'`, ["parameters", "cells"]);
      checkNameIsFree(name);
      readHeading("procedure and function", hostHeading(name, signature));
    }
    return { functions };
  } catch (error) {
    throw invalidProjectFile(file, (error as Error).message);
  }
}
