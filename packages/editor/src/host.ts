export interface HostFile {
  readonly size: number;
  /** Changes whenever the contents do. */
  readonly version: string;
  /** Its first bytes. */
  read(length: number): Uint8Array;
}

/** The language server's one way to the files beside a script. */
export interface EditorHost {
  file(uri: string): HostFile | undefined;
  /** The names in a folder, those of folders with a slash at their end. */
  list(uri: string): readonly string[];
  /** How the project wants this file formatted. */
  layout?(uri: string): Promise<{ printWidth?: number; tabWidth?: number; useTabs?: boolean }>;
}
