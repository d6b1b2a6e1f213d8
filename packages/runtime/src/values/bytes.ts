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

export type TypedArray = Float64Array | Int32Array | Uint8Array;

/** A longer array with the first `kept` elements of this one. Memory that is never written costs nothing. */
export function resized<Elements extends TypedArray>(array: Elements, length: number, kept = array.length): Elements {
  const larger = new (array.constructor as new (length: number) => Elements)(length);
  larger.set(kept === array.length ? array : array.subarray(0, kept));
  return larger;
}
