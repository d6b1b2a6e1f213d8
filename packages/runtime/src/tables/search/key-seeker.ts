import { isIndexable, type Key } from "../../operators/keyed-test.js";
import { END } from "../../values/hash-chains.js";
import { hashValue, mix } from "../../values/hash.js";
import { lowerCase, withoutBlanks } from "../../values/letter-case.js";
import { toText } from "../../values/text.js";
import { numberIn, stringIn, type Value } from "../../values/value.js";
import { skipMissingHeader } from "../access/column-arguments.js";
import type { TableContext } from "../access/context.js";
import { resolveColumn } from "../access/specifiers.js";
import type { Column } from "../storage/column.js";
import type { Table } from "../storage/table.js";
import { indexOn, type RowIndex } from "./row-index.js";

/** Trying so few rows costs less than finding an index. */
const FEW_ROWS = 32;
/** A compiled condition tries a row faster than a built-in does. */
const COST_OF_TEST = 1 / 4;

/** The same for texts that differ in case or blanks. A sigma's lower case depends on what follows it. */
function looseText(text: string): string {
  const lower = lowerCase(text);
  return /[\sς]/.test(lower) ? withoutBlanks(lower).replaceAll("ς", "σ") : lower;
}

/** A hash to look for in an index, and the last row that had it. */
interface Probe {
  readonly index: RowIndex;
  readonly hash: number;
  row: number;
}

/** Whether the table's settings leave the cells that equal a value with that value's text or number. */
function readsAsItsText({ settings }: Table, wanted: Value): boolean {
  if (settings.readDates || settings.readBooleans || settings.scientificNotation) return false;
  return !settings.blankToZero || Number(toText(wanted)) !== 0;
}

function probeFor(table: Table, keys: readonly Key[], currentColumn: number | undefined): Probe | undefined {
  const fold = keys.some(hasOptions) ? looseText : undefined;
  const columns: Column[] = [];
  let hash = 0;
  for (let at = 0; at < keys.length; at++) {
    const wanted = keys[at][0];
    const specifier = keys[at][2] ?? null;
    if (
      !isIndexable(keys[at]) ||
      !readsAsItsText(table, wanted) ||
      (stringIn(specifier) ?? numberIn(specifier)) === undefined
    )
      continue;
    const column = table.columns[resolveColumn(table, specifier, skipMissingHeader, currentColumn)];
    if (!column) continue;
    const own = hashValue(fold && numberIn(wanted) === undefined ? fold(toText(wanted)) : wanted);
    hash = columns.push(column) === 1 ? own : mix(hash, own);
  }
  const index = columns.length > 0 ? indexOn(columns, fold) : undefined;
  return index?.paysOff(table.length, table.length * COST_OF_TEST) ? { index, hash, row: END } : undefined;
}

const hasOptions = (key: Key): boolean => key[1] !== undefined;

function areSame(keys: readonly Key[], others: readonly Key[]): boolean {
  for (let at = 0; at < keys.length; at++) {
    const [key, other] = [keys[at], others[at]];
    if (key[0] !== other[0] || key[2] !== other[2] || key[1]?.epsilon !== other[1]?.epsilon) return false;
  }
  return true;
}

/**
 * Passes over the rows that a condition cannot hold for, because they lack one of its keys or, if `needsAll` is false,
 * all of them. It serves one walk down a table, during which the table and the keys may change.
 */
export class KeySeeker {
  /** False once it is clear that no index will help this walk. */
  isUseful = true;
  private keys: readonly Key[] = [];
  private layout: object | undefined = undefined;
  private probes: Probe[] = [];

  constructor(private readonly needsAll: boolean) {}

  /** Moves on from a row that failed the condition, to just before the next that may pass. */
  skip(context: TableContext, keys: readonly Key[]): void {
    const { table, row } = context;
    if (!this.isCurrent(table, keys) && !(this.isUseful = this.prepare(context, keys))) return;
    let next = END;
    for (const probe of this.probes) {
      probe.row = probe.index.first(probe.hash, row + 1, table.length, probe.row);
      next = Math.min(next, probe.row);
    }
    context.row = Math.max(row, Math.min(next, table.length) - 1);
  }

  private isCurrent({ layout }: Table, keys: readonly Key[]): boolean {
    return layout === this.layout && (keys === this.keys || areSame(keys, this.keys));
  }

  private prepare({ table, column }: TableContext, keys: readonly Key[]): boolean {
    if (table.length <= FEW_ROWS || table.gap) return false;
    const probes = this.needsAll ? [probeFor(table, keys, column)] : keys.map((key) => probeFor(table, [key], column));
    if (probes.includes(undefined)) return false;
    this.probes = probes as Probe[];
    this.keys = keys;
    this.layout = table.layout;
    return true;
  }
}
