let strictDecoder: InstanceType<typeof TextDecoder> | undefined;

/** Undefined unless every byte is valid UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return (strictDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}
