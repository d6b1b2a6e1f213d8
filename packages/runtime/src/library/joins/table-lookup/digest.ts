import { combiningJoiner } from "./combining.js";
import { findByLookupRules, findByTargetRules } from "./search-by-rules.js";

export const tableDigest = combiningJoiner("table digest");
export const tableDigestIgnoreCase = combiningJoiner("table digest ignore case");
export const tableDigestOnce = combiningJoiner("table digest once");
export const tableDigestOnceIgnoreCase = combiningJoiner("table digest once ignore case");
export const tableDigestSmart = combiningJoiner("table digest smart", findByLookupRules);
export const tableDigestSmartIgnoreCase = combiningJoiner("table digest smart ignore case", findByLookupRules);
export const tableDigestSmartOnce = combiningJoiner("table digest smart once", findByLookupRules);
export const tableDigestSmartOnceIgnoreCase = combiningJoiner("table digest smart once ignore case", findByLookupRules);
export const tableDigestWithRules = combiningJoiner("table digest with rules", findByTargetRules);
export const tableDigestWithRulesIgnoreCase = combiningJoiner("table digest with rules ignore case", findByTargetRules);
export const tableDigestWithRulesOnce = combiningJoiner("table digest with rules once", findByTargetRules);
export const tableDigestWithRulesOnceIgnoreCase = combiningJoiner(
  "table digest with rules once ignore case",
  findByTargetRules,
);
export const tableDigestWithRulesIgnoreCaseOnce = combiningJoiner(
  "table digest with rules ignore case once",
  findByTargetRules,
);
