import type { Access } from "@b4pjs/runtime/declarations";

/** What code does with a place, one bit each. Lowering sets them, and every analysis goes by them. */
export type Use = number;

/** Looks at the variable, or at whether it exists. */
export const READS = 1;
/** May change its value or members. */
export const WRITES = 2;
/** It certainly exists afterwards. */
export const CREATES = 4;
/** In a `local` block, it means a local variable even if a global has the name. */
export const OBEYS_LOCAL = 8;
/** May delete the place itself. */
export const DELETES = 16;
/** May delete members below the place. */
export const EMPTIES = 32;
/** May leave it protected, or joined to another variable by a reference. */
export const ENTANGLES = 64;
/** Needs the variable's node, not just its value. */
export const NEEDS_NODE = 128;
/** Tells a reference from what it leads to. */
export const SEES_REFERENCE = 256;
/** No member is left from before. */
export const REBUILDS = 512;
/** Writes nothing but what the built-in's filling names. */
export const FILLS = 1024;
/** Writes nothing but what the built-in's other target held. */
export const SWAPS = 2048;
/** A user function may write through it. */
export const LENDS = 4096;
/** May receive a copy of a tree, with the references in it. */
export const RECEIVES_TREE = 8192;

export const ASSIGNS = WRITES | CREATES | OBEYS_LOCAL;
export const REMOVES = DELETES | EMPTIES;
export const CHANGES = WRITES | REMOVES | ENTANGLES;

export const USE_OF_ACCESS: Readonly<Record<Access, Use>> = {
  inspects: READS,
  reads: READS,
  shows: READS | SEES_REFERENCE,
  writes: READS | WRITES | EMPTIES | SEES_REFERENCE,
  replaces: READS | ASSIGNS | EMPTIES | SEES_REFERENCE,
  sets: ASSIGNS,
  rebuilds: ASSIGNS | EMPTIES | REBUILDS | FILLS,
  resizes: READS | ASSIGNS | EMPTIES | FILLS,
  borrows: READS | WRITES,
  swaps: READS | WRITES | SWAPS,
  empties: READS | EMPTIES,
  deletes: READS | REMOVES | SEES_REFERENCE,
  changes: READS | CHANGES | SEES_REFERENCE,
};
