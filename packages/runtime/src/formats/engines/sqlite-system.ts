// What node-sqlite3-wasm asks of Node's fs, path and crypto, answered from memory.

interface MemoryFile {
  bytes: Uint8Array;
  size: number;
  /** Until the first write, the bytes are the host's and must not change. */
  isOwn: boolean;
}

/** All the files that SQLite can see. It is empty between two calls of a built-in. */
export const disk = new Map<string, MemoryFile>();
const opened = new Map<number, MemoryFile>();
let descriptors = 0;

export const constants = { F_OK: 0, R_OK: 4, W_OK: 2, O_RDONLY: 0, O_RDWR: 2, O_CREAT: 64, O_EXCL: 128 };
const FOLDER = "/";

export function accessSync(path: string): void {
  if (!disk.has(path)) throw new Error("no such file");
}

export function openSync(path: string, flags: number | string): number {
  const empty = { bytes: new Uint8Array(0), size: 0, isOwn: true };
  if (!disk.has(path) && Number(flags) & constants.O_CREAT) disk.set(path, empty);
  if (path !== FOLDER) accessSync(path);
  opened.set(++descriptors, disk.get(path) ?? empty);
  return descriptors;
}

export function readSync(descriptor: number, into: Uint8Array, _at: number, length: number, from: bigint): number {
  const { bytes, size } = opened.get(descriptor)!;
  const part = bytes.subarray(Number(from), Math.min(size, Number(from) + length));
  into.set(part);
  return part.length;
}

export function ftruncateSync(descriptor: number, size: number): void {
  const file = opened.get(descriptor)!;
  if (!file.isOwn || size > file.bytes.length) {
    const bytes = new Uint8Array(Math.ceil(Math.max(size, file.size) * 1.5));
    bytes.set(file.bytes.subarray(0, file.size));
    Object.assign(file, { bytes, isOwn: true });
  }
  file.bytes.fill(0, size, file.size);
  file.size = size;
}

export function writeSync(descriptor: number, bytes: Uint8Array, _at: number, length: number, to: number): number {
  const file = opened.get(descriptor)!;
  ftruncateSync(descriptor, Math.max(file.size, to + length));
  file.bytes.set(bytes, to);
  return length;
}

export const fstatSync = (descriptor: number): { size: number } => opened.get(descriptor)!;
export const closeSync = (descriptor: number): boolean => opened.delete(descriptor);
export const unlinkSync = (path: string): boolean => disk.delete(path);

/** Memory needs neither flushing nor the folders that serve as locks. */
function nothing(): void {}
export { nothing as fsyncSync, nothing as mkdirSync, nothing as rmdirSync };

export const resolve = (path: string): string => path;
export const dirname = (): string => FOLDER;
export const randomFillSync = (bytes: Uint8Array): Uint8Array => crypto.getRandomValues(bytes);
