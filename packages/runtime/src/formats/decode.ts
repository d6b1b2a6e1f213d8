import { joinBytes, startsWith } from "../values/bytes.js";
import { decodeUtf8 } from "../values/utf8.js";

const SNIFFED_BYTES = 8000;
const CHUNK_BYTES = 1 << 22;
const MARKS = { "utf-8": "\xef\xbb\xbf", "utf-16le": "\xff\xfe", "utf-16be": "\xfe\xff" };

export interface Sniffed {
  readonly encoding?: string;
  readonly body: Uint8Array;
}

/** The encoding that byte-order marks or the zero bytes of UTF-16 give away, and the bytes after the marks. */
export function sniffEncoding(bytes: Uint8Array): Sniffed {
  for (const [encoding, mark] of Object.entries(MARKS)) {
    let start = 0;
    while (startsWith(bytes, mark, start)) start += mark.length;
    if (start > 0) return { encoding, body: bytes.subarray(start) };
  }
  const zeros = [0, 0];
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at & 1]++;
  const [even, odd] = zeros;
  // One stray zero byte does not make a file UTF-16.
  if (Math.abs(even - odd) <= Math.max(1, length / 200) || bytes.length & 1) return { body: bytes };
  return { encoding: even > odd ? "utf-16be" : "utf-16le", body: bytes };
}

/** Decodes piece by piece. Node gets 0x80 to 0x9F of Windows-1252 right only when it streams. */
export function* decodePieces(bytes: Uint8Array, encoding: string): Iterable<string> {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
  }
  yield decoder.decode();
}

/** Works on files that are too long for one string. */
export function toUtf8(bytes: Uint8Array, encoding: string): Uint8Array {
  return joinBytes(Array.from(decodePieces(bytes, encoding), (piece) => new TextEncoder().encode(piece)));
}

/** Names the encoding of bytes that turn out not to be UTF-8. */
type Fallback = (body: Uint8Array, marked?: string) => string;

export function decodeSniffed({ encoding, body }: Sniffed, otherwise: Fallback): string {
  if (encoding && encoding !== "utf-8") return [...decodePieces(body, encoding)].join("");
  return decodeUtf8(body) ?? [...decodePieces(body, otherwise(body, encoding))].join("");
}

/** Decodes UTF-8, UTF-16 or Windows-1252 and drops byte-order marks. */
export function decodeText(
  bytes: Uint8Array,
  otherwise: Fallback = (_body, marked) => marked ?? "windows-1252",
): string {
  return decodeSniffed(sniffEncoding(bytes), otherwise);
}
