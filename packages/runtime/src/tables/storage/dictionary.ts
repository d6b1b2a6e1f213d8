import { claimMemory } from "../../errors/limits.js";
import type { PackedTexts } from "./packed-texts.js";

/** Texts are kept in blocks, because one long array is copied to fresh memory each time it grows. */
export const enum TextBlock {
  Bits = 10,
  Size = 1024,
  Mask = 1023,
}

/** No longer cell is a numeral, or is compared with others. Unread, it stays a rope, which is cheap to append to. */
export const LONG_TEXT = 4096;
/** Looking for repeats stops after this many new texts, unless some do repeat. */
const TRIAL_TEXTS = 1 << 11;
const MOST_SEARCHED_TEXTS = 1 << 16;
/** So many separate strings do not yet trouble the garbage collector. */
export const FEW_TEXTS = 1 << 14;

/** A block of texts as one string, which costs the garbage collector next to nothing. */
export class JoinedTexts {
  constructor(
    private readonly all: string,
    /** Text n starts at `starts[n] - starts[0]`. */
    private readonly starts: Int32Array,
  ) {}

  at(index: number): string {
    const { starts } = this;
    return this.all.slice(starts[index] - starts[0], starts[index + 1] - starts[0]);
  }
}

function joinedTexts(texts: readonly string[]): JoinedTexts | undefined {
  const starts = new Int32Array(texts.length + 1);
  for (let at = 0; at < texts.length; at++) {
    if (texts[at].length > LONG_TEXT) return undefined;
    starts[at + 1] = starts[at] + texts[at].length;
  }
  return new JoinedTexts(texts.join(""), starts);
}

/** Texts by their codes, counted from 1. It only ever grows, so columns can share it, and nothing about it goes stale. */
export class Dictionary {
  size = 0;
  /** No text has two codes. */
  isDistinct = true;
  /** So many of its first texts are known to be as they look. */
  plainTexts = 0;
  /** Its first texts, if they came from a file and are decoded only when they are read. */
  declare readonly packed?: PackedTexts;
  /** Each block is in one of these two. */
  protected readonly lists: (string[] | undefined)[] = [];
  protected readonly joined: (JoinedTexts | undefined)[] = [];
  private codes: Map<string, number> | undefined = undefined;
  /** Repeats earn it, new texts spend it. Once it is below 0, repeats are no longer looked for. */
  private credit = TRIAL_TEXTS;

  text(code: number): string {
    const list = this.lists[(code - 1) >> TextBlock.Bits];
    return list !== undefined ? list[(code - 1) & TextBlock.Mask] : this.cut(code - 1);
  }

  /** The code that the text has already, where finding it is worth the while, or else a new one. */
  codeOf(text: string): number {
    if (this.credit < 0 || text.length > LONG_TEXT) return this.add(text);
    const codes = this.codes ?? this.listCodes();
    const code = codes.get(text);
    if (code === undefined) return this.addListed(codes, text);
    if (this.credit < MOST_SEARCHED_TEXTS - codes.size) this.credit += 8;
    return code;
  }

  add(text: string): number {
    const place = this.size & TextBlock.Mask;
    if (place === 0) this.startBlock();
    this.lists[this.size >> TextBlock.Bits]![place] = text;
    this.isDistinct = false;
    return ++this.size;
  }

  protected cut(index: number): string {
    return this.joined[index >> TextBlock.Bits]!.at(index & TextBlock.Mask);
  }

  private listCodes(): Map<string, number> {
    const codes = (this.codes = new Map<string, number>());
    if (this.size <= TextBlock.Size) for (let code = 1; code <= this.size; code++) codes.set(this.text(code), code);
    return codes;
  }

  private addListed(codes: Map<string, number>, text: string): number {
    codes.set(text, this.add(text));
    this.isDistinct = codes.size === this.size;
    if (--this.credit < 0) this.codes = undefined;
    return this.size;
  }

  private startBlock(): void {
    const { lists } = this;
    const last = lists.length - 1;
    // Texts that hardly repeat are seldom read twice.
    const isJoined =
      this.credit < 0 && this.size > FEW_TEXTS && lists[last] && (this.joined[last] = joinedTexts(lists[last]));
    if (isJoined) lists[last] = undefined;
    if (last >= 0) claimMemory(TextBlock.Size);
    lists.push(last < 0 ? [] : new Array<string>(TextBlock.Size));
  }
}
