/** Decodes UTF-8, UTF-16 or Windows-1252 and drops byte-order marks. The compiler reads programs with it. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}
