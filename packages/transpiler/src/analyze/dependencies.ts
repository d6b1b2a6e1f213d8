import { parameterAt, type ParameterSignature, type Signature } from "@b4pjs/runtime/library/declare/signature.js";
import type { AnyNode, Call } from "../parse/ast.js";
import { contains } from "../parse/children.js";
import { constantValue } from "../parse/fold.js";

import { toSet, stringIn } from "@b4pjs/runtime/values/value.js";
import { ownName } from "./collect-usage.js";
import type { Program } from "./units.js";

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
const namesFiles: ParameterTest = ({ name }, builtin) =>
  /^(?!.*(format|type|pattern)).*\b(files?|paths?|archive|directory|directories)\b/.test(name) ||
  (/^(file|directory|zip) /.test(builtin.name) && /^(source|target)s?$/.test(name));

const sorted = (names: Iterable<string>): string[] => [...new Set(names)].sort();

function argumentsFor(calls: readonly Call[], test: ParameterTest): AnyNode[] {
  return calls.flatMap(({ builtin, args }) =>
    args.filter((_, index) => {
      const parameter = builtin && parameterAt(builtin, index);
      return parameter?.kind === "input" && test(parameter, builtin!);
    }),
  );
}

function constantNames(node: AnyNode): string[] {
  const value = constantValue(node);
  return value === undefined ? [] : toSet(value).flatMap((element) => stringIn(element) ?? []);
}

/** @internal */
export function dependenciesOf(program: Program, calls: readonly Call[]): Dependencies {
  const [read, written] = [new Set<string>(), new Set<string>()];
  const [tables, files] = [argumentsFor(calls, namesTables), argumentsFor(calls, namesFiles)];
  for (const unit of program.units) {
    const isShared = (name: string): boolean =>
      unit.kind === "main" || (unit.mayReach(name) && !unit.isParameter(name));
    const overwritten = new Set<AnyNode>();
    const visit = (node: AnyNode): boolean => {
      const target =
        node.type === "assignment" || node.type === "target" || node.type === "ad hoc" ? node.target : undefined;
      const destination = node.type === "transaction" ? node.left : node.type === "reference" ? node.from : undefined;
      const changed = destination ?? (node.type !== "target" || node.isCreated ? target : undefined);
      if (changed && node.type !== "ad hoc" && !(node.type === "assignment" && node.update)) overwritten.add(changed);
      const writtenName = changed?.type === "variable" ? ownName(changed) : undefined;
      if (writtenName !== undefined && isShared(writtenName)) written.add(writtenName);
      const readName = node.type === "variable" && !overwritten.has(node) ? ownName(node) : undefined;
      if (readName !== undefined && isShared(readName)) read.add(readName);
      const isTableLoop = node.type === "each" && /^(with|table|selected)/.test(node.walk);
      const table = node.type === "cells" ? node.table : isTableLoop ? node.inputs[0] : undefined;
      if (table) tables.push(table);
      return false;
    };
    for (const statement of unit.body) contains(statement, visit);
  }
  const programs = program.units.filter(({ kind }) => kind === "include" || kind === "start").map(({ name }) => name);
  return {
    variables: { read: sorted(read), written: sorted(written) },
    functions: sorted(calls.map(({ name }) => name)),
    tables: sorted(tables.flatMap(constantNames)),
    files: sorted([...programs, ...files.flatMap(constantNames)]),
    isComplete: !program.isDynamic && [...tables, ...files].every((node) => constantValue(node) !== undefined),
  };
}
