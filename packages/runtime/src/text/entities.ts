import { decodeHTMLStrict } from "entities/decode";

/** Replaces HTML entities and B4P's own. The compiler applies it to single-quoted text. */
export function decodeEntities(text: string): string {
  return text.replace(/&[#\w -]+;/g, (entity) => {
    const tab = /^&tab(\d+);$/.exec(entity);
    if (tab) return String.fromCodePoint(0x103000 + Number(tab[1]));
    return entity === "&nl;" ? "\n" : decodeHTMLStrict(entity);
  });
}
