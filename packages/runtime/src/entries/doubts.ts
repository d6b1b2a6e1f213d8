// Compiled modules call these as they call built-ins, so neither names nor parameters may change.
export { checkColumn, checkComparison, checkUnequal } from "../tables/doubts/comparisons.js";
export { checkTotals } from "../tables/doubts/totals-row.js";
