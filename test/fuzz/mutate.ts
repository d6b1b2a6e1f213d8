import type { Random } from "../support/random.js";

/** A few deletions, insertions, replacements, repetitions and cuts. */
export function mutate<Part>(original: readonly Part[], extra: () => Part, { below, pick }: Random): Part[] {
  const parts = [...original];
  for (let edits = 1 + below(below(4) + 1); edits > 0; edits--) {
    const at = below(parts.length + 1);
    const from = below(parts.length);
    pick([
      () => parts.splice(at, 1),
      () => parts.splice(at, 1 + below(8)),
      () => parts.splice(at, 0, extra()),
      () => parts.splice(at, 1, extra()),
      () => parts.splice(at, 1, extra()),
      () => parts.splice(at, 1, ...parts.slice(from, from + 1)),
      () => parts.splice(at, 0, ...parts.slice(from, from + 1 + below(20))),
      () => below(4) === 0 && parts.splice(at),
    ])();
  }
  return parts;
}

export const tokensOf = (text: string): string[] => text.match(/\p{L}+(?: \p{L}+)*|\d+|\s+|[^]/gu) ?? [];

export const mutateText = (text: string, extras: readonly string[], random: Random): string =>
  mutate(tokensOf(text), () => random.pick(extras), random).join("");

export const mutateBytes = (bytes: Uint8Array, random: Random): Uint8Array =>
  Uint8Array.from(mutate([...bytes], () => random.pick([0, 0xff, 0x80, random.below(256)]), random));

/** Changes bytes where they are, so that an archive's offsets still lead somewhere. */
export function overwriteBytes(original: Uint8Array, { below, pick }: Random): Uint8Array {
  const bytes = Uint8Array.from(original);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(bytes.length);
    bytes.fill(pick([0, 0xff, below(256)]), at, at + pick([1, 1, 2, 4]));
  }
  return bytes;
}
