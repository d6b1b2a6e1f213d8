import { builtin, type Builtin } from "../../declare/builtin.js";
import { convertAll, inputType, output, string, validValue } from "../../declare/parameters.js";
import { invalidPath } from "../../../errors/catalogue/files.js";
import { loadAttributes, saveAttributes } from "../shared/attribute-store.js";
import { MAX_NESTING } from "../../../errors/limits.js";
import { stringIn, toSet } from "../../../values/value.js";

const namePath = (minimum: number): ReturnType<typeof inputType<string[]>> =>
  inputType(minimum > 0 ? "a string or a set of one or more strings" : "a string or a set of strings", (value) => {
    const names = toSet(value);
    return names.length >= minimum && names.length < MAX_NESTING / 2 ? convertAll(names, stringIn) : undefined;
  });

const PLACE = [string("directory"), string("file")] as const;

function pathOf(directory: string, file: string): string {
  if (file === "") throw invalidPath(file);
  return directory === "" ? file : `${directory}/${file}`;
}

export const attributeRead = builtin(
  {
    name: "attribute read",
    summary: "Reads a named value from a settings file; a blank, and false, if it is not there.",
    parameters: [...PLACE, namePath(1)("names"), output("value")],
    returns: "boolean",
    tableSteps: [],
  },
  (rt, directory, file, names, target) => {
    const node = loadAttributes(rt, pathOf(directory, file)).find(names);
    target.set(node?.get() ?? "");
    return node !== undefined;
  },
);

export const attributeListing = builtin(
  {
    name: "attribute listing",
    summary: "Lists the names below an attribute in a settings file, or at its top for an empty set.",
    parameters: [...PLACE, namePath(0)("names"), output("listing")],
    returns: "boolean",
    tableSteps: [],
  },
  (rt, directory, file, names, target) => {
    const path = pathOf(directory, file);
    const node = loadAttributes(rt, path).find(names);
    target.set([...(node?.names() ?? [])]);
    return node !== undefined && rt.host.files?.info(path) !== undefined;
  },
);

function writer(verb: "write" | "modify", summary: string): Builtin {
  return builtin(
    {
      name: `attribute ${verb}`,
      summary,
      parameters: [...PLACE, namePath(1)("names"), validValue("value")],
      returns: "boolean",
      tableSteps: [],
    },
    (rt, directory, file, names, value) => {
      const path = pathOf(directory, file);
      const root = loadAttributes(rt, path);
      if (verb === "modify" && !root.find(names)) return false;
      root.ensure(names).set(value);
      saveAttributes(rt, path, root);
      return true;
    },
  );
}

function deleter(verb: "delete" | "remove", summary: string): Builtin {
  return builtin(
    {
      name: `attribute ${verb}`,
      summary,
      parameters: [...PLACE, namePath(1)("names")],
      returns: "boolean",
      tableSteps: [],
    },
    (rt, directory, file, names) => {
      const path = pathOf(directory, file);
      const root = loadAttributes(rt, path);
      const node = root.find(names);
      if (!node || (verb === "delete" && node.size > 0)) return false;
      root.find(names.slice(0, -1))!.removeField(names.at(-1)!);
      saveAttributes(rt, path, root);
      return true;
    },
  );
}

export const attributeWrite = writer("write", "Stores a named value in a settings file, creating either if need be.");
export const attributeModify = writer("modify", "Changes a value that a settings file already has.");
export const attributeDelete = deleter("delete", "Deletes an attribute that has none below it.");
export const attributeRemove = deleter("remove", "Deletes an attribute and all below it.");
