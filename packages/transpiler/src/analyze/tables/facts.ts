// What is known of a table at one point. It lists every header that the table may have on any path, so a header
// that a closed table lacks is missing on all of them.

export interface Column {
  readonly name: string;
  /** Where it got this name. */
  readonly at: number;
  /** Its first values, as they were loaded. */
  readonly samples?: readonly string[];
  /** Several columns may have this header, so it can outlive being dropped. */
  readonly isRepeated?: boolean;
}

/** Where a table or column was dropped or renamed. */
export interface Loss {
  readonly name: string;
  readonly at: number;
  readonly newName?: string;
}

export interface TableFact {
  readonly mayExist: boolean;
  /** On some path the script has done nothing to it by name. */
  readonly mayBeUntouched: boolean;
  /** It may have headers besides `columns`. */
  readonly isOpen: boolean;
  /** It is certain to have all of `columns`. */
  readonly isExact: boolean;
  readonly columns: readonly Column[];
  readonly lostColumns: readonly Loss[];
  readonly loss?: Loss;
}

export const UNKNOWN_TABLE: TableFact = {
  mayExist: true,
  mayBeUntouched: false,
  isOpen: true,
  isExact: false,
  columns: [],
  lostColumns: [],
};
export const UNTOUCHED: TableFact = { ...UNKNOWN_TABLE, mayExist: false, mayBeUntouched: true, isOpen: false };

export const lostTable = (loss: Loss): TableFact => ({ ...UNTOUCHED, mayBeUntouched: false, loss });
export const columnOf = ({ columns }: TableFact, name: string): Column | undefined =>
  columns.find((column) => column.name === name);

export const opened = (fact: TableFact): TableFact =>
  fact.isOpen && !fact.isExact ? fact : { ...fact, mayExist: true, isOpen: true, isExact: false };
export const thinned = (fact: TableFact): TableFact => (fact.isExact ? { ...fact, isExact: false } : fact);

/** One column for each name, in the place of the first. */
function distinct(columns: readonly Column[]): Column[] {
  const byName = new Map<string, Column>();
  for (const column of columns) {
    const earlier = byName.get(column.name);
    byName.set(column.name, earlier ? { ...earlier, isRepeated: true } : column);
  }
  return [...byName.values()];
}

export const tableWith = (columns: readonly Column[], isOpen = false): TableFact => ({
  ...UNKNOWN_TABLE,
  isOpen,
  isExact: !isOpen,
  columns: distinct(columns),
});

export function withInserted(fact: TableFact, added: readonly Column[], before?: string): TableFact {
  const at = fact.columns.findIndex(({ name }) => name === before);
  return { ...fact, columns: distinct(fact.columns.toSpliced(at < 0 ? fact.columns.length : at, 0, ...added)) };
}

export function withAdded(fact: TableFact, columns: readonly Column[]): TableFact {
  const missing = columns.filter(({ name }) => !columnOf(fact, name));
  return missing.length > 0 ? withInserted(fact, missing) : fact;
}

/** `columns` take the place of the table's own. Those that are gone are remembered, for the warning that misses them. */
export function withColumns(
  fact: TableFact,
  columns: readonly Column[],
  at: number,
  newNames?: ReadonlyMap<string, string>,
): TableFact {
  const kept = new Set(columns.map(({ name }) => name));
  const lost = fact.columns.flatMap(({ name }) => (kept.has(name) ? [] : { name, at, newName: newNames?.get(name) }));
  return { ...fact, columns: distinct(columns), lostColumns: [...lost, ...fact.lostColumns] };
}

/** Gives `first` itself if `second` adds nothing to it. */
export function joinTables(first: TableFact, second: TableFact): TableFact {
  if (first === second) return first;
  const others = new Map(second.columns.map((column) => [column.name, column]));
  let hasGrown = false;
  let isAlike = first.columns.length === others.size;
  const columns = first.columns.map((column) => {
    const other = others.get(column.name);
    isAlike &&= other !== undefined;
    others.delete(column.name);
    if (column.isRepeated || !other?.isRepeated) return column;
    hasGrown = true;
    return other;
  });
  const flags = {
    mayExist: first.mayExist || second.mayExist,
    mayBeUntouched: first.mayBeUntouched || second.mayBeUntouched,
    isOpen: first.isOpen || second.isOpen,
    isExact: !second.mayExist
      ? first.isExact
      : !first.mayExist
        ? second.isExact
        : first.isExact && second.isExact && isAlike,
  };
  hasGrown ||= others.size > 0 || Object.entries(flags).some(([key, flag]) => first[key as keyof TableFact] !== flag);
  if (!hasGrown) return first;
  const lostColumns = [...new Set([...first.lostColumns, ...second.lostColumns])];
  return { ...flags, columns: [...columns, ...others.values()], lostColumns, loss: first.loss ?? second.loss };
}
