import { lostCharacters } from "../errors/catalogue/warnings.js";
import { filesOf } from "../host/capabilities.js";
import type { Runtime } from "../run/runtime.js";
import type { CharacterSet } from "./character-sets.js";
import { decodePieces } from "./decode.js";

const QUESTION_MARK = 63;
const BATCH_LENGTH = 1 << 16;

export const lineEnd = (rt: Runtime): string => (rt.settings.crlf ? "\r\n" : "\n");

/** The characters of an 8-bit set, each at the index of its byte. */
export function repertoireOf(characterSet: CharacterSet): string {
  const bytes = Uint8Array.from({ length: characterSet === "ansi" ? 128 : 256 }, (_, byte) => byte);
  return characterSet === "win1252" ? [...decodePieces(bytes, "windows-1252")].join("") : String.fromCharCode(...bytes);
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** Joins many small texts into chunks of UTF-8. */
export function* utf8Chunks(texts: Iterable<string>): Iterable<Uint8Array> {
  const encoder = new TextEncoder();
  let batch = "";
  for (const text of texts) {
    batch += text;
    if (batch.length < BATCH_LENGTH) continue;
    yield encoder.encode(batch);
    batch = "";
  }
  yield encoder.encode(batch);
}

/** Saves chunks of UTF-8 in a character set. The Unicode ones start with a byte-order mark. */
export function writeText(rt: Runtime, path: string, chunks: Iterable<Uint8Array>, characterSet: CharacterSet): void {
  const repertoire = characterSet.startsWith("utf") ? undefined : repertoireOf(characterSet);
  let lost: string | undefined;

  function encode(text: string): Uint8Array {
    if (!repertoire) return encodeUtf16(text, characterSet === "utf-16");
    return Uint8Array.from([...text], (character) => {
      const code = character.charCodeAt(0);
      const byte = code < 128 ? code : repertoire.indexOf(character);
      if (byte < 0) lost ??= character;
      return byte < 0 ? QUESTION_MARK : byte;
    });
  }

  function* encoded(): Iterable<Uint8Array> {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    const isUtf8 = characterSet === "utf-8";
    if (!repertoire) yield isUtf8 ? Uint8Array.of(0xef, 0xbb, 0xbf) : encode("\ufeff");
    for (const chunk of chunks) yield isUtf8 ? chunk : encode(decoder.decode(chunk, { stream: true }));
    // While the old file is still there, in case warnings are errors.
    if (lost) rt.warn(lostCharacters(path, characterSet, lost));
  }

  filesOf(rt).write(path, encoded());
}

export function* withLineEnds(rt: Runtime, lines: Iterable<string>): Iterable<string> {
  for (const line of lines) yield line + lineEnd(rt);
}
