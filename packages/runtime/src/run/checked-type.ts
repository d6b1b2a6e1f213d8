import { B4PDate } from "../values/date.js";
import { Numeral } from "../values/numeral.js";
import { ExplainedVoid, isSet, Soft, type Value } from "../values/value.js";

function representation(value: Value | undefined): string {
  if (value === undefined || value === null) return value === null ? "void" : "unset";
  if (value instanceof Numeral || value instanceof Soft) return value instanceof Soft ? "soft" : "written";
  if (value instanceof B4PDate || value instanceof ExplainedVoid)
    return value instanceof B4PDate ? "date" : "explained";
  return isSet(value) ? "set" : typeof value;
}

/** The compiler's checking mode wraps this around each expression, with the types that it has inferred. */
export function checkedType<Checked extends Value | undefined>(value: Checked, inferred: string): Checked {
  const found = representation(value);
  if (!inferred.split("|").includes(found)) throw new Error(`inferred '${inferred}', but found '${found}'`);
  return value;
}
