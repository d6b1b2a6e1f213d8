import { hashValue, isHardToHash } from "../../../values/hash.js";
import { lowerCase } from "../../../values/letter-case.js";
import { toText } from "../../../values/text.js";
import { Soft, type Value } from "../../../values/value.js";
import { acceptedValues } from "./rules.js";

/** A tree of texts by their characters. Each node lists the rules whose text ends there. */
interface Trie {
  readonly rules: number[];
  /** By UTF-16 unit. */
  readonly children: (Trie | undefined)[];
}

function list(rules: number[], rule: number): void {
  if (rules.at(-1) !== rule) rules.push(rule);
}

const newTrie = (): Trie => ({ rules: [], children: [] });

/** `step` is 1 to read the text forwards, and -1 to read it backwards. */
function enter(trie: Trie, text: string, step: number, rule: number): void {
  for (let at = step > 0 ? 0 : text.length - 1; at >= 0 && at < text.length; at += step) {
    trie = trie.children[text.charCodeAt(at)] ??= newTrie();
  }
  list(trie.rules, rule);
}

const STARS_AT_ENDS = /^(\*[^*?~^&#]+\*?|[^*?~^&#]+\*)$/;
const NO_RULES: readonly number[] = [];

/** Adds to an ascending list of rules those whose text is at `start`. Most texts meet one list, which is not copied. */
function collect(trie: Trie, text: string, start: number, step: number, found: readonly number[]): readonly number[] {
  for (let at = start; at >= 0 && at < text.length; at += step) {
    const unit = text.charCodeAt(at);
    const child = unit < trie.children.length ? trie.children[unit] : undefined;
    if (child === undefined) break;
    trie = child;
    const { rules } = child;
    if (rules.length > 0)
      found = found.length === 0 ? rules : [...new Set([...found, ...rules])].sort((left, right) => left - right);
  }
  return found;
}

/**
 * Narrows many rules down to those that a value may fit, so that a lookup need not try every rule on every row. It goes
 * by the text that a pattern requires at the start, at the end or anywhere. The caller still tests most rules.
 */
export class RuleSieve {
  /** The rules that it knows nothing about, ascending. */
  readonly unsifted: number[] = [];
  /** The rules that any string fits if they are among its candidates. */
  readonly decided: boolean[] = [];
  private readonly all: number[] = [];
  private readonly exact = new Map<number, number[]>();
  private readonly starts = newTrie();
  private readonly ends = newTrie();
  private readonly parts = newTrie();

  constructor(private readonly ignoresCase: boolean) {}

  /** Rule numbers must ascend. */
  add(rule: number, text: string): void {
    this.addValues(rule, acceptedValues(text));
  }

  /** A rule that accepts just these values and patterns, if they are known. */
  addValues(rule: number, accepted: readonly Value[] | undefined): void {
    const entries = accepted?.map((value) => this.entryFor(this.folded(value)));
    if (entries?.every((entry) => entry !== undefined)) {
      this.all.push(rule);
      this.decided[rule] = accepted!.every((value) => value instanceof Soft && STARS_AT_ENDS.test(value.text));
      for (const entry of entries) entry(rule);
    } else this.unsifted.push(rule);
  }

  /** Ascending, and without those in `unsifted`. */
  candidates(given: Value): readonly number[] {
    if (this.all.length === 0 || (typeof given === "object" && isHardToHash(given))) return this.all;
    const value = this.folded(given);
    const text = typeof value === "string" ? value : toText(value);
    let found = (this.exact.size > 0 && this.exact.get(hashValue(value))) || NO_RULES;
    found = collect(this.starts, text, 0, 1, found);
    found = collect(this.ends, text, text.length - 1, -1, found);
    for (let at = 0; this.parts.children.length > 0 && at < text.length; at++)
      found = collect(this.parts, text, at, 1, found);
    return found;
  }

  private folded(value: Value): Value {
    if (!this.ignoresCase) return value;
    return typeof value === "string"
      ? lowerCase(value)
      : value instanceof Soft
        ? new Soft(lowerCase(value.text))
        : value;
  }

  private entryFor(accepted: Value): ((rule: number) => void) | undefined {
    const pieces = accepted instanceof Soft ? accepted.text.split(/[*?~^&#]/) : [];
    if (accepted instanceof Soft && accepted.text.includes(",")) return undefined;
    if (pieces.length < 2) {
      const hash = hashValue(accepted);
      return (rule) => (this.exact.has(hash) ? list(this.exact.get(hash)!, rule) : void this.exact.set(hash, [rule]));
    }
    const longest = pieces.reduce((most, piece) => (piece.length > most.length ? piece : most));
    if (longest === "") return undefined;
    if (longest === pieces[0]) return (rule) => enter(this.starts, longest, 1, rule);
    if (longest === pieces.at(-1)) return (rule) => enter(this.ends, longest, -1, rule);
    return (rule) => enter(this.parts, longest, 1, rule);
  }
}
