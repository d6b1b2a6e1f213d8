import { combiningJoiner } from "./combining.js";
import { findByLookupRules, findByTargetRules } from "./search-by-rules.js";

export const tableIntegrate = combiningJoiner("table integrate");
export const tableIntegrateIgnoreCase = combiningJoiner("table integrate ignore case");
export const tableIntegrateTopDown = combiningJoiner("table integrate top down");
export const tableIntegrateTopDownIgnoreCase = combiningJoiner("table integrate top down ignore case");
export const tableIntegrateOnce = combiningJoiner("table integrate once");
export const tableIntegrateOnceIgnoreCase = combiningJoiner("table integrate once ignore case");
export const tableIntegrateFast = combiningJoiner("table integrate fast");
export const tableIntegrateFastIgnoreCase = combiningJoiner("table integrate fast ignore case");
export const tableIntegrateSmart = combiningJoiner("table integrate smart", findByLookupRules);
export const tableIntegrateSmartIgnoreCase = combiningJoiner("table integrate smart ignore case", findByLookupRules);
export const tableIntegrateSmartOnce = combiningJoiner("table integrate smart once", findByLookupRules);
export const tableIntegrateSmartOnceIgnoreCase = combiningJoiner(
  "table integrate smart once ignore case",
  findByLookupRules,
);
export const tableIntegrateWithRules = combiningJoiner("table integrate with rules", findByTargetRules);
export const tableIntegrateWithRulesIgnoreCase = combiningJoiner(
  "table integrate with rules ignore case",
  findByTargetRules,
);
export const tableIntegrateWithRulesOnce = combiningJoiner("table integrate with rules once", findByTargetRules);
export const tableIntegrateWithRulesOnceIgnoreCase = combiningJoiner(
  "table integrate with rules once ignore case",
  findByTargetRules,
);
