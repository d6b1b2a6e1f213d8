import { joiner } from "./join.js";
import { findByLookupRules, findByTargetRules } from "./search-by-rules.js";

export const tableIntegrate = joiner("table integrate");
export const tableIntegrateIgnoreCase = joiner("table integrate ignore case");
export const tableIntegrateTopDown = joiner("table integrate top down");
export const tableIntegrateTopDownIgnoreCase = joiner("table integrate top down ignore case");
export const tableIntegrateOnce = joiner("table integrate once");
export const tableIntegrateOnceIgnoreCase = joiner("table integrate once ignore case");
export const tableIntegrateFast = joiner("table integrate fast");
export const tableIntegrateFastIgnoreCase = joiner("table integrate fast ignore case");
export const tableIntegrateSmart = joiner("table integrate smart", findByLookupRules);
export const tableIntegrateSmartIgnoreCase = joiner("table integrate smart ignore case", findByLookupRules);
export const tableIntegrateSmartOnce = joiner("table integrate smart once", findByLookupRules);
export const tableIntegrateSmartOnceIgnoreCase = joiner("table integrate smart once ignore case", findByLookupRules);
export const tableIntegrateWithRules = joiner("table integrate with rules", findByTargetRules);
export const tableIntegrateWithRulesIgnoreCase = joiner("table integrate with rules ignore case", findByTargetRules);
export const tableIntegrateWithRulesOnce = joiner("table integrate with rules once", findByTargetRules);
export const tableIntegrateWithRulesOnceIgnoreCase = joiner(
  "table integrate with rules once ignore case",
  findByTargetRules,
);
