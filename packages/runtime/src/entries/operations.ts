// The helpers that the compiler imports today. contract.ts says what may change here.

export { step } from "../run/budget.js";
export { codeSite } from "../run/carried-compiler.js";
export { allMembers, charactersOf, elementsOf, existingMembers, rounds, validMembers } from "../run/loops.js";
export { includeProgram, startProgram } from "../run/other-programs.js";
export { caught, isJump, Jump } from "../run/signals.js";
export {
  allRowsOf,
  allRowsUpOf,
  cellsOf,
  columnsOf,
  currentCellsOf,
  rowsOf,
  rowsUpOf,
  selectedCellsOf,
  withTable,
} from "../run/table-loops.js";
export { checkedTables } from "../tables/storage/invariants.js";
export { checkedType } from "../run/checked-type.js";
export { keyedComparison } from "../operators/keyed-test.js";
export { KeySeeker } from "../tables/search/key-seeker.js";
export { indexJoins } from "../tables/search/likely-rows.js";
export { keyed } from "../tables/search/keyed-selector.js";
export { hold, holding, release } from "../variables/holds.js";
export { checked, checkedNumber } from "../run/functions/parameter-types.js";
export {
  callFunction,
  defineAlias,
  defineFunction,
  definitionReached,
  passed,
  referenceArgument,
  runGeneral,
} from "../run/functions/user-function.js";
export { add, and, divide, multiply, operand, or, subtract, zeroDivisor } from "../operators/arithmetic.js";
export { between, equal, matches, numeric, order, same } from "../operators/compare.js";
export { deep, deepUnary } from "../operators/deep.js";
export { choose, condition, expectNumber } from "../operators/expect.js";
export { characterAt, elementAt, lengthOf, setElement, slice, Span, withElement } from "../operators/indexing.js";
export { copies, range } from "../operators/ranges.js";
export { minus, not, plus, squeeze } from "../operators/unary.js";
export { addTo, append, extend, increase, scale, startingValue } from "../operators/update.js";
export { resume } from "../run/failure.js";
export { functionBridge } from "../run/host-functions.js";
export { cells, cellsIn, contextOf, namedTable, Pattern, WHOLE } from "../tables/access/cells.js";
export {
  cellAt,
  cellsAcross,
  currentCell,
  currentValue,
  lookUp,
  numbersAcross,
  numbersDown,
  setCellAt,
  setCurrentCell,
  setLookedUp,
  valueAt,
  valuesAcross,
  valuesDown,
} from "../tables/access/cell-access.js";
export { PerText, Unchanging } from "../tables/access/remembered.js";
export { Header } from "../tables/access/header.js";
export { soft, withText, written } from "../values/literals.js";
export { codePoints } from "../values/code-points.js";
export { wildcardMatcher } from "../values/wildcard.js";
export {
  globalValue,
  holdsNumeral,
  isUnshared,
  local,
  localValue,
  place,
  publish,
  setAside,
  supplied,
  writeBack,
} from "../variables/bindings.js";
export { recordOf } from "../variables/records.js";
export { refer } from "../variables/references.js";
export { transact } from "../run/transaction.js";
