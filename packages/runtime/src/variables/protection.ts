/** From least to most restrictive; a variable stores its index here. */
export const PROTECTIONS = [
  "full access",
  "prevent deleting",
  "limited access",
  "read only",
  "locked",
  "tightly locked",
] as const;

export const FULL_ACCESS = 0;
export const PREVENT_DELETING = 1;
export const LIMITED_ACCESS = 2;
export const READ_ONLY = 3;
export const LOCKED = 4;
export const TIGHTLY_LOCKED = 5;
