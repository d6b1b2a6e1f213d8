// Compiled modules call these as they call built-ins, so neither names nor parameters may change.
export { checkColumn, checkColumns, checkComparison, checkUnequal } from "../tables/doubts/comparisons.js";
export { checkTotals } from "../tables/doubts/totals-row.js";
export { checkConverted } from "../tables/doubts/written-numbers.js";
