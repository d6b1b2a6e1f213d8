import type { Runtime } from "../../run/runtime.js";
import { decodeText } from "../decode.js";
import { readText } from "../read-text.js";

/** The 8-bit or Asian character set that an XML declaration or a meta tag names. */
function declaredEncoding(body: Uint8Array): string | undefined {
  const head = String.fromCharCode(...body.subarray(0, 4096));
  const label = /<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w-]+)/i.exec(head)?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf") ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** Business systems export tables as web archives (MHTML), whose pages are quoted-printable. */
function unquotePrintable(text: string): string {
  return text
    .replace(/=\n/g, "")
    .replace(/(?:=[\dA-F]{2})+/g, (run) =>
      decodeText(Uint8Array.from(run.slice(1).split("="), (hex) => parseInt(hex, 16))),
    );
}

/** An XML or HTML file's text, with every line ending in a line feed. */
export function readMarkup(rt: Runtime, path: string): string {
  const text = readText(rt, path, declaredEncoding).replace(/\r\n?/g, "\n");
  const isArchive = /^[^<]*^Content-Transfer-Encoding: *quoted-printable/im.test(text.slice(0, 4096).split("<")[0]);
  return isArchive ? unquotePrintable(text) : text;
}
