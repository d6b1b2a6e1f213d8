import { Inflate } from "fflate";
import { unreadableFile } from "../../errors/catalogue/files.js";
import type { FileSystem } from "../../host/system.js";
import { startsWith } from "../../values/bytes.js";
import { binaryKind, ZIP_SIGNATURE } from "../file-kind.js";
import { updateCrc } from "./crc.js";
import { entryName } from "./names.js";

/** What one call may expand from an archive. */
const MAX_EXPANDED_BYTES = 4 * 2 ** 30;
/** Deflate expands at most about a thousandfold, which bounds the memory for one step. */
const STEP_BYTES = 1 << 15;
/** A host expands an entry in one piece. Larger ones are streamed, to save memory. */
const MOST_AT_ONCE = 1 << 28;
const MAX_COMMENT_BYTES = 0xffff;
const IN_ZIP64 = 0xffffffff;
const ZIP64_END_BYTES = 56;
const [ZIP64_FIELD, UNICODE_PATH_FIELD] = [1, 0x7075];
const [STORED, DEFLATED] = [0, 8];

/** The faster code that a host may have. */
export type Unpacker = Pick<FileSystem, "inflate" | "checksum">;

export interface ZipEntry {
  /** With `/` between the parts, and at the end for a directory. */
  readonly name: string;
  readonly size: number;
  readonly updated: Date;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly offset: number;
}

function dosTime(time: number, date: number): Date {
  return new Date(1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31, time >> 11, (time >> 5) & 63, (time & 31) * 2);
}

/** fflate's own readers neither check sizes and checksums nor stream from the central directory; this one does. */
export class ZipArchive {
  readonly entries: ZipEntry[] = [];
  private readonly view: DataView;
  private expanded = 0;

  constructor(
    readonly path: string,
    private readonly bytes: Uint8Array,
    private readonly host: Unpacker = {},
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const { end, count, size, offset } = this.findDirectory();
    // A self-extracting archive starts with a program, which its offsets may or may not count.
    const start =
      startsWith(bytes, "PK\x01\x02", offset) && !startsWith(bytes, "PK\x01\x02", end - size) ? offset : end - size;
    for (let at = start; at >= 0 && startsWith(bytes, "PK\x01\x02", at);) at = this.readEntry(at, start - offset);
    // Some writers let the count overflow.
    if ((this.entries.length - count) % 0x10000 !== 0 || this.entries.length < count)
      throw this.damaged("its directory");
  }

  /** The limit holds for one call, and an archive may be kept for the next. */
  resetLimit(): void {
    this.expanded = 0;
  }

  /** Counts entries against the limit before anything of them is expanded. */
  reserve(entries: readonly ZipEntry[]): void {
    for (const entry of entries) {
      if (entry.isEncrypted) throw unreadableFile(this.path, "it is an encrypted zip archive");
      if (entry.method !== STORED && entry.method !== DEFLATED) {
        throw unreadableFile(this.path, `'${entry.name}' is packed with method ${entry.method}, not Deflate`);
      }
      this.expanded += entry.size;
    }
    if (this.expanded > MAX_EXPANDED_BYTES)
      throw unreadableFile(this.path, "it expands to more than the limit of 4 GiB");
  }

  /** The entry must have been reserved. It cannot expand beyond the size that it declares. */
  *chunks(entry: ZipEntry): Iterable<Uint8Array> {
    const packed = this.packed(entry);
    const whole = entry.method === DEFLATED && entry.size <= MOST_AT_ONCE && this.host.inflate?.(packed, entry.size);
    if (whole) {
      const crc = this.host.checksum?.(whole, 0) ?? ~updateCrc(-1, whole) >>> 0;
      if (whole.length !== entry.size || crc !== entry.crc) throw this.damaged(`'${entry.name}'`);
      return yield whole;
    }
    const ready: Uint8Array[] = [];
    const inflater = new Inflate((chunk) => ready.push(chunk));
    let [size, crc] = [0, -1];
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      const step = packed.subarray(at, at + STEP_BYTES);
      try {
        if (entry.method === STORED) ready.push(step);
        else inflater.push(step, at + STEP_BYTES >= packed.length);
      } catch {
        throw this.damaged(`'${entry.name}'`);
      }
      for (const chunk of ready.splice(0)) {
        if ((size += chunk.length) > entry.size) throw this.damaged(`'${entry.name}'`);
        crc = updateCrc(crc, chunk);
        yield chunk;
      }
    }
    if (size !== entry.size || ~crc >>> 0 !== entry.crc) throw this.damaged(`'${entry.name}'`);
  }

  /** The entry as it lies in the archive, for copying to another. Undefined unless it is plainly deflated. */
  deflated(entry: ZipEntry): Uint8Array | undefined {
    const packed = this.packed(entry);
    const isWhole = packed.length === entry.packedSize && startsWith(this.bytes, ZIP_SIGNATURE, entry.offset);
    return isWhole && entry.method === DEFLATED && !entry.isEncrypted ? packed : undefined;
  }

  private packed({ offset, packedSize }: ZipEntry): Uint8Array {
    const start = offset + 30 + this.uint(offset + 26, 2) + this.uint(offset + 28, 2);
    return this.bytes.subarray(start, start + packedSize);
  }

  private findDirectory(): { end: number; count: number; size: number; offset: number } {
    const end = this.findEnd();
    const locator = end - 20;
    if (!startsWith(this.bytes, "PK\x06\x07", locator)) {
      return { end, count: this.uint(end + 10, 2), size: this.uint(end + 12, 4), offset: this.uint(end + 16, 4) };
    }
    const named = this.uint(locator + 8, 8);
    const wide = startsWith(this.bytes, "PK\x06\x06", named) ? named : locator - ZIP64_END_BYTES;
    return {
      end: wide,
      count: this.uint(wide + 32, 8),
      size: this.uint(wide + 40, 8),
      offset: this.uint(wide + 48, 8),
    };
  }

  private findEnd(): number {
    const { bytes } = this;
    for (let at = bytes.length - 22; at >= Math.max(0, bytes.length - 22 - MAX_COMMENT_BYTES); at--) {
      if (bytes[at] === 0x50 && startsWith(bytes, "PK\x05\x06", at)) return at;
    }
    if (startsWith(bytes, ZIP_SIGNATURE)) {
      throw unreadableFile(this.path, "it is a truncated zip archive or workbook", "Copy or download it again.");
    }
    const kind = binaryKind(bytes);
    throw unreadableFile(this.path, `it is ${kind ? `${kind}, ` : ""}not a zip archive`);
  }

  /** `shift` counts the bytes before the archive that its offsets leave out. */
  private readEntry(at: number, shift: number): number {
    const nameEnd = at + 46 + this.uint(at + 28, 2);
    const extraEnd = nameEnd + this.uint(at + 30, 2);
    const extra = (id: number): [start: number, end: number] => {
      let field = nameEnd;
      while (field + 4 <= extraEnd && this.uint(field, 2) !== id) field += 4 + this.uint(field + 2, 2);
      return field + 4 <= extraEnd ? [field + 4, field + 4 + this.uint(field + 2, 2)] : [extraEnd, extraEnd];
    };
    let [wide] = extra(ZIP64_FIELD);
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = this.uint(at + field, 4);
      return value === IN_ZIP64 && wide < extraEnd ? this.uint((wide += 8) - 8, 8) : value;
    });
    this.entries.push({
      name: entryName(this.bytes.subarray(at + 46, nameEnd), this.bytes.subarray(...extra(UNICODE_PATH_FIELD))),
      updated: dosTime(this.uint(at + 12, 2), this.uint(at + 14, 2)),
      isEncrypted: (this.uint(at + 8, 2) & 1) === 1,
      method: this.uint(at + 10, 2),
      crc: this.uint(at + 16, 4),
      size,
      packedSize,
      offset: offset + shift,
    });
    return extraEnd + this.uint(at + 32, 2);
  }

  private uint(at: number, size: 2 | 4 | 8): number {
    const { view } = this;
    if (at < 0 || at + size > view.byteLength) throw this.damaged("its directory");
    if (size === 8) return Number(view.getBigUint64(at, true));
    return size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  }

  private damaged(part: string): Error {
    return unreadableFile(this.path, `${part} is damaged`);
  }
}
