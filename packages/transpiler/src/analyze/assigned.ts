/** The names that are certainly assigned at the current point of a walk through the code. */
export class Assigned {
  private readonly names = new Set<string>();
  /** In the order they were added, so that leaving a branch costs only what the branch added. */
  private readonly trail: string[] = [];
  /** A `return`, `break` or `throw` came before, so the current point is never reached. */
  isUnreachable = false;
  /** How many branches and loops enclose the current point. */
  branchDepth = 0;

  has(name: string): boolean {
    return this.names.has(name);
  }

  add(name: string): void {
    if (this.names.has(name)) return;
    this.names.add(name);
    this.trail.push(name);
  }

  /** Walks code that may not run, and gives what it would have added; undefined if it never gets to its end. */
  perhaps(walk: () => void): string[] | undefined {
    const { isUnreachable } = this;
    const mark = this.trail.length;
    this.branchDepth++;
    walk();
    this.branchDepth--;
    const added = this.trail.splice(mark);
    for (const name of added) this.names.delete(name);
    const result = this.isUnreachable ? undefined : added;
    this.isUnreachable = isUnreachable;
    return result;
  }

  /** Walks two pieces of code of which exactly one runs. */
  either(walkFirst: () => void, walkSecond: () => void): void {
    const first = this.perhaps(walkFirst);
    const second = this.perhaps(walkSecond);
    const inSecond = new Set(second);
    const certain = first && second ? first.filter((name) => inSecond.has(name)) : (first ?? second);
    if (certain) for (const name of certain) this.add(name);
    else this.isUnreachable = true;
  }
}
