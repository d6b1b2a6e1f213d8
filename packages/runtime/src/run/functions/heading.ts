import { invalidDefinition } from "../../errors/catalogue/language.js";
import { didYouMean } from "../../errors/nearest.js";
import { describeValue } from "../../values/text.js";
import { isSet, numberIn, stringIn, type Value } from "../../values/value.js";
import { modernTypeName, parameterType, type ParameterType } from "./parameter-types.js";

export type CallStyle = "procedure" | "function" | "procedure and function";

export const DIRECTIONS = ["input", "output", "io", "reference"] as const;
const COMMON_TYPES = ["numeral", "string", "boolean", "date", "set", "valid", "all"];

export interface UserParameter {
  readonly name: string;
  readonly type: string;
  readonly rule: ParameterType;
  readonly direction: (typeof DIRECTIONS)[number];
}

/** What `define function( name, parameters, minimum, maximum, step )` says. */
export interface Heading {
  readonly name: string;
  readonly style: CallStyle;
  readonly parameters: readonly UserParameter[];
  readonly minimum: number;
  readonly maximum: number;
  readonly step: number;
}

function readParameter(functionName: string, entry: Value): UserParameter {
  const parts = isSet(entry) ? entry.map(stringIn) : [];
  const [name, writtenType, writtenDirection = "input"] = parts;
  if (name === undefined || writtenType === undefined || parts.length > 3 || parts.includes(undefined)) {
    throw invalidDefinition(
      functionName,
      `a parameter is { name, type, direction }, but found ${describeValue(entry)}`,
    );
  }
  const type = modernTypeName(writtenType);
  const rule = parameterType(type);
  if (!rule) {
    const error = invalidDefinition(functionName, `'${writtenType}' is not a parameter type`);
    throw Object.assign(error, { hint: didYouMean(writtenType, COMMON_TYPES) });
  }
  const direction = DIRECTIONS.find((candidate) => candidate === writtenDirection);
  if (!direction) throw invalidDefinition(functionName, `'${writtenDirection}' is not one of ${DIRECTIONS.join(", ")}`);
  return { name, type, rule, direction };
}

export function readHeading(style: CallStyle, [nameValue, list = [], ...counts]: readonly Value[]): Heading {
  const name = stringIn(nameValue);
  if (name === undefined) throw invalidDefinition("?", `its name must be a string, not ${describeValue(nameValue)}`);
  if (!isSet(list)) throw invalidDefinition(name, "its parameters must be given as a set of sets");
  const parameters = list
    .filter((entry) => !isSet(entry) || entry.length > 0)
    .map((entry) => readParameter(name, entry));
  if (new Set(parameters.map((parameter) => parameter.name)).size < parameters.length) {
    throw invalidDefinition(name, "two of its parameters have the same name");
  }
  const [minimum = parameters.length, maximum = Math.max(minimum, parameters.length), step = 1] = counts.map(
    (count) => {
      const number = stringIn(count) === "unlimited" ? -1 : numberIn(count);
      if (number === undefined) throw invalidDefinition(name, `a count must be a numeral, not ${describeValue(count)}`);
      return Math.round(number);
    },
  );
  return { name, style, parameters, minimum, maximum: maximum < 0 ? Infinity : maximum, step: Math.max(1, step) };
}

export function allowsCount({ minimum, maximum, step }: Heading, count: number): boolean {
  return count >= minimum && count <= maximum && (count - minimum) % step === 0;
}

export function describeHeadingCount({
  minimum,
  maximum,
  step,
}: Pick<Heading, "minimum" | "maximum" | "step">): string {
  if (minimum >= maximum) return `${minimum}`;
  if (step > 1) return `${minimum}, ${minimum + step}, ...${maximum < Infinity ? ` up to ${maximum}` : ""}`;
  return maximum < Infinity ? `${minimum} to ${maximum}` : `at least ${minimum}`;
}

/** Arguments past the declared ones repeat the last `step` declarations, and are named `parameter 3` and so on. */
export function parameterFor({ parameters, step }: Heading, index: number): UserParameter {
  if (index < parameters.length) return parameters[index];
  const cycle = Math.min(step, parameters.length);
  const model = parameters[parameters.length - cycle + ((index - parameters.length) % cycle)];
  const name = `parameter ${index + 1}`;
  return model ? { ...model, name } : { name, type: "all", rule: parameterType("all")!, direction: "input" };
}
