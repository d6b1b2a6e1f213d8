import { unreadableFile } from "../../../errors/catalogue/files.js";
import { MAX_TEXT_LENGTH } from "../../../errors/limits.js";
import type { FileSystem } from "../../../host/system.js";
import { sniffEncoding } from "../../decode.js";
import { utf8Chunks } from "../../write-text.js";
import type { ZipEntry } from "../../zip/read.js";
import { saveZip, type ZipInput } from "../../zip/write.js";
import { OfficePackage, type Relationship } from "../package.js";
import { elementsIn, replaceElements, attributeOf, withoutSections } from "./xml-text.js";

const [LETTER_F, OPENING, COLON] = [0x66, 0x3c, 0x3a];

export const CONTENT_TYPES = "[Content_Types].xml";

export const relationshipsPart = (source: string): string => source.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);

/** A package with changes to some parts. The others are saved without even being unpacked. */
export class EditedPackage extends OfficePackage {
  /** By the name in lower case. No texts mean that the part is removed. */
  private readonly changes = new Map<string, { name: string; texts?: Iterable<string> }>();
  private readonly edited = new Map<string, string>();

  get partNames(): string[] {
    return [...this.parts.keys()];
  }

  damaged(part: string): Error {
    return unreadableFile(this.path, `'${part}' is damaged`);
  }

  text(part: string): string {
    const edited = this.edited.get(part.toLowerCase());
    if (edited !== undefined) return edited;
    if ((this.parts.get(part.toLowerCase())?.size ?? 0) > MAX_TEXT_LENGTH) {
      throw unreadableFile(this.path, `'${part}' has more than the 500 MB of XML that can be updated`);
    }
    const bytes = this.bytesOf(part);
    const declared = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.exec(
      String.fromCharCode(...bytes.subarray(0, 80)),
    );
    const text = new TextDecoder(sniffEncoding(bytes.subarray(0, 4096)).encoding ?? declared?.[1]).decode(bytes);
    return withoutSections(text).replace(/^(<\?xml[^>]*encoding=["'])(?!utf-8)[^"']*/i, "$1UTF-8");
  }

  /** Looks for an element that starts with `f`, which is much quicker than decoding a large sheet that has none. */
  mayHaveFormula(part: string): boolean {
    const entry = this.parts.get(part.toLowerCase())!;
    let last = -1;
    this.archive.reserve([entry]);
    for (const chunk of this.archive.chunks(entry)) {
      for (let at = chunk.indexOf(LETTER_F); at >= 0; at = chunk.indexOf(LETTER_F, at + 1)) {
        const before = at > 0 ? chunk[at - 1] : last;
        // A zero byte stands before the letter in UTF-16.
        if (before === OPENING || before === COLON || before === 0) return true;
      }
      last = chunk.at(-1) ?? last;
    }
    return false;
  }

  /** A part that comes out the same is left alone. */
  edit(part: string, change: (xml: string) => string): void {
    const old = this.text(part);
    const xml = change(old);
    if (xml === old) return;
    this.edited.set(part.toLowerCase(), xml);
    this.put(part, [xml]);
  }

  /** Replaces or adds a part. The texts are asked for while the file is saved. */
  put(name: string, texts: Iterable<string>): void {
    this.changes.set(name.toLowerCase(), { name, texts });
  }

  isTaken(part: string): boolean {
    return this.has(part) || this.changes.has(part.toLowerCase());
  }

  /** Removes a part with its relationship from `source` and its content type. */
  remove(source: string, { id, part }: Relationship): void {
    this.changes.set(part.toLowerCase(), { name: part });
    const without = (name: string, key: string, value: string) => (xml: string) =>
      replaceElements(xml, name, (one) => (attributeOf(one, key)?.toLowerCase() === value.toLowerCase() ? "" : one));
    this.edit(relationshipsPart(source), without("Relationship", "Id", id));
    this.edit(CONTENT_TYPES, without("Override", "PartName", `/${part}`));
  }

  unusedRelationshipId(source: string): string {
    const list = elementsIn(this.text(relationshipsPart(source)), "Relationship");
    const used = new Set(list.map((one) => attributeOf(one, "Id")));
    for (let number = used.size + 1; ; number++) if (!used.has(`rId${number}`)) return `rId${number}`;
  }

  /** The part `last` may still be edited while the others are written. */
  save(files: FileSystem, path: string, now: Date, last?: string): void {
    saveZip(files, path, this.inputs(now, last?.toLowerCase()), 1);
  }

  private *inputs(now: Date, last: string | undefined): Iterable<ZipInput> {
    const keys = [...new Set([...this.parts.keys(), ...this.changes.keys()])].filter((key) => key !== last);
    for (const key of last ? [...keys, last] : keys) {
      const [entry, change] = [this.parts.get(key), this.changes.get(key)];
      if (!change) yield this.unchanged(entry!);
      else if (change.texts) yield { name: entry?.name ?? change.name, updated: now, chunks: utf8Chunks(change.texts) };
    }
  }

  private unchanged(entry: ZipEntry): ZipInput {
    const { name, updated, size, crc } = entry;
    const packed = this.archive.deflated(entry);
    if (packed) return { name, updated, chunks: [packed], deflatedFrom: { size, crc } };
    this.archive.reserve([entry]);
    return { name, updated, chunks: this.archive.chunks(entry) };
  }
}
