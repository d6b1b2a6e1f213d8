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

const newTrie = (): Trie => ({ rules: [], children: [] });

/** `step` is 1 to read the text forwards, and -1 to read it backwards. */
function enter(trie: Trie, text: string, step: number, rule: number): void {
  for (let at = step > 0 ? 0 : text.length - 1; at >= 0 && at < text.length; at += step) {
    trie = trie.children[text.charCodeAt(at)] ??= newTrie();
  }
  trie.rules.push(rule);
}

function collect(trie: Trie, text: string, start: number, step: number, found: number[]): void {
  for (let at = start; at >= 0 && at < text.length; at += step) {
    const child = trie.children[text.charCodeAt(at)];
    if (child === undefined) return;
    trie = child;
    for (let index = 0; index < child.rules.length; index++) found.push(child.rules[index]);
  }
}

/**
 * Narrows many rules down to those that a value may fit, so that a lookup need not try every rule on every row. It goes
 * by the text that a pattern requires at the start, at the end or anywhere. The caller still tests the rules.
 */
export class RuleSieve {
  /** The rules that it knows nothing about, ascending. */
  readonly unsifted: number[] = [];
  private readonly all: number[] = [];
  private readonly exact = new Map<number, number[]>();
  private readonly starts = newTrie();
  private readonly ends = newTrie();
  private readonly parts = newTrie();

  constructor(private readonly ignoresCase: boolean) {}

  /** Rule numbers must ascend. */
  add(rule: number, text: string): void {
    const entries = acceptedValues(text)?.map((value) => this.entryFor(this.folded(value)));
    if (entries?.every((entry) => entry !== undefined)) {
      this.all.push(rule);
      for (const entry of entries) entry(rule);
    } else this.unsifted.push(rule);
  }

  /** Ascending, and without those in `unsifted`. */
  candidates(given: Value): readonly number[] {
    if (typeof given === "object" && isHardToHash(given)) return this.all;
    const value = this.folded(given);
    const text = toText(value);
    const found = (this.exact.size > 0 && this.exact.get(hashValue(value))?.slice()) || [];
    collect(this.starts, text, 0, 1, found);
    collect(this.ends, text, text.length - 1, -1, found);
    for (let at = 0; this.parts.children.length > 0 && at < text.length; at++) collect(this.parts, text, at, 1, found);
    return found.length < 2 ? found : [...new Set(found)].sort((left, right) => left - right);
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
      return (rule) => void (this.exact.get(hash)?.push(rule) ?? this.exact.set(hash, [rule]));
    }
    const longest = pieces.reduce((most, piece) => (piece.length > most.length ? piece : most));
    if (longest === "") return undefined;
    if (longest === pieces[0]) return (rule) => enter(this.starts, longest, 1, rule);
    if (longest === pieces.at(-1)) return (rule) => enter(this.ends, longest, -1, rule);
    return (rule) => enter(this.parts, longest, 1, rule);
  }
}
