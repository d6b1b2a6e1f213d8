/** A test keeps this equal to the version in package.json. */
export const VERSION = "0.2.0";
/** The release of the manual that this implementation follows. */
export const B4P_RELEASE = "12.02";
/** Of what compiled modules may use; see entries/contract.ts. Those of 0.1.0 and 0.2.0 do not state theirs, 1 and 2. */
export const CONTRACT_VERSION = 3;
