import { Byte } from "../byte.js";
import { decodeUtf8 } from "../decode.js";
import { Dictionary, FIRST_TEXT, type PackedTexts } from "../../tables/column.js";
import { JoinedTexts } from "../../tables/joined-texts.js";

/** Texts are decoded a block at a time: a decoder call for each would cost more than parsing the file did. */
const enum Block {
  Bits = 10,
  Size = 1 << Bits,
}

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

function isAscii({ buffer, byteOffset }: Uint8Array, length: number): boolean {
  const words = new Int32Array(buffer, byteOffset, (length + 3) >>> 2);
  let bits = 0;
  for (let at = 0; at < words.length; at++) bits |= words[at];
  return (bits & 0x80808080) === 0;
}

export function isUtf8({ bytes, starts }: PackedTexts): boolean {
  const count = starts.length - 1;
  if (isAscii(bytes, starts[count])) return true;
  for (let first = 0; first < count; first += Block.Size) {
    const block = bytes.subarray(starts[first], starts[Math.min(first + Block.Size, count)]);
    if (decodeUtf8(block) === undefined) return false;
  }
  // The ends of two invalid texts could have joined into one valid sequence.
  return !starts.subarray(0, count).some((start) => isContinuation(bytes[start]));
}

function decodeBlock({ bytes, starts }: PackedTexts, first: number): JoinedTexts {
  const inBytes = starts.subarray(first, first + Block.Size + 1);
  const all = decodeUtf8(bytes.subarray(inBytes[0], inBytes.at(-1)))!;
  if (all.length === inBytes.at(-1)! - inBytes[0]) return new JoinedTexts(all, inBytes);
  const inUnits = new Int32Array(inBytes.length);
  for (let index = 1, at = inBytes[0], units = 0; index < inBytes.length; inUnits[index++] = units) {
    for (; at < inBytes[index]; at++) if (!isContinuation(bytes[at])) units += bytes[at] >= 0xf0 ? 2 : 1;
  }
  return new JoinedTexts(all, inUnits);
}

function textsIn(block: JoinedTexts): string[] {
  const texts = new Array<string>(block.starts.length - 1);
  for (let index = 0; index < texts.length; index++) texts[index] = block.at(index);
  return texts;
}

/**
 * Keeps a loaded column's many texts as bytes until they are read. Millions of strings would slow down every garbage
 * collection, and many columns are only carried from one file to the next.
 */
export class ByteDictionary extends Dictionary {
  /** Texts that are added later follow the packed ones. */
  private readonly packedCount: number;
  private readonly decoded: (JoinedTexts | undefined)[];
  private readonly kept: (string[] | undefined)[];
  private walkedBlocks = 0;
  private words: DataView | undefined = undefined;

  /** Texts that are seldom read are not kept as strings: cutting them anew costs less than collecting them would. */
  private readsBeforeKeeping: number;

  constructor(
    override readonly packed: PackedTexts,
    isRepetitive: boolean,
  ) {
    super();
    this.size = this.packedCount = packed.starts.length - 1;
    this.readsBeforeKeeping = isRepetitive ? 0 : 4 * this.packedCount;
    this.decoded = new Array(Math.ceil(this.packedCount / Block.Size));
    this.kept = new Array(this.decoded.length);
  }

  override text(code: number): string {
    const index = code - FIRST_TEXT;
    if (index >= this.packedCount) return super.text(code);
    // Most columns are asked only for their header.
    if (index === 0) return decodeUtf8(this.packed.bytes.subarray(0, this.packed.starts[1]))!;
    const block = index >> Block.Bits;
    const place = index & (Block.Size - 1);
    if (this.readsBeforeKeeping === 0)
      return (this.kept[block] ??= textsIn(decodeBlock(this.packed, index - place)))[place];
    this.readsBeforeKeeping--;
    // A first walk down a column of distinct texts never comes back, and fresh memory costs more than decoding.
    if (place === 0 && block === this.walkedBlocks + 1) this.decoded[this.walkedBlocks++] = undefined;
    else if (block < this.walkedBlocks) this.walkedBlocks = -Infinity;
    return (this.decoded[block] ??= decodeBlock(this.packed, index - place)).at(place);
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
export function dictionaryOf(packed: PackedTexts, isRepetitive: boolean): Dictionary {
  if (packed.starts.length > Block.Size) return new ByteDictionary(packed, isRepetitive);
  const dictionary = new Dictionary();
  for (const text of textsIn(decodeBlock(packed, 0))) dictionary.add(text);
  return dictionary;
}
