import { joiner } from "./join.js";
import { findByLookupRules, findByTargetRules } from "./search-by-rules.js";

export const tableLookup = joiner("table lookup");
export const tableLookupIgnoreCase = joiner("table lookup ignore case");
export const tableLookupTopDown = joiner("table lookup top down");
export const tableLookupTopDownIgnoreCase = joiner("table lookup top down ignore case");
export const tableLookupOnce = joiner("table lookup once");
export const tableLookupOnceIgnoreCase = joiner("table lookup once ignore case");
export const tableLookupFast = joiner("table lookup fast");
export const tableLookupFastIgnoreCase = joiner("table lookup fast ignore case");
export const tableLookupSmart = joiner("table lookup smart", findByLookupRules);
export const tableLookupSmartIgnoreCase = joiner("table lookup smart ignore case", findByLookupRules);
export const tableLookupSmartOnce = joiner("table lookup smart once", findByLookupRules);
export const tableLookupSmartOnceIgnoreCase = joiner("table lookup smart once ignore case", findByLookupRules);
export const tableLookupWithRules = joiner("table lookup with rules", findByTargetRules);
export const tableLookupWithRulesIgnoreCase = joiner("table lookup with rules ignore case", findByTargetRules);
export const tableLookupWithRulesOnce = joiner("table lookup with rules once", findByTargetRules);
export const tableLookupWithRulesOnceIgnoreCase = joiner("table lookup with rules once ignore case", findByTargetRules);
