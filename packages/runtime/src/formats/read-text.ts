import { unreadableFile } from "../errors/catalogue/files.js";
import { filesOf } from "../host/capabilities.js";
import { checkSize, MAX_TEXT_LENGTH } from "../errors/limits.js";
import type { Runtime } from "../run/runtime.js";
import { startsWith } from "../values/bytes.js";
import { decodeText } from "./decode.js";
import { binaryKind, ZIP_SIGNATURE } from "./file-kind.js";

/** The bytes of a file that is meant to hold text. */
export function readTextBytes(rt: Runtime, path: string): Uint8Array {
  const bytes = filesOf(rt).read(path);
  const kind = binaryKind(bytes);
  if (!kind) return bytes;
  const hint = startsWith(bytes, ZIP_SIGNATURE) ? "Load workbooks with 'table load excel file'." : undefined;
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

export function legacyEncoding(rt: Runtime, path: string, body: Uint8Array, marked: string | undefined): string {
  const hint = "Repair that line, or set runtime settings[input file character set] to win1252.";
  return /^utf/i.test(rt.settings.inputCharacterSet) ? unmixedEncoding(path, body, marked, hint) : "windows-1252";
}

export const decodeProgram = (path: string, bytes: Uint8Array): string =>
  decodeText(bytes, (body, marked) => unmixedEncoding(path, body, marked, "Repair that line, and save as UTF-8."));

/** `declared` finds the encoding that a file names in its own first bytes. */
export function readText(rt: Runtime, path: string, declared?: (body: Uint8Array) => string | undefined): string {
  const bytes = readTextBytes(rt, path);
  checkSize("bytes in a text file", bytes.length, MAX_TEXT_LENGTH);
  return decodeText(bytes, (body, marked) => (!marked && declared?.(body)) || legacyEncoding(rt, path, body, marked));
}
