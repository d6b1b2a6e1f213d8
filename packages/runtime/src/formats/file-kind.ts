import { sniffEncoding } from "./decode.js";

export const ZIP_SIGNATURE = "PK\x03\x04";
export const OLE_SIGNATURE = "\xd0\xcf\x11\xe0";

const HEAD_BYTES = 1000;
/** Exports pad and separate their fields with one or two control characters, but no text has this many kinds. */
const KINDS_IN_BINARY = 4;

/* eslint-disable no-control-regex -- signatures are bytes */
/** Each has a byte that no text would have there, since a header may well start with PAR1 or GIF89a. */
const BINARY_KINDS = [
  [/^PK\x03\x04/, "a workbook or zip archive"],
  [/^\xd0\xcf\x11\xe0/, "an old binary or encrypted Office file"],
  [/^\x1f\x8b/, "a gzip archive"],
  [/^7z\xbc\xaf/, "a 7-Zip archive"],
  [/^Rar!\x1a\x07/, "a RAR archive"],
  [/^\xfd7zXZ\0/, "an xz archive"],
  [/^BZh\d1AY&SY/, "a bzip2 archive"],
  [/^\x28\xb5\x2f\xfd/, "a Zstandard archive"],
  [/^.{257}ustar *\0/s, "a tar archive"],
  [/^%PDF-/, "a PDF document"],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, "UTF-32 text"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8.*\0|BM....\0|II\*\0|RIFF....WEBP)/s, "a picture"],
  [/^SQLite format 3\0/, "an SQLite database"],
  [/^\0\x01\0\0Standard/, "a database"],
  [/^.{8}DUCK.\0\0/s, "a DuckDB database"],
  [/^PAR1\x15/, "a Parquet file"],
  [/^ARROW1\0/, "an Arrow file"],
] as const;
const CONTROLS = /[\0-\x08\x0e-\x19]/g;
/* eslint-enable no-control-regex */

/** What a file is, if its first bytes show that it cannot be read as text. */
export function binaryKind(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  const start = String.fromCharCode(...head);
  const kind = BINARY_KINDS.find(([signature]) => signature.test(start))?.[1];
  if (kind) return kind;
  const { encoding } = sniffEncoding(bytes);
  const text = encoding ? new TextDecoder(encoding).decode(head) : start;
  return new Set(text.match(CONTROLS)).size >= KINDS_IN_BINARY || /^\0{4}/.test(text) ? "binary data" : undefined;
}
