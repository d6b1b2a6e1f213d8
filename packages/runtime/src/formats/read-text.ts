import { doubtfulCharacterSet } from "../errors/catalogue/warnings.js";
import { unreadableFile } from "../errors/catalogue/files.js";
import { filesOf } from "../host/capabilities.js";
import { checkSize, claimText, MAX_TEXT_LENGTH } from "../errors/limits.js";
import type { Runtime } from "../run/runtime.js";
import { startsWith } from "../values/bytes.js";
import { legacyEncodingNamed } from "./character-sets.js";
import { decodeSniffed, decodeText, sniffEncoding, type Sniffed } from "./decode.js";
import { binaryKind, ZIP_SIGNATURE } from "./file-kind.js";
import { findForeignWord } from "./foreign-text.js";

const LOADED_BY: Record<string, string> = {
  "a Parquet file": "Give the format PARQUET.",
  "an Arrow file": "Give the format ARROW.",
  "an SQLite database": "Use 'table load database'.",
};

/** The bytes of a file that is meant to hold text. */
export function readTextBytes(rt: Runtime, path: string): Uint8Array {
  const bytes = filesOf(rt).read(path);
  const kind = binaryKind(bytes);
  if (!kind) return bytes;
  const hint = startsWith(bytes, ZIP_SIGNATURE) ? "Load workbooks with 'table load excel file'." : LOADED_BY[kind];
  throw unreadableFile(path, `it is ${kind}`, hint);
}

/** The line, counted from 1, that holds the byte at `end`. */
export function lineAt(bytes: Uint8Array, end: number): number {
  let line = 1;
  for (let at = 0; at < end; at++) if (bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10)) line++;
  return line;
}

/** Counts the sequences that look like UTF-8 and the bytes that cannot be. */
function surveyUtf8(bytes: Uint8Array): { valid: number; invalid: number; firstInvalid: number } {
  let [valid, invalid, firstInvalid] = [0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    if (lead < 0x80) continue;
    const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let count = 1;
    while (count < length && (bytes[at + count] & 0xc0) === 0x80) count++;
    if (count === length) {
      valid++;
      at += length - 1;
    } else if (invalid++ === 0) firstInvalid = at;
  }
  return { valid, invalid, firstInvalid };
}

/** Text that is not UTF-8 is Windows-1252. A mixture of both is refused, since either reading would garble some. */
function unmixedEncoding(path: string, body: Uint8Array, marked: string | undefined, hint: string): string {
  const { valid, invalid, firstInvalid } = surveyUtf8(body);
  if (!marked && valid < invalid) return "windows-1252";
  const problem = `it looks like UTF-8, but line ${lineAt(body, firstInvalid)} is in another character set`;
  throw unreadableFile(path, problem, hint);
}

/** The encoding of bytes that turned out not to be UTF-8. */
export function legacyEncoding(rt: Runtime, path: string, body: Uint8Array, marked: string | undefined): string {
  const named = legacyEncodingNamed(rt.settings.inputCharacterSet);
  if (named) return named;
  const hint =
    "Repair that line, or name the file's set in runtime settings[input file character set], such as win1252.";
  const encoding = unmixedEncoding(path, body, marked, hint);
  const foreign = findForeignWord(body);
  if (foreign) rt.warn(doubtfulCharacterSet(path, lineAt(body, foreign.at), foreign.word));
  return encoding;
}

/** The encoding that is known before the bytes are tried as UTF-8. ISO-2022-JP has only seven bits, so would pass. */
export function evidentEncoding(rt: Runtime, bytes: Uint8Array): Sniffed {
  const { encoding, body } = sniffEncoding(bytes);
  const named = legacyEncodingNamed(rt.settings.inputCharacterSet);
  return { encoding: encoding ?? (named === "iso-2022-jp" ? named : undefined), body };
}

export const decodeProgram = (path: string, bytes: Uint8Array): string =>
  decodeText(bytes, (body, marked) => unmixedEncoding(path, body, marked, "Repair that line, and save as UTF-8."));

/** `declared` finds the encoding that a file names in its own first bytes. */
export function readText(rt: Runtime, path: string, declared?: (body: Uint8Array) => string | undefined): string {
  const bytes = readTextBytes(rt, path);
  claimText(checkSize("bytes in a text file", bytes.length, MAX_TEXT_LENGTH));
  return decodeSniffed(
    evidentEncoding(rt, bytes),
    (body, marked) => (!marked && declared?.(body)) || legacyEncoding(rt, path, body, marked),
  );
}
