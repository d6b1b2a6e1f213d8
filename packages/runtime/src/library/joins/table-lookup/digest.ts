import { joiner } from "./join.js";
import { findByLookupRules, findByTargetRules } from "./search-by-rules.js";

export const tableDigest = joiner("table digest");
export const tableDigestIgnoreCase = joiner("table digest ignore case");
export const tableDigestOnce = joiner("table digest once");
export const tableDigestOnceIgnoreCase = joiner("table digest once ignore case");
export const tableDigestSmart = joiner("table digest smart", findByLookupRules);
export const tableDigestSmartIgnoreCase = joiner("table digest smart ignore case", findByLookupRules);
export const tableDigestSmartOnce = joiner("table digest smart once", findByLookupRules);
export const tableDigestSmartOnceIgnoreCase = joiner("table digest smart once ignore case", findByLookupRules);
export const tableDigestWithRules = joiner("table digest with rules", findByTargetRules);
export const tableDigestWithRulesIgnoreCase = joiner("table digest with rules ignore case", findByTargetRules);
export const tableDigestWithRulesOnce = joiner("table digest with rules once", findByTargetRules);
export const tableDigestWithRulesOnceIgnoreCase = joiner("table digest with rules once ignore case", findByTargetRules);
export const tableDigestWithRulesIgnoreCaseOnce = joiner("table digest with rules ignore case once", findByTargetRules);
