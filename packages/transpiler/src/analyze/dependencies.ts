import { parameterAt, stringIn, toSet, type ParameterSignature, type Signature } from "@b4pjs/runtime/declarations";
import { constantValue } from "../ir/constants.js";
import { IS_DYNAMIC } from "../ir/flags.js";
import type { Expression } from "../ir/nodes.js";
import type { Mention, Program } from "../ir/program.js";
import { CHANGES, READS, type Use } from "../ir/uses.js";

/** What a program uses, as far as its text tells. Each list is sorted. */
export interface Dependencies {
  /** Variables other than the parameters and settled locals of functions. */
  readonly variables: { readonly read: string[]; readonly written: string[] };
  readonly functions: string[];
  readonly tables: string[];
  /** Included and started programs, and the data files that built-ins are given. */
  readonly files: string[];
  /** False if the program computes names or code, so that it may use more than is listed. */
  readonly isComplete: boolean;
}

type ParameterTest = (parameter: ParameterSignature, builtin: Signature) => boolean;

const namesTables: ParameterTest = ({ name, type }) => type === "a table name" || /\btables?( names?)?$/.test(name);
const namesFiles: ParameterTest = ({ name }, { chapter }) =>
  /^(?!.*(format|type|pattern)).*\b(files?|paths?|archive|directory|directories)\b/.test(name) ||
  (["file-system", "zip"].includes(chapter) && /^(source|target)s?$/.test(name));

const sorted = (names: Iterable<string>): string[] => [...new Set(names)].sort();

function argumentsFor(mentions: readonly Mention[], test: ParameterTest): Expression[] {
  return mentions.flatMap(({ signature, args }) =>
    args.filter((_, index) => {
      const parameter = signature && parameterAt(signature, index);
      return parameter?.kind === "input" && test(parameter, signature!);
    }),
  );
}

function constantNames(node: Expression): string[] {
  const value = constantValue(node);
  return value === undefined ? [] : toSet(value).flatMap((element) => stringIn(element) ?? []);
}

function variablesWith(wanted: Use, { units, setAside }: Program): string[] {
  const shared = units.flatMap((unit) =>
    [...unit.bindings.values()].filter(
      ({ name, home, storage }) => home === "global" || (storage === "lookup" && !unit.isParameter(name)),
    ),
  );
  return sorted(shared.filter(({ name, use }) => use & wanted && !setAside.includes(name)).map(({ name }) => name));
}

/** @internal */
export function dependenciesOf(program: Program): Dependencies {
  const { mentions, units } = program;
  const tables = [...argumentsFor(mentions, namesTables), ...program.tableNames];
  const files = argumentsFor(mentions, namesFiles);
  const programs = units.filter(({ kind }) => kind === "include" || kind === "start").map(({ name }) => name);
  return {
    variables: { read: variablesWith(READS, program), written: variablesWith(CHANGES, program) },
    functions: sorted(mentions.map(({ name }) => name)),
    tables: sorted(tables.flatMap(constantNames)),
    files: sorted([...programs, ...files.flatMap(constantNames)]),
    isComplete:
      !(program.flags & IS_DYNAMIC) && [...tables, ...files].every((node) => constantValue(node) !== undefined),
  };
}
