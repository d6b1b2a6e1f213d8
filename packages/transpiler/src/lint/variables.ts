import { isSet, parameterAt } from "@b4pjs/runtime/declarations";
import type { TableAnalysis } from "../analyze/tables/table-flow.js";
import type { AnyNode, VariablePlace } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { walk } from "../ir/traverse.js";
import { CHANGES, READS } from "../ir/uses.js";
import { spelled } from "../parse/spelling.js";
import type { Variable } from "../parse/syntax.js";
import { memberOfSet, unknownVariable, wordAsOperator } from "./catalogue.js";
import { nearestName, type Warnings } from "./findings.js";

const OPERATOR_WORD = /(?<=^| )(and|or)(?= |$)|^not(?= |$)/i;
/** What every call gives its function. */
const GIVEN_TO_FUNCTIONS = /^(function name|parameter (count|\d+))$/;
const SYMBOLS: Readonly<Record<string, string>> = { and: "&", or: "|", not: "!" };

/** What a whole program does with its variables, by name. */
export class VariableUses {
  /** The names that it sets, takes as parameters or asks about. */
  readonly known = new Set<string>();
  /** Those that it gives a value, not only members. */
  readonly valued = new Set<string>();
  readonly reads: VariablePlace[] = [];
  /** Some code sets variables whose names only the run knows. */
  isOpen = false;
  private readonly passedToRead = new Set<VariablePlace>();
  private readonly givenSets = new Set<string>();
  private readonly mayHaveMembers = new Set<string>();

  constructor({ units }: Program) {
    for (const { kind, heading, body } of units) {
      this.isOpen ||= kind === "function" && !heading;
      for (const { name } of heading?.parameters ?? []) {
        this.addAnything(name);
        this.valued.add(name);
      }
      walk(body, (node) => this.add(node));
    }
  }

  holdsOnlySets(name: string): boolean {
    return this.givenSets.has(name) && !this.mayHaveMembers.has(name);
  }

  private addAnything(name: string): void {
    this.known.add(name);
    this.mayHaveMembers.add(name);
  }

  private add(node: AnyNode): void {
    if (node.kind === "run" || (node.kind === "call" && !node.candidates) || (node.kind === "define" && !node.unit)) {
      this.isOpen = true;
    } else if (node.kind === "builtin") {
      const { effects, reaches } = node.signature;
      this.isOpen ||= reaches === "code" || (effects?.includes("assigns variables") ?? true);
      node.args.forEach((argument, index) => {
        const isRead = argument.kind === "target" && parameterAt(node.signature, index)?.access === "reads";
        if (isRead && argument.place.kind === "variable") this.passedToRead.add(argument.place);
      });
    }
    if (!("place" in node) || node.place.kind !== "variable") return;
    const { binding, name, use, keys } = node.place;
    if (!binding) this.isOpen ||= name?.kind !== "constant" && (use & CHANGES) !== 0;
    else if (node.kind === "read" || this.passedToRead.has(node.place)) {
      if (use & READS && !(node.kind === "read" && node.how === "current")) this.reads.push(node.place);
    } else if (node.kind !== "store" || keys.length > 0) {
      this.addAnything(binding.name);
    } else {
      this.known.add(binding.name);
      this.valued.add(binding.name);
      const { value } = node;
      if (value.kind === "set" || (value.kind === "constant" && isSet(value.value ?? null)))
        this.givenSets.add(binding.name);
    }
  }
}

/** `0 and a[]` is a slip where `a` is a variable, while `profit and loss[]` is only a name. */
function hasSwallowedOperator(name: string, known: ReadonlySet<string>): boolean {
  const match = OPERATOR_WORD.exec(name);
  const operand = match && name.slice(match.index + match[0].length).trim();
  return operand !== null && (operand === "" || known.has(operand) || /^[\d.]+ (and|or) /i.test(name));
}

/** `written` has each variable as the text has it, by its start. */
export function warnOfVariables(
  uses: VariableUses,
  { deletedReads }: TableAnalysis,
  isStandalone: boolean,
  written: ReadonlyMap<number, Variable>,
  warnings: Warnings,
): void {
  const reported = new Set<string>();
  const nearest = new Map<string, string | undefined>();
  for (const place of uses.reads) {
    const node = written.get(place.at);
    if (!place.binding || node?.name.kind !== "text" || GIVEN_TO_FUNCTIONS.test(place.binding.name)) continue;
    const { name } = place.binding;
    const deletedAt = deletedReads.get(place);
    if (deletedAt !== undefined) {
      warnings.add(unknownVariable(name, `It was deleted on ${warnings.lineOf(deletedAt, place.at)}.`), node.name);
    } else if (uses.known.has(name)) {
      const isIndex = node.keys.length === 1 && (node.keys[0].kind === "number" || node.keys[0].kind === "variable");
      if (uses.isOpen || !isIndex || !uses.holdsOnlySets(name)) continue;
      const meant = `${warnings.textOf(node.name)}[]{${warnings.textOf(node.keys[0])}}`;
      warnings.add(memberOfSet(name, meant), node, meant);
    } else if (node.name.quotes === "none" && hasSwallowedOperator(name, uses.known)) {
      const word = OPERATOR_WORD.exec(name)![0];
      const symbol = SYMBOLS[word.toLowerCase()];
      warnings.add(wordAsOperator(word, name, symbol), node.name, name.replace(OPERATOR_WORD, symbol));
    } else if (!uses.isOpen) {
      if (!nearest.has(name)) nearest.set(name, nearestName(name, uses.known));
      const meant = nearest.get(name);
      // A name that resembles none of the script's own may be one that its caller supplies.
      if (meant === undefined && (!isStandalone || reported.has(name))) continue;
      reported.add(name);
      const hint = meant === undefined ? "Nothing in the script sets it." : `Did you mean '${meant}'?`;
      warnings.add(unknownVariable(name, hint), node.name, meant && spelled(meant));
    }
  }
}
