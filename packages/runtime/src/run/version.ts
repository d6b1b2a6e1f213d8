/** A test keeps this equal to the version in package.json. */
export const VERSION = "0.2.0";
/** The release of the manual that this implementation follows. */
export const B4P_RELEASE = "12.02";
