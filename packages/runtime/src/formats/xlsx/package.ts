import { unreadableFile } from "../../errors/catalogue/files.js";
import { startsWith } from "../../values/bytes.js";
import { decodeText, sniffEncoding } from "../decode.js";
import { binaryKind, OLE_SIGNATURE, ZIP_SIGNATURE } from "../file-kind.js";
import { scanXml, type XmlListener } from "../markup/scan.js";
import { ZipArchive, type ZipEntry } from "../zip/read.js";

export interface Relationship {
  readonly id: string;
  /** The last word of the type's address, such as "worksheet". */
  readonly type: string;
  readonly part: string;
}

function isEncrypted(bytes: Uint8Array): boolean {
  const streamName = [..."EncryptedPackage"].join("\0");
  for (let at = 0; at < bytes.length; at += 2) if (bytes[at] === 0x45 && startsWith(bytes, streamName, at)) return true;
  return false;
}

/** Says what a file is instead, since many are named .xls or .xlsx without being workbooks. */
function diagnose(bytes: Uint8Array): [kind: string, hint?: string] {
  if (bytes.length === 0) return ["empty"];
  if (startsWith(bytes, OLE_SIGNATURE)) {
    return isEncrypted(bytes)
      ? ["an encrypted Office file", "Save a copy without the password."]
      : ["an old binary Office file, such as .xls", "Save it again as .xlsx."];
  }
  const kind = binaryKind(bytes);
  if (kind) return [`${kind}, not a workbook`];
  const head = decodeText(bytes.subarray(0, 4096));
  if (head.includes("office:spreadsheet") && /^\s*<\?xml/.test(head))
    return ["Excel 2003 XML", "Save it again as .xlsx."];
  if (/<(html|table)/i.test(head)) return ["an HTML page, not a workbook", "Use 'table load' with the format HTML."];
  return ["not a workbook", "For CSV and other text, use 'table load'."];
}

function resolvePart(source: string, target: string): string {
  const parts = target.startsWith("/") ? [] : source.split("/").slice(0, -1);
  for (const part of target.split(/[/\\]/)) {
    if (part === "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** An Office Open XML file: a zip archive of XML parts that name each other in relationships. */
export class OfficePackage {
  private readonly archive: ZipArchive;
  private readonly parts: Map<string, ZipEntry>;

  constructor(
    readonly path: string,
    bytes: Uint8Array,
  ) {
    if (!startsWith(bytes, ZIP_SIGNATURE)) {
      const [kind, hint] = diagnose(bytes);
      throw unreadableFile(path, `it is ${kind}`, hint);
    }
    this.archive = new ZipArchive(path, bytes);
    this.parts = new Map(this.archive.entries.map((entry) => [resolvePart("", entry.name).toLowerCase(), entry]));
  }

  has(part: string): boolean {
    return this.parts.has(part.toLowerCase());
  }

  scan(part: string, listener: XmlListener): void {
    const entry = this.parts.get(part.toLowerCase());
    if (!entry) throw unreadableFile(this.path, `its part '${part}' is missing`);
    this.archive.reserve([entry]);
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

  private *texts(entry: ZipEntry): Iterable<string> {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    for (const chunk of this.archive.chunks(entry)) {
      decoder ??= new TextDecoder(sniffEncoding(chunk).encoding);
      yield decoder.decode(chunk, { stream: true });
    }
  }
}
