/** Four tables of 256: the remainders of a byte that 0, 1, 2 or 3 more bytes follow. */
const REMAINDERS = Int32Array.from({ length: 1024 }, (_, index) => {
  let remainder = index & 0xff;
  for (let bits = 8 + 8 * (index >> 8); bits > 0; bits--)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** CRC-32, four bytes at a time. Start with -1, and complement the last result. */
export function updateCrc(crc: number, bytes: Uint8Array): number {
  const table = REMAINDERS;
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= words.getInt32(at, true);
    crc =
      table[768 + (crc & 0xff)] ^
      table[512 + ((crc >>> 8) & 0xff)] ^
      table[256 + ((crc >>> 16) & 0xff)] ^
      table[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return crc;
}
