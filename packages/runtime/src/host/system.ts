/** Paths may be relative to the working directory, and use `/` or `\`. Failures are B4P errors. */
export interface FileSystem {
  workingDirectory(): string;
  changeDirectory(path: string): void;
  /** The absolute form of a path. */
  resolve(path: string): string;
  read(path: string): Uint8Array;
  /** Replaces the file whole or not at all. */
  write(path: string, chunks: Iterable<Uint8Array>): void;
}

export interface Processes {
  /** Runs a shell command and returns its exit code. */
  run(command: string): number;
}

export interface Network {
  download(url: string, timeoutSeconds: number): Uint8Array;
}
