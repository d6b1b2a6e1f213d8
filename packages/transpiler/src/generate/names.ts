const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield undefined NaN Infinity Number
  rt scope signal importEntry`.split(/\s+/),
);

/** `Unit price (€)` becomes `unitPrice`. */
export function camelCase(name: string): string {
  const words = name.slice(0, 60).match(/[\p{L}\p{Nd}_]+/gu) ?? ["value"];
  const joined = words.map((word, index) => (index > 0 ? word[0].toUpperCase() + word.slice(1) : word)).join("");
  const valid = joined
    .replace(/[^\p{ID_Continue}]|[^\0-\uffff]/gu, "_")
    .replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());
  return /^[\p{ID_Start}_]/u.test(valid) ? valid : `_${valid}`;
}

/** Hands out JavaScript names that hide nothing in use. Each function has its own, so two can both have an `i`. */
export class Names {
  private readonly own = new Set<string>();
  /** Taken in an inner function: a name given out here later would be hidden there. */
  private readonly inner = new Set<string>();
  private readonly nextSuffix = new Map<string, number>();

  constructor(
    private readonly outer?: Names,
    /** Outer names that this function has no use for. */
    private readonly mayHide: (name: string) => boolean = () => false,
  ) {}

  isFree(name: string): boolean {
    return !RESERVED.has(name) && !this.inner.has(name) && !this.isVisible(name);
  }

  take(wanted: string): string {
    let suffix = this.nextSuffix.get(wanted) ?? 1;
    const numbered = (): string => (suffix === 1 ? wanted : `${wanted}${/\d$/.test(wanted) ? "_" : ""}${suffix}`);
    while (!this.isFree(numbered())) suffix++;
    const name = numbered();
    this.nextSuffix.set(wanted, suffix + 1);
    this.own.add(name);
    for (let { outer } = this; outer; outer = outer.outer) outer.inner.add(name);
    return name;
  }

  /** Rather than number a name that is taken, says what kind of thing it is. */
  takeOr(wanted: string, kind: string): string {
    return this.take(this.isFree(wanted) ? wanted : camelCase(`${wanted} ${kind}`));
  }

  private isVisible(name: string): boolean {
    return this.own.has(name) || (this.outer !== undefined && this.outer.isVisible(name) && !this.mayHide(name));
  }
}
