import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, seeing, SEES_ALL, SEES_NOTHING } from "../../declare/parameters.js";
import { subtypeName, typeName, type Value } from "../../../values/value.js";

function classifier(name: string, summary: string, sees: number, classify: (value: Value) => string): Builtin {
  const vectorised = name.startsWith("v") ? 1 : undefined;
  return builtin(
    { name, summary, parameters: [seeing(sees, anyValue("value"))], returns: "string", functionOnly: true, vectorised },
    (_rt, value) => classify(value),
  );
}

export const type = classifier("type", "The name of a value's type.", SEES_NOTHING, typeName);
export const vtype = classifier("vtype", "The type of each value in a set.", SEES_NOTHING, typeName);
export const subtype = classifier(
  "subtype",
  "The type, telling the kinds of numeral and string apart.",
  SEES_ALL,
  subtypeName,
);
export const vsubtype = classifier("vsubtype", "The subtype of each value in a set.", SEES_ALL, subtypeName);
