import { decodeUtf8 } from "../../values/utf8.js";
import { updateCrc } from "./crc.js";

/** From 128 on. `TextDecoder` does not know it. */
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";

/** Info-ZIP's field: a version, the checksum of the name that it stands for, and that name in UTF-8. */
function unicodePath(field: Uint8Array, written: Uint8Array): string | undefined {
  if (field.length <= 5 || field[0] !== 1) return undefined;
  const checksum = new DataView(field.buffer, field.byteOffset).getInt32(1, true);
  return checksum === ~updateCrc(-1, written) ? decodeUtf8(field.subarray(5)) : undefined;
}

/** Many programs write UTF-8 without setting its flag, and code page 437 hardly ever passes for UTF-8. */
export function entryName(written: Uint8Array, unicodeField: Uint8Array): string {
  const name =
    unicodePath(unicodeField, written) ??
    decodeUtf8(written) ??
    Array.from(written, (byte) => (byte < 128 ? String.fromCharCode(byte) : CODE_PAGE_437[byte - 128])).join("");
  return name.replaceAll("\\", "/");
}
