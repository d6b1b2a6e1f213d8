import type { Runtime } from "../../../run/runtime.js";
import { builtin } from "../../declare/builtin.js";
import { oneOf, optional, string, variable, using } from "../../declare/parameters.js";
import { saveJson } from "../shared/attribute-store.js";
import { JsonParser } from "../../../formats/json/parse.js";
import { fillVariable, variableToJson as toJsonText } from "../../../formats/json/variables.js";
import { readText } from "../../../formats/read-text.js";
import type { Place } from "../../../variables/place.js";
import { LIMITED_ACCESS } from "../../../variables/protection.js";
import { resetMembers } from "../../../variables/removal.js";

const inputFormat = optional(oneOf("format", ["JSON", "JSON B4P"]), "JSON");
const outputFormat = optional(oneOf("format", ["JSON", "JSON compact", "JSON B4P"]), "JSON");

function load(rt: Runtime, place: Place, source: string, text: string, format: string): void {
  const json = new JsonParser(rt, source, text).document();
  const node = place.create().permit("load into", LIMITED_ACCESS);
  resetMembers(node);
  fillVariable(node, json, format === "JSON B4P");
}

export const variableLoad = builtin(
  {
    name: "variable load",
    summary: "Replaces a variable and its members with the contents of a JSON file.",
    parameters: [using("replaces", variable("variable")), string("file"), inputFormat],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, place, path, format) => load(rt, place, path, readText(rt, path), format),
);

export const jsonToVariable = builtin(
  {
    name: "json to variable",
    summary: "Replaces a variable and its members with the contents of a JSON text.",
    parameters: [using("replaces", variable("variable")), string("text"), inputFormat],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, place, text, format) => load(rt, place, text.length > 30 ? `${text.slice(0, 27)}...` : text, text, format),
);

export const variableSave = builtin(
  {
    name: "variable save",
    summary: "Saves a variable and its members as a JSON file.",
    parameters: [using("shows", variable("variable")), string("file"), outputFormat],
    returns: "boolean",
    tableSteps: [{ does: "saves" }],
  },
  (rt, place, path, format) => {
    saveJson(rt, path, place.require(), format === "JSON compact");
    return true;
  },
);

export const variableToJson = builtin(
  {
    name: "variable to json",
    summary: "A variable and its members as JSON text.",
    parameters: [using("shows", variable("variable")), outputFormat],
    returns: "string",
    tableSteps: [],
    functionOnly: true,
  },
  (rt, place, format) => toJsonText(place.require(), format === "JSON compact"),
);
