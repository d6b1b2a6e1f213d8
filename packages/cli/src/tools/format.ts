import { formatScript } from "@b4pjs/editor/format/format.js";
import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";
import { decodePieces, sniffEncoding } from "@b4pjs/runtime/formats/decode.js";
import { decodeUtf8 } from "@b4pjs/runtime/values/utf8.js";
import { decodeProgram } from "@b4pjs/runtime/formats/read-text.js";
import { nodeSystem } from "@b4pjs/runtime/host/node/system.js";
import { reportFailure } from "@b4pjs/runtime/run/node/platform.js";
import { configuredLayout } from "./layout.js";

function encode(text: string, encoding: string): Uint8Array {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const characters = [
    ...decodePieces(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
      encoding,
    ),
  ].join("");
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

/** True if the file was not yet formatted. */
async function formatFile(file: string, isCheck: boolean): Promise<boolean> {
  if (/\.md$/i.test(file)) throw invalidCall(`${file} is a Markdown program, which cannot be formatted.`);
  const files = nodeSystem().files!;
  const bytes = files.read(file);
  const text = decodeProgram(file, bytes);
  const formatted = formatScript(text, await configuredLayout(file), file);
  if (formatted === text || isCheck) return formatted !== text;
  const { encoding: marked, body } = sniffEncoding(bytes);
  const encoding = marked ?? (decodeUtf8(body) === undefined ? "windows-1252" : "utf-8");
  if (Buffer.compare(encode(text, encoding), body) !== 0)
    throw invalidCall(`${file} has bytes that formatting would change.`);
  files.write(file, [bytes.subarray(0, bytes.length - body.length), encode(formatted, encoding)]);
  return true;
}

export async function formatCommand(files: readonly string[], isCheck: boolean): Promise<void> {
  for (const file of files) {
    try {
      if (!(await formatFile(file, isCheck))) continue;
      process.stderr.write(isCheck ? `${file} is not formatted\n` : `formatted ${file}\n`);
      if (isCheck) process.exitCode = 1;
    } catch (error) {
      reportFailure(error);
    }
  }
}
