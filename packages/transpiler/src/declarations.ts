import type { TypeName } from "@b4pjs/runtime/declarations";
import { camelCase, Names } from "./generate/names.js";
import type { FunctionInterface, ParameterInterface, ProgramInterface } from "./interface.js";

const GOING_IN: Record<TypeName, string> = {
  numeral: "number",
  string: "string",
  boolean: "boolean",
  date: "Date",
  set: "readonly unknown[]",
  void: "null",
};
const COMING_OUT: Record<TypeName, string> = { ...GOING_IN, date: "string", set: "Data[]" };
const NOTHING = "Record<string, never>";

function union(types: readonly TypeName[] | undefined, spellings: Record<TypeName, string>, anything: string): string {
  const isOpen = !types || types.length === 0 || types.length === Object.keys(spellings).length;
  return isOpen ? anything : [...new Set(types.map((type) => spellings[type]))].join(" | ");
}

/** JSON leaves the two line separators of Unicode as they are, and TypeScript ends a line there. */
const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);

const key = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name));

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** A member whose type lists `members`, or is `empty` if there are none. */
function objectMember(start: string, members: readonly string[], empty?: string): string[] {
  if (members.length > 0) return [`${start} {`, ...indented(members), "};"];
  return empty ? [`${start} ${empty};`] : [];
}

function callOverload({ name, parameters, minimum, maximum, returns }: FunctionInterface): string[] {
  const names = new Names();
  const first = `${names.take("name")}: ${quoted(name)}`;
  const typeOf = ({ direction, types }: ParameterInterface): string =>
    direction === "output" ? "unknown" : union(types, GOING_IN, "unknown");
  const taken = parameters
    .slice(0, maximum)
    .map((parameter) => [names.take(camelCase(parameter.name)), parameter] as const);
  const list = taken.map(([id, parameter], index) => `${id}${index < minimum ? "" : "?"}: ${typeOf(parameter)}`);
  if (maximum > parameters.length) list.push(`...${names.take("more")}: unknown[]`);
  const notes = taken.map(([id, { declared, direction }]) => ` * @param ${id} ${declared}, ${direction}`);
  return [
    ...(notes.length > 0 ? ["/**", ...notes, " */"] : []),
    `call(${[first, ...list].join(", ")}): ${union(returns, COMING_OUT, "Data")};`,
  ];
}

/** Unless it is strict the general forms stay, because a program may compute names. */
function resultMembers({ variables, tables, functions }: ProgramInterface, isStrict: boolean): string[] {
  const types = new Map([...variables.read, ...variables.written].map(({ name, types }) => [name, types]));
  const values = [...types].map(([name, known]) => `${key(name)}: ${union(known, COMING_OUT, "Data")};`);
  const tableNames = [...tables.read, ...tables.written];
  const rows = tableNames.map((name) => `${key(name)}: Cell[][];`);
  const records = [tableNames.map(quoted).join(" | "), "string"].map(
    (type) => `records(table: ${type}): Record<string, Cell>[];`,
  );
  if (isStrict) {
    return [
      ...objectMember("readonly variables:", values, "Record<never, Data>"),
      ...objectMember("readonly tables:", rows, "Record<never, Cell[][]>"),
      ...(tableNames.length > 0 ? [records[0]] : []),
      ...functions.flatMap(callOverload),
    ];
  }
  return [
    ...objectMember("readonly variables: Record<string, Data> &", values),
    ...objectMember("readonly tables: Record<string, Cell[][]> &", rows),
    ...(tableNames.length > 0 ? records : []),
    ...functions.flatMap(callOverload),
    "call(name: string, ...args: unknown[]): Data;",
  ];
}

/** The text of a module's `.d.mts` file. A strict one admits only the names that the program's text has. */
export function declarationsFor(program: ProgramInterface, isStrict = false): string {
  const variables = program.variables.read.map(
    ({ name, types }) => `${key(name)}?: ${union(types, GOING_IN, "unknown")};`,
  );
  const tables = program.tables.read.map((name) => `${key(name)}?: TableInput;`);
  const body = [
    "/** What the program reads from its caller. */",
    "export interface Inputs {",
    ...indented([...objectMember("variables:", variables, NOTHING), ...objectMember("tables:", tables, NOTHING)]),
    "}",
    "",
    "/** What a run leaves. A variable or table that it never got to is absent. */",
    `export interface Result extends ${isStrict ? 'Pick<RunResult, "exitCode" | "warnings">' : "RunResult"} {`,
    ...indented(resultMembers(program, isStrict)),
    "}",
    "",
    `declare const run: ${isStrict ? "StrictProgram" : "Program"}<Inputs, Result>;`,
    "export default run;",
    "",
  ].join("\n");
  const imported = ["Cell", "Data", "Program", "RunResult", "StrictProgram", "TableInput"].filter((type) =>
    body.match(`\\b${type}\\b`),
  );
  return `import type { ${imported.join(", ")} } from "b4pjs/runtime";\n\n${body}`;
}
