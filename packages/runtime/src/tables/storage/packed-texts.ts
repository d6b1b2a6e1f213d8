import { decodeUtf8 } from "../../values/utf8.js";
import { TextBlock, JoinedTexts, Dictionary, FEW_TEXTS } from "./dictionary.js";

/** Texts in UTF-8, end to end: text n ends where text n + 1 starts. Reading a word past the last one is safe. */
export interface PackedTexts {
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
}

/** The texts of a column that has been read from a file. */
export interface LoadedTexts extends PackedTexts {
  readonly isDistinct: boolean;
  /** Most of the column's cells repeat another. */
  readonly isRepetitive: boolean;
}

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** It looks at four bytes at once, and so may also go by the bytes just past the texts. */
export function areAscii({ bytes, starts }: PackedTexts): boolean {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, (starts[starts.length - 1] + 3) >>> 2);
  let bits = 0;
  for (let at = 0; at < words.length; at++) bits |= words[at];
  return (bits & 0x80808080) === 0;
}

export function isUtf8(texts: PackedTexts): boolean {
  const { bytes, starts } = texts;
  const count = starts.length - 1;
  if (areAscii(texts)) return true;
  for (let first = 0; first < count; first += TextBlock.Size) {
    const block = bytes.subarray(starts[first], starts[Math.min(first + TextBlock.Size, count)]);
    if (decodeUtf8(block) === undefined) return false;
  }
  // The ends of two invalid texts could have joined into one valid sequence.
  return !starts.subarray(0, count).some((start) => isContinuation(bytes[start]));
}

function countUnits(bytes: Uint8Array, start: number, end: number): number {
  let units = end - start;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte >= 0x80) units += byte < 0xc0 ? -1 : byte >= 0xf0 ? 1 : 0;
  }
  return units;
}

/** A decoder call for each text would cost more than parsing the file did. */
function decodeBlock({ bytes, starts }: PackedTexts, block: number): JoinedTexts {
  const inBytes = starts.subarray(block * TextBlock.Size, (block + 1) * TextBlock.Size + 1);
  const all = decodeUtf8(bytes.subarray(inBytes[0], inBytes.at(-1)))!;
  if (all.length === inBytes.at(-1)! - inBytes[0]) return new JoinedTexts(all, inBytes);
  const inUnits = new Int32Array(inBytes.length);
  for (let index = 1; index < inBytes.length; index++)
    inUnits[index] = inUnits[index - 1] + countUnits(bytes, inBytes[index - 1], inBytes[index]);
  return new JoinedTexts(all, inUnits);
}

function listBlock(texts: PackedTexts, block: number, count: number): string[] {
  const joined = decodeBlock(texts, block);
  const list = new Array<string>(count);
  for (let index = 0; index < count; index++) list[index] = joined.at(index);
  return list;
}

/**
 * Keeps a loaded column's texts, which must be valid UTF-8, as bytes until they are read. Millions of strings would
 * slow down every garbage collection, and many columns are only carried from one file to the next.
 */
export class PackedDictionary extends Dictionary {
  private latestBlock = -1;

  constructor(override readonly packed: LoadedTexts) {
    super();
    this.size = packed.starts.length - 1;
    this.isDistinct = packed.isDistinct;
    const fullBlocks = this.size >> TextBlock.Bits;
    for (let block = 0; block < fullBlocks; block++) this.lists[block] = this.joined[block] = undefined;
    // Texts that are added later fill up the last block.
    if (this.size & TextBlock.Mask) this.lists.push(listBlock(packed, fullBlocks, this.size & TextBlock.Mask));
  }

  protected override cut(index: number): string {
    const block = index >> TextBlock.Bits;
    const joined = this.joined[block];
    return joined !== undefined ? joined.at(index & TextBlock.Mask) : this.decode(block, index & TextBlock.Mask);
  }

  private decode(block: number, place: number): string {
    const { packed } = this;
    if (packed.isRepetitive || this.size <= FEW_TEXTS)
      return (this.lists[block] = listBlock(packed, block, TextBlock.Size))[place];
    // A first walk down the column never comes back, and fresh memory costs more than decoding.
    if (block === this.latestBlock + 1 && block > 0) this.joined[block - 1] = undefined;
    this.latestBlock = block === this.latestBlock + 1 ? block : Infinity;
    return (this.joined[block] = decodeBlock(packed, block)).at(place);
  }
}
