import type { Value } from "../values/value.js";

// Signals unwind the stack but are not errors, so they carry no stack trace and cost little.

/** B4P's `throw`. */
export class Thrown {
  constructor(readonly value: Value) {}
}

/** `end`, which stops the current program, or `exit` and `abort`, which stop all of them. */
export class Exit {
  constructor(
    readonly code: number,
    readonly endsAll: boolean,
  ) {}
}

/** A `return`, `break` or `continue` on its way out of a code piece. */
export class Jump {
  constructor(
    readonly label: string,
    readonly value: Value = null,
  ) {}
}

/** Lets everything but a B4P `throw` fly on. */
export function caught(signal: unknown): Thrown {
  if (signal instanceof Thrown) return signal;
  throw signal;
}

export const isJump = (signal: unknown, label: string): signal is Jump =>
  signal instanceof Jump && signal.label === label;
