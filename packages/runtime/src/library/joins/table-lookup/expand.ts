import { combiningJoiner } from "./combining.js";
import { findByLookupRules, findByTargetRules } from "./search-by-rules.js";

export const tableExpand = combiningJoiner("table expand");
export const tableExpandIgnoreCase = combiningJoiner("table expand ignore case");
export const tableExpandOnce = combiningJoiner("table expand once");
export const tableExpandOnceIgnoreCase = combiningJoiner("table expand once ignore case");
export const tableExpandFast = combiningJoiner("table expand fast");
export const tableExpandFastIgnoreCase = combiningJoiner("table expand fast ignore case");
export const tableExpandFastOnce = combiningJoiner("table expand fast once");
export const tableExpandFastOnceIgnoreCase = combiningJoiner("table expand fast once ignore case");
export const tableExpandSmart = combiningJoiner("table expand smart", findByLookupRules);
export const tableExpandSmartIgnoreCase = combiningJoiner("table expand smart ignore case", findByLookupRules);
export const tableExpandSmartOnce = combiningJoiner("table expand smart once", findByLookupRules);
export const tableExpandSmartOnceIgnoreCase = combiningJoiner("table expand smart once ignore case", findByLookupRules);
export const tableExpandFastSmart = combiningJoiner("table expand fast smart", findByLookupRules);
export const tableExpandFastSmartIgnoreCase = combiningJoiner("table expand fast smart ignore case", findByLookupRules);
export const tableExpandFastSmartOnce = combiningJoiner("table expand fast smart once", findByLookupRules);
export const tableExpandFastSmartOnceIgnoreCase = combiningJoiner(
  "table expand fast smart once ignore case",
  findByLookupRules,
);
export const tableExpandWithRules = combiningJoiner("table expand with rules", findByTargetRules);
export const tableExpandWithRulesIgnoreCase = combiningJoiner("table expand with rules ignore case", findByTargetRules);
export const tableExpandWithRulesOnce = combiningJoiner("table expand with rules once", findByTargetRules);
export const tableExpandWithRulesOnceIgnoreCase = combiningJoiner(
  "table expand with rules once ignore case",
  findByTargetRules,
);
export const tableExpandFastWithRules = combiningJoiner("table expand fast with rules", findByTargetRules);
export const tableExpandFastWithRulesIgnoreCase = combiningJoiner(
  "table expand fast with rules ignore case",
  findByTargetRules,
);
export const tableExpandFastWithRulesOnce = combiningJoiner("table expand fast with rules once", findByTargetRules);
export const tableExpandFastWithRulesOnceIgnoreCase = combiningJoiner(
  "table expand fast with rules once ignore case",
  findByTargetRules,
);
export const tableExpandFastWithRulesIgnoreCaseOnce = combiningJoiner(
  "table expand fast with rules ignore case once",
  findByTargetRules,
);
