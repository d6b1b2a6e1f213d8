import type { Helper } from "@b4pjs/runtime/contract";
import { CHANGES_TABLES, FAILS, READS_TABLES, READS_VARIABLES, USES_WORLD, type Flags } from "./flags.js";

export type { Helper };

export interface OperationFacts {
  /** Apart from what it does to the places that it is given. */
  readonly flags: Flags;
  /** The run comes before its operands. */
  readonly takesRun?: boolean;
  readonly isClass?: boolean;
}

const SAFE: OperationFacts = { flags: 0 };
const FALLIBLE: OperationFacts = { flags: FAILS };
const ON_VARIABLES: OperationFacts = { flags: FAILS | READS_VARIABLES };
const READING_CELLS: OperationFacts = { flags: FAILS | READS_TABLES };
const WRITING_CELLS: OperationFacts = { flags: FAILS | READS_TABLES | CHANGES_TABLES };
const ON_TABLES: OperationFacts = { flags: FAILS | READS_TABLES, takesRun: true };

/** The runtime's helpers that the IR can call. */
export const OPERATIONS = {
  add: FALLIBLE,
  subtract: FALLIBLE,
  multiply: FALLIBLE,
  divide: FALLIBLE,
  and: FALLIBLE,
  or: FALLIBLE,
  plus: FALLIBLE,
  minus: FALLIBLE,
  not: FALLIBLE,
  squeeze: FALLIBLE,
  deep: FALLIBLE,
  deepUnary: FALLIBLE,
  increase: FALLIBLE,
  scale: FALLIBLE,
  startingValue: SAFE,

  equal: SAFE,
  same: SAFE,
  order: SAFE,
  between: SAFE,
  matches: SAFE,

  condition: FALLIBLE,
  choose: FALLIBLE,
  expectNumber: FALLIBLE,
  operand: FALLIBLE,
  numeric: SAFE,
  zeroDivisor: FALLIBLE,
  withText: SAFE,
  checked: FALLIBLE,
  checkedNumber: FALLIBLE,
  checkedType: FALLIBLE,
  checkedTables: ON_TABLES,

  range: FALLIBLE,
  copies: FALLIBLE,
  lengthOf: FALLIBLE,
  elementAt: FALLIBLE,
  characterAt: FALLIBLE,
  codePoints: SAFE,
  slice: FALLIBLE,
  withElement: FALLIBLE,
  Span: { flags: 0, isClass: true },
  Pattern: { flags: 0, isClass: true },

  rounds: FALLIBLE,
  elementsOf: FALLIBLE,
  charactersOf: FALLIBLE,
  allMembers: ON_VARIABLES,
  existingMembers: ON_VARIABLES,
  validMembers: ON_VARIABLES,
  step: { flags: FAILS | USES_WORLD, takesRun: true },

  addTo: ON_VARIABLES,
  append: ON_VARIABLES,
  extend: ON_VARIABLES,
  setElement: ON_VARIABLES,
  refer: ON_VARIABLES,
  transact: ON_VARIABLES,
  referenceArgument: ON_VARIABLES,
  passed: { flags: FAILS | READS_VARIABLES, takesRun: true },
  recordOf: ON_VARIABLES,
  holdsNumeral: ON_VARIABLES,
  isUnshared: ON_VARIABLES,
  writeBack: ON_VARIABLES,
  hold: ON_VARIABLES,
  release: ON_VARIABLES,

  Header: { flags: 0, isClass: true },
  PerText: { flags: 0, takesRun: true, isClass: true },
  Unchanging: { flags: 0, takesRun: true, isClass: true },
  keyed: SAFE,
  keyedComparison: SAFE,
  indexJoins: { flags: USES_WORLD, takesRun: true },
  KeySeeker: { flags: 0, isClass: true },
  cellAt: READING_CELLS,
  valueAt: READING_CELLS,
  currentCell: READING_CELLS,
  currentValue: READING_CELLS,
  lookUp: READING_CELLS,
  cellsAcross: READING_CELLS,
  valuesAcross: READING_CELLS,
  valuesDown: READING_CELLS,
  numbersAcross: READING_CELLS,
  numbersDown: READING_CELLS,
  setLookedUp: WRITING_CELLS,
  setCellAt: WRITING_CELLS,
  setCurrentCell: WRITING_CELLS,
  namedTable: ON_TABLES,
  contextOf: ON_TABLES,
  withTable: ON_TABLES,
  rowsOf: ON_TABLES,
  allRowsOf: ON_TABLES,
  rowsUpOf: ON_TABLES,
  allRowsUpOf: ON_TABLES,
  columnsOf: ON_TABLES,
  cellsOf: ON_TABLES,
  selectedCellsOf: ON_TABLES,
  currentCellsOf: ON_TABLES,
} as const satisfies Partial<Record<Helper, OperationFacts>>;

export type Operation = keyof typeof OPERATIONS;
