export interface FileInfo {
  /** For a link, this and the other facts describe what it leads to. */
  readonly isDirectory: boolean;
  readonly isLink: boolean;
  readonly size: number;
  readonly created: Date;
  readonly updated: Date;
}

/** A large file, to be read in parts. */
export interface OpenFile {
  readonly size: number;
  /** Returns how many bytes it read, which is fewer than fit only after a failure. */
  read(into: Uint8Array, position: number): number;
  /** Has a second core read its share of the file as CSV, and gives a function that waits for the columns. */
  shareCsv?(job: object): (() => unknown) | undefined;
  /** Fails if the file has changed since it was opened. */
  close(): void;
}

export interface FileReader {
  (path: string): Uint8Array;
  /**
   * Undefined unless it is an ordinary file of at least this many bytes. It belongs to the function, so that a host
   * which wraps `read` is not bypassed.
   */
  open?(path: string, smallest: number): OpenFile | undefined;
  /** A text that is the same only as long as the file's contents are. Undefined where that cannot be promised. */
  version?(path: string): string | undefined;
}

/**
 * Paths may be relative to the working directory, and use `/` or `\`.
 * Failures are the B4P errors of `errors/catalogue/files.ts`.
 */
export interface FileSystem {
  /** What stands between the parts of the paths that it returns. */
  readonly separator: string;
  workingDirectory(): string;
  changeDirectory(path: string): void;
  /** The absolute form of a path. */
  resolve(path: string): string;
  /** Undefined if nothing is there. */
  info(path: string): FileInfo | undefined;
  /** The names in a directory, in any order. */
  list(path: string): string[];
  read: FileReader;
  /** Replaces the file whole or not at all. A chunk's memory may be reused once the next is asked for. */
  write(path: string, chunks: Iterable<Uint8Array>, updated?: Date): void;
  /** Creates missing parents too. An existing directory is no fault. */
  makeDirectory(path: string): void;
  /** Removes a file, an empty directory, or a link but not what it leads to. */
  remove(path: string): void;
  rename(from: string, to: string): void;
  /** Without it, files are copied through `read` and `write`. */
  copy?(from: string, to: string): void;
  link?(path: string, target: string): void;
  /** Without it, whatever exists may be read and written. */
  permits?(path: string, access: "read" | "write"): boolean;
  /** Raw Deflate blocks that more may follow, as after a sync flush. Without it, slower portable code compresses. */
  deflate?(bytes: Uint8Array, level: number): Uint8Array;
  /** `deflate` for each chunk, perhaps on another core while the next is made. */
  deflateAll?(chunks: Iterable<Uint8Array>, level: number): Iterable<Uint8Array>;
  /** Expands a raw Deflate stream to at most this size. Where it gives nothing, slower portable code does. */
  inflate?(bytes: Uint8Array, size: number): Uint8Array | undefined;
  /** Goes on with a CRC-32, which starts at 0. Where it gives none, slower portable code does. */
  checksum?(bytes: Uint8Array, previous: number): number | undefined;
  /** In bytes, on the volume that holds the path. */
  space?(path: string): { total: number; free: number };
}

export interface Processes {
  /** Runs a shell command in the working directory and returns its exit code. */
  run(command: string): number;
  /** Shows a file or web address in a browser of this short name, or else in its usual application. 0 is success. */
  open(target: string, browser?: string): number;
  /** Puts a text on the clipboard, or without one reads it. Returns the text; undefined if there is no clipboard. */
  clipboard?(text?: string): string | undefined;
  /** The members of `system info[]`. */
  systemInfo(): Record<string, string>;
}

export interface Network {
  /** Follows redirects. Fails on an error status, or once the server has been silent for this long. */
  download(url: string, timeoutSeconds: number): Uint8Array;
}
