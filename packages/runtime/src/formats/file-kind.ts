import { startsWith } from "../values/bytes.js";

export const ZIP_SIGNATURE = "PK\x03\x04";
export const OLE_SIGNATURE = "\xd0\xcf\x11\xe0";

const BINARY_KINDS = [
  [ZIP_SIGNATURE, "a workbook or zip archive"],
  [OLE_SIGNATURE, "an old binary or encrypted Office file"],
  ["\x1f\x8b", "a gzip archive"],
  ["7z\xbc\xaf", "a 7-Zip archive"],
  ["%PDF-", "a PDF document"],
  ["\xff\xfe\0\0", "UTF-32 text"],
  ["\0\0\xfe\xff", "UTF-32 text"],
];

/** What a file is, if its first bytes show that it cannot be read as text. */
export function binaryKind(bytes: Uint8Array): string | undefined {
  return BINARY_KINDS.find(([signature]) => startsWith(bytes, signature))?.[1];
}
