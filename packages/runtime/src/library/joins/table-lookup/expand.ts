import { joiner } from "./join.js";
import { findByLookupRules, findByTargetRules } from "./search-by-rules.js";

export const tableExpand = joiner("table expand");
export const tableExpandIgnoreCase = joiner("table expand ignore case");
export const tableExpandOnce = joiner("table expand once");
export const tableExpandOnceIgnoreCase = joiner("table expand once ignore case");
export const tableExpandFast = joiner("table expand fast");
export const tableExpandFastIgnoreCase = joiner("table expand fast ignore case");
export const tableExpandFastOnce = joiner("table expand fast once");
export const tableExpandFastOnceIgnoreCase = joiner("table expand fast once ignore case");
export const tableExpandSmart = joiner("table expand smart", findByLookupRules);
export const tableExpandSmartIgnoreCase = joiner("table expand smart ignore case", findByLookupRules);
export const tableExpandSmartOnce = joiner("table expand smart once", findByLookupRules);
export const tableExpandSmartOnceIgnoreCase = joiner("table expand smart once ignore case", findByLookupRules);
export const tableExpandFastSmart = joiner("table expand fast smart", findByLookupRules);
export const tableExpandFastSmartIgnoreCase = joiner("table expand fast smart ignore case", findByLookupRules);
export const tableExpandFastSmartOnce = joiner("table expand fast smart once", findByLookupRules);
export const tableExpandFastSmartOnceIgnoreCase = joiner("table expand fast smart once ignore case", findByLookupRules);
export const tableExpandWithRules = joiner("table expand with rules", findByTargetRules);
export const tableExpandWithRulesIgnoreCase = joiner("table expand with rules ignore case", findByTargetRules);
export const tableExpandWithRulesOnce = joiner("table expand with rules once", findByTargetRules);
export const tableExpandWithRulesOnceIgnoreCase = joiner("table expand with rules once ignore case", findByTargetRules);
export const tableExpandFastWithRules = joiner("table expand fast with rules", findByTargetRules);
export const tableExpandFastWithRulesIgnoreCase = joiner("table expand fast with rules ignore case", findByTargetRules);
export const tableExpandFastWithRulesOnce = joiner("table expand fast with rules once", findByTargetRules);
export const tableExpandFastWithRulesOnceIgnoreCase = joiner(
  "table expand fast with rules once ignore case",
  findByTargetRules,
);
export const tableExpandFastWithRulesIgnoreCaseOnce = joiner(
  "table expand fast with rules ignore case once",
  findByTargetRules,
);
