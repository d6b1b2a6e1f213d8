// Modules compiled by 0.2.0 offer their table loops to a fused copy. It may always decline, as their own loop is there.

import type { Runtime } from "../run/runtime.js";
import type { Value } from "../values/value.js";

export class Fusion {
  readonly hasEnded = false;
  readonly overRows = (): boolean => false;
  readonly overCells = this.overRows;
  readonly inRow = this.overRows;
  readonly inTable = this.overRows;
}

export const fusedSelector = (_rt: Runtime, selector: () => Value): (() => Value) => selector;

/** Only fused copies used it. */
export class CellPattern {}
