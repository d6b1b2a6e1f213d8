// A fused loop is a copy of a loop's statements that goes straight to the cells. The general loop offers it a stretch of
// rounds. It stops at the first round that it cannot do, whatever the reason, and leaves that round to the general loop,
// which is therefore the one to report every error.

import { MOST_FUSED_VARIABLES } from "../../errors/limits.js";
import { FIRST_TEXT, NUMBER, type Column } from "../../tables/column.js";
import type { TableContext } from "../../tables/context.js";
import { SparseColumn } from "../../tables/sparse-column.js";
import { resolveColumn } from "../../tables/specifiers.js";
import { readsPlainly, type Table } from "../../tables/table.js";
import { Soft, stringIn, type Value, type ValueSet } from "../../values/value.js";
import type { Runtime } from "../runtime.js";
import type { CellsAlong, RowCursor } from "../table-loops.js";
import { Backups } from "./backups.js";
import { FusedCells } from "./fused-cells.js";
import { Pace } from "./pace.js";

type FusedLoop = (fusion: Fusion, ...inputs: unknown[]) => void;

/** A counted loop ends by its own test. */
const MOST_ROUNDS = 2 ** 30 - 1;
const MOST_SPARSE_CELLS = 1 << 22;
const MISSING = -1;
const missing = (): number => MISSING;

function firstNonNumber(codes: Uint32Array, first: number, end: number, lastCode: number): number {
  let row = first;
  while (row < end && codes[row] > 0 && codes[row] <= lastCode) row++;
  return row;
}

/** What one loop and its fused copy tell each other. */
export class Fusion extends FusedCells {
  /** The stretch on offer: rows, positions along a row, or rounds counted from 0. */
  start = 0;
  end = 0;
  /** Where the cursor stands, in the direction in which the loop does not move. */
  row = 0;
  column = 0;
  /** The first round that is not done. */
  reached = 0;
  /** The variables that the loop assigns, as the last whole round left them: those that are surely numbers, and others. */
  readonly totals = new Float64Array(MOST_FUSED_VARIABLES);
  readonly results: (Value | undefined)[] = new Array(MOST_FUSED_VARIABLES).fill(undefined);
  /** The last turn has done all the rounds that were left. */
  hasEnded = false;
  private listed: readonly number[] | undefined = undefined;
  private layout: object | undefined = undefined;
  private hasManySparseCells = false;
  private readonly pace: Pace;
  private readonly backups = new Backups();

  constructor(private readonly rt: Runtime) {
    super();
    // A breakpoint in the loop should stop every round.
    this.pace = new Pace(rt.host.isDebugged ? Infinity : 0);
  }

  // Each of these four gives the loop a turn, if one is due, and says whether it has done any round. The cursor is then
  // on the first round that is left.

  overRows(loop: FusedLoop, cursor: TableContext & Pick<RowCursor, "end">, ...inputs: unknown[]): boolean {
    const { table, row } = cursor;
    this.column = cursor.column ?? 0;
    if (!this.isDue(table, row) || !this.run(loop, row, Math.min(cursor.end, table.length), ...inputs)) return false;
    cursor.row = this.reached;
    return true;
  }

  overCells(loop: FusedLoop, cursor: TableContext & { readonly along: CellsAlong }, ...inputs: unknown[]): boolean {
    const { along } = cursor;
    this.listed = along.listed;
    if (!this.isDue(cursor.table, cursor.row) || !this.run(loop, along.index, along.count, ...inputs)) return false;
    if (!this.hasEnded) cursor.column = this.columnAt((along.index = this.reached));
    return true;
  }

  inRow(loop: FusedLoop, { table, row }: TableContext, ...inputs: unknown[]): boolean {
    return this.isDue(table, row) && this.run(loop, 0, MOST_ROUNDS, ...inputs);
  }

  inTable(loop: FusedLoop, name: Value | undefined, ...inputs: unknown[]): boolean {
    const text = stringIn(name ?? null);
    const table = text === undefined ? undefined : this.rt.tables.get(text);
    return table !== undefined && this.isDue(table, 1) && this.run(loop, 0, MOST_ROUNDS, ...inputs);
  }

  /** The number of a column. Without one, the stretch is empty. */
  find(specifier: Value): number {
    const mayBeCurrent = specifier instanceof Soft && specifier.text.endsWith(".");
    const column = mayBeCurrent ? MISSING : resolveColumn(this.table, specifier, missing);
    if (column === MISSING) this.end = this.start;
    return column;
  }

  findAll(specifiers: ValueSet): number[] {
    return specifiers.map((specifier) => this.find(specifier));
  }

  /** A column's numbers by row. The stretch ends before the first row that has none, `shift` rows away from it. */
  numbers(specifier: Value, shift = 0): Float64Array {
    return this.window(specifier, shift, FIRST_TEXT - 1);
  }

  plainNumbers(specifier: Value, shift = 0): Float64Array {
    return this.window(specifier, shift, NUMBER);
  }

  columnAt(index: number): number {
    const { listed } = this;
    return listed === undefined ? index : listed[index];
  }

  /** Comes before a store that must be undone if the round cannot be finished. */
  backUp(slot: number, round: number, column: number, row: number): void {
    this.reachToWrite(column, row);
    this.backups.save(slot, round, this.table, column, row);
  }

  /** The header row is never fused, because writing to it changes the layout. */
  private isDue(table: Table, row: number): boolean {
    this.hasEnded = false;
    this.row = row;
    const isDue = this.pace.isDue() && row > 0 && readsPlainly(table) && !this.wouldSwell(table);
    if (isDue) this.turnTo(table);
    return isDue;
  }

  /** Going straight to a sparse column's cells makes it an ordinary one. */
  private wouldSwell({ layout, length, storedColumns: columns }: Table): boolean {
    if (layout !== this.layout) {
      const isSparse = (cells: Column): boolean => cells instanceof SparseColumn && cells.entries !== undefined;
      this.hasManySparseCells = length * columns.filter(isSparse).length > MOST_SPARSE_CELLS;
      this.layout = layout;
    }
    return this.hasManySparseCells;
  }

  // V8 makes no array for `inputs`, as long as it is only passed on.
  private run(loop: FusedLoop, start: number, limit: number, ...inputs: unknown[]): boolean {
    this.start = this.reached = start;
    this.end = Math.min(limit, start + this.pace.stretch);
    // A warning is the general loop's to give, too.
    const { settings } = this.rt;
    const { failOnWarning } = settings;
    settings.failOnWarning = true;
    try {
      loop(this, ...inputs);
    } catch {
      // The general loop will meet the same trouble, and report it.
    }
    settings.failOnWarning = failOnWarning;
    const { reached } = this;
    this.hasEnded = reached >= limit;
    this.backups.restore(reached, this.table);
    this.turnTo();
    this.pace.note(reached - start, this.hasEnded);
    return reached > start;
  }

  private window(specifier: Value, shift: number, lastCode: number): Float64Array {
    const { codes, numbers } = this.reach(this.find(specifier), this.start + shift);
    this.end = firstNonNumber(codes, this.start + shift, this.end + shift, lastCode) - shift;
    return numbers;
  }
}
