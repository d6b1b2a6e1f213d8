import { unreadableFile } from "../../errors/catalogue/files.js";
import { joinBytes, startsWith } from "../../values/bytes.js";
import { sniffEncoding } from "../decode.js";
import { OLE_SIGNATURE } from "../file-kind.js";
import { scanXml, type XmlListener } from "../markup/scan.js";
import { ZipArchive, type Unpacker, type ZipEntry } from "../zip/read.js";

const PIECE_BYTES = 1 << 15;

export interface Relationship {
  readonly id: string;
  /** The last word of the type's address, such as "worksheet". */
  readonly type: string;
  readonly part: string;
}

export function isEncrypted(bytes: Uint8Array): boolean {
  const streamName = [..."EncryptedPackage"].join("\0");
  for (let at = 0; at < bytes.length; at += 2) if (bytes[at] === 0x45 && startsWith(bytes, streamName, at)) return true;
  return false;
}

function resolvePart(source: string, target: string): string {
  const parts = target.startsWith("/") ? [] : source.split("/").slice(0, -1);
  for (const part of target.split(/[/\\]/)) {
    if (part === "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** V8 takes fresh memory from the system for each long string, but reuses its own for short ones. */
function* inSmallPieces(chunks: Iterable<Uint8Array>): Iterable<Uint8Array> {
  for (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield chunk.subarray(at, at + PIECE_BYTES);
}

/** An Office Open XML file: a zip archive of XML parts that name each other in relationships. */
export class OfficePackage {
  protected readonly archive: ZipArchive;
  protected readonly parts: Map<string, ZipEntry>;

  constructor(
    readonly path: string,
    bytes: Uint8Array,
    host?: Unpacker,
  ) {
    if (startsWith(bytes, OLE_SIGNATURE)) {
      throw unreadableFile(path, `it is ${isEncrypted(bytes) ? "an encrypted" : "an old binary"} Office file`);
    }
    this.archive = new ZipArchive(path, bytes, host);
    this.parts = new Map(this.archive.entries.map((entry) => [resolvePart("", entry.name).toLowerCase(), entry]));
  }

  has(part: string): boolean {
    return this.parts.has(part.toLowerCase());
  }

  resetLimit(): void {
    this.archive.resetLimit();
  }

  /** Checks the size and checksum of every part, for a reader that does not. Gives their total size. */
  verify(): number {
    const { archive } = this;
    archive.reserve(archive.entries);
    for (const entry of archive.entries) for (const chunk of archive.chunks(entry)) void chunk;
    return archive.entries.reduce((total, { size }) => total + size, 0);
  }

  bytesOf(part: string): Uint8Array {
    return joinBytes([...this.archive.chunks(this.reserved(part))]);
  }

  scan(part: string, listener: XmlListener): void {
    const entry = this.reserved(part);
    scanXml(this.texts(entry), listener, (problem) => unreadableFile(this.path, `'${part}' is damaged (${problem})`));
  }

  /** Those of the whole package for the part "". */
  relationships(source: string): Relationship[] {
    const found: Relationship[] = [];
    const list = source.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
    if (!this.has(list)) return found;
    this.scan(list, {
      open(name, attribute) {
        if (name !== "Relationship" || attribute("TargetMode") === "External") return;
        const type = attribute("Type")?.split("/").pop() ?? "";
        found.push({ id: attribute("Id") ?? "", type, part: resolvePart(source, attribute("Target") ?? "") });
      },
    });
    return found;
  }

  private reserved(part: string): ZipEntry {
    const entry = this.parts.get(part.toLowerCase());
    if (!entry) throw unreadableFile(this.path, `its part '${part}' is missing`);
    this.archive.reserve([entry]);
    return entry;
  }

  private *texts(entry: ZipEntry): Iterable<string> {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    // A decoder that has never streamed is several times faster, and will do between whole characters.
    const wholeDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
    let startsWhole = false;
    for (const chunk of inSmallPieces(this.archive.chunks(entry))) {
      decoder ??= new TextDecoder(sniffEncoding(chunk).encoding);
      const endsWhole = decoder.encoding === "utf-8" && chunk.at(-1)! < 0x80;
      yield startsWhole && endsWhole ? wholeDecoder.decode(chunk) : decoder.decode(chunk, { stream: true });
      startsWhole = endsWhole;
    }
  }
}
