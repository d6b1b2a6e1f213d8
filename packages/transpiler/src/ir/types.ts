/** The representations that a value may have, one bit each. 0 means that nothing is known, or no value arrives. */
export type Type = number;

export const NUMBER = 1;
/** A numeral with its text. */
export const WRITTEN = 2;
export const STRING = 4;
export const SOFT = 8;
export const BOOLEAN = 16;
export const DATE = 32;
export const SET = 64;
export const VOID = 128;
/** A void that gives its reason. Unlike plain void, `??` does not replace it. */
export const EXPLAINED = 256;
/** The variable may not exist. */
export const UNSET = 512;

export const NUMERAL = NUMBER | WRITTEN;
export const TEXT = STRING | SOFT;
export const ANY = 511;

export const isOnly = (type: Type, allowed: Type): boolean => type !== 0 && (type & ~allowed) === 0;
export const mayBe = (type: Type, wanted: Type): boolean => type === 0 || (type & wanted) !== 0;

const NAMES = ["number", "written", "string", "soft", "boolean", "date", "set", "void", "explained", "unset"];

export const typeNames = (type: Type): string[] => NAMES.filter((_, bit) => type & (1 << bit));
