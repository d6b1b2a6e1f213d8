// Every place where a script names a variable, function, table or header.

import { columnOf, type Column } from "@b4pjs/transpiler/analyze/tables/facts.js";
import type { Sighting } from "@b4pjs/transpiler/analyze/tables/table-flow.js";
import { constantString } from "@b4pjs/transpiler/ir/constants.js";
import type { Define, Expression } from "@b4pjs/transpiler/ir/nodes.js";
import type { Unit } from "@b4pjs/transpiler/ir/program.js";
import { walk } from "@b4pjs/transpiler/ir/traverse.js";
import { WRITES } from "@b4pjs/transpiler/ir/uses.js";
import type { Survey } from "@b4pjs/transpiler/lint/check.js";
import { tokenAt } from "@b4pjs/transpiler/parse/lexer.js";
import type { Extent } from "@b4pjs/transpiler/parse/syntax.js";
import { walkSyntax } from "@b4pjs/transpiler/parse/walk.js";

export interface Occurrence extends Extent {
  readonly kind: "variable" | "parameter" | "function" | "built-in" | "table" | "header";
  readonly name: string;
  /** For a parameter, its function. */
  readonly unit?: Unit;
  readonly defines?: boolean;
  readonly sighting?: Sighting;
  readonly isQuoted: boolean;
  /** False where the name is computed, or comes from a variable or a file. */
  readonly isWritten: boolean;
}

type Facts = Omit<Occurrence, "start" | "end" | "isQuoted" | "isWritten">;

export const isSameThing = (one: Occurrence, other: Occurrence): boolean =>
  one.kind === other.kind && one.name === other.name && one.unit === other.unit;

function collect({ program, trees, sightings, sources }: Survey): Occurrence[] {
  const found = new Map<string, Occurrence>();
  function add(at: number, facts: Facts): void {
    const key = `${at} ${facts.kind} ${facts.name}`;
    const earlier = found.get(key);
    if (earlier) return void found.set(key, { ...earlier, defines: earlier.defines || facts.defines });
    const { text, base } = sources.locate(at).file;
    const token = tokenAt(text, at - base);
    const isVariable = facts.kind === "variable" || facts.kind === "parameter";
    const isWritten = token.text === facts.name && (isVariable || text[token.end] !== "[");
    found.set(key, { ...facts, start: at, end: base + token.end, isQuoted: token.kind !== "text", isWritten });
  }
  function addConstant(node: Expression | undefined, facts: Omit<Facts, "name">): void {
    const name = constantString(node);
    if (name !== undefined) add(node!.at, { ...facts, name });
  }
  function addDefinition({ heading: [name, second], unit }: Define): void {
    addConstant(name, { kind: "function", defines: true });
    if (!unit) return addConstant(second, { kind: "function" });
    for (const entry of second?.kind === "set" ? second.elements : []) {
      if (entry.kind === "set") addConstant(entry.elements[0], { kind: "parameter", unit, defines: true });
    }
  }

  for (const unit of program?.units ?? []) {
    walk(unit.body, (node) => {
      if (node.kind === "define") addDefinition(node);
      if (node.kind !== "variable" || !node.binding) return;
      const { name } = node.binding;
      if (unit.heading?.parameters.some((one) => one.name === name)) add(node.at, { kind: "parameter", name, unit });
      else add(node.at, { kind: "variable", name, defines: (node.use & WRITES) !== 0 });
    });
  }
  const own = new Set(program?.units.map(({ heading }) => heading?.name));
  const builtins = new Set<number>();
  for (const { name, at, signature } of program?.mentions ?? []) {
    add(at, { kind: signature ? "built-in" : "function", name });
    builtins.add(at);
  }
  // Control flow and faulty calls are in the trees alone.
  walkSyntax(
    trees.flatMap(({ root }) => root),
    (node) => {
      if (node.kind === "call" && !builtins.has(node.start))
        add(node.start, { kind: own.has(node.name) ? "function" : "built-in", name: node.name });
    },
  );
  for (const sighting of sightings)
    add(sighting.at, { kind: sighting.role, name: sighting.name, defines: sighting.isMade, sighting });
  const columns = new Set<Column>([...new Set(sightings.map(({ fact }) => fact.columns))].flat());
  for (const { at, name } of columns) add(at, { kind: "header", name, defines: true });
  return [...found.values()].sort((left, right) => left.start - right.start);
}

const known = new WeakMap<Survey, Occurrence[]>();

/** In the order of the text. */
export function occurrencesIn(survey: Survey): readonly Occurrence[] {
  if (!known.has(survey)) known.set(survey, collect(survey));
  return known.get(survey)!;
}

/** What is written at an offset, and then what a variable there stands for. */
export function occurrencesAt(survey: Survey, offset: number): Occurrence[] {
  const here = occurrencesIn(survey).filter(({ start, end }) => start <= offset && offset <= end);
  return [
    ...here.filter(({ isWritten }) => isWritten),
    ...here.filter(({ isWritten, sighting }) => !isWritten && sighting),
  ];
}

export function definitionOf(survey: Survey, occurrence: Occurrence): Occurrence | undefined {
  const { kind, name, sighting, start } = occurrence;
  const definitions = occurrencesIn(survey).filter((one) => one.defines && isSameThing(one, occurrence));
  if (kind === "header")
    return definitions.find((one) => one.start === (sighting ? columnOf(sighting.fact, name)?.at : start));
  // A table is made anew each time.
  return (kind === "table" ? definitions.findLast((one) => one.start <= start) : undefined) ?? definitions[0];
}
