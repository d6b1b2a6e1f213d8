/**
 * Decodes Parquet's mix of repeated and bit-packed numbers, which holds levels and dictionary indexes. hyparquet's own
 * decoder fills plain arrays bit by bit, and lets a damaged count fill the memory.
 */
export function readRuns(bytes: Uint8Array, width: number, into: Int32Array | Uint8Array): void {
  if (width === 0) return;
  if (width > 31) throw new Error("a run is too wide");
  const mask = 2 ** width - 1;
  for (let at = 0, done = 0; done < into.length;) {
    let header = 0;
    for (let factor = 1, byte = 128; byte >= 128; factor *= 128) header += ((byte = bytes[at++]) & 127) * factor;
    if (!(at <= bytes.length && header < 2 ** 32)) throw new Error("a page ends too soon");
    const count = header >>> 1;
    if ((header & 1) === 0) {
      let value = 0;
      for (let shift = 0; shift < width; shift += 8) value |= bytes[at++] << shift;
      into.fill(value, done, (done += count));
      continue;
    }
    const end = Math.min(done + count * 8, into.length);
    if (at + ((end - done) * width) / 8 > bytes.length) throw new Error("a page ends too soon");
    unpack(bytes, at, width, mask, into, done, end);
    at += count * width;
    done = end;
  }
}

function unpack(
  bytes: Uint8Array,
  start: number,
  width: number,
  mask: number,
  into: Int32Array | Uint8Array,
  first: number,
  end: number,
): void {
  for (let index = first, at = start, buffer = 0, held = 0; index < end; index++) {
    let byte = 0;
    while (held < width) {
      buffer |= (byte = bytes[at++]) << held;
      held += 8;
    }
    into[index] = buffer & mask;
    // Past 32 bits the buffer has lost the top of the last byte.
    buffer = held > 32 ? byte >>> (8 - held + width) : buffer >>> width;
    held -= width;
  }
}
