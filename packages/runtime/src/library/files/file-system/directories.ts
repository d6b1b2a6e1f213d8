import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { asPrefix } from "../shared/paths.js";
import { filesOf, processesOf } from "../../../host/capabilities.js";
import type { FileSystem } from "../../../host/system.js";
import type { Runtime } from "../../../run/runtime.js";
import { createDirectory, deleteDirectory } from "./operations.js";
import { outcomeOf } from "./outcome.js";

export const workingDirectory = builtin(
  {
    name: "working directory",
    summary: "The working directory, after changing to another if one is given.",
    parameters: [optional(string("path"))],
    returns: "string",
    tableSteps: [{ does: "saves" }],
  },
  (rt, path) => {
    if (path !== undefined) filesOf(rt).changeDirectory(path);
    return filesOf(rt).workingDirectory();
  },
);

export const directoryCreateTemp = builtin(
  {
    name: "directory create temp",
    summary: "Creates a directory with a random name among the temporary files, and returns its path.",
    parameters: [],
    returns: "string",
    tableSteps: [],
  },
  (rt) => {
    const files = filesOf(rt);
    const root = rt.host.processes?.systemInfo()["temp directory"] ?? "/tmp";
    // Another user may have made the shared folder.
    const isShared = !files.info(`${root}/b4p`) || (files.permits?.(`${root}/b4p`, "write") ?? true);
    for (let number = Math.floor(rt.host.random() * 26 ** 6); ; number++) {
      const letters = Array.from({ length: 6 }, (_, place) => 65 + (Math.floor(number / 26 ** place) % 26));
      const path = files.resolve(`${root}/${isShared ? "b4p/" : ""}B4P_${String.fromCharCode(...letters)}`);
      if (files.info(path)) continue;
      files.makeDirectory(path);
      return asPrefix(files, path);
    }
  },
);

export const pwd = builtin(
  {
    name: "pwd",
    summary: "Prints the working directory.",
    parameters: [],
    returns: "nothing",
    tableSteps: [{ does: "saves" }],
  },
  (rt) => rt.output.print(`${filesOf(rt).workingDirectory()}\n`),
);

/** The short commands print a failure and carry on. */
function report(rt: Runtime, action: (files: FileSystem) => void): void {
  const outcome = outcomeOf("Directory", () => action(filesOf(rt)));
  if (outcome !== "OK") rt.output.print(`${outcome}\n`);
}

function changer(name: string): Builtin {
  return builtin(
    {
      name,
      summary: "Changes the working directory, by default to the user's own. Prints a failure.",
      parameters: [optional(string("path"))],
      returns: "nothing",
      tableSteps: [{ does: "saves" }],
    },
    (rt, path) => {
      if (path === undefined && filesOf(rt).separator === "\\") pwd(rt);
      else report(rt, (files) => files.changeDirectory(path ?? processesOf(rt).systemInfo()["user directory"]));
    },
  );
}

function command(name: string, summary: string, act: (files: FileSystem, path: string) => void): Builtin {
  return builtin(
    {
      name,
      summary: `${summary} Prints a failure.`,
      parameters: [string("path")],
      returns: "nothing",
      tableSteps: [{ does: "saves" }],
    },
    (rt, path) => report(rt, (files) => act(files, path)),
  );
}

export const cd = changer("cd");
export const chdir = changer("chdir");
export const md = command("md", "Creates a directory.", createDirectory);
export const mkdir = command("mkdir", "Creates a directory.", createDirectory);
export const rd = command("rd", "Deletes an empty directory.", deleteDirectory);
export const rmdir = command("rmdir", "Deletes an empty directory.", deleteDirectory);
