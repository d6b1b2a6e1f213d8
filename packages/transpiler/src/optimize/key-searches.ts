// A search by `[Id] == key[]` in hot code would try every row or element each time. Naming the keys lets the runtime
// ask an index which ones to try.

import { effectsOf, ownFlags } from "../analyze/effects.js";
import * as build from "../ir/build.js";
import { FAILS, READS_SETTINGS, READS_TABLES, READS_VARIABLES } from "../ir/flags.js";
import { Temp, type AnyNode, type Each, type Expression, type Piece, type Statement } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { clone, forEachChild, rewrite } from "../ir/traverse.js";
import { ANY, BOOLEAN, SET } from "../ir/types.js";

const ONLY_READING = FAILS | READS_SETTINGS | READS_VARIABLES;

/** What a test must equal, all of them or else one. Each is the parts of the runtime's `Key`. */
interface Keys {
  readonly keys: readonly Expression[][];
  readonly needsAll: boolean;
}

const setOf = (elements: Expression[], at: number): Expression => ({ kind: "set", at, type: SET, elements });

const listOf = ({ keys }: Keys, at: number): Expression =>
  setOf(
    keys.map((parts) => setOf(parts.map(clone), at)),
    at,
  );

/** Looks at a test that is made for one row after the other, or else for one `subject` after the other. */
class Search {
  /** The cells that a list of choices compares, by the temporaries that hold them. */
  private readonly kept = new Map<Temp, Expression>();

  constructor(
    private readonly cursor?: Temp,
    private readonly subject?: Temp,
  ) {}

  /** Undefined unless the test changes nothing, and fails for all that is tried or for none. */
  keysOf(test: Expression): Keys | undefined {
    return this.isSafe(test, true) ? this.keysIn(test) : undefined;
  }

  private isTriedRow(context: Expression): boolean {
    if (this.subject) return false;
    if (context.kind === "temp") return context.temp === this.cursor;
    return !build.isOperation(context, "contextOf") || context.operands.length === 0;
  }

  /** If the node is what is being tried, its column, or else nothing for a subject. */
  private tried(node: Expression): Expression[] | undefined {
    if (node.kind === "temp" && this.kept.has(node.temp)) return this.tried(this.kept.get(node.temp)!);
    if (node.kind === "temp") return node.temp === this.subject ? [] : undefined;
    if (node.kind !== "read" || node.place.kind !== "cells") return undefined;
    const { table, context, parts } = node.place;
    return !table && parts.length === 1 && this.isTriedRow(context) && this.isSteady(parts[0]) ? parts : undefined;
  }

  /** The same for all that is tried, and without effects. */
  private readonly isSteady = (node: AnyNode): boolean => {
    if (node.kind === "read" && node.place.kind === "cells") {
      const { table, context, parts } = node.place;
      return (parts.length > 1 || !this.isTriedRow(context)) && [table ?? [], parts].flat().every(this.isSteady);
    }
    if (node.kind === "temp") return ![this.cursor, this.subject].includes(node.temp) && !this.kept.has(node.temp);
    if (["piece", "store", "save", "target", "call", "invoke"].includes(node.kind)) return false;
    let steady = !(ownFlags(node) & ~ONLY_READING) || build.isOperation(node, "namedTable");
    forEachChild(node, (child) => void (steady &&= this.isSteady(child)));
    return steady;
  };

  /** Made of comparisons, which no content can make fail. */
  private isSafe(node: Expression, isWhole = false): boolean {
    const isOperand = (one: Expression): boolean => this.tried(one) !== undefined || this.isSteady(one);
    const areSafe = (tests: readonly Expression[]): boolean => tests.every((test) => this.isSafe(test));
    if (build.isOperation(node, "and", "or", "not")) return areSafe(node.operands);
    if (build.isOperation(node, "equal", "same", "between")) return node.operands.every(isOperand);
    if (node.kind === "sequence") {
      const [first, choices] = node.steps;
      if (node.steps.length !== 2 || first.kind !== "save" || !isOperand(first.value)) return false;
      this.kept.set(first.temp, first.value);
      return this.isSafe(choices, isWhole);
    }
    if (node.kind !== "native") return false;
    const [first, ...later] = node.operands;
    if (build.isOperation(first, "order")) return first.operands.every(isOperand);
    if (node.operator === "!") return this.isSafe(first);
    // Later choices are not always worked out, but a whole test that is false has been through them all.
    return node.operator === "||" && areSafe(node.operands) && (isWhole || !(effectsOf(later).flags & FAILS));
  }

  private keysIn(test: Expression): Keys | undefined {
    if (test.kind === "sequence") return this.keysIn(test.steps[1]);
    if (build.isOperation(test, "equal", "same")) {
      const [left, right, options = build.constant(undefined, test.at)] = test.operands;
      // An element may be a pattern, but a cell never is.
      const [column, key] = this.tried(left) || this.subject ? [this.tried(left), right] : [this.tried(right), left];
      return column && this.isSteady(key) ? { keys: [[key, options, ...column]], needsAll: true } : undefined;
    }
    const needsAll = build.isOperation(test, "and");
    if (!needsAll && !build.isOperation(test, "or") && !(test.kind === "native" && test.operator === "||")) return;
    const parts = test.operands.map((operand) => this.keysIn(operand));
    const alike = parts.filter((part) => part && (part.needsAll === needsAll || part.keys.length === 1)) as Keys[];
    if (needsAll && alike.length === 0) return parts.find(Boolean);
    return needsAll || alike.length === parts.length
      ? { keys: alike.flatMap(({ keys }) => keys), needsAll }
      : undefined;
  }
}

function withKeys(piece: Piece): Expression {
  const [subject] = piece.parameters;
  const found = piece.body.length === 0 && piece.result && new Search(undefined, subject).keysOf(piece.result);
  if (!found) return piece;
  const { at } = piece;
  const keys: Piece = { ...piece, parameters: [], body: [], result: listOf(found, at) };
  if (subject) return build.operate("keyedComparison", at, [piece, keys]);
  return build.operate("keyed", at, [piece, keys, build.constant(found.needsAll, at)]);
}

/** A loop that does nothing unless a row passes a test goes on from one that fails to the next that may pass. */
function seekingLoop(loop: Each): Statement[] | undefined {
  const { at, cursor, source, body } = loop;
  const [choice] = body;
  if (!build.isOperation(source, "rowsOf") || body.length !== 1 || choice.kind !== "if") return undefined;
  const test = build.isOperation(choice.test, "condition") ? choice.test.operands[0] : choice.test;
  const found = choice.otherwise.length === 0 && new Search(cursor).keysOf(test);
  // Constants make a filter, which tends to pass many rows and to run once.
  if (!found || found.keys.every(([key]) => key.kind === "constant")) return undefined;
  const seeker = new Temp("seeker", "block");
  const skip = build.ask(build.temp(seeker, at), "skip", { flags: READS_TABLES, gives: ANY }, [
    build.temp(cursor, at),
    listOf(found, at),
  ]);
  const isUseful = build.ask(build.temp(seeker, at), "isUseful", { flags: READS_TABLES, gives: BOOLEAN });
  choice.otherwise = [build.ifThen(at, isUseful, [build.evaluate(skip)])];
  return [build.declare(seeker, at, build.operate("KeySeeker", at, [build.constant(found.needsAll, at)])), loop];
}

export function keySearches(unit: Unit): void {
  rewrite(unit, {
    expression(node, isHot) {
      if (!isHot || node.kind !== "builtin") return node;
      if (node.signature.takesKeys) node.args = node.args.map((one) => (one.kind === "piece" ? withKeys(one) : one));
      return node.signature.joins ? build.sequence([build.operate("indexJoins", node.at, [])], node) : node;
    },
    statement: (node, isHot) => (isHot && node.kind === "each" ? seekingLoop(node) : undefined),
  });
}
