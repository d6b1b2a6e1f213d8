import { parameterAt } from "@b4pjs/runtime/declare/signature.js";
import type { AnyNode, Call } from "../parse/ast.js";
import { contains } from "../parse/children.js";
import { constantString, constantValue } from "../parse/fold.js";
import { toSet } from "@b4pjs/runtime/declare/parameters.js";
import { stringIn } from "@b4pjs/runtime/values/value.js";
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

const TABLE_PARAMETER = /\btables?( names?)?$/;
const FILE_PARAMETER = /^(?!.*(format|type|pattern)).*\b(files?|path|archive)\b/;

const sorted = (names: Iterable<string>): string[] => [...new Set(names)].sort();

function constantNames(node: AnyNode | undefined): string[] {
  const value = node && constantValue(node);
  return value === undefined ? [] : toSet(value).flatMap((element) => stringIn(element) ?? []);
}

function argumentsFor(calls: readonly Call[], pattern: RegExp, type?: string): string[] {
  return calls.flatMap(({ builtin, args }) =>
    args.flatMap((argument, index) => {
      const parameter = builtin && parameterAt(builtin, index);
      return parameter && (parameter.type === type || pattern.test(parameter.name)) ? constantNames(argument) : [];
    }),
  );
}

export function dependenciesOf(program: Program, calls: readonly Call[]): Dependencies {
  const [read, written, tables] = [new Set<string>(), new Set<string>(), new Set<string>()];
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
      const table = constantString(node.type === "cells" ? node.table : isTableLoop ? node.inputs[0] : undefined);
      if (table !== undefined) tables.add(table);
      return false;
    };
    for (const statement of unit.body) contains(statement, visit);
  }
  const programs = program.units.filter(({ kind }) => kind === "include" || kind === "start").map(({ name }) => name);
  return {
    variables: { read: sorted(read), written: sorted(written) },
    functions: sorted(calls.map(({ name }) => name)),
    tables: sorted([...tables, ...argumentsFor(calls, TABLE_PARAMETER, "a table name")]),
    files: sorted([...programs, ...argumentsFor(calls, FILE_PARAMETER)]),
    isComplete: !program.isDynamic,
  };
}
