import { parameterAt, type Heading, type TypeName } from "@b4pjs/runtime/declarations";
import { dependenciesOf } from "./analyze/dependencies.js";
import { constantString } from "./ir/constants.js";
import { BOOLEAN, DATE, EXPLAINED, NUMERAL, SET, TEXT, VOID, type Type } from "./ir/types.js";
import type { Translation } from "./translate.js";

export interface VariableInterface {
  readonly name: string;
  /** Absent where it may hold anything, or have members. */
  readonly types?: readonly TypeName[];
}

export interface ParameterInterface {
  readonly name: string;
  readonly direction: "input" | "output" | "io" | "reference";
  /** As the script declares it, such as `numeral or blank`. */
  readonly declared: string;
  /** What it takes without converting. */
  readonly types: readonly TypeName[];
}

export interface FunctionInterface {
  readonly name: string;
  readonly parameters: readonly ParameterInterface[];
  /** How many arguments it takes. The most may be infinite. */
  readonly minimum: number;
  readonly maximum: number;
  readonly returns?: readonly TypeName[];
}

/** What a program takes from its caller and gives back, as far as its text tells. */
export interface ProgramInterface {
  /** Those that it may read before assigning them, and those that it writes. */
  readonly variables: { readonly read: readonly VariableInterface[]; readonly written: readonly VariableInterface[] };
  /** Those that it uses without having made them, and those that it makes. */
  readonly tables: { readonly read: readonly string[]; readonly written: readonly string[] };
  readonly functions: readonly FunctionInterface[];
}

const TYPE_BITS: Record<TypeName, Type> = {
  numeral: NUMERAL,
  string: TEXT,
  boolean: BOOLEAN,
  date: DATE,
  set: SET,
  void: VOID | EXPLAINED,
};

const namesOf = (type: Type = 0): TypeName[] | undefined =>
  type === 0 ? undefined : (Object.keys(TYPE_BITS) as TypeName[]).filter((name) => type & TYPE_BITS[name]);

function functionInterface({ name, parameters, minimum, maximum }: Heading, result: Type): FunctionInterface {
  return {
    name,
    parameters: parameters.map(({ name, direction, type, rule }) => ({
      name,
      direction,
      declared: type,
      types: rule.accepts,
    })),
    minimum,
    maximum,
    returns: namesOf(result),
  };
}

/** For a translation without diagnostics. Types are known only if it was optimised. */
export function interfaceOf({ program }: Translation): ProgramInterface {
  const { root, units, mentions } = program!;
  const { variables, tables } = dependenciesOf(program!);
  const isSupplied = (name: string): boolean => {
    const global = root.bindings.get(name);
    return !global?.use || global.isSupplied;
  };
  const variable = (name: string): VariableInterface => {
    const binding = root.bindings.get(name);
    return { name, types: binding?.storage === "let" && !isSupplied(name) ? namesOf(binding.type) : undefined };
  };
  // A built-in takes a table that it makes by its name, and one that must exist as a table.
  const isMade = new Map<string | undefined, boolean>();
  for (const { signature: builtin, args } of mentions.toReversed()) {
    args.forEach((argument, index) => {
      const parameter = builtin && parameterAt(builtin, index);
      if (!parameter || !/\btable\b/.test(`${parameter.name} ${parameter.type}`)) return;
      isMade.set(constantString(argument), parameter.type !== "a table name" && !builtin.functionOnly);
    });
  }
  return {
    variables: { read: variables.read.filter(isSupplied).map(variable), written: variables.written.map(variable) },
    tables: { read: tables.filter((name) => !isMade.get(name)), written: tables.filter((name) => isMade.get(name)) },
    functions: units.flatMap(({ heading, original, resultType }) =>
      heading && !original ? functionInterface(heading, resultType) : [],
    ),
  };
}
