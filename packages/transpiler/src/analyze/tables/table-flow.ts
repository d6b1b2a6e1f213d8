// Which tables exist at each statement, and which headers they have.

import { isSlipOf, numberIn, stringIn, toSet, type HostParameter } from "@b4pjs/runtime/declarations";
import { constantString } from "../../ir/constants.js";
import type { AnyNode, BuiltinCall, Call, CellsPlace, Expression, Temp, VariablePlace } from "../../ir/nodes.js";
import type { Operation } from "../../ir/operations.js";
import type { Program } from "../../ir/program.js";
import { CHANGES, RECEIVES_TREE } from "../../ir/uses.js";
import { callsHost } from "../effects.js";
import { columnOf, joinTables, opened, UNKNOWN_TABLE, UNTOUCHED, type TableFact } from "./facts.js";
import { headerIn, nameIn, StepsOfCall, type DataRequest, type FirstRows, type Part, type Tables } from "./steps.js";
import { ValueFlow, type Learned, type VariableFact } from "./value-flow.js";

/** Gives the first rows of a data file, or undefined if it cannot be read. */
export type Peek = (request: DataRequest) => FirstRows | undefined;

export type HostFunctions = ReadonlyMap<string, readonly HostParameter[]>;

/** A place where the script names a table or a header. */
export interface Sighting {
  readonly role: "table" | "header";
  readonly at: number;
  readonly name: string;
  readonly table: string;
  /** What is known of that table there. */
  readonly fact: TableFact;
  /** The run fails here, however it gets here. */
  readonly isMissing: boolean;
  readonly isMade?: boolean;
  /** The header is passed over on every visit, and resembles this one. */
  readonly resembles?: string;
  /** For a missing table, those that exist. */
  readonly others?: readonly string[];
}

/** What the main program's statements have made known, in order. An analysis can go on from any start of it. */
export type History = readonly Learned<TableFact | boolean>[];

export interface TableAnalysis {
  readonly history: History;
  readonly sightings: readonly Sighting[];
  /** References that need a current table where there is none. */
  readonly withoutContext: ReadonlySet<CellsPlace>;
  readonly deletedReads: ReadonlyMap<VariablePlace, number | undefined>;
}

/** A table and row that code runs in. */
interface Context {
  readonly table: string | undefined;
  readonly isDataRow: boolean;
}

const ANYWHERE: Context = { table: undefined, isDataRow: false };

/** Keys that are true from some point on. Each saved file has one too. Those of tables start with "@". */
const MAY_HAVE_OTHER_TABLES = "other tables";
const MAY_HAVE_CHANGED_FILES = "any file";
const IS_RELAXED = "relaxed";

/** For each operation that makes a table current, which of its operands is a row number and which a column. */
const OPENERS: Partial<Record<Operation, { readonly row?: number; readonly column?: number; readonly isData?: true }>> =
  {
    rowsOf: { column: 1, isData: true },
    rowsUpOf: { isData: true },
    allRowsOf: {},
    allRowsUpOf: {},
    withTable: { row: 1, column: 2 },
    columnsOf: { row: 1 },
    cellsOf: { row: 1 },
    selectedCellsOf: { row: 2 },
  };

const fileKey = (path: string): string => `file ${path.replace(/^.*[/\\]/s, "").toLowerCase()}`;

class TableFlow extends ValueFlow<TableFact | boolean> implements Tables {
  readonly sightings = new Map<string, Sighting>();
  readonly withoutContext = new Set<CellsPlace>();
  private readonly names = new Set<string>();
  private readonly contexts: Context[] = [];
  private readonly cursors = new Map<Temp, Context>();
  private readonly pieces = new Map<AnyNode, Context>();
  private readonly loops = new Map<AnyNode, AnyNode>();
  /** Where a header is needed on some visit and is there, or may be. */
  private readonly satisfied = new Set<string>();

  constructor(
    program: Program,
    private readonly peekFile: Peek | undefined,
    private readonly hostFunctions: HostFunctions,
  ) {
    super(program);
  }

  protected initialFact(key: string): TableFact | boolean {
    return key[0] === "@" && UNTOUCHED;
  }

  protected joinFacts(first: TableFact | boolean, second: TableFact | boolean): TableFact | boolean {
    return typeof first === "boolean" ? first || second : joinTables(first, second as TableFact);
  }

  protected forgetFacts(): void {
    this.replace(undefined, UNKNOWN_TABLE);
    this.noteSaved(undefined);
  }

  protected override set(key: string, fact: TableFact | boolean | VariableFact): void {
    if (key[0] === "@") this.names.add(key.slice(1));
    super.set(key, fact);
  }

  partsOf(node: Expression): Part[] {
    if (node.kind === "set") return node.elements.map((one) => ({ at: one.at, value: this.valueOfNode(one) }));
    const value = this.valueOfNode(node);
    return (value === undefined ? [undefined] : toSet(value)).map((one) => ({ at: node.at, value: one }));
  }

  fact(name: string | undefined): TableFact {
    if (name === undefined) return UNKNOWN_TABLE;
    const fact = this.get(`@${name}`) as TableFact;
    return fact.mayBeUntouched && this.get(MAY_HAVE_OTHER_TABLES) ? opened(fact) : fact;
  }

  change(name: string | undefined, change: (fact: TableFact) => TableFact): void {
    if (name !== undefined && this.fact(name).mayExist) return this.replace(name, change(this.fact(name)));
    if (name !== undefined) return;
    for (const one of this.names) if (this.fact(one).mayExist) this.replace(one, opened(this.fact(one)));
  }

  replace(name: string | undefined, fact: TableFact): void {
    if (name === undefined) {
      this.set(MAY_HAVE_OTHER_TABLES, true);
      for (const one of this.names) this.replace(one, opened(this.fact(one)));
    } else if (fact !== this.get(`@${name}`)) {
      this.set(`@${name}`, fact);
    }
  }

  peek(request: DataRequest): FirstRows | undefined {
    return this.get(MAY_HAVE_CHANGED_FILES) || this.get(fileKey(request.path)) ? undefined : this.peekFile?.(request);
  }

  noteSaved(path: string | undefined): void {
    this.set(path === undefined ? MAY_HAVE_CHANGED_FILES : fileKey(path), true);
  }

  relax(): void {
    this.set(IS_RELAXED, true);
  }

  sightTable(part: Part, use: "needs" | "makes" | "names"): void {
    const name = nameIn(part);
    if (name === undefined) return;
    const fact = this.fact(name);
    const isMissing = !fact.mayExist && !name.includes(",");
    const others = isMissing && use === "needs" ? [...this.names].filter((one) => this.fact(one).mayExist) : undefined;
    this.sight(
      { role: "table", at: part.at, name, table: name, fact, isMissing, others, isMade: use === "makes" },
      use === "needs",
    );
  }

  sightHeader(table: string | undefined, part: Part, isNeeded: boolean): boolean {
    const name = headerIn(part);
    if (name === undefined) return true;
    const fact = this.fact(table);
    const isMissing = fact.mayExist && !fact.isOpen && !columnOf(fact, name);
    this.sight({ role: "header", at: part.at, name, table: table ?? "", fact, isMissing }, isNeeded);
    return !(isNeeded && isMissing);
  }

  sightWanted(table: string | undefined, part: Part, beside: readonly Part[]): void {
    const [name, fact] = [headerIn(part), this.fact(table)];
    const key = `header ${part.at} ${name}`;
    const sighting = this.sightings.get(key);
    if (!sighting || name === undefined) return;
    const isSkipped = fact.mayExist && !fact.isOpen && !columnOf(fact, name);
    if (!isSkipped) this.satisfied.add(`wanted ${key}`);
    if (!this.isLive || this.satisfied.has(`wanted ${key}`) || fact.lostColumns.some((lost) => lost.name === name))
      return;
    // A call that names both spellings is written for files that differ.
    const others = fact.columns
      .map((column) => column.name)
      .filter((one) => !beside.some((other) => nameIn(other) === one));
    this.sightings.set(key, { ...sighting, resembles: others.find((one) => isSlipOf(name, one)) });
  }

  /** Code is visited once for each call and round. A name is missing only if it is so on every visit. */
  private sight(sighting: Sighting, isNeeded: boolean): void {
    const key = `${sighting.role} ${sighting.at} ${sighting.name}`;
    if (isNeeded && !sighting.isMissing) this.satisfied.add(key);
    const isMissing = isNeeded && this.isLive && !this.satisfied.has(key);
    if (isMissing || this.satisfied.has(key) || !this.sightings.get(key)?.isMissing) {
      this.sightings.set(key, { ...sighting, isMissing });
    }
  }

  protected override dispatch(node: AnyNode): void {
    if (node.kind === "builtin") this.startCall(node);
    const context = this.contextInside(node);
    if (!context) return super.dispatch(node);
    if (node.kind === "each") {
      // Its source is worked out before its table is current.
      this.cursors.set(node.cursor, context);
      this.visit(node.source);
    }
    this.contexts.push(context);
    super.dispatch(node.kind === "each" ? this.withoutSource(node) : node);
    this.contexts.pop();
  }

  private withoutSource(loop: Extract<AnyNode, { kind: "each" }>): AnyNode {
    const source: Expression = { kind: "constant", at: loop.at, type: 0, value: null };
    if (!this.loops.has(loop)) this.loops.set(loop, { ...loop, source });
    return this.loops.get(loop)!;
  }

  private contextInside(node: AnyNode): Context | undefined {
    if (node.kind === "piece") return this.pieces.get(node);
    if (node.kind === "each") {
      // A loop along the cells of the current row makes no other table current.
      if (node.source.kind !== "ask" || node.source.object.kind !== "temp")
        return this.contextOf(node.source) ?? ANYWHERE;
      this.cursors.set(node.cursor, this.contextOf(node.source) ?? ANYWHERE);
    }
    const last = node.kind === "finally" && node.cleanup[0]?.kind === "evaluate" ? node.cleanup[0].value : undefined;
    return last?.kind === "ask" ? this.contextOf(last) : undefined;
  }

  private contextOf(node: Expression): Context | undefined {
    if (node.kind === "temp") return this.cursors.get(node.temp);
    if (node.kind === "ask") return this.contextOf(node.object);
    if (node.kind === "given") return this.contexts.at(-1);
    if (node.kind !== "operate") return undefined;
    const { operation, operands } = node;
    if (operation === "currentCellsOf") return this.contexts.at(-1);
    if (operation === "contextOf")
      return this.contexts.at(-1 - (operands[0] ? (this.valueOfNode(operands[0]) as number) : 0));
    const opener = OPENERS[operation];
    if (!opener) return undefined;
    const row = opener.row === undefined ? undefined : operands[opener.row];
    return {
      table: this.tableName(operands[0]),
      isDataRow: opener.isData ?? (row !== undefined && this.isDataRow(row)),
    };
  }

  private tableName(node: Expression): string | undefined {
    return stringIn(this.valueOfNode(node) ?? null);
  }

  private isDataRow(row: Expression): boolean {
    if (row.kind === "operate" && row.operation === "Span") {
      const [from] = row.operands;
      return (from.kind === "constant" && from.value === undefined) || this.isDataRow(from);
    }
    if (row.kind === "ask" && row.member === "row") return this.contextOf(row)?.isDataRow ?? false;
    return this.partsOf(row).every(({ value = null }) => (numberIn(value) ?? 0) >= 1);
  }

  /** Its code pieces run in its table, which may by then have the columns that it inserts. */
  private startCall(call: BuiltinCall): void {
    const pieces = call.args.filter(({ kind }) => kind === "piece");
    if (pieces.length === 0 || !call.signature.effects?.includes("reads tables")) return;
    const steps = call.signature.tableSteps ?? [];
    const taker = new StepsOfCall(call, this);
    const visit = steps.find((step) => step.does === "visits");
    const context = { table: taker.tableName(visit?.table), isDataRow: !visit?.mayBeHeaderRow };
    // A comparison is worked out where the call stands.
    for (const piece of pieces)
      if (piece.kind === "piece" && piece.parameters.length === 0) this.pieces.set(piece, context);
    for (const step of steps) if (step.does === "inserts") taker.take({ ...step, does: "adds" });
  }

  protected override leave(node: AnyNode): void {
    if (node.kind === "builtin") this.finishCall(node);
    else if (node.kind === "call" && callsHost(node)) this.finishHostCall(node);
    else if (node.kind === "cells") this.useCells(node);
    else if (node.kind === "found") this.forgetAll();
    else if (node.kind === "operate") this.useOperation(node.operation, node.operands);
    else if (node.kind === "ask" && node.member === "inColumns")
      this.needColumns(this.contextOf(node)?.table, node.args![0]);
    else if ((node.kind === "save" || node.kind === "declare") && node.value) {
      const context = this.contextOf(node.value);
      if (context) this.cursors.set(node.temp, context);
      else this.cursors.delete(node.temp);
    } else if ("place" in node && node.place.use & CHANGES) {
      if (node.place.kind === "cells") this.writeCells(node.place);
      else if (node.place.kind === "variable" && !node.place.binding) {
        // With another character set, a file has other headers.
        if (node.place.keys.some((key) => constantString(key)?.includes("character set"))) this.noteSaved(undefined);
      }
    }
    super.leave(node);
  }

  private finishCall(call: BuiltinCall): void {
    const { effects, reaches, tableSteps: steps } = call.signature;
    if (steps || effects?.includes("reads tables")) {
      const taker = new StepsOfCall(call, this);
      taker.sightArguments();
      for (const step of steps ?? []) taker.take(step);
    }
    if (steps) return;
    if (!effects || reaches === "code" || effects.includes("changes tables")) this.forgetFacts();
  }

  private finishHostCall({ name, args }: Call): void {
    const parameters = this.hostFunctions.get(name) ?? [];
    const tablesOfType = (type: string): Part[] =>
      args
        .filter((_, index) => (parameters[index] ?? parameters.at(-1))?.type === type)
        .map((node) => ({ at: node.at, value: this.valueOfNode(node) }));
    for (const part of tablesOfType("table")) this.sightTable(part, "needs");
    for (const part of tablesOfType("new table")) {
      this.replace(nameIn(part), UNKNOWN_TABLE);
      this.sightTable(part, "makes");
    }
  }

  private useOperation(operation: Operation, operands: readonly Expression[]): void {
    const opener = OPENERS[operation];
    if (!opener && operation !== "namedTable") return;
    this.sightTable({ at: operands[0].at, value: this.valueOfNode(operands[0]) }, "needs");
    const column = opener?.column === undefined ? undefined : operands[opener.column];
    if (column) this.needColumns(this.tableName(operands[0]), column);
  }

  private needColumns(table: string | undefined, node: Expression, isNeeded = true): void {
    const ends = node.kind === "operate" && node.operation === "Span" ? node.operands : [node];
    for (const part of ends.flatMap((end) => this.partsOf(end))) this.sightHeader(table, part, isNeeded);
  }

  private tableOf({ table, context }: CellsPlace): string | undefined {
    return table ? this.tableName(table) : this.contextOf(context)?.table;
  }

  private useCells(place: CellsPlace): void {
    const table = this.tableOf(place);
    const [column, , wanted] = place.parts;
    if (!place.table && this.contexts.length === 0 && this.isInMain && this.isLive) this.withoutContext.add(place);
    const isRelaxed = this.get(IS_RELAXED) as boolean;
    for (const node of wanted ? [column, wanted] : [column]) this.needColumns(table, node, !isRelaxed);
    if (isRelaxed) this.change(table, opened);
  }

  private writeCells(place: CellsPlace): void {
    const row = place.parts[1];
    // A row that is found by its content is never the header row.
    const isSearch = row && stringIn(this.valueOfNode(row) ?? null) !== undefined;
    const isDataRow = row ? isSearch || this.isDataRow(row) : this.contextOf(place.context)?.isDataRow;
    if (!isDataRow || place.use & RECEIVES_TREE) this.change(this.tableOf(place), opened);
  }
}

/** Needs a program as it was lowered, with its effects analysed. */
export function analyzeTables(
  program: Program,
  hostFunctions: HostFunctions,
  peek?: Peek,
  earlier: History = [],
): TableAnalysis {
  const flow = new TableFlow(program, peek, hostFunctions);
  flow.run(earlier);
  return {
    history: flow.history,
    sightings: [...flow.sightings.values()],
    withoutContext: flow.withoutContext,
    deletedReads: flow.deletedReads,
  };
}
