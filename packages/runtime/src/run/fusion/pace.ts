const SHORTEST_STRETCH = 16;
/** Short enough for V8 to have seen a fused loop end before it optimises it. */
const LONGEST_STRETCH = 1024;
/** With fewer rounds than this, handing over has cost more than it saved. */
const WORTHWHILE_ROUNDS = 2;
const FORGIVEN_MISSES = 8;

/** Decides how many rounds a fused loop is offered, and offers ever fewer tries to one that gets nowhere. */
export class Pace {
  stretch = SHORTEST_STRETCH;
  private misses = 0;

  /** `pause` is the number of rounds until the next try. */
  constructor(private pause = 0) {}

  isDue(): boolean {
    if (this.pause === 0) return true;
    this.pause--;
    return false;
  }

  note(rounds: number, hasEnded: boolean): void {
    this.stretch = Math.max(SHORTEST_STRETCH, Math.min(2 * rounds, LONGEST_STRETCH));
    this.misses = hasEnded || rounds >= WORTHWHILE_ROUNDS ? 0 : this.misses + 1;
    if (this.misses > FORGIVEN_MISSES) this.pause = Math.min(2 ** (this.misses - FORGIVEN_MISSES), LONGEST_STRETCH);
  }
}
