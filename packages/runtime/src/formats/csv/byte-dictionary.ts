import { Byte } from "../byte.js";
import { decodeUtf8 } from "../decode.js";
import { Dictionary, FIRST_TEXT } from "../../tables/column.js";

/** Texts are decoded a block at a time: a decoder call for each would cost more than parsing the file did. */
const enum Block {
  Bits = 10,
  Size = 1 << Bits,
}

/** Texts in UTF-8, end to end: text n ends where text n + 1 starts. Reading a word past the last one is safe. */
export interface PackedTexts {
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
}

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

export function isUtf8({ bytes, starts }: PackedTexts): boolean {
  const count = starts.length - 1;
  for (let first = 0; first < count; first += Block.Size) {
    const block = bytes.subarray(starts[first], starts[Math.min(first + Block.Size, count)]);
    if (decodeUtf8(block) === undefined) return false;
  }
  // The ends of two invalid texts could have joined into one valid sequence.
  return !starts.subarray(0, count).some((start) => isContinuation(bytes[start]));
}

function decodeTexts({ bytes, starts }: PackedTexts, first: number): string[] {
  const texts: string[] = [];
  const end = Math.min(first + Block.Size, starts.length - 1);
  const all = decodeUtf8(bytes.subarray(starts[first], starts[end]))!;
  const isAscii = all.length === starts[end] - starts[first];
  for (let index = first, from = 0; index < end; index++) {
    let length = starts[index + 1] - starts[index];
    for (let at = starts[index]; !isAscii && at < starts[index + 1]; at++) {
      if (isContinuation(bytes[at])) length--;
      else if (bytes[at] >= 0xf0) length++;
    }
    texts.push(all.slice(from, (from += length)));
  }
  return texts;
}

/**
 * Keeps a loaded column's many texts as bytes until they are read. Millions of strings would slow down every garbage
 * collection, and many columns are only carried from one file to the next.
 */
export class ByteDictionary extends Dictionary {
  /** Texts that are added later follow the packed ones. */
  private readonly packedCount: number;
  private readonly blocks: (string[] | undefined)[];
  private words: DataView | undefined = undefined;

  constructor(readonly packed: PackedTexts) {
    super();
    this.packedCount = packed.starts.length - 1;
    this.blocks = new Array(Math.ceil(this.packedCount / Block.Size));
  }

  override get size(): number {
    return this.packedCount + this.texts.length;
  }

  override text(code: number): string {
    const index = code - FIRST_TEXT;
    if (index >= this.packedCount) return this.texts[index - this.packedCount];
    const block = (this.blocks[index >> Block.Bits] ??= decodeTexts(this.packed, index & -Block.Size));
    return block[index & (Block.Size - 1)];
  }

  override skipPlainTexts(index: number): number {
    const { bytes, starts } = this.packed;
    const words = (this.words ??= new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    for (; index < this.packedCount; index++) {
      const start = starts[index];
      const end = starts[index + 1];
      let bits = 0;
      // The last word may reach into the next text, which at worst skips less.
      for (let at = start; at < end; at += 4) bits |= words.getInt32(at, true);
      if (bits & 0x80808080 || bytes[start] <= Byte.Space || bytes[end - 1] <= Byte.Space) break;
    }
    return index;
  }
}

/** The texts must be valid UTF-8. */
export function dictionaryOf(packed: PackedTexts): Dictionary {
  if (packed.starts.length > Block.Size) return new ByteDictionary(packed);
  const dictionary = new Dictionary();
  for (const text of decodeTexts(packed, 0)) dictionary.add(text);
  return dictionary;
}
