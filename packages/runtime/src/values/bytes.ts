/** Copies each chunk as it arrives, because its maker may reuse the memory. */
export function joinBytes(chunks: Iterable<Uint8Array>): Uint8Array {
  const copies = Array.from(chunks, (chunk) => new Uint8Array(chunk));
  const joined = new Uint8Array(copies.reduce((size, copy) => size + copy.length, 0));
  let at = 0;
  for (const copy of copies) {
    joined.set(copy, at);
    at += copy.length;
  }
  return joined;
}

/** Whether these bytes, written as the characters U+0000 to U+00FF, stand at `at`. */
export function startsWith(bytes: Uint8Array, signature: string, at = 0): boolean {
  return [...signature].every((character, index) => bytes[at + index] === character.charCodeAt(0));
}
