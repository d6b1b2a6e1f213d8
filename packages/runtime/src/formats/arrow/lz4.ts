const MAGIC = 0x184d2204;
const [BLOCK_CHECKSUMS, CONTENT_SIZE, DICTIONARY_ID] = [0x10, 0x08, 0x01];

/** Returns where the output ends. A match may reach back into the blocks before. */
function expandBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let [from, to] = [0, start];
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more; more = block[from++] === 255) length += block[from] ?? 0;
    return length;
  };
  while (from < block.length) {
    const token = block[from++];
    const literals = lengthFrom(token >> 4);
    if (from + literals > block.length) throw new Error("an LZ4 block ends too soon");
    for (const end = from + literals; from < end;) output[to++] = block[from++];
    if (from === block.length) break;
    const distance = block[from++] | (block[from++] << 8);
    const end = to + lengthFrom(token & 15) + 4;
    if (distance === 0 || distance > to || end > output.length) throw new Error("an LZ4 block is damaged");
    for (; to < end; to++) output[to] = output[to - distance];
  }
  return to;
}

/** The LZ4 frame format, which pandas and R use for Feather. The Parquet codecs know only single blocks. */
export function expandLz4Frame(frame: Uint8Array, size: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  if (view.getUint32(0, true) !== MAGIC) throw new Error("an LZ4 frame is damaged");
  const flags = frame[4];
  const output = new Uint8Array(size);
  let [at, done] = [7 + (flags & CONTENT_SIZE ? 8 : 0) + (flags & DICTIONARY_ID ? 4 : 0), 0];
  for (let header; (header = view.getInt32(at, true)) !== 0; at += flags & BLOCK_CHECKSUMS ? 4 : 0) {
    const block = frame.subarray(at + 4, (at += 4 + (header & 0x7fffffff)));
    if (header < 0) output.set(block, done);
    done = header < 0 ? done + block.length : expandBlock(block, output, done);
  }
  if (done !== size) throw new Error("an LZ4 frame has the wrong size");
  return output;
}
